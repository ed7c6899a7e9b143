// Finds the sections of a chord sheet whose names are in no vocabulary, by their form and where they stand.
import { getOrAdd } from "../../util/get-or-add.ts";
import { mentionsTuning } from "../options/spelled-tuning.ts";
import { isInstruction } from "../sheet/instruction.ts";
import { isMadeOfSectionWords, makeSectionLabel } from "../sheet/section-label.ts";
import { classifyLine, type LineContent } from "./classify-line.ts";
import type { Dialect } from "./dialect.ts";
import { onlyChordsOf, type ScannedLine } from "./scan-line.ts";

/** A name between two rules: `----- Tail -----`. */
export const RULED_NAME = /^ *[-=~*_]{3,} ?(\p{L}{3}[\p{L}\d]*(?: [\p{L}\d]+){0,2}) ?[-=~*_]{3,}$/u;

/** What a label may look like, in the order tried. The first group is its name. */
const FORMS = {
  /** A stanza's number, alone on its line: `2.`, `1º`, `3)`, `II.-`. */
  number: /^ *([1-9](?:[ºª°)]|\.[ºª]?)|(?:I{1,3}|IV|VI{0,3})[.)])-?$/,
  ruled: RULED_NAME,
  /** A part's letter, with any remark: `A:`, `B (slower):`. */
  letter: /^ *([A-H](?: \([^()]{1,20}\))?):$/,
  /** Up to three words, with any count, and a colon. */
  colon: /^ *(\p{L}{2}[\p{L}\d.'’-]{0,20}(?: [\p{L}\d.'’/&-]{1,20}){0,2}(?: ?\([^()]{1,20}\))?) ?:(?![/\d])/u,
  /** What is short for a section's name: `Ref`, `(REF.)`, `rit 2`. In small letters, `out` and `fin` are sung. */
  short: /^ *\(?((?:\p{Lu}\p{L}{2,5}|refr?|rit|instr|реф)(?: ?\d)?)(?:\.?\))?$/u,
  /** A word and a number, with any remark: `Osa 2`, `Version 1 (live)`. */
  numbered: /^ *(\p{Lu}\p{L}{2,11}(?: |\. ?)\d(?: \([^()]{1,30}\))?)$/u,
  /** One word with a capital, or a few in capitals. */
  word: /^ *(\p{Lu}\p{Ll}{3,15}|\p{Lu}{4,15}(?: \p{Lu}{2,15})?)$/u,
};

type Form = keyof typeof FORMS;

interface Candidate {
  readonly form: Form;
  readonly name: string;
  /** The line with its label. */
  readonly scan: ScannedLine;
}

const candidates = new WeakMap<ScannedLine, Candidate | null>();

/** The label that a line would have, if its neighbours agreed. */
function findCandidate(scan: ScannedLine): Candidate | null {
  const { line } = scan;
  for (const [form, pattern] of Object.entries(FORMS) as [Form, RegExp][]) {
    const [typed, name] = pattern.exec(line.text) ?? [];
    if (!typed || !name || (form === "short" && !isMadeOfSectionWords(name, true))) continue;
    if (isInstruction(typed) || mentionsTuning(typed) || / by:$|\bchords?\b/i.test(typed)) return null;
    const label = makeSectionLabel(name, line.place(line.text.search(/\S/), typed.length), typed.length, "marked");
    return { form, name, scan: { ...scan, row: undefined, label, ...(form === "word" && { unsure: true }) } };
  }
  return null;
}

const candidateOf = (scan: ScannedLine): Candidate | null => getOrAdd(candidates, scan, findCandidate);
const wordsIn = (text: string): string[] => text.toLowerCase().match(/\p{L}+/gu) ?? [];
const isMusic = (content: LineContent | undefined): boolean => Boolean(content?.music ?? content?.scan.row);

export class LabelGuesser {
  private songStart: number | undefined;
  private lastSecond: number | undefined;
  private sung: { words: Set<string>; isShouted: boolean } | undefined;

  constructor(
    private readonly scans: readonly ScannedLine[],
    private readonly dialect: Dialect,
  ) {}

  /** The line, with a label if it has one. */
  settle(scan: ScannedLine, index: number): ScannedLine {
    // In `Solo on the flute:`, a section's word only starts the name.
    if (scan.label && (scan.label.form !== "bare" || !scan.line.text.endsWith(":") || this.contentOf(scan).label))
      return scan;
    const candidate = candidateOf(scan);
    return candidate && this.isLabel(candidate, scan, index) ? candidate.scan : scan;
  }

  /** A label has chords after it, or stands alone where nobody would sing it. */
  private isLabel({ form, name, scan }: Candidate, typed: ScannedLine, index: number): boolean {
    const { line, label } = scan;
    if (label && label.end < line.text.length)
      return (
        classifyLine(scan, this.dialect).body === "music" &&
        onlyChordsOf(scan, label.end, this.dialect.style)?.chords[1] !== undefined
      );
    const above = this.neighbour(index, -1, "comment");
    const below = this.neighbour(index, 1, "comment", "blank", "ignored");
    if (above?.music && !above.music.words && !above.scan.row && !above.label) return false;
    const startsStanza = above?.body !== "words";
    const isOverStanza = isMusic(below) || below?.body === "words";
    switch (form) {
      case "number":
        return startsStanza && isOverStanza;
      case "ruled":
        return above?.body === "blank" && !this.isOverSong(index) && !this.contentOf(typed).music;
      case "letter":
        // Over frets or words, it is a chord.
        return startsStanza && below?.music !== undefined;
      case "short":
        return startsStanza && isMusic(below);
      case "numbered":
        // At the top, `Psalm 8` is a title.
        if (this.isOverSong(index)) return startsStanza && this.opensSeries(name, index);
        return startsStanza && (isMusic(below) || (above?.body === "blank" && below !== undefined));
      case "word":
        return above?.body === "blank" && this.contentOf(typed).body === "words" && this.headsStanza(name, index);
      case "colon":
        // Several words that are not in capitals may well be sung: `And she said:`.
        if (!/^\S+(?: \d+)?$/.test(label?.name ?? "") && /\p{Ll}/u.test(label?.name ?? ""))
          return startsStanza && isMusic(below) && /^\p{Lu}/u.test(name) && !above?.music;
        return above ? startsStanza && (above.body === "blank" ? isOverStanza : isMusic(below)) : isMusic(below);
    }
  }

  /** Whether a name has the number 1, and a later one the number 2. */
  private opensSeries(name: string, index: number): boolean {
    this.lastSecond ??= this.scans.findLastIndex((scan) => {
      const later = scan.form === "music-or-words" && !scan.label ? candidateOf(scan) : null;
      return later?.form === "numbered" && /^\D+2/.test(later.name);
    });
    return /^\D+1/.test(name) && index < this.lastSecond;
  }

  /** A word that the song never sings names the chords straight under it. In capitals, it also names words. */
  private headsStanza(name: string, index: number): boolean {
    if (this.isOverSong(index) || this.isUnderChords(index)) return false;
    const { words, isShouted } = (this.sung ??= this.sungWords());
    if (wordsIn(name).every((word) => words.has(word))) return false;
    const standsOut = !isShouted && name === name.toUpperCase();
    const below = standsOut ? this.neighbour(index, 1, "blank") : this.neighbour(index, 1);
    if (below?.label) return false;
    return below?.music !== undefined || (standsOut && below?.body === "words" && /\p{Ll}/u.test(below.scan.line.text));
  }

  /** Whether chords a blank line above are still waiting for their words. */
  private isUnderChords(index: number): boolean {
    const past = this.scans[index - 2];
    if (!past || past.row || !/\S {3}|^ {2}/.test(past.line.text)) return false;
    const { music, label } = this.contentOf(past);
    return music !== undefined && !music.words && !label;
  }

  /** The words of all lines that have several, and whether most of those lines are in capitals. */
  private sungWords(): { words: Set<string>; isShouted: boolean } {
    const lines = this.scans.flatMap((scan) => {
      const { body, music } = this.contentOf(scan);
      return (body === "words" || music?.words) && !FORMS.word.test(scan.line.text) ? scan.line.text : [];
    });
    const shouted = lines.filter((text) => !/\p{Ll}/u.test(text));
    return { words: new Set(lines.flatMap(wordsIn)), isShouted: 2 * shouted.length > lines.length };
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

  /** The next line up or down that is not of these forms. */
  private neighbour(index: number, way: 1 | -1, ...skipped: ScannedLine["form"][]): LineContent | undefined {
    for (let scan = this.scans[(index += way)]; scan; scan = this.scans[(index += way)])
      if (!skipped.includes(scan.form)) return this.contentOf(scan);
    return undefined;
  }
}
