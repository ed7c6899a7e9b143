// Lines that mean more in a chord sheet than their own text says: labels in any language, and `//words//`.
import { getOrAdd } from "../../util/get-or-add.ts";
import { isInstruction } from "../sheet/instruction.ts";
import { isMadeOfSectionWords, makeSectionLabel } from "../sheet/section-label.ts";
import { classifyLine, type LineContent } from "./classify-line.ts";
import type { Dialect } from "./dialect.ts";
import { onlyChordsOf, type ScannedLine } from "./scan-line.ts";

/** Up to three words, with any count, and a colon. */
const SHORT_LABEL =
  /^ *(\p{L}{2}[\p{L}\d.'’-]{0,20}(?: [\p{L}\d.'’/&-]{1,20}){0,2}(?: ?\([^()]{1,20}\))?) ?:(?![/\d])/u;
/** How many lines `//` may reach over. */
const LONGEST_REPEAT = 16;

/** Whether a line ends with `//`, which may close words that a comment seems to open. */
export const endsWithSlashes = ({ line }: ScannedLine): boolean => /\/\/[ .,!]{0,3}$/.test(line.text.slice(-6));

const uncommented = new WeakMap<ScannedLine, ScannedLine>();
const labelled = new WeakMap<ScannedLine, ScannedLine>();

/** The label that a line would have, if its neighbours agreed. */
function withLabel(scan: ScannedLine): ScannedLine {
  const { line } = scan;
  const [typed, name] = SHORT_LABEL.exec(line.text) ?? /^ *(\p{Lu}\p{L}{2,5}(?: ?\d)?)$/u.exec(line.text) ?? [];
  if (!typed || !name || isInstruction(typed) || / by:$|\bchords?\b/i.test(typed)) return scan;
  if (!typed.endsWith(":") && !isMadeOfSectionWords(name, true)) return scan;
  const place = line.place(line.text.search(/\S/), typed.length);
  return { ...scan, label: makeSectionLabel(name, place, typed.length, "marked") };
}

class SheetContext {
  private isSheet: boolean | undefined;

  constructor(
    private readonly scans: readonly ScannedLine[],
    private readonly dialect: Dialect,
  ) {}

  settle(scan: ScannedLine, index: number): ScannedLine {
    if (scan.form === "comment" && this.opensRepeat(index) && this.isPlainSheet())
      return getOrAdd(uncommented, scan, ({ line }) => ({ line, form: "music-or-words" }));
    if (scan.form !== "music-or-words" || scan.label || scan.row) return scan;
    const candidate = getOrAdd(labelled, scan, withLabel);
    return candidate !== scan && this.isLabel(candidate, index) && this.isPlainSheet() ? candidate : scan;
  }

  /** A mark changes how its own line is read, and no other. */
  private contentOf(scan: ScannedLine): LineContent {
    return classifyLine(scan.mark?.unmarked ?? scan, this.dialect);
  }

  /** It has chords or tab, and no line that can only be notes. */
  private isPlainSheet(): boolean {
    const guess = (scan: ScannedLine): string | undefined =>
      scan.row?.fretted ? "tab" : this.contentOf(scan).music?.guess;
    const has = (...guesses: string[]): boolean => this.scans.some((scan) => guesses.includes(guess(scan) ?? ""));
    return (this.isSheet ??= !has("notes") && has("chords", "letters", "tab"));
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
    if (!line.text.endsWith(":")) return startsStanza && isOverMusic;
    // Several words that are not in capitals may well be sung: `And she said:`.
    if (!isName) return startsStanza && isOverMusic && /^\p{Lu}/u.test(label.name) && !above?.music;
    return above === undefined
      ? isOverMusic
      : startsStanza && (isOverMusic || (above.body === "blank" && below?.body === "words"));
  }
}

/** The lines of a file, with those replaced that its being a chord sheet gives another form or a label. */
export function settleSheetLines(scans: readonly ScannedLine[], dialect: Dialect): ScannedLine[] {
  const context = new SheetContext(scans, dialect);
  return scans.map((scan, index) => context.settle(scan, index));
}
