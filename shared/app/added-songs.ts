import type { FileInfo } from "../ipc.ts";

/** What to say of a text file that is added to a book, where it can no longer be reopened in another encoding. */
export function encodingDoubts({ encoding, guessed }: FileInfo, damaged: boolean): string[] {
  const cure = "open it by itself, and use File > Reopen with Encoding";
  if (damaged) return [`some bytes could not be read, and are shown as �; ${cure}`];
  return guessed ? [`read as ${encoding}, a guess; if letters look wrong, ${cure}`] : [];
}
