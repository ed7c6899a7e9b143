// The fewest bars that lines can turn out to have, told from their look in a fraction of the time that reading takes.
// Only what is beyond doubt counts, so a text that is within the limit is never taken to be past it.
import type { NoteNaming } from "../../music/chords/chord.ts";
import { toNumber } from "../../music/fraction.ts";
import { instrumentNamed } from "../../music/instruments/instruments.ts";
import { parseMeter } from "../../music/meter.ts";
import { finish } from "../../util/steps.ts";
import { classifyLine } from "../classify/classify-line.ts";
import { dialectOf } from "../classify/dialect.ts";
import { findConventions } from "../classify/file-conventions.ts";
import { scanLine } from "../classify/scan-line.ts";
import { chordNamed } from "../sheet/chords/chord-token.ts";
import { matchesOf } from "./match-at.ts";

export const TAB_ROW = /^ *[A-Ha-h][#b]? ?\|[-\d]{2}/;
export const NOTE_LINE = /^[ |:]*\d+\.*[A-GR][#b]?\d?(?: [^"/&{]*)?$/;

const INLINE_CHORD = /\[([A-H][^[\]\s]{0,20})\]/g;
const CHORD_ON_WORD = /\[[A-G][^[\]\s]{0,20}\]\p{L}{2}/u;
/** Signs of an option, a legend, a tab, notes, or bar lines that chords share. */
const MAY_BE_NO_WORDS = /[:=|]|!\w|--|\d\.*[A-G{]/;
/** Round brackets that hold a chord and words may be read as words alone. */
const CHORD_IN_ASIDE = /\((?:[^()]|\([^()]{0,9}\)){0,20}\[[^)]{0,60}\)/g;
const BAR_OF_CHORDS = /\p{Lu}[^|]*(?:\||$)/gu;
/** What tells a chord from a note, once a line is known to have nothing but their names. */
const SURE_CHORD = /[a-z/](?<![A-H]b)/;
const LABEL = /^\s*(?:\[(?:intro|outro|solo|interlude)\]|(?:intro|outro|solo|interlude):) /i;
const WORDS = /^\s*(?:\d\. )?[\p{L}"'¿¡](?=.*\p{L}{3})(?:[\p{L}\p{M}\s,.;'’‘`´"“”!?¿¡…_–—-]|\([\p{L}\s,.'’!?-]*\))*$/u;
/** A count at a line's end, and stars after chords. They take no bars away. */
const COUNT_OR_STAR = / \(?(?:x[2-9]|[2-9]x)\)?\s*$|(?<=\w)\*(?!\S)/g;
const TAB_FRETS = /-\d-|\|-/;
/** Any line of notes has one of these, and few lines of a chord sheet do. */
const MAY_BE_NOTES =
  /[\d.](?:[A-Ga-g](?![a-z]{2})|[{[])|\b[A-G](?:[#b]?[0138!]|n\b|##|bb)|[{[][A-Ga-g][#bn]?\d?[ ,}]|^\s*&|!as-|\b[RS](?![\p{L}:])/u;
/** Under these options, a name may take less than a bar, or be no chord. */
const CHANGES_CHORDS = /(?:length|letters|octave|names) *[=:]/i;
const METER = /(?:\d+\+)*\d+\/\d+|C\|/g;

export function count(pattern: RegExp, text: string): number {
  let found = 0;
  for (pattern.lastIndex = 0; pattern.test(text);) found++;
  return found;
}

/** The longest bar that the options of a text may ask for, in whole notes. */
function longestBar(text: string): number {
  const typed = new Set(
    text.match(/(?:sig|signature|time|meter)\b.{0,40}/gi)?.flatMap((line) => line.match(METER) ?? []),
  );
  return [...typed].reduce((most, name) => Math.max(most, toNumber(parseMeter(name)?.length ?? { n: 1, d: 1 })), 1);
}

const isChord = (name: string, naming: NoteNaming): boolean =>
  /^\p{Lu}/u.test(name) && chordNamed(name, { naming, plusIsMajor: false }) !== undefined;

/** How many chords a line has, if it has nothing else but bar lines and dashes. */
function chordsAlone(typed: string): number {
  const line = typed.replace(COUNT_OR_STAR, "");
  if (!/^[\s|[-]*[A-HLMRS]/.test(line) || /^\s*\[[^[]*$|\|-/.test(line)) return 0;
  const names = line.split(/(?:^|\s)[-*]+(?!\S)|[\s|[\]]/).filter(Boolean);
  if (names.every((name) => isChord(name, "english") || (name.startsWith("H") && isChord(name, "german"))))
    return names.length;
  // "Do Re Mi" may be sung.
  const isLatin = names.length > 1 && /\S {2}|[A-Z]{2}/.test(line) && names.every((name) => isChord(name, "latin"));
  return isLatin ? names.length : 0;
}

/** Whether a line is surely not notes or tab, so that the chords over it have bars of their own. */
function isNoMelody(line: string): boolean {
  if (MAY_BE_NOTES.test(line) || TAB_FRETS.test(line)) return false;
  const isWords = count(/[\p{L}\ufffd]{2,}/gu, line) > count(/\b[A-G]\b|\d/g, line);
  return isWords || line.trim() === "" || chordsAlone(line) > 0;
}

/** Counts the bars of a text's lines, one line at a time. */
export class BarCounter {
  private readonly chordsFillBars: boolean;
  /** The part of a bar that a bare letter takes, if it turns out to be a whole note. */
  private readonly letterBars: number;

  /** `text` has all the options that the lines are read under. */
  constructor(
    text: string,
    private readonly lines: readonly string[],
  ) {
    this.chordsFillBars = !CHANGES_CHORDS.test(text);
    this.letterBars = 1 / longestBar(text);
  }

  barsAt(index: number): number {
    const { lines } = this;
    const line = lines[index] ?? "";
    if (NOTE_LINE.test(line)) return count(/\d[A-GR][#b]?\d? \|/g, line);
    // Of a tab, only the last row counts.
    if (TAB_ROW.test(line)) {
      const isLast = lines[index + 1]?.trim() === "" && TAB_ROW.test(lines[index - 2] ?? "");
      return isLast ? count(/\d-*\|/g, line) : 0;
    }
    // Chords beside a tab or over notes only name what is played there.
    if (!this.chordsFillBars || TAB_FRETS.test(`${lines[index - 1]} ${lines[index + 2]}`)) return 0;
    return this.inlineBars(index) || this.chordBars(index);
  }

  private inlineBars(index: number): number {
    const line = this.lines[index] ?? "";
    if (!line.includes("[") || line.includes("!as-")) return 0;
    const isSung = CHORD_ON_WORD.test(line) && !MAY_BE_NO_WORDS.test(line);
    if (!isSung && !WORDS.test(line.replace(INLINE_CHORD, ""))) return 0;
    return matchesOf(INLINE_CHORD, line.replace(CHORD_IN_ASIDE, " ")).filter(([, name = ""]) =>
      isChord(name, "english"),
    ).length;
  }

  private chordBars(index: number): number {
    const [above = "", typed = "", below = ""] = [-1, 0, 1].map((step) => this.lines[index + step]);
    const line = typed.replace(LABEL, "").replace(COUNT_OR_STAR, "");
    const chords = chordsAlone(line);
    if (chords === 0 || !isNoMelody(below)) return 0;
    // One chord to a line may be a list of the song's chords.
    if (chords === 1 && (!WORDS.test(below) || chordsAlone(below) + chordsAlone(above) > 0)) return 0;
    if (line.includes("|")) return count(BAR_OF_CHORDS, line);
    return SURE_CHORD.test(line) ? chords : chords * this.letterBars;
  }
}

/** Whether a text's headings may start parts, which play side by side. In a chord sheet they are only text. */
export function mayHaveParts(text: string): boolean {
  const dialect = dialectOf(finish(findConventions([])), {}, false);
  let hasChords = false;
  for (const line of new Set(text.split(/[\r\n]+/))) {
    hasChords ||= chordsAlone(line) > 0 ? SURE_CHORD.test(line) : /\[[A-G]\w*\]\p{L}/u.test(line);
    if (!/^\s*#/.test(line) && (TAB_ROW.test(line) || !MAY_BE_NOTES.test(line))) continue;
    const scan = scanLine(line, 0);
    if (scan.heading && (scan.heading.list ?? instrumentNamed(scan.heading.name))) return true;
    if (!scan.row && classifyLine(scan, dialect).music?.guess === "notes") return true;
  }
  return !hasChords;
}
