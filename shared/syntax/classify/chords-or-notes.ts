// Tells chords from notes by a line's neighbours and its staff. What its own text can tell is in music-line.ts.
import { eachInSteps, type Steps } from "../../util/steps.ts";
import { readVerse } from "../sheet/words.ts";
import { readRhythm } from "../tab/tab-block.ts";
import { headsChordList } from "./legend.ts";
import type { MusicGuess, MusicLine } from "./music-line.ts";
import { indexBelow, isSingable, parsedLineOf, type ParsedLine } from "./parsed-line.ts";

const syllablesOf = (line: ParsedLine | undefined): number =>
  line?.content.words && isSingable(line) ? readVerse(line.content.words).syllables.length : 0;

/** Indented, or with a gap of two spaces. */
function isSpaced({ content }: ParsedLine): boolean {
  const music = content.scan.line.text.slice(content.label?.end ?? 0, content.music?.notes.end).trimEnd();
  return /\S {2}/.test(music) || (!content.label && music.startsWith(" "));
}

const lettersOf = (music: MusicLine): number => music.notes.evidence.letters + music.notes.evidence.lowerCase;

/** Whether the next line is one that chords stand over: words, tab or notes. */
function standsOverSomething(lines: readonly ParsedLine[], index: number): boolean {
  const next = lines[indexBelow(lines, index)];
  const guess = next?.content.music?.guess;
  if (next && !next.tab && lines[index + 2]?.tab && readRhythm(next.content.scan.line.text)) return true;
  const isNotes = next?.kind === "notes" && (guess === "notes" || guess === "long-lengths");
  return isNotes || next?.kind === "tab" || isSingable(next);
}

/** Under the word "Chords", websites list a song's chords, one to a line and each once. */
function markChordListAsText(lines: readonly ParsedLine[], head: number): void {
  const list = new Map<string, ParsedLine>();
  for (let line = lines[head + 1]; line && !line.tab && !line.content.label; line = lines[head + 1 + list.size]) {
    const [only, ...more] = line.content.music?.chords?.chords ?? [];
    if (only?.chord.name !== line.content.scan.line.text.trim() || more.length > 0) break;
    if (list.has(only.chord.name)) return;
    list.set(only.chord.name, line);
  }
  if (list.size > 1) for (const line of list.values()) line.kind = "text";
}

/** A lone `|` that joins two tabs is part of their drawing. */
const joinsTabs = (lines: readonly ParsedLine[], index: number): boolean =>
  /^ *\|\|?$/.test(lines[index]?.content.scan.line.text ?? "") &&
  !lines[index - 1]?.content.music &&
  [-2, -1, 1, 2].some((step) => lines[index + step]?.tab);

interface UndecidedLine {
  readonly line: ParsedLine;
  readonly music: MusicLine;
  readonly index: number;
}

/** What the lines of a staff have shown so far. */
interface StaffEvidence {
  hasChords: boolean;
  hasNotes: boolean;
  /** It has something that chord sheets have: words, sections, tab or a capo. */
  isSheet: boolean;
}

/** Gathers the evidence of the lines that are sure, and gives the others. */
function* surveyLines(lines: readonly ParsedLine[], staff: StaffEvidence): Steps<UndecidedLine[]> {
  const undecided: UndecidedLine[] = [];
  yield* eachInSteps(lines, (line, index) => {
    const { scan, music, label, options } = line.content;
    if (line.kind === "text" && headsChordList(scan.line.text)) markChordListAsText(lines, index);
    if (line.kind === "notes" && joinsTabs(lines, index)) line.kind = "text";
    // A line of % alone goes on with the chords above it.
    if (staff.hasChords && !staff.hasNotes && music?.guess === "signs" && music.chords) line.kind = "chords";
    staff.isSheet ||= line.kind === "tab" || line.kind === "section" || (label ?? options?.capo) !== undefined;
    if (!music || line.tab || line.kind === "text") return;
    if (music.guess === "chords") staff.hasChords = true;
    else if (music.guess === "notes") staff.hasNotes = true;
    else if (music.guess !== "signs") undecided.push({ line, music, index });
  });
  return undecided;
}

/** `2G 2D` is chords among other chords, or spaced out over more syllables than it has letters. */
function settleLongLengths(lines: readonly ParsedLine[], undecided: UndecidedLine[], staff: StaffEvidence): void {
  for (const { line, music, index } of undecided) {
    if (staff.hasChords || (isSpaced(line) && syllablesOf(lines[indexBelow(lines, index)]) > lettersOf(music)))
      line.kind = "chords";
    else staff.hasNotes = true;
  }
}

/** `G D` is chords when spaced out over something, and a tune with a letter for each syllable. Others follow the staff. */
function settleBareLetters(lines: readonly ParsedLine[], undecided: UndecidedLine[], staff: StaffEvidence): void {
  for (const { line, music, index } of undecided) {
    const [next, letters] = [indexBelow(lines, index), lettersOf(music)];
    staff.isSheet ||= isSingable(lines[next]) || (lines[next]?.kind === "blank" && isSingable(lines[next + 1]));
    if (!isSpaced(line)) staff.hasNotes ||= music.readsAsNotes && letters >= 5 && syllablesOf(lines[next]) === letters;
    else if (standsOverSomething(lines, index)) [line.kind, staff.hasChords] = ["chords", true];
  }
  for (const { line, music } of undecided) {
    // With nothing to say that the staff has notes, an unknown word is a remark and not an error.
    const seemsChords = staff.isSheet || music.notes.times > 1 || !music.readsAsNotes;
    if (!music.hasNoteOptions && (staff.hasChords || (!staff.hasNotes && seemsChords))) line.kind = "chords";
  }
}

const playsNotes = ({ kind, content: { music } }: ParsedLine): boolean =>
  kind === "notes" && music !== undefined && lettersOf(music) + music.notes.evidence.drums > 0;

/** Sets the `kind` of each music line of one staff. `isStrummed` is whether the staff has a capo or a pattern. */
export function* settleChordsOrNotes(typed: readonly ParsedLine[], isStrummed: boolean): Steps {
  // A mark holds for its own line alone, so the others are settled beside that line as it would be with no mark.
  const lines = typed.map((line) => (line.content.unmarked ? parsedLineOf(line.content.unmarked, line.tab) : line));
  const staff: StaffEvidence = { hasChords: false, hasNotes: false, isSheet: isStrummed };
  const undecided = yield* surveyLines(lines, staff);
  const guessed = (guess: MusicGuess): UndecidedLine[] => undecided.filter(({ music }) => music.guess === guess);
  settleLongLengths(lines, guessed("long-lengths"), staff);
  settleBareLetters(lines, guessed("letters"), staff);
  if (!lines.some(playsNotes)) for (const { line } of guessed("dots")) line.kind = "text";
}
