import type { MusicCommand } from "../../shared/app/commands.ts";
import {
  alignBarLines,
  comparePositions,
  editInFile,
  growthOf,
  keyChoices,
  rangeInPiece,
  rangeMovedDown,
  moveBySemitone,
  noteRangeAt,
  TransposeSteps,
  transposeToKey,
  type TextRange,
  type Transposed,
} from "../../shared/edit/index.ts";
import { pieceAt, type Piece } from "../../shared/score/index.ts";
import { deepEqual } from "../../shared/util/deep-equal.ts";
import type { Editing } from "../song.ts";
import type { Actions, Workspace } from "../workspace.ts";
import { chooseKey } from "./key-dialog.ts";
import { changesBetween } from "./text-changes.ts";

const NOTHING_TO_MOVE = "There are no notes or chords to move";
const MOST_LINES_NAMED = 5;

function atLines(own: readonly number[], { linesAbove }: Piece): string {
  const lines = own.map((line) => line + linesAbove);
  const more = lines.length > MOST_LINES_NAMED ? ` and ${lines.length - MOST_LINES_NAMED} more` : "";
  return `at line${lines.length > 1 ? "s" : ""} ${lines.slice(0, MOST_LINES_NAMED).join(", ")}${more}`;
}

/** Carries out the Music menu. Each command is one edit, of the piece at the cursor, and counts lines from its top. */
export function mountMusicCommands({ song, showStatus }: Workspace): Actions<MusicCommand> {
  const selected = (): TextRange | undefined => {
    const range = rangeInPiece(song.reading, song.selection);
    return deepEqual(range?.start, range?.end) ? undefined : range;
  };
  /** All of the song, as after Select All, means its key too. */
  const partOfSong = (): TextRange | undefined => {
    const range = selected();
    const lines = song.reading.source.text.trimEnd().split("\n");
    const end = { line: lines.length, column: lines.at(-1)?.length ?? 0 };
    const isAll = range?.start.line === 1 && range.start.column === 0 && comparePositions(range.end, end) >= 0;
    return isAll ? undefined : range;
  };

  /** Makes edits of the piece's own text, and gives the piece as it was. */
  function change(edits: Parameters<Editing["change"]>[0]): Piece {
    const piece = song.reading;
    if (edits.length > 0) song.editing?.change(edits.map((edit) => editInFile(piece, edit)));
    return piece;
  }

  /** What to say after a command that went well. */
  function doneMessage(): string {
    const { book, reading, selection } = song;
    const isWider =
      pieceAt(book, selection.end.line - (selection.end.column === 0 ? 1 : 0)).firstLine > reading.firstLine;
    return isWider ? `Only piece ${book.pieces.indexOf(reading) + 1} was changed, where the selection starts` : "";
  }

  function apply(
    edits: Parameters<Editing["change"]>[0],
    { unmovedTabs, unmovedWords }: Omit<Transposed, "edits">,
  ): void {
    const piece = change(edits);
    const left = [
      ...(unmovedTabs.length > 0 ? [`the tab ${atLines(unmovedTabs, piece)}, which cannot be moved there`] : []),
      ...(unmovedWords.length > 0 ? [`what looks like chords among the words ${atLines(unmovedWords, piece)}`] : []),
    ];
    if (left.length > 0) showStatus(`Left as it is: ${left.join("; ")}`, unmovedTabs.length > 0 ? "failure" : "plain");
    else showStatus(edits.length === 0 ? NOTHING_TO_MOVE : doneMessage());
  }

  /** The steps so far, and what they left. Any other edit of the piece, or selection, starts anew. */
  let last: { steps: TransposeSteps; source: Piece["source"]; range: TextRange | undefined } | undefined;

  function transposeBy(semitones: number): void {
    const { source } = song.reading;
    const goesOn = last?.source === source && deepEqual(last.range, partOfSong());
    const steps = last && goesOn ? last.steps : new TransposeSteps(source.text, partOfSong(), source.reading.defaults);
    const moved = steps.step(semitones);
    apply(changesBetween(source.text, moved.text), moved);
    last = { steps, source: song.reading.source, range: partOfSong() };
  }

  function moveNote(semitones: 1 | -1): void {
    const { source, linesAbove } = song.reading;
    const cursor = rangeInPiece(song.reading, song.selection)?.start;
    const [chosen, under] = [selected(), cursor && noteRangeAt(source.text, source.reading, cursor)];
    const range = chosen ?? under;
    if (!range) return showStatus("Put the cursor on a note, a chord or a fret first");
    const result = moveBySemitone(source.text, source.reading, semitones, range);
    apply(result.edits, result);
    // The note's text may have grown or shrunk, as may a tied one before it, and the next press must find it again.
    const { line, column } = range.start;
    const before = result.edits.filter((edit) => edit.line === line && edit.to <= column);
    const at = { line, column: before.reduce((sum, edit) => sum + growthOf(edit), column) };
    const found = noteRangeAt(song.reading.source.text, song.reading.source.reading, at);
    const moved = found && rangeMovedDown(found, linesAbove);
    if (moved && deepEqual(chosen, under)) song.editing?.select(moved);
    else if (moved && !chosen) song.editing?.select({ start: moved.end, end: moved.end });
  }

  return {
    transposeUp: () => transposeBy(1),
    transposeDown: () => transposeBy(-1),
    async transposeToKey() {
      const keys = keyChoices(song.reading.source.reading, partOfSong());
      if (!keys) return showStatus(NOTHING_TO_MOVE);
      const tonic = await chooseKey(keys);
      const { text, reading } = song.reading.source;
      const result = tonic && transposeToKey(text, reading, tonic, partOfSong());
      if (result) apply(result.edits, result);
    },
    noteUp: () => moveNote(1),
    noteDown: () => moveNote(-1),
    alignBarLines() {
      const { text, reading } = song.reading.source;
      const { edits, barred, unaligned } = alignBarLines(text, reading, selected());
      const piece = change(edits);
      if (unaligned.length > 0)
        showStatus(
          `Not aligned ${atLines(unaligned, piece)}: use spaces and not Tab, and give the notes lengths`,
          "failure",
        );
      else if (barred === 0) showStatus("There are no lines of notes with bar lines");
      else showStatus(edits.length === 0 ? "The bar lines are in line already" : doneMessage());
    },
  };
}
