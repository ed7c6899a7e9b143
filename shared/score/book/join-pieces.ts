// Writes the text of a book.
import type { Reading } from "../reader.ts";
import { readBook } from "./book-reader.ts";
import type { Book } from "./book.ts";
import type { Piece } from "./piece.ts";
import { PIECE_MARK, splitBook } from "./split-book.ts";

const withoutEmptyEnds = (text: string): string => text.replace(/^(?:[ \t]*(?:\r\n?|\n))+/, "").trimEnd();

/** The options of a book's head, as lines that set them for one piece. */
function defaultLines({ lines }: Reading): string[] {
  return lines.flatMap(({ kind, content: { scan } }) => {
    const list = kind === "heading" ? /\{.*\}/.exec(scan.line.text)?.[0] : undefined;
    const options = scan.heading?.list?.options ?? scan.website?.options;
    return (options?.title ?? options?.subtitle) ? [] : (list ?? (kind === "options" ? scan.line.text : []));
  });
}

/** One piece of a book as a text of its own, with the options that it has from the head. */
export const pieceText = ({ head, pieces }: Book, index: number): string =>
  `${[...(head ? defaultLines(head) : []), withoutEmptyEnds(pieces[index]?.source.text ?? "")].join("\n")}\n`;

/** A text as pieces of another book. The head of a book becomes a piece of words, and its pieces keep its options. */
function asPieces(text: string): string[] {
  const { head, pieces } = splitBook(text, 1).length > 1 ? readBook(text) : { pieces: [] };
  if (!head) return [`${PIECE_MARK}\n${withoutEmptyEnds(text)}`];
  const written = ({ source, startsPage }: Piece, options: readonly string[]): string =>
    [...(startsPage ? ["!page"] : []), PIECE_MARK, ...options, withoutEmptyEnds(source.text)].join("\n");
  const { options, textAfter } = head.score;
  const defaults = defaultLines(head);
  return [
    ...((options.title ?? textAfter[0]) ? [written(head, [])] : []),
    ...pieces.map((one) => written(one, defaults)),
  ];
}

/**
 * Joins songs, or books, into the text of one book. `head` is its title line and front matter. Without one, a first
 * text that is a book keeps its own.
 */
export function joinPieces(texts: readonly string[], head = ""): string {
  const keepsHead = (text: string, index: number): boolean => index === 0 && !head && splitBook(text, 1).length > 1;
  const pieces = texts.flatMap((text, index) => (keepsHead(text, index) ? withoutEmptyEnds(text) : asPieces(text)));
  return `${[withoutEmptyEnds(head), ...pieces].filter(Boolean).join("\n\n")}\n`;
}
