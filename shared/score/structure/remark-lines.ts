// Tells the lines of words that speak to the player. The chords that they name move with the music.
import { isInstruction, type ParsedLine } from "../../syntax/index.ts";

/** Whether a whole line is a remark, as `End on G` is. */
export function isRemarkLine({ kind, content: { scan, body, label } }: ParsedLine): boolean {
  if (body === "options" || body === "remark" || (body === "count" && !scan.row)) return true;
  if (kind === "lyrics" || body !== "words" || label) return false;
  return scan.form === "music-or-words" && isInstruction(scan.line.text);
}
