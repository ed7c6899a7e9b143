// Lines that mean more in a chord sheet than their own text says: labels in any language, remarks, and `//words//`.
import { getOrAdd } from "../../util/get-or-add.ts";
import { eachInSteps, mapInSteps, type Steps } from "../../util/steps.ts";
import { isInstruction } from "../sheet/instruction.ts";
import { isMadeOfSectionWords, makeSectionLabel } from "../sheet/section-label.ts";
import { classifyLine, type LineContent } from "./classify-line.ts";
import type { Dialect } from "./dialect.ts";
import { renamesChord } from "./legend.ts";
import { asRemark, settleRemarks } from "./remarks.ts";
import { onlyChordsOf, type ScannedLine } from "./scan-line.ts";

/** Up to three words, with any count, and a colon. */
const SHORT_LABEL =
  /^ *(\p{L}{2}[\p{L}\d.'’-]{0,20}(?: [\p{L}\d.'’/&-]{1,20}){0,2}(?: ?\([^()]{1,20}\))?) ?:(?![/\d])/u;
/** A word and a number: a section in a language that is not known. */
const NUMBERED = /^ *\p{Lu}\p{L}{2,11} \d$/u;
/** What may be short for a section's name: `Ref`, `rit 2`. In small letters, `out` and `fin` are sung. */
const SHORT_WORD = /^ *((?:\p{Lu}\p{L}{2,5}|refr?|rit|instr|реф)(?: ?\d)?)$/u;
/** A stanza's number, alone on its line: `2.`, `1º`, `3)`. */
const STANZA_NUMBER = /^ *([1-9](?:[ºª°)]|\.[ºª]?))$/;
/** A name between two rules: `----- Tail -----`. */
const RULED = /^ *[-=~*_]{3,} ?(\p{L}{3}[\p{L}\d]*(?: [\p{L}\d]+){0,2}) ?[-=~*_]{3,}$/u;
/** One string of a table that has each chord's frets in a column: `5   3   x   10`. */
const FRET_COLUMNS = /^ *(?:[12]?\d|[xX])(?: {2,}(?:[12]?\d|[xX])){1,20}$/;
/** How many lines `//` may reach over. */
const LONGEST_REPEAT = 16;

/** Whether a line ends with `//`, which may close words that a comment seems to open. */
const endsWithSlashes = ({ line }: ScannedLine): boolean => /\/\/[ .,!]{0,3}$/.test(line.text.slice(-6));

const uncommented = new WeakMap<ScannedLine, ScannedLine>();
const tabled = new WeakMap<ScannedLine, ScannedLine>();
const labelled = new WeakMap<ScannedLine, ScannedLine>();

/** The label that a line would have, if its neighbours agreed. */
function withLabel(scan: ScannedLine): ScannedLine {
  const { line } = scan;
  const setOff = STANZA_NUMBER.exec(line.text) ?? RULED.exec(line.text);
  const [typed, name = typed] =
    setOff ?? SHORT_LABEL.exec(line.text) ?? SHORT_WORD.exec(line.text) ?? NUMBERED.exec(line.text) ?? [];
  if (!typed || !name || isInstruction(typed) || / by:$|\bchords?\b/i.test(typed)) return scan;
  if (!setOff && !typed.endsWith(":") && !isMadeOfSectionWords(name, true) && !NUMBERED.test(typed)) return scan;
  const place = line.place(line.text.search(/\S/), typed.length);
  return { ...scan, row: undefined, label: makeSectionLabel(name, place, typed.length, "marked") };
}

class SheetContext {
  private songStart: number | undefined;

  constructor(
    private readonly scans: readonly ScannedLine[],
    private readonly dialect: Dialect,
    private readonly isPlainSheet: boolean,
  ) {}

  settle(scan: ScannedLine, index: number): ScannedLine {
    if (scan.form === "comment") return this.isPlainSheet ? this.settleComment(scan, index) : scan;
    if (this.offersCapo(scan, index)) return asRemark(scan);
    if (scan.form !== "music-or-words" || (scan.row && !RULED.test(scan.line.text))) return scan;
    if (this.isInFretTable(index) && this.isPlainSheet)
      return getOrAdd(tabled, scan, ({ line }) => ({ line, form: "grid" }));
    // In `Solo on the flute:`, a section's word only starts the name.
    if (scan.label && (scan.label.form !== "bare" || !scan.line.text.endsWith(":") || this.contentOf(scan).label))
      return scan;
    const candidate = getOrAdd(labelled, scan, withLabel);
    return candidate !== scan && this.isLabel(candidate, index) && this.isPlainSheet ? candidate : scan;
  }

  /** Editors put a space after the slashes of a comment. Without one, they are the sheet's own signs. */
  private settleComment(scan: ScannedLine, index: number): ScannedLine {
    const { text } = scan.line;
    if (this.opensRepeat(index) || this.isUnderChords(scan, index))
      return getOrAdd(uncommented, scan, ({ line }) => ({ line, form: "music-or-words" }));
    return /^ *\/{2,}[^ /]/.test(text) ? asRemark(scan) : scan;
  }

  /** Whether a comment has the only words for chords that are spaced out over it. */
  private isUnderChords({ line }: ScannedLine, index: number): boolean {
    const [above, below] = [this.scans[index - 1], this.scans[index + 1]];
    if (!above || !/\p{Ll}{2}/u.test(line.text) || !/\S {3}|^ {2}/.test(above.line.text)) return false;
    const { music, label } = this.contentOf(above);
    if (!music?.chords || music.words || label || below?.row) return false;
    const isWords = (scan: ScannedLine): boolean => this.contentOf(scan).body === "words";
    return !(below && isWords(below) && /^ *\/+ /.test(line.text)) && isWords({ line, form: "music-or-words" });
  }

  /** `Capo 2:` over a table such as `B = A` offers other shapes. The chords as typed need no capo. */
  private offersCapo({ website, line, mark }: ScannedLine, index: number): boolean {
    if (mark || website?.options.capo === undefined || !line.text.endsWith(":")) return false;
    return renamesChord(this.scans[index + 1]?.line.text ?? "");
  }

  /** One such row alone may be a count that is sung. */
  private isInFretTable(index: number): boolean {
    const isRow = (at: number): boolean => FRET_COLUMNS.test(this.scans[at]?.line.text ?? "");
    return isRow(index) && !this.scans[index]?.mark && (isRow(index - 1) || isRow(index + 1));
  }

  private isOverSong(index: number): boolean {
    this.songStart ??= this.scans.findIndex((scan) => {
      const { music, label } = this.contentOf(scan);
      return music ?? label ?? scan.row?.fretted;
    });
    return index < this.songStart;
  }

  /** A mark changes how its own line is read, and no other. */
  private contentOf(scan: ScannedLine): LineContent {
    return classifyLine(scan.mark?.unmarked ?? scan, this.dialect);
  }

  private opensRepeat(index: number): boolean {
    if (!/^ *\/{2,4}[^/]*\p{L}/u.test(this.scans[index]?.line.text.slice(0, 200) ?? "")) return false;
    for (let [at, lines] = [index, 0]; lines < LONGEST_REPEAT; at++) {
      const scan = this.scans[at];
      if (!scan || scan.heading || (at > index && scan.form === "comment")) return false;
      if (endsWithSlashes(scan) && (at === index || /\p{L}{3}/u.test(scan.line.text))) return true;
      if (scan.form !== "blank") lines++;
    }
    return false;
  }

  /** The next line up or down that is not of these forms. */
  private neighbour(index: number, way: 1 | -1, ...skipped: ScannedLine["form"][]): LineContent | undefined {
    for (let scan = this.scans[(index += way)]; scan; scan = this.scans[(index += way)])
      if (!skipped.includes(scan.form)) return this.contentOf(scan);
    return undefined;
  }

  /** A label has chords after it, or stands alone where nobody would sing it. */
  private isLabel(scan: ScannedLine, index: number): boolean {
    const { line, label } = scan;
    if (!label) return false;
    if (label.end < line.text.length)
      return (
        classifyLine(scan, this.dialect).body === "music" &&
        onlyChordsOf(scan, label.end, this.dialect.style)?.chords[1] !== undefined
      );
    const above = this.neighbour(index, -1, "comment");
    const below = this.neighbour(index, 1, "comment", "blank", "ignored");
    const isOverMusic = below?.music !== undefined || below?.scan.row !== undefined;
    const isName = /^\S+(?: \d+)?$/.test(label.name) || label.name === label.name.toUpperCase();
    if (above?.music && !above.music.words && !above.scan.row && !above.label) return false;
    const startsStanza = above?.body !== "words";
    if (STANZA_NUMBER.test(line.text)) return startsStanza && (isOverMusic || below?.body === "words");
    if (RULED.test(line.text))
      return above?.body === "blank" && !this.isOverSong(index) && !this.contentOf(this.scans[index] ?? scan).music;
    // At the top, `Psalm 8` is a title.
    if (!line.text.endsWith(":"))
      return startsStanza && isOverMusic && (isMadeOfSectionWords(label.name, true) || !this.isOverSong(index));
    // Several words that are not in capitals may well be sung: `And she said:`.
    if (!isName) return startsStanza && isOverMusic && /^\p{Lu}/u.test(label.name) && !above?.music;
    return above === undefined
      ? isOverMusic
      : startsStanza && (isOverMusic || (above.body === "blank" && below?.body === "words"));
  }
}

/** Whether a file has chords or tab and no notes. What its comments are then depends on their text and neighbours. */
export function* isPlainSheet(scans: readonly ScannedLine[], dialect: Dialect): Steps<boolean> {
  let [hasNotes, hasChords] = [false, false];
  yield* eachInSteps(scans, (scan) => {
    if (hasNotes) return;
    const guess = scan.row?.fretted ? "tab" : classifyLine(scan.mark?.unmarked ?? scan, dialect).music?.guess;
    hasNotes = guess === "notes";
    hasChords ||= guess === "chords" || guess === "letters" || guess === "tab";
  });
  return hasChords && !hasNotes;
}

/** The lines of a file, with those replaced that its being a chord sheet gives another form or a label. */
export function* settleSheetLines(scans: readonly ScannedLine[], dialect: Dialect): Steps<ScannedLine[]> {
  const isSheet = yield* isPlainSheet(scans, dialect);
  const context = new SheetContext(scans, dialect, isSheet);
  const settled = yield* mapInSteps(scans, (scan, index) => context.settle(scan, index));
  return isSheet ? yield* settleRemarks(settled, dialect) : settled;
}
