// Lines that mean more in a chord sheet than their own text says: labels in any language, remarks, and `//words//`.
import { getOrAdd } from "../../util/get-or-add.ts";
import { eachInSteps, mapInSteps, type Steps } from "../../util/steps.ts";
import { FRET_COLUMNS } from "../sheet/chords/chord-shape.ts";
import { classifyLine, type LineContent } from "./classify-line.ts";
import type { Dialect } from "./dialect.ts";
import { LabelGuesser, RULED_NAME } from "./guessed-labels.ts";
import { renamesChord } from "./legend.ts";
import { settleNoteNames } from "./note-names.ts";
import { asRemark, settleOpening, settleRemarks } from "./remarks.ts";
import { onlyChordsOf, type ScannedLine } from "./scan-line.ts";
import { isMadeOfSectionWords, mentionsSection } from "../sheet/section-label.ts";

/** A title in square brackets, or with its key in them. `[Part A]` and `[Take 2]` name sections. */
const BRACKETED_TITLE = /^ *(?:\[(?!part |chords)(\p{L}{2}[^[\]]*\p{L}{2}[!?]?)\]|(\p{Lu}[^[\]]+) \[[A-H][#b]?m?\])$/iu;
const STARRED_NAME = /^ *\*\p{L}[^*]*$/u;
const BRACKETED_RIFF = /^ *\((?:riff|fill|lick)\b/i;
const LETTERED_PART = /\b[A-H]\d?$/;
/** A name that is set in further than this from the words under it was placed over one of them. */
const CUE_INDENT = 4;
/** How many lines `//` may reach over. */
const LONGEST_REPEAT = 16;

/** Whether a line ends with `//`, which may close words that a comment seems to open. */
const endsWithSlashes = ({ line }: ScannedLine): boolean => /\/\/[ .,!]{0,3}$/.test(line.text.slice(-6));

const uncommented = new WeakMap<ScannedLine, ScannedLine>();
const unlabelled = new WeakMap<ScannedLine, ScannedLine>();
const tabled = new WeakMap<ScannedLine, ScannedLine>();

class SheetContext {
  private readonly labels: LabelGuesser;
  private readonly firstLine: number;
  private letteredParts: boolean | undefined;

  constructor(
    private readonly scans: readonly ScannedLine[],
    private readonly dialect: Dialect,
    private readonly isPlainSheet: boolean,
  ) {
    this.labels = new LabelGuesser(scans, dialect);
    this.firstLine = scans.findIndex(({ form }) => form !== "blank" && form !== "comment");
  }

  settle(scan: ScannedLine, index: number): ScannedLine {
    if (scan.form === "comment") return this.isPlainSheet ? this.settleComment(scan, index) : scan;
    if (this.offersCapo(scan, index)) return asRemark(scan);
    if (this.isPlainSheet && this.mayBeChord(scan, index) && !this.hasLetteredParts())
      return getOrAdd(unlabelled, scan, () => ({ ...scan, label: undefined }));
    if (this.isPlainSheet && !scan.mark && (this.isTitle(scan, index) || this.isCue(scan, index)))
      return asRemark(scan);
    const notes = this.isPlainSheet ? settleNoteNames(this.scans, index, this.dialect) : undefined;
    if (notes) return notes;
    if (scan.form !== "music-or-words" || (scan.row && !RULED_NAME.test(scan.line.text))) return scan;
    if (this.isInFretTable(index) && this.isPlainSheet)
      return getOrAdd(tabled, scan, ({ line }) => ({ line, form: "grid" }));
    return this.isPlainSheet ? this.labels.settle(scan, index) : scan;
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

  /** A first line that looks like a section or a chord, but has no music or words of its own under it. */
  private isTitle({ line, form }: ScannedLine, index: number): boolean {
    const [, name, keyed] =
      (index === this.firstLine && form === "music-or-words" && BRACKETED_TITLE.exec(line.text)) || [];
    const below = this.scans[index + 1];
    if (!below || !(below.form === "blank" || (below.label ?? below.website))) return false;
    const others = this.scans.filter((scan) => scan.label && scan.line !== line);
    if (keyed)
      return (
        !mentionsSection(keyed) && this.scans.filter((scan) => scan.line.text.endsWith("]") && !scan.label).length < 3
      );
    return (
      name !== undefined &&
      !isMadeOfSectionWords(name, true) &&
      !mentionsSection(name) &&
      !this.contentOf(this.scans[index] ?? below).music &&
      others.every(({ label }) => label && isMadeOfSectionWords(label.name, true))
    );
  }

  /** Whether a chord's name, alone in square brackets, has a count or is set in over words, and heads no chords. */
  private mayBeChord(scan: ScannedLine, index: number): boolean {
    if (scan.mark || scan.label?.form !== "brackets") return false;
    const { body, label } = this.contentOf(scan);
    const next = this.scans[index + 1];
    const below = next && this.contentOf(next);
    const isPlaced = label?.times ? !below?.music : below?.body === "words" && scan.line.text.startsWith("  ");
    return body === "nothing" && isPlaced && onlyChordsOf(scan, 0, this.dialect.style) !== undefined;
  }

  private hasLetteredParts(): boolean {
    return (this.letteredParts ??= this.scans.some(
      (scan, index) => LETTERED_PART.test(this.contentOf(scan).label?.name ?? "") && !this.mayBeChord(scan, index),
    ));
  }

  /** A name inside a stanza says what to play there, and starts no section, if it has a star or stands over a sung word. */
  private isCue(scan: ScannedLine, index: number): boolean {
    const { line, label, row } = scan;
    const [above, below] = [this.scans[index - 1], this.scans[index + 1]];
    if (row || label?.end !== line.text.length || above?.form !== "music-or-words") return false;
    if (STARRED_NAME.test(line.text)) return true;
    if (!below || below.label || below.row || above.row || this.contentOf(scan).music) return false;
    const indent = this.contentOf(below).body === "words" ? /^ *(?=[^ (])/.exec(below.line.text)?.[0] : undefined;
    if (indent === undefined) return false;
    return line.text.search(/\S/) > indent.length + CUE_INDENT || BRACKETED_RIFF.test(line.text);
  }

  /** One such row alone may be a count that is sung. */
  private isInFretTable(index: number): boolean {
    const isRow = (at: number): boolean => FRET_COLUMNS.test(this.scans[at]?.line.text ?? "");
    return isRow(index) && !this.scans[index]?.mark && (isRow(index - 1) || isRow(index + 1));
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
}

function* musicIn(scans: readonly ScannedLine[], dialect: Dialect): Steps<"sheet" | "other" | "none"> {
  let [hasNotes, hasChords, hasAny] = [false, false, false];
  yield* eachInSteps(scans, (scan) => {
    if (hasNotes) return;
    const guess = scan.row?.fretted ? "tab" : classifyLine(scan.mark?.unmarked ?? scan, dialect).music?.guess;
    hasAny ||= guess !== undefined;
    hasNotes = guess === "notes";
    hasChords ||= guess === "chords" || guess === "letters" || guess === "tab";
  });
  return hasChords && !hasNotes ? "sheet" : hasAny ? "other" : "none";
}

/** Whether a file has chords or tab and no notes. What its comments are then depends on their text and neighbours. */
export function* isPlainSheet(scans: readonly ScannedLine[], dialect: Dialect): Steps<boolean> {
  return (yield* musicIn(scans, dialect)) === "sheet";
}

/** The lines of a file, with those replaced that its being a chord sheet gives another form or a label. */
export function* settleSheetLines(scans: readonly ScannedLine[], dialect: Dialect): Steps<ScannedLine[]> {
  const music = yield* musicIn(scans, dialect);
  const context = new SheetContext(scans, dialect, music === "sheet");
  const settled = yield* mapInSteps(scans, (scan, index) => context.settle(scan, index));
  if (music === "none") return settleOpening(settled, dialect);
  return music === "sheet" ? yield* settleRemarks(settled, dialect) : settled;
}
