// From one typed note to its neighbours, as the arrow keys go.
import { compare } from "../../music/fraction.ts";
import type { Note, Score } from "../model.ts";
import type { LocatedNote } from "./locate.ts";

export type NoteMove = "next" | "previous" | "up" | "down" | "first" | "last";

const isTyped = ({ filler, continued, kind }: Note): boolean => !filler && !continued && kind !== "silence";

/** The typed notes of each voice of a bar that has some, from the top. */
function voicesIn({ bars }: Score, bar: number): LocatedNote[][] {
  return (bars[bar]?.staves ?? [])
    .flatMap(({ voices }, staff) =>
      voices.map((notes, voice) =>
        notes.filter(isTyped).map((note) => ({ bar, staff, voice, note, place: note.place })),
      ),
    )
    .filter((notes) => notes.length > 0);
}

/** The nearest note from `bar` on, or back: in the voice of `from` where a bar has it, else on its staff. */
function seek(score: Score, bar: number, way: 1 | -1, from: LocatedNote | undefined): LocatedNote | undefined {
  for (; bar >= 0 && bar < score.bars.length; bar += way) {
    const voices = voicesIn(score, bar).filter(([first]) => !from || first?.staff === from.staff);
    const notes = voices.find(([first]) => first?.voice === from?.voice) ?? voices[0];
    if (notes) return notes.at(way > 0 ? 0 : -1);
  }
  return undefined;
}

function along(score: Score, from: LocatedNote, way: 1 | -1): LocatedNote | undefined {
  const notes = score.bars[from.bar]?.staves[from.staff]?.voices[from.voice] ?? [];
  const at = notes.indexOf(from.note);
  const note = way > 0 ? notes.slice(at + 1).find(isTyped) : notes.slice(0, at).findLast(isTyped);
  return note ? { ...from, note, place: note.place } : seek(score, from.bar + way, way, from);
}

/** What sounds at the same time in the next voice or staff. */
function across(score: Score, from: LocatedNote, way: 1 | -1): LocatedNote | undefined {
  const beyond = ([first = from]: LocatedNote[]): boolean =>
    way * (first.staff - from.staff || first.voice - from.voice) > 0;
  const voices = voicesIn(score, from.bar).filter(beyond);
  const notes = voices.at(way > 0 ? 0 : -1);
  return notes?.findLast(({ note }) => compare(note.start, from.note.start) <= 0) ?? notes?.[0];
}

/** The note that a move leads to, if there is one. With no note to start from, it leads to one end of the song. */
export function neighbourNote(score: Score, from: LocatedNote | undefined, move: NoteMove): LocatedNote | undefined {
  if (move === "last") return seek(score, score.bars.length - 1, -1, from);
  if (move === "first" || !from) return seek(score, 0, 1, from);
  if (move === "up" || move === "down") return across(score, from, move === "down" ? 1 : -1);
  return along(score, from, move === "next" ? 1 : -1);
}
