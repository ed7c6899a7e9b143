import type { MusicCommand } from "../../shared/app/commands.ts";
import {
  alignBarLines,
  growthOf,
  moveBySemitone,
  noteRangeAt,
  TransposeSteps,
  transposeToKey,
  typedKeyOf,
  type TextRange,
  type Transposed,
} from "../../shared/edit/index.ts";
import { deepEqual } from "../../shared/util/deep-equal.ts";
import type { Editing } from "../song.ts";
import type { Actions, Workspace } from "../workspace.ts";
import { chooseKey } from "./key-dialog.ts";
import { changesBetween } from "./text-changes.ts";

const NOTHING_TO_MOVE = "There are no notes or chords to move";
const MOST_LINES_NAMED = 5;

function atLines(lines: readonly number[]): string {
  const more = lines.length > MOST_LINES_NAMED ? ` and ${lines.length - MOST_LINES_NAMED} more` : "";
  return `at line${lines.length > 1 ? "s" : ""} ${lines.slice(0, MOST_LINES_NAMED).join(", ")}${more}`;
}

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

  function apply(
    edits: Parameters<Editing["change"]>[0],
    { unmovedTabs, unmovedWords }: Omit<Transposed, "edits">,
  ): void {
    if (edits.length > 0) song.editing?.change(edits);
    const left = [
      ...(unmovedTabs.length > 0 ? [`the tab ${atLines(unmovedTabs)}, which cannot be moved there`] : []),
      ...(unmovedWords.length > 0 ? [`what looks like chords among the words ${atLines(unmovedWords)}`] : []),
    ];
    if (left.length > 0) showStatus(`Left as it is: ${left.join("; ")}`, unmovedTabs.length > 0 ? "failure" : "plain");
    else showStatus(edits.length === 0 ? NOTHING_TO_MOVE : "");
  }

  /** The steps so far, and what they left. Any other edit or selection starts anew. */
  let last: { steps: TransposeSteps; text: string; range: TextRange | undefined } | undefined;

  function transposeBy(semitones: number): void {
    const goesOn = last?.text === song.text && deepEqual(last.range, partOfSong());
    const steps = last && goesOn ? last.steps : new TransposeSteps(song.text, partOfSong());
    const moved = steps.step(semitones);
    apply(changesBetween(song.text, moved.text), moved);
    last = { steps, text: song.text, range: partOfSong() };
  }

  function moveNote(semitones: 1 | -1): void {
    const [chosen, under] = [selected(), noteRangeAt(song.text, song.reading, song.selection.start)];
    const range = chosen ?? under;
    if (!range) return showStatus("Put the cursor on a note, a chord or a fret first");
    const result = moveBySemitone(song.text, song.reading, semitones, range);
    apply(result.edits, result);
    // The note's text may have grown or shrunk, as may a tied one before it, and the next press must find it again.
    const { line, column } = range.start;
    const before = result.edits.filter((edit) => edit.line === line && edit.to <= column);
    const at = { line, column: before.reduce((sum, edit) => sum + growthOf(edit), column) };
    const moved = noteRangeAt(song.text, song.reading, at);
    if (moved && deepEqual(chosen, under)) song.editing?.select(moved);
    else if (moved && !chosen) song.editing?.select({ start: moved.end, end: moved.end });
  }

  return {
    transposeUp: () => transposeBy(1),
    transposeDown: () => transposeBy(-1),
    async transposeToKey() {
      const key = typedKeyOf(song.reading, partOfSong());
      if (!key) return showStatus(NOTHING_TO_MOVE);
      const tonic = await chooseKey(key);
      const result = tonic && transposeToKey(song.text, song.reading, tonic, partOfSong());
      if (result) apply(result.edits, result);
    },
    noteUp: () => moveNote(1),
    noteDown: () => moveNote(-1),
    alignBarLines() {
      const { edits, barred, unaligned } = alignBarLines(song.text, song.reading, selected());
      if (edits.length > 0) song.editing?.change(edits);
      if (unaligned.length > 0)
        showStatus(`Not aligned ${atLines(unaligned)}: use spaces and not Tab, and give the notes lengths`, "failure");
      else if (barred === 0) showStatus("There are no lines of notes with bar lines");
      else showStatus(edits.length === 0 ? "The bar lines are in line already" : "");
    },
  };
}
