import type { Reading } from "../../score/index.ts";
import type { ParsedLine } from "../../syntax/index.ts";

/** Whether a line has what only Nifty's own language has: notes with lengths, or the choice of a layout. */
const isWrittenForNifty = ({ kind, content: { music, options, scan } }: ParsedLine): boolean =>
  (kind === "notes" && Boolean(music?.notes.evidence.lengths)) ||
  (options ?? scan.heading?.list?.options)?.layout !== undefined;

/** Whether a text is a chord sheet or a tab as songbooks have them, with no parts and no layout of its own. */
export const isPlainSheet = ({ lines, score }: Reading): boolean =>
  !score.staves[0]?.partName &&
  lines.some(({ kind }) => kind === "chords" || kind === "tab") &&
  !lines.some(isWrittenForNifty);
