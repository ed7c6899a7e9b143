// Which bars the bar-repeat sign can stand for.
import { crossingOf, hasMark } from "../../music/marked-note.ts";
import type { Note, StaffBar } from "../model.ts";

/** Whether nothing has to be drawn at a note of a repeated bar. */
const needsNoHead = (note: Note): boolean =>
  note.kind === "silence" ||
  (hasMark(note, "simile") &&
    !note.lyrics &&
    !note.opens &&
    !note.closes &&
    !note.continued &&
    !crossingOf(note) &&
    !note.heads.some(({ tie, tiedFrom }) => tie ?? tiedFrom));

/** Whether a bar is printed as the sign. One with words, tab or anything that reaches out of it is written out. */
export const isBarRepeat = ({ voices, changes, tuning }: StaffBar): boolean =>
  !tuning &&
  changes.length === 0 &&
  voices.every((notes) => notes.every(needsNoHead)) &&
  voices.some((notes) => notes.some(({ kind }) => kind === "note" || kind === "slash"));
