// A long song's first page needs the first bars of every staff, and a left hand may be typed a thousand lines down.
import { maskComments, withPlainBreaks } from "../../syntax/index.ts";
import { splitBook } from "./split-book.ts";

/** In characters: how much is kept of each staff. That is a page or more of most music. */
const OPENING_LENGTH = 2000;

const HEADING = /^ {0,3}(#+)([^{]*)/;
/** A blank line or a comment. A block comment has been blanked out. */
const NO_MUSIC = /^[\s\0]*(?:\/\/|$)/;

/**
 * A song's headings, and the first lines of each staff. Its first page is the song's own, unless later lines change the
 * key or an option. Nothing is given for a book, or where that would save little.
 */
export function openingOf(text: string): string | undefined {
  if (text.length < 2 * OPENING_LENGTH || splitBook(text, 1).length > 1) return undefined;
  const lengths = new Map<string, number>();
  let [part, staff, staves] = ["", "", 0];
  const lines = maskComments(withPlainBreaks(text)).split(/\r\n|\r|\n/);
  const kept = lines.filter((line, index) => {
    const [, hashes, typedName = ""] = HEADING.exec(line) ?? [];
    if (!hashes) {
      const length = lengths.get(staff) ?? 0;
      if (length < OPENING_LENGTH && !NO_MUSIC.test(line)) lengths.set(staff, length + line.length + 1);
      return length < OPENING_LENGTH;
    }
    // A heading may take up a staff from before: by its name, or by its place in the part.
    const name = typedName.trim().toLowerCase();
    if (hashes === "#") [part, staves] = [name || `${index}`, 0];
    staff = hashes === "#" ? part : `${part}#${name || ++staves}`;
    return true;
  });
  const opening = kept.join("\n");
  return opening.length < text.length / 2 ? opening : undefined;
}
