// The rules that need a line's neighbours and its staff. Those that need only its text are in music-line.ts.
import { headsChordList } from "./legend.ts";
import { below, isWords, type Line } from "./line.ts";
import type { MusicLine } from "./music-line.ts";
import { readRhythm } from "./tab.ts";
import { readVerse } from "./words.ts";

const syllablesOf = (line: Line | undefined): number =>
  line?.look.words && isWords(line) ? readVerse(line.look.words).syllables.length : 0;

/** Indented, or with a gap of two spaces. */
function isSpaced({ look }: Line): boolean {
  const music = look.scan.line.text.slice(look.label?.end ?? 0, look.music?.notes.end).trimEnd();
  return /\S {2}/.test(music) || (!look.label && music.startsWith(" "));
}

const lettersOf = (music: MusicLine): number => music.notes.signs.letters + music.notes.signs.lowerCase;

function standsOverSomething(lines: readonly Line[], index: number): boolean {
  const next = lines[below(lines, index)];
  const leaning = next?.look.music?.leaning;
  if (next && !next.tab && lines[index + 2]?.tab && readRhythm(next.look.scan.line.text)) return true;
  return (
    isWords(next) || next?.kind === "tab" || (next?.kind === "notes" && (leaning === "notes" || leaning === "slow"))
  );
}

/** Under the word "Chords", websites list a song's chords, one to a line and each once. */
function setListAside(lines: readonly Line[], head: number): void {
  const list = new Map<string, Line>();
  for (let line = lines[head + 1]; line && !line.tab && !line.look.label; line = lines[head + 1 + list.size]) {
    const [only, ...more] = line.look.music?.chords?.chords ?? [];
    if (only?.chord.name !== line.look.scan.line.text.trim() || more.length > 0) break;
    if (list.has(only.chord.name)) return;
    list.set(only.chord.name, line);
  }
  if (list.size > 1) for (const line of list.values()) line.kind = "text";
}

/** A lone `|` that joins two tabs is part of their drawing. */
const joinsTabs = (lines: readonly Line[], index: number): boolean =>
  /^ *\|\|?$/.test(lines[index]?.look.scan.line.text ?? "") &&
  !lines[index - 1]?.look.music &&
  [-2, -1, 1, 2].some((step) => lines[index + step]?.tab);

/** Settles the kind of each music line of one staff. `hasCapo` is whether the staff has one. */
export function settleChordsOrNotes(lines: readonly Line[], hasCapo: boolean): void {
  const open: number[] = [];
  let [hasChords, hasNotes, isSheet] = [false, false, hasCapo];
  lines.forEach((line, index) => {
    if (line.kind === "text" && headsChordList(line.look.scan.line.text)) setListAside(lines, index);
    if (line.kind === "notes" && joinsTabs(lines, index)) line.kind = "text";
    // A line of % alone goes on with the chords above it.
    if (hasChords && !hasNotes && line.look.music?.leaning === "signs" && line.look.music.chords) line.kind = "chords";
    const leaning = line.tab || line.kind === "text" ? undefined : line.look.music?.leaning;
    if (leaning === "chords") hasChords = true;
    else if (leaning === "notes") hasNotes = true;
    else if (leaning && leaning !== "signs") open.push(index);
    isSheet ||=
      line.kind === "tab" ||
      line.kind === "section" ||
      line.look.label !== undefined ||
      line.look.options?.capo !== undefined;
  });
  if (open.length === 0) return;

  const each = (leaning: MusicLine["leaning"], settle: (line: Line, music: MusicLine, index: number) => void): void => {
    for (const index of open) {
      const line = lines[index];
      if (line?.look.music?.leaning === leaning) settle(line, line.look.music, index);
    }
  };
  each("slow", (line, music, index) => {
    if (hasChords || (isSpaced(line) && syllablesOf(lines[below(lines, index)]) > lettersOf(music)))
      line.kind = "chords";
    else hasNotes = true;
  });
  const sung = new Set<Line>();
  each("letters", (line, music, index) => {
    const next = below(lines, index);
    isSheet ||= isWords(lines[next]) || (lines[next]?.kind === "blank" && isWords(lines[next + 1]));
    if (isSpaced(line) && standsOverSomething(lines, index)) [line.kind, hasChords] = ["chords", true];
    else if (music.clean && !isSpaced(line) && lettersOf(music) >= 5 && syllablesOf(lines[next]) === lettersOf(music))
      sung.add(line);
  });
  hasNotes ||= sung.size > 0;
  each("letters", (line, music) => {
    if (line.kind === "chords" || music.tuned) return;
    // With nothing to say that the staff has notes, a stray word is a remark and not an error.
    if (hasChords || (!hasNotes && (isSheet || music.notes.times > 1 || !music.clean))) line.kind = "chords";
  });
  const playsNotes = lines.some(
    ({ kind, look }) => kind === "notes" && look.music && lettersOf(look.music) + look.music.notes.signs.drums > 0,
  );
  each("dots", (line) => {
    if (!playsNotes) line.kind = "text";
  });
}
