import type { MusicCommand } from "../../shared/app/commands.ts";
import {
  alignBarLines,
  moveBySemitone,
  rangeOf,
  transposeText,
  transposeToKey,
  typedKeyOf,
  type TextRange,
  type Transposed,
} from "../../shared/edit/index.ts";
import { noteAt } from "../../shared/score/index.ts";
import type { Actions, Workspace } from "../workspace.ts";
import { chooseKey } from "./key-dialog.ts";

/** Carries out the Music menu. Each command is one edit of the text. */
export function mountMusicCommands({ song, showStatus }: Workspace): Actions<MusicCommand> {
  const selected = (): TextRange | undefined => {
    const { start, end } = song.selection;
    return start.line === end.line && start.column === end.column ? undefined : song.selection;
  };
  /** Select All means the whole song, and so its key too. */
  const partOfSong = (): TextRange | undefined => {
    const range = selected();
    const isAll = range?.start.line === 1 && range.start.column === 0 && range.end.line >= song.reading.lines.length;
    return isAll ? undefined : range;
  };

  function apply({ edits, unmovedTabs }: Transposed): void {
    if (edits.length > 0) song.editing?.change(edits);
    if (unmovedTabs.length > 0)
      showStatus(`The tab at line ${unmovedTabs.join(", ")} cannot be moved there, and was left as it is`, "failure");
    else if (edits.length === 0) showStatus("There are no notes or chords to move");
  }

  function moveNote(semitones: 1 | -1): void {
    const { line, column } = song.selection.start;
    const found = noteAt(song.reading.score, line, column);
    const place = found && found.place.line === found.note.place.line ? found.note.place : found?.place;
    const [chosen, under] = [selected(), place && rangeOf({ ...place, line })];
    const range = chosen ?? under;
    if (!range) return showStatus("Put the cursor on a note or a chord first");
    const isOneNote = JSON.stringify(chosen) === JSON.stringify(under);
    apply(moveBySemitone(song.text, song.reading, semitones, range));
    // The note's text may have grown or shrunk, and the next press must find it again.
    const moved = noteAt(song.reading.score, line, range.start.column)?.place;
    if (moved && isOneNote) song.editing?.select(rangeOf({ ...moved, line }));
    else if (moved && !chosen) song.editing?.select(rangeOf({ line, from: moved.to, to: moved.to }));
  }

  return {
    transposeUp: () => apply(transposeText(song.text, song.reading, 1, partOfSong())),
    transposeDown: () => apply(transposeText(song.text, song.reading, -1, partOfSong())),
    async transposeToKey() {
      const key = typedKeyOf(song.reading);
      if (!key) return showStatus("There are no notes or chords to move");
      const tonic = await chooseKey(key);
      if (tonic) apply(transposeToKey(song.text, song.reading, tonic, partOfSong()));
    },
    noteUp: () => moveNote(1),
    noteDown: () => moveNote(-1),
    alignBarLines() {
      const edits = alignBarLines(song.text, song.reading, selected());
      if (edits.length > 0) song.editing?.change(edits);
      else showStatus("The bar lines are in line already");
    },
  };
}
