// `slashes` only changes print: the staff plays its chords as before.
import type { Bar, Note, Score, StaffBar } from "../../score/index.ts";
import { Memo } from "../../util/memo.ts";

const playedNotes = new WeakMap<Note, Note>();

/** The note that a slash is printed for. Any other note stands for itself. */
export const playedNoteOf = (note: Note): Note => playedNotes.get(note) ?? note;

function asSlash(note: Note): Note {
  if (note.kind !== "note" || !note.chord) return note;
  const slash: Note = { ...note, kind: "slash", heads: [] };
  playedNotes.set(slash, note);
  return slash;
}

/** Tab is there to show the frets, so it keeps them. */
const slashedBar = (bar: StaffBar): StaffBar =>
  bar.tuning ? bar : { ...bar, voices: bar.voices.map((notes) => notes.map(asSlash)) };

const slashedBars = new Memo<Bar>();

/** The score with slashes for the chords of each staff that asks for them. The same bar gives the same bar. */
export function withRhythmSlashes(score: Score): Score {
  const slashed = score.staves.map(({ options }) => options.slashes === true);
  if (!slashed.includes(true)) return score;
  const printed = (bar: Bar): Bar => ({
    ...bar,
    staves: bar.staves.map((own, staff) => (slashed[staff] ? slashedBar(own) : own)),
  });
  return { ...score, bars: score.bars.map((bar) => slashedBars.get(bar, slashed, () => printed(bar))) };
}
