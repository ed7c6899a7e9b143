// The letter of each note, under the staff, for learners.
import type { NoteNaming } from "../../music/chords/chord.ts";
import { nameNote } from "../../music/pitch/note-names.ts";
import { midiNumber, type Pitch } from "../../music/pitch/pitch.ts";
import type { StaffBar } from "../../score/index.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
import { noteName } from "../ink/chord-symbol.ts";
import { Pen } from "../ink/pen.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import type { LaneItem } from "./lane-items.ts";
import type { PrintedNote } from "./printed-note.ts";

const SIZE = 17;

/** The pitches that are struck here: a tie goes on without a new name. */
const struck = ({ written: { first, note } }: PrintedNote): Pitch[] =>
  first && !note.grace ? note.heads.flatMap(({ pitch, tiedFrom, dead }) => (tiedFrom || dead ? [] : pitch)) : [];

/** An item for each column, with the names of notes that sound together one under another, from the highest. */
export function noteNameItems(
  fonts: ScoreFonts,
  { setting }: StaffBar,
  notes: readonly PrintedNote[],
  naming: NoteNaming,
): LaneItem[] {
  if (setting.clef === "percussion") return [];
  const columns = new Map<number, PrintedNote[]>();
  for (const printed of notes)
    if (struck(printed).length > 0) getOrAdd(columns, printed.column, () => []).push(printed);
  return [...columns].map(([column, together]) => {
    const pitches = together.flatMap(struck).sort((a, b) => midiNumber(b) - midiNumber(a));
    const pen = new Pen();
    [...new Map(pitches.map((pitch) => [midiNumber(pitch), pitch])).values()].forEach((pitch, row) => {
      const name = noteName(fonts, nameNote(pitch, naming, "C", true), SIZE, "note-name");
      pen.stamp(name, -name.width / 2, row * SIZE * 1.15);
    });
    const { x, width, written } = together[0] as PrintedNote;
    return { lane: "note-name", stamp: pen.toStamp(), column, x: x + width / 2, after: 5, place: written.note.place };
  });
}
