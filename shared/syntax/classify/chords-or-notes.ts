// The rules that need a line's neighbours and its staff. Those that need only its text are in music-line.ts.
import { headsChordList } from "./legend.ts";
import { indexBelow, isSingable, type ParsedLine } from "./parsed-line.ts";
import type { MusicLine } from "./music-line.ts";
import { readRhythm } from "../tab/tab-block.ts";
import { readVerse } from "../sheet/words.ts";

const syllablesOf = (line: ParsedLine | undefined): number =>
  line?.content.words && isSingable(line) ? readVerse(line.content.words).syllables.length : 0;

/** Indented, or with a gap of two spaces. */
function isSpaced({ content }: ParsedLine): boolean {
  const music = content.scan.line.text.slice(content.label?.end ?? 0, content.music?.notes.end).trimEnd();
  return /\S {2}/.test(music) || (!content.label && music.startsWith(" "));
}

const lettersOf = (music: MusicLine): number => music.notes.evidence.letters + music.notes.evidence.lowerCase;

function standsOverSomething(lines: readonly ParsedLine[], index: number): boolean {
  const next = lines[indexBelow(lines, index)];
  const guess = next?.content.music?.guess;
  if (next && !next.tab && lines[index + 2]?.tab && readRhythm(next.content.scan.line.text)) return true;
  return (
    isSingable(next) || next?.kind === "tab" || (next?.kind === "notes" && (guess === "notes" || guess === "slow"))
  );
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

/** Settles the kind of each music line of one staff. `hasCapo` is whether the staff has one. */
export function settleChordsOrNotes(lines: readonly ParsedLine[], hasCapo: boolean): void {
  const undecided: number[] = [];
  let [hasChords, hasNotes, isSheet] = [false, false, hasCapo];
  lines.forEach((line, index) => {
    if (line.kind === "text" && headsChordList(line.content.scan.line.text)) markChordListAsText(lines, index);
    if (line.kind === "notes" && joinsTabs(lines, index)) line.kind = "text";
    // A line of % alone goes on with the chords above it.
    if (hasChords && !hasNotes && line.content.music?.guess === "signs" && line.content.music.chords)
      line.kind = "chords";
    const guess = line.tab || line.kind === "text" ? undefined : line.content.music?.guess;
    if (guess === "chords") hasChords = true;
    else if (guess === "notes") hasNotes = true;
    else if (guess && guess !== "signs") undecided.push(index);
    isSheet ||=
      line.kind === "tab" ||
      line.kind === "section" ||
      line.content.label !== undefined ||
      line.content.options?.capo !== undefined;
  });
  if (undecided.length === 0) return;

  const settleEach = (
    guess: MusicLine["guess"],
    settle: (line: ParsedLine, music: MusicLine, index: number) => void,
  ): void => {
    for (const index of undecided) {
      const line = lines[index];
      if (line?.content.music?.guess === guess) settle(line, line.content.music, index);
    }
  };
  settleEach("slow", (line, music, index) => {
    if (hasChords || (isSpaced(line) && syllablesOf(lines[indexBelow(lines, index)]) > lettersOf(music)))
      line.kind = "chords";
    else hasNotes = true;
  });
  const sung = new Set<ParsedLine>();
  settleEach("letters", (line, music, index) => {
    const next = indexBelow(lines, index);
    isSheet ||= isSingable(lines[next]) || (lines[next]?.kind === "blank" && isSingable(lines[next + 1]));
    if (isSpaced(line) && standsOverSomething(lines, index)) [line.kind, hasChords] = ["chords", true];
    else if (
      music.readsAsNotes &&
      !isSpaced(line) &&
      lettersOf(music) >= 5 &&
      syllablesOf(lines[next]) === lettersOf(music)
    )
      sung.add(line);
  });
  hasNotes ||= sung.size > 0;
  settleEach("letters", (line, music) => {
    if (line.kind === "chords" || music.hasNoteOptions) return;
    // With nothing to say that the staff has notes, a stray word is a remark and not an error.
    if (hasChords || (!hasNotes && (isSheet || music.notes.times > 1 || !music.readsAsNotes))) line.kind = "chords";
  });
  const playsNotes = lines.some(
    ({ kind, content }) =>
      kind === "notes" && content.music && lettersOf(content.music) + content.music.notes.evidence.drums > 0,
  );
  settleEach("dots", (line) => {
    if (!playsNotes) line.kind = "text";
  });
}
