import type { Position, TextEdit } from "../../shared/edit/edits.ts";
import type { FileInfo } from "../../shared/ipc.ts";
import type { Song } from "../song.ts";

/** How many lines at the end are the same in both. The first line of each is left, for an edit to start from. */
function sameAtEnd(old: readonly string[], lines: readonly string[]): number {
  let count = 0;
  while (count < Math.min(old.length, lines.length) - 1 && old.at(-1 - count) === lines.at(-1 - count)) count++;
  return count;
}

/** Shows a file's new text, and keeps the cursor. It is a step of Undo if edits within lines can make it. */
export function reload(song: Song, text: string, file: FileInfo): void {
  const [old, lines] = [song.text.split("\n"), text.split("\n")];
  const [changed, added] = [old.length - sameAtEnd(old, lines), lines.length - old.length];
  const { start, end } = song.selection;
  const moved = ({ line, column }: Position): Position => ({ line: line > changed ? line + added : line, column });
  if (added >= 0) {
    const edits = old.slice(0, changed).flatMap((was, index): TextEdit[] => {
      const now = lines.slice(index, index + 1 + (index === changed - 1 ? added : 0)).join("\n");
      return now === was ? [] : [{ line: index + 1, from: 0, to: was.length, text: now }];
    });
    song.editing?.change(edits);
  }
  if (song.text === text) song.markSaved(text, file);
  else song.open(text, file);
  song.editing?.select({ start: moved(start), end: moved(end) });
}
