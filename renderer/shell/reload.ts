import type { TextPosition } from "../../shared/edit/index.ts";
import type { FileInfo } from "../../shared/ipc.ts";
import type { Song } from "../song.ts";

/** How many lines at the end are the same in both. The first line of each is left, for an edit to start from. */
function sameAtEnd(old: readonly string[], lines: readonly string[]): number {
  let count = 0;
  while (count < Math.min(old.length, lines.length) - 1 && old.at(-1 - count) === lines.at(-1 - count)) count++;
  return count;
}

/** Shows a file's new text, and keeps the cursor. It is one step of Undo. */
export function reloadSong(song: Song, text: string, file: FileInfo): void {
  const [old, lines] = [song.text.split("\n"), text.split("\n")];
  const [changed, added] = [old.length - sameAtEnd(old, lines), lines.length - old.length];
  const { start, end } = song.selection;
  const moved = ({ line, column }: TextPosition): TextPosition => ({
    line: line > changed ? line + added : line,
    column,
  });
  const range = { start: { line: 1, column: 0 }, end: { line: changed, column: old[changed - 1]?.length ?? 0 } };
  if (song.text !== text) song.editing?.change([{ range, text: lines.slice(0, changed + added).join("\n") }]);
  song.markSaved(text, file);
  song.editing?.select({ start: moved(start), end: moved(end) });
}
