// Warns of marks that can do nothing where they stand.
import { toNumber } from "../../music/fraction.ts";
import { alternatingPairs, alternationOf, crossingOf, markedTupletOf } from "../../music/marked-note.ts";
import { MARK_KINDS, type Mark } from "../../music/marks.ts";
import { warning, type Problem } from "../../syntax/index.ts";
import type { Note } from "../model.ts";

const WITH_NEIGHBOURS: readonly Mark[] = ["trill", "mordent", "uppermordent", "turn", "invertedturn"];

/** `crossesTo` has -1 if the part has a staff above this one, and 1 if it has one below. */
export function checkMarks(note: Note, crossesTo: readonly number[], problems: Problem[]): void {
  const { marks = [], length, place } = note;
  const warn = (message: string, hint: string): void =>
    void problems.push(warning("unused-mark", place, message, hint));
  const way = crossingOf(note);
  if (way !== 0 && !crossesTo.includes(way))
    warn(
      `this part has no staff ${way < 0 ? "above" : "below"} this one`,
      "give the part two staves, each with a ## heading",
    );
  const accidental = marks.find((mark) => MARK_KINDS[mark] === "accidental");
  if (accidental && !marks.some((mark) => WITH_NEIGHBOURS.includes(mark)))
    warn(
      `!${accidental} alters an ornament, and this note has none`,
      "add one, as in 2F!trill!sharp; to alter the note itself, type F#",
    );
  // A plain value, or a dotted one, times three halves or three quarters.
  const isDotted = length.n % 3 === 0 && toNumber(length) <= 3;
  if (markedTupletOf(note) && !note.grace && !isDotted)
    warn("this length is not one of a duplet or quadruplet", "type the length that is heard, as in (8.C 8.D)!duplet");
}

/** Warns of each note of a voice's bar that is half of a two-note tremolo. */
export function checkAlternations(notes: readonly Note[], problems: Problem[]): void {
  if (!notes.some(alternationOf)) return;
  const paired = new Set(alternatingPairs(notes).flatMap((first) => [first, first + 1]));
  const hint = "mark two notes of one length in one bar, as in (4C 4E)!alternate";
  notes.forEach((note, index) => {
    if (alternationOf(note) && !paired.has(index))
      problems.push(warning("unused-mark", note.place, "this note has none to alternate with", hint));
  });
}
