// Gathers lines that belong together, such as a melody with its chords and verses, into the steps of a staff.
import {
  countInRemark,
  hasMusic,
  headsFretboards,
  indexBelow,
  isSingable,
  isSolfa,
  readFretboards,
  readShapeRow,
  readShapeTable,
  shareWords,
  withoutRepeatSigns,
  type ChordLine,
  type ParsedLine,
  type Phrase,
  type SectionLabel,
  type WordRange,
  type WordsByChord,
} from "../../syntax/index.ts";
import { Memo } from "../../util/memo.ts";
import type { Steps } from "../../util/steps.ts";
import type { ChordShape } from "../model.ts";
import { isAdvice, rhythmOf, strokesOf, sungRepeatOf, textOf, wholeLine, wordsBeforeChords } from "./line-readings.ts";
import { signsPassage, type StaffStep } from "./passages.ts";
import { isRemarkLine } from "./remark-lines.ts";
import { chordsUnderTab, shapesDrawn, withBarCounts } from "./tab-neighbours.ts";

const sharedWords = new Memo<WordsByChord>();

class PassageGatherer {
  readonly steps: StaffStep[] = [];
  readonly shapes: ChordShape[] = [];
  /** The index of the last line that has been used. */
  private at = -1;

  constructor(
    private readonly lines: readonly ParsedLine[],
    private readonly applied: ReadonlySet<ParsedLine>,
  ) {}

  *gather(): Steps {
    const lastMusic = this.lines.findLastIndex(hasMusic);
    for (let line = this.lines[++this.at]; line; line = this.lines[++this.at]) {
      const { content, kind } = line;
      if (kind !== "blank") yield;
      if (content.label && !line.tab) this.section(line, content.label);
      if (content.shapes && !line.tab) this.shapes.push(...content.shapes.slice(0, 100));
      if (content.scan.form === "grid" && headsFretboards(content.scan.line)) this.fretboards(line);
      if (kind === "chords" && content.music?.chords) this.chords(line, content.music.chords);
      else if (this.melody(this.at) || this.countedTab(line)) continue;
      else if (content.phrase && !this.applied.has(line)) {
        // With no music left to act on, a website's option would vanish.
        if (content.scan.website?.printed || (content.scan.website && this.at > lastMusic)) this.text(line);
        this.steps.push(signsPassage(content.phrase));
      } else if (content.phrase ? content.scan.website?.printed : kind === "text" || content.words) this.text(line);
    }
  }

  private section({ kind, content }: ParsedLine, label: SectionLabel): void {
    const times = kind === "section" && !content.words && !label.times ? this.countBelow() : 1;
    const apart = content.body === "nothing" && this.next()?.kind === "blank";
    this.steps.push({ type: "section", label: times > 1 ? { ...label, times } : label, apart });
  }

  private text(line: ParsedLine): void {
    const typed = textOf(line, this.lines[this.at - 1]?.kind === "blank");
    // Beside a tab, strokes say how to pick it.
    const strokes = (this.lines[this.at - 1]?.tab ?? this.lines[this.at + 1]?.tab) ? undefined : strokesOf(line);
    const text = strokes ? { ...typed, strokes } : typed;
    const { form, mark } = line.content.scan;
    if (text.text)
      this.steps.push({
        type: "text",
        text,
        forced: form === "forced",
        marked: mark !== undefined,
        isRemark: isRemarkLine(line),
        isUnderOptions: typed.gap && this.lines[this.at - 2]?.content.scan.website !== undefined,
      });
  }

  /** The drawing is printed too, as text. */
  private fretboards({ content }: ParsedLine): void {
    const below = this.lines.slice(this.at + 1, this.at + 8).map((line) => line.content.scan.line);
    this.shapes.push(...readFretboards(content.scan.line, below, { naming: "english", plusIsMajor: false }));
  }

  private addShapes({ chords }: ChordLine, frets: readonly number[][]): void {
    chords.forEach(({ chord, place }, index) => this.shapes.push({ chord, place, frets: frets[index] ?? [] }));
  }

  /** Chord shapes drawn as a tab are printed as they were typed, with their names. */
  private drawing(first: number, shapes: readonly number[][], names?: ChordLine): true {
    if (names?.chords.length === shapes.length) this.addShapes(names, shapes);
    for (const line of this.lines.slice(first, this.at + 1)) {
      if (line.kind === "blank") continue;
      line.kind = "shape";
      this.steps.push({ type: "text", text: textOf(line, false) });
    }
    return true;
  }

  private next(): ParsedLine | undefined {
    return this.lines[indexBelow(this.lines, this.at)];
  }

  private take(kind?: ParsedLine["kind"]): void {
    this.at = indexBelow(this.lines, this.at);
    const line = this.lines[this.at];
    if (line && kind) line.kind = kind;
  }

  /** A count on a line of its own, straight under the music. */
  private countBelow(): number {
    const { times = 1, body } = this.next()?.content ?? {};
    if (body === "count") this.take("lyrics");
    return body === "count" ? times : 1;
  }

  /** The count that a remark straight under chords opens with. The remark is printed too. */
  private countInRemarkBelow(): number {
    const next = this.next();
    return (next?.kind === "text" && isAdvice(next) && countInRemark(next.content.scan.line.text)) || 1;
  }

  /** The index of a tab that starts one blank line under chords which are spaced out along it. */
  private tabPastBlank({ content }: ParsedLine): number | undefined {
    const isSpaced = !content.label && /\S {3}|^ {2}/.test(content.scan.line.text);
    const isOverTab = this.lines[this.at + 1]?.kind === "blank" && this.lines[this.at + 2]?.tab?.first;
    return isSpaced && isOverTab ? this.at + 2 : undefined;
  }

  /** A count on a line of its own, straight over a tab. */
  private countedTab({ content }: ParsedLine): boolean {
    const isOverTab = content.body === "count" && this.lines[this.at + 1]?.tab !== undefined;
    return isOverTab && this.melody(this.at + 1, undefined, content.times);
  }

  /** Reads the note line or tab at an index, if there is one. */
  private melody(index: number, above?: ChordLine, count = 1): boolean {
    const line = this.lines[index];
    if (!line || (above && line.content.label)) return false;
    const rhythm = !line.tab && this.lines[index + 1]?.tab?.first ? rhythmOf(line) : undefined;
    const drawn = this.lines[index + 1]?.tab;
    const counted = drawn?.first && !line.content.scan.mark ? withBarCounts(drawn.tab, line) : undefined;
    const tab = (rhythm || counted ? drawn : line.tab)?.tab;
    const notes = line.kind === "notes" && !rhythm ? line.content.music?.notes : undefined;
    const music = counted ?? tab ?? notes;
    const isSigns = notes && line.content.music?.guess === "signs";
    if (!music || (above && isSigns && !hasMusic(line))) return false;
    this.at = index;
    if (rhythm || counted) line.kind = "tab";
    while (tab && this.lines[this.at + 1]?.tab?.tab === tab) this.at++;
    const first = above ? index - (this.lines[index - 1]?.kind === "blank" ? 2 : 1) : index;
    const shapes = line.tab && shapesDrawn(this.lines, first, line.tab.tab);
    if (tab && !above && (above = chordsUnderTab(this.lines, this.at))) this.take();
    if (shapes) return this.drawing(first, shapes, above);

    const [beside, verses]: [Phrase[], WordRange[]] = [[], []];
    for (let next = this.next(); next && hasMusic(line) && (notes ?? rhythm); next = this.next()) {
      const voice = next.kind === "notes" && !tab ? next.content.music?.notes : undefined;
      const words = isSigns ? undefined : this.sungWords(next);
      if (voice?.items[0]?.type === "voice") beside.push(voice);
      else if (words) verses.push(words);
      else break;
      this.take(words && "lyrics");
    }
    const times = Math.max(count, music.times, above?.times ?? 1, verses.at(-1)?.times ?? 1, this.countBelow());
    const kind = tab ? "tab" : hasMusic(line) ? "notes" : "signs";
    this.steps.push({ type: "passage", kind, music, times, above, beside, verses, rhythm });
    return true;
  }

  /** Under notes, "Do Re Mi" is sung, and so is a section word in lower case. */
  private sungWords(line: ParsedLine): WordRange | undefined {
    const { words, music, label, scan } = line.content;
    if (isSingable(line)) return words;
    if (scan.mark) return undefined;
    const isSung = label
      ? label.form === "bare" && !music && /^\p{Ll}/u.test(label.name)
      : line.kind === "chords" && music?.chords && isSolfa(music.chords);
    return isSung ? wholeLine(line) : undefined;
  }

  private shapesBelow(chords: ChordLine): boolean {
    const next = this.next();
    const row = next?.content.body === "frets" ? readShapeRow(next.content.scan.line.text) : undefined;
    if (row?.length !== chords.chords.length) return false;
    this.take("shape");
    this.addShapes(chords, row);
    return true;
  }

  private tableBelow(chords: ChordLine): boolean {
    const first = this.at;
    const below = Array.from({ length: 7 }, (_, row) => this.lines[first + 1 + row]?.content);
    const table = readShapeTable(
      below.map((row) => (row?.body === "grid" || row?.body === "frets" ? row.scan.line.text : "")),
    );
    if (table?.shapes.length !== chords.chords.length) return false;
    this.at += table.rows;
    return this.drawing(first, table.shapes, chords);
  }

  /** Beats, strokes or a remark between chords and their tab are printed, and do not part the two. */
  private countingBelow(): void {
    const next = this.next();
    const overTab = this.lines[indexBelow(this.lines, this.at) + 1]?.tab;
    if (next?.kind !== "text" || !overTab || rhythmOf(next) || withBarCounts(overTab.tab, next)) return;
    const { body, scan } = next.content;
    if (body !== "grid" && body !== "remark" && !/^[ |]*1[ \d&+ea|]*$|^ *\(.*\)$/.test(scan.line.text)) return;
    this.take();
    this.text(next);
  }

  /** Whether the chords just read are bars, or end a block of chords, and so are over no words past a blank line. */
  private isInstrumental({ content }: ParsedLine): boolean {
    const above = this.lines[this.at - 1];
    return (
      /\|.*\|/.test(content.scan.line.text) ||
      (above?.kind === "chords" && !above.content.label && !above.content.music?.words)
    );
  }

  /** The words for a chord line: next under it, or after one blank line or one row of strokes or beats. */
  private wordsBelow(line: ParsedLine): WordRange | undefined {
    const next = this.next();
    const after = this.lines[indexBelow(this.lines, indexBelow(this.lines, this.at))];
    if (next?.content.body === "words" && !next.tab) {
      // "R: la la" under chords is a refrain's first line, but "Solo: as before" is a new section.
      const { label, allWords, words } = next.content;
      const isNewSection = label && (label.name.length > 3 || label.form === "brackets");
      if (isNewSection && !/\S {2}|^ /.test(line.content.scan.line.text)) return undefined;
      if (isAdvice(next)) return undefined;
      this.take("lyrics");
      // The section starts with the chords over its first words.
      const opens = label && label.form !== "bare" && !line.content.label;
      if (opens) this.steps.push({ type: "section", label });
      return label && !opens ? allWords : words;
    }
    // Chords left over at the end of the words do not take them from the chords above.
    if (
      next?.content.music?.words &&
      !next.content.music.dialect.chordsAfterWords &&
      !next.content.scan.mark &&
      !line.content.label &&
      !/[[(`]/.test(next.content.scan.line.text)
    ) {
      this.take("lyrics");
      return wordsBeforeChords(next);
    }
    const between =
      (next?.kind === "blank" && !line.content.label && !this.isInstrumental(line)) ||
      (next?.kind === "text" && next.content.scan.mark !== undefined) ||
      (next?.content.body === "grid" && !next.tab && !next.content.scan.line.text.includes(":"));
    if (!next || !between || !isSingable(after) || isAdvice(after)) return undefined;
    this.take();
    if (next.kind !== "blank") this.text(next);
    this.take("lyrics");
    return after?.content.words;
  }

  private chords(line: ParsedLine, chords: ChordLine): void {
    const inline = line.content.music?.words;
    if (this.lines[this.at + 1]?.content.body === "grid" && !line.content.scan.mark && this.tableBelow(chords)) return;
    // With a colon, the name only says what the frets are.
    if (this.shapesBelow(chords) && !line.content.scan.mark && /:-?$/.test(line.content.scan.line.text)) {
      line.kind = "shape";
      return;
    }
    if (!inline) this.countingBelow();
    if (!inline && this.melody(this.tabPastBlank(line) ?? indexBelow(this.lines, this.at), chords)) return;
    const typed = inline ? undefined : this.wordsBelow(line);
    const sung = this.lines[this.at]?.content.scan;
    // Words that are forced to be words keep all their signs.
    const isLiteral = typed !== undefined && sung?.form !== "music-or-words";
    const words = typed
      ? sharedWords.get(typed, [chords], () => shareWords(isLiteral ? typed : withoutRepeatSigns(typed), chords.chords))
      : inline;
    const times = Math.max(chords.times, typed?.times ?? 1, this.countBelow(), typed ? 1 : this.countInRemarkBelow());
    const repeat = isLiteral ? undefined : sungRepeatOf(line, typed);
    if (repeat?.opens) this.steps.push({ type: "repeat" });
    this.steps.push({ type: "passage", kind: "chords", music: chords, times, words });
    if (repeat?.times) this.steps.push({ type: "repeat", times: repeat.times });
    if (typed) this.chordsLeftOver();
  }

  /** Chords at the end of the words just read come next, and are over any words under them. */
  private chordsLeftOver(): void {
    const music = this.lines[this.at]?.content.music;
    if (!music?.words || !music.chords) return;
    const [chords, next] = [music.chords, this.next()];
    const typed = isSingable(next) && !isAdvice(next) ? next?.content.words : undefined;
    if (typed) this.take("lyrics");
    const words = typed && sharedWords.get(typed, [chords], () => shareWords(typed, chords.chords));
    this.steps.push({ type: "passage", kind: "chords", music: chords, times: 1, words });
  }
}

/** The steps and chord shapes of a run of lines. It also settles the `kind` of lines that depend on their neighbours. */
export function* gatherPassages(
  lines: readonly ParsedLine[],
  applied: ReadonlySet<ParsedLine>,
): Steps<{ steps: StaffStep[]; shapes: ChordShape[] }> {
  const gatherer = new PassageGatherer(lines, applied);
  yield* gatherer.gather();
  return gatherer;
}
