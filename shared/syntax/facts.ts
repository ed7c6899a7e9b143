import type { Naming } from "../music/chord.ts";
import type { ChordStyle } from "../music/chord-name.ts";
import type { ChordLine } from "./chord-line.ts";
import { isRomanceName } from "./label.ts";
import { asChords, asInline, asNotes, onlyChordsOf, type Scan } from "./scan.ts";
import { isMistypedMelody } from "./unknown-token.ts";

/** What the reading of one line needs to know about the whole file. */
export interface Facts {
  readonly style: ChordStyle;
  /** German sharps and flats are written `Fis` and `Es`, and not with signs. */
  readonly suffixes: boolean;
  /** Chords stand in square brackets, so `[A]` alone is one too. */
  readonly brackets: boolean;
  /** Chords stand in round brackets among the words, so a single `(A)` is one too. */
  readonly rounds: boolean;
  /** Some chords have no capital (`dm`), so a lone `f` among chords is one too. */
  readonly small: boolean;
}

/** What one line adds to the facts, as bits. */
const [NOTES, ENGLISH, LATIN, SOLFA, GERMAN, SIGNS, SUFFIXES, BRACKETS, PLUS_IS_MAJOR, ROUNDS, SMALL] = [
  1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024,
];

const styleOf = (naming: Naming): ChordStyle => ({ naming, plusIsMajor: false });

/** Bare syllables one space apart, which could as well be sung. */
export const isSolfa = ({ chords }: ChordLine): boolean =>
  chords.every(({ chord, column }, index) => {
    const packed = index === 0 || column === (chords[index - 1]?.endColumn ?? 0) + 1;
    return packed && chord.naming === "latin" && /^[A-Z][a-z]+$/.test(chord.name) && chord.name === chord.rootName;
  });

function hasSmallChords(scan: Scan, start: number): boolean {
  if (!/(?<![^ ])[a-g][#b]?(?:m|m?[79])(?![^ ])/.test(scan.line.music)) return false;
  const { votes } = asChords(scan, start, styleOf("english"), true);
  return votes.words === 0 && votes.chords > 1;
}

function summarise(scan: Scan): number {
  const start = scan.label?.end ?? 0;
  let bits = scan.label && isRomanceName(scan.label.name) ? PLUS_IS_MAJOR : 0;
  const { signs } = asNotes(scan, start);
  if (signs.words === 0 && signs.letters > 0 && (signs.lengths || signs.onlyNotes)) return bits | NOTES;
  const text = scan.line.music;
  if (isMistypedMelody(text, start, signs)) return bits | NOTES;
  const read = (naming: Naming, hint: RegExp): ChordLine | undefined =>
    hint.test(text)
      ? (onlyChordsOf(scan, 0, styleOf(naming)) ?? onlyChordsOf(scan, start, styleOf(naming)))
      : undefined;
  const latin = read("latin", /(?<!\p{L})(?:D[oOó]|R[eEé]|M[iI]|F[aAá]|S[oOiI]|L[aAá])/u);
  const german = read("german", /(?<!\p{L})[Hh](?![a-hj-lo-rt-z])|[A-G](?:is|e?s)\b/u);
  const english = read("english", /[A-G]/);
  const names = (latin ?? german ?? english)?.chords.map(({ chord }) => chord) ?? [];
  if (latin && names.some((chord) => chord.naming === "latin")) bits |= LATIN | (isSolfa(latin) ? SOLFA : 0);
  else if (names.length > 0) bits |= ENGLISH;
  const roots = (german ?? english)?.chords.flatMap(({ chord }) => [chord.rootName, chord.bassName ?? ""]) ?? [];
  if (roots.some((root) => root.startsWith("H") || (root === "h" && roots.length > 2))) bits |= GERMAN;
  if (roots.some((root) => /^.[#b]/.test(root))) bits |= SIGNS;
  if (roots.some((root) => root.endsWith("s"))) bits |= SUFFIXES;
  if (names.some((chord) => chord.quality.includes("7M"))) bits |= PLUS_IS_MAJOR;
  // No sheet has lines this long, so they are not worth two more readings.
  const short = text.length < 500;
  if (short && hasSmallChords(scan, start)) bits |= SMALL;
  if (short && text.includes("(") && !text.includes("[", start) && asInline(scan, start, styleOf("english")))
    bits |= ROUNDS;
  const inline =
    text.includes("[") &&
    (["english", "german", "latin"] as const).some((naming) => asInline(scan, 0, styleOf(naming)));
  return inline || (names.length > 1 && /\[[^\]]{1,12}\].{0,200}\[[A-H]/.test(text.slice(0, 400)))
    ? bits | BRACKETS
    : bits;
}

const summaries = new WeakMap<Scan, number>();

function summaryOf(scan: Scan): number {
  let bits = scan.form === "open" ? summaries.get(scan) : 0;
  if (bits === undefined) summaries.set(scan, (bits = summarise(scan)));
  return bits;
}

/** Whether one line may take the place of another and leave the facts as they are. */
export const sameFacts = (a: Scan, b: Scan): boolean => summaryOf(a) === summaryOf(b);

export function gatherFacts(scans: readonly Scan[]): Facts {
  let [all, above, latinLead, rounds] = [0, 0, 0, 0];
  for (const scan of scans) {
    const bits = summaryOf(scan);
    const sung = bits & SOLFA && above & NOTES;
    latinLead += bits & ENGLISH ? -1 : bits & LATIN && !sung ? 1 : 0;
    if (bits & ROUNDS) rounds++;
    all |= bits;
    above = sung ? above : bits;
  }
  const naming = latinLead > 0 ? "latin" : all & GERMAN ? "german" : "english";
  return {
    style: { naming, plusIsMajor: Boolean(all & PLUS_IS_MAJOR) },
    suffixes: Boolean(all & SUFFIXES) || !(all & SIGNS),
    brackets: Boolean(all & BRACKETS),
    rounds: rounds > 1,
    small: Boolean(all & SMALL),
  };
}

/** The style of a staff's chords, where `chord_names` may overrule the file's. */
export function chordStyle({ style }: Facts, chosen: Naming | "auto"): ChordStyle {
  const naming = chosen === "auto" ? style.naming : chosen;
  return { naming, plusIsMajor: style.plusIsMajor || naming === "latin" };
}
