// Finds how a file writes its chords, from clues in each of its lines.
import { rootOf, type Chord, type NoteNaming } from "../../music/chords/chord.ts";
import type { ChordStyle } from "../../music/chords/chord-name.ts";
import { modulo } from "../../music/pitch/pitch.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
import { eachInSteps, type Steps } from "../../util/steps.ts";
import { isMistypedMelody } from "../notes/mistyped-melody.ts";
import type { ChordLine } from "../sheet/chords/chord-line.ts";
import { readChordsAfterWords } from "../sheet/chords/chords-after-words.ts";
import { isRomanceSectionName } from "../sheet/section-label.ts";
import { isSmallLatinRow } from "../sheet/chords/small-latin.ts";
import { areOneSpaceApart } from "../sheet/words.ts";
import { asChords, asInlineChords, asNotes, onlyChordsOf, type ScannedLine } from "./scan-line.ts";

/** What the reading of one line needs to know about the whole file. */
export interface FileConventions {
  readonly style: ChordStyle;
  /** German sharps and flats are written `Fis` and `Es`, and not with signs. */
  readonly germanSuffixes: boolean;
  /** Chords stand in square brackets, so `[A]` alone is one too. */
  readonly squareBrackets: boolean;
  /** Chords stand in round brackets among the words, so a single `(A)` is one too. */
  readonly roundBrackets: boolean;
  /** Some chords have no capital (`dm`), so a lone `f` among chords is one too. */
  readonly lowerCaseChords: boolean;
  /** More lines have their chords after the words than have chords alone. */
  readonly chordsAfterWords: boolean;
}

// The clues that one line can give, as bits.
const NOTES = 1;
const ENGLISH = 2;
const LATIN = 4;
const SOLFA = 8;
const GERMAN = 16;
const SHARP_OR_FLAT = 32;
const SUFFIXES = 64;
const SQUARE_BRACKETS = 128;
const PLUS_IS_MAJOR = 256;
const ROUND_BRACKETS = 512;
const LOWER_CASE = 1024;
const CHORDS_ALONE = 2048;
const AFTER_WORDS = 4096;
const SMALL_MINORS = 8192;
const SPELLED_MINORS = 16384;
const SMALL_LATIN = 32768;
const CENTRAL_EUROPEAN = 1 << 16;
const PLAIN_B = 1 << 17;
const FLAT_SIDE = 1 << 18;
const AGAINST_B_FLAT = 1 << 19;
const PORTUGUESE = 1 << 20;
const SPELLED_ADD_NINE = 1 << 21;
/** A sheet from where B means B flat, whose `B` stands among the chords of a key with flats. */
const B_IS_FLAT = CENTRAL_EUROPEAN | PLAIN_B | FLAT_SIDE;

/** A letter of German or of a Nordic or Slavic language, or the label of a refrain there. */
const CENTRAL_EUROPEAN_TEXT = /[äöüßåøæčćšžđłąęńśźżřěůőűа-я]|^ *(?:ref|refr[eé]n|refräng|strophe)\b/iu;

/** The key as sheets in Portuguese give it, or their name for a refrain or an intro. */
const PORTUGUESE_LINE = /^[ :([]*(?:tom\b|refrão|introdução)/i;

/** Words that most songs in Portuguese have, and no other language. */
const PORTUGUESE_WORD = /\b(?:não|você|coração)/i;

/** Spellings of Brazil's songbooks: `7M`, `7(9)`, `7+/9`, `7(4)`, `m7(5-)`. */
const BRAZILIAN_QUALITY = /7M|7\+?\([49]\b|7\+\/9|\(5-\)/;

function languageClues({ line: { text }, label, website }: ScannedLine): number {
  const isNamed = (label ?? website?.options.key) && PORTUGUESE_LINE.test(text);
  return isNamed || PORTUGUESE_WORD.test(text) ? PORTUGUESE | PLUS_IS_MAJOR : 0;
}

/** What a chord says of whether a `B` beside it is B flat. */
function flatClues({ name }: Chord): number {
  if (/^B(?:maj7?|6|add9)?$/.test(name)) return PLAIN_B;
  if (/^(?:[DG]m(?!aj)|C7|Eb|Es\b)/.test(name)) return FLAT_SIDE;
  return /^(?:Bb|A#|Bm(?!aj)|B7|[FCG]#|E7?$)|\/Bb/.test(name) ? AGAINST_B_FLAT : 0;
}

/**
 * Whether a `7+` is a chord to rest on, as in `D7 G7+ E7`: its own dominant leads to it, and it leads nowhere. An
 * augmented seventh would stay on its root, or fall a fifth or a semitone.
 */
function restsOnSevenPlus(chord: Chord, at: number, chords: readonly Chord[]): boolean {
  const [before, after] = [chords[at - 1], chords[at + 1]];
  if (chord.quality !== "7+" || before?.quality !== "7" || !after) return false;
  const rise = (from: Chord, to: Chord): number => modulo(rootOf(to) - rootOf(from), 12);
  return rise(before, chord) === 5 && ![0, 5, 11].includes(rise(chord, after));
}

const styleOf = (naming: NoteNaming): ChordStyle => ({ naming, plusIsMajor: false });

/** Whether Latin chords are bare syllables one space apart (`Do Re Mi`), which could as well be sung. */
export const isSolfa = ({ chords }: ChordLine): boolean =>
  areOneSpaceApart(chords) &&
  chords.every(
    ({ chord }) => chord.naming === "latin" && /^[A-Z][a-z]+$/.test(chord.name) && chord.name === chord.rootName,
  );

function hasLowerCaseChords(scan: ScannedLine, start: number): boolean {
  if (!/(?<![^ ])[a-g][#b]?(?:m|m?[79])(?![^ ])/.test(scan.line.music)) return false;
  const { votes } = asChords(scan, start, styleOf("english"), true);
  return votes.words === 0 && votes.chords > 1;
}

/** The chords that stand after three words or more, and a gap, a bar line, a dash or a slash. */
function chordsAfterGap(scan: ScannedLine, start: number): ChordLine | undefined {
  const { line } = scan;
  if (!/^ *(?:\S+ ){2,}\S+(?: {2,}| ?\| ?| [-–/] )[A-HLMRSa-h]/.test(line.music.slice(start, 200))) return undefined;
  const read = (naming: NoteNaming): ChordLine | undefined =>
    readChordsAfterWords(line, start, styleOf(naming), true)?.chords;
  return read("german") ?? read("latin");
}

/** Whether minor chords are small letters (`a C G d`), or have their `m`. Unspaced, the small letters could be notes. */
function minorClues(scan: ScannedLine, start: number, after: ChordLine | undefined, names: readonly Chord[]): number {
  const isMixed = (text: string): boolean => /(?<!\S)[a-h](?:is|e?s)?\d?(?!\S)/.test(text) && /\S {2}/.test(text);
  const spaced = isMixed(scan.line.music) ? onlyChordsOf(scan, start, styleOf("german")) : undefined;
  const chords = [...names, ...((after ?? spaced)?.chords ?? []).map(({ chord }) => chord)];
  if (chords.some(({ quality }) => /^m(?!aj)/.test(quality))) return SPELLED_MINORS;
  const small = chords.filter(({ rootName }) => /^[a-h]/.test(rootName)).length;
  return small > 0 && (small < chords.length || (after && small > 1)) ? SMALL_MINORS : 0;
}

function findClues(scan: ScannedLine): number {
  const start = scan.label?.end ?? 0;
  let bits = languageClues(scan) | (scan.label && isRomanceSectionName(scan.label.name) ? PLUS_IS_MAJOR : 0);
  const { evidence } = asNotes(scan, start);
  if (evidence.words === 0 && evidence.letters > 0 && (evidence.lengths || evidence.onlyNotes)) return bits | NOTES;
  const text = scan.line.music;
  if (isMistypedMelody(text, start, evidence)) return bits | NOTES;
  if (isSmallLatinRow(text.slice(start)) && /\S {3}/.test(text))
    return bits | LATIN | SOLFA | SMALL_LATIN | CHORDS_ALONE;
  const read = (naming: NoteNaming, hint: RegExp): ChordLine | undefined =>
    hint.test(text)
      ? (onlyChordsOf(scan, 0, styleOf(naming)) ?? onlyChordsOf(scan, start, styleOf(naming)))
      : undefined;
  const latin = read("latin", /(?<!\p{L})(?:D[oOó]|R[eEé]|M[iI]|F[aAá]|S[oOiI]|L[aAá])/u);
  const german = read("german", /(?<!\p{L})[Hh](?![a-hj-lo-rt-z])|[A-G](?:is|e?s)\b/u);
  const english = read("english", /[A-G]/);
  const names = (latin ?? german ?? english)?.chords.map(({ chord }) => chord) ?? [];
  if (latin && names.some((chord) => chord.naming === "latin")) bits |= LATIN | (isSolfa(latin) ? SOLFA : 0);
  else if (names.length > 0) bits |= ENGLISH;
  const after = chordsAfterGap(scan, start);
  if (after && !isSolfa(after)) bits |= after.chords.some(({ chord }) => chord.naming === "latin") ? LATIN : ENGLISH;
  bits |= (after ? AFTER_WORDS : names.length > 0 ? CHORDS_ALONE : 0) | minorClues(scan, start, after, names);
  const roots =
    (german ?? english ?? after)?.chords.flatMap(({ chord }) => [chord.rootName, chord.bassName ?? ""]) ?? [];
  if (roots.some((root) => root.startsWith("H") || (root === "h" && roots.length > 2))) bits |= GERMAN;
  if (roots.some((root) => /^.[#b]/.test(root))) bits |= SHARP_OR_FLAT;
  if (roots.some((root) => root.endsWith("s"))) bits |= SUFFIXES;
  if (names.some(({ quality }) => BRAZILIAN_QUALITY.test(quality))) bits |= PORTUGUESE | PLUS_IS_MAJOR;
  if (names.some(restsOnSevenPlus)) bits |= PLUS_IS_MAJOR;
  if (names.some((chord) => chord.quality.includes("add9"))) bits |= SPELLED_ADD_NINE;
  for (const chord of after?.chords.map((one) => one.chord) ?? names) bits |= flatClues(chord);
  if (CENTRAL_EUROPEAN_TEXT.test(scan.line.text) && (names.length === 0 || /\p{Ll}{4}/u.test(text)))
    bits |= CENTRAL_EUROPEAN;
  // No sheet has lines this long, so they are not worth two more readings.
  const short = text.length < 500;
  if (short && hasLowerCaseChords(scan, start)) bits |= LOWER_CASE;
  if (short && text.includes("(") && !text.includes("[", start) && asInlineChords(scan, start, styleOf("english")))
    bits |= ROUND_BRACKETS;
  const inline =
    text.includes("[") &&
    (["english", "german", "latin"] as const).some((naming) => asInlineChords(scan, 0, styleOf(naming)));
  const bracketed = inline || (names.length > 1 && /\[[^\]]{1,12}\].{0,200}\[[A-H]/.test(text.slice(0, 400)));
  return bracketed ? bits | SQUARE_BRACKETS : bits;
}

const cluesByLine = new WeakMap<ScannedLine, number>();

const cluesOf = (scan: ScannedLine): number =>
  scan.form === "music-or-words" ? getOrAdd(cluesByLine, scan, findClues) : scan.website ? languageClues(scan) : 0;

/** Whether one line may take the place of another and leave the conventions as they are. */
export const sameConventions = (a: ScannedLine, b: ScannedLine): boolean => cluesOf(a) === cluesOf(b);

/** Latin names need more lines than letters have, round brackets and small minors need two, and most conventions one. */
export function* findConventions(scans: readonly ScannedLine[]): Steps<FileConventions> {
  let [all, above, latinLead, roundBrackets, afterWords, chordsAlone, smallRows, spelledRows] = [
    0, 0, 0, 0, 0, 0, 0, 0,
  ];
  yield* eachInSteps(scans, (scan) => {
    const bits = cluesOf(scan);
    // Do Re Mi under a line of notes is sung, and says nothing of chords.
    const sung = bits & SOLFA && above & NOTES;
    latinLead += bits & ENGLISH ? -1 : bits & LATIN && !sung ? 1 : 0;
    if (bits & ROUND_BRACKETS) roundBrackets++;
    if (bits & AFTER_WORDS) afterWords++;
    if (bits & CHORDS_ALONE) chordsAlone++;
    if (bits & SMALL_MINORS) smallRows++;
    if (bits & SPELLED_MINORS) spelledRows++;
    all |= bits;
    above = sung ? above : bits;
  });
  const hasFlatB = (all & (B_IS_FLAT | AGAINST_B_FLAT | NOTES)) === B_IS_FLAT;
  // A stray `Am` does not undo a sheet of small letters.
  const hasSmallMinors = smallRows >= 2 * Math.max(1, spelledRows) && !(all & NOTES);
  const isGerman = all & GERMAN || hasFlatB || hasSmallMinors;
  const naming = latinLead > 0 ? "latin" : isGerman ? "german" : "english";
  return {
    style: {
      naming,
      plusIsMajor: Boolean(all & PLUS_IS_MAJOR),
      nineIsAdded: (all & (PORTUGUESE | SPELLED_ADD_NINE | NOTES)) === PORTUGUESE,
    },
    germanSuffixes: Boolean(all & SUFFIXES) || !(all & SHARP_OR_FLAT),
    squareBrackets: Boolean(all & SQUARE_BRACKETS),
    roundBrackets: roundBrackets > 1,
    lowerCaseChords: Boolean(all & LOWER_CASE) || (naming === "latin" && Boolean(all & SMALL_LATIN)),
    chordsAfterWords: afterWords > Math.max(1, chordsAlone),
  };
}

/** The style of a staff's chords, where `chord_names` may overrule the file's. */
export function chordStyle({ style }: FileConventions, chosen: NoteNaming | "auto"): ChordStyle {
  const naming = chosen === "auto" ? style.naming : chosen;
  return { ...style, naming, plusIsMajor: style.plusIsMajor || naming === "latin" };
}
