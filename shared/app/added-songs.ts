import { nameOfPiece } from "../edit/index.ts";
import { withTitle } from "../formats/index.ts";
import { readBook } from "../score/index.ts";

/** A song with no title is named after its file. Most have one at the top, and need not be read to the end. */
export const titledText = ({ name, text }: { name: string; text: string }): string =>
  nameOfPiece(readBook(text).pieces[0]).title ? text : withTitle(text, name.replace(/\.[^.]*$/, ""));

/** What to say of a text file that is added to a book, where it can no longer be reopened in another encoding. */
export function encodingDoubts(
  { encoding, guessed }: { encoding: string; guessed?: boolean },
  damaged: boolean,
): string[] {
  const cure = "open it by itself, and use File > Reopen with Encoding";
  if (damaged) return [`some bytes could not be read, and are shown as �; ${cure}`];
  return guessed ? [`read as ${encoding}, a guess; if letters look wrong, ${cure}`] : [];
}
