import { outlineOf } from "../../../shared/edit/index.ts";
import type { Book, Piece } from "../../../shared/score/index.ts";
import { getOrAdd } from "../../../shared/util/get-or-add.ts";
import type { Song } from "../../song.ts";
import { monaco } from "../monaco.ts";
import { answerWhenRead } from "./when-read.ts";

export const LANGUAGE = "nft";

const ownFolds = new WeakMap<Piece["source"], readonly monaco.languages.FoldingRange[]>();

/** A piece of a book folds under its first line, which is its title. What is inside it folds once it has been read. */
function foldsOf({ source, linesAbove }: Piece, { head }: Book): monaco.languages.FoldingRange[] {
  const inside = (): monaco.languages.FoldingRange[] =>
    outlineOf(source.reading)
      .filter(({ kind }) => kind !== "title")
      .map(({ line, lastLine }) => ({ start: line, end: lastLine }));
  return [
    ...(head ? [{ start: 1, end: source.lineBreaks }] : []),
    ...(source.isRead ? getOrAdd(ownFolds, source, inside) : []),
  ]
    .filter(({ start, end }) => end > start)
    .map(({ start, end }) => ({ start: start + linesAbove, end: end + linesAbove }));
}

/** Tells Monaco what a comment is, and what folds. */
export function registerLanguage(song: Song): void {
  monaco.languages.register({ id: LANGUAGE });
  monaco.languages.setLanguageConfiguration(LANGUAGE, { comments: { lineComment: "//", blockComment: ["/*", "*/"] } });
  const changed = new monaco.Emitter<monaco.languages.FoldingRangeProvider>();
  const folds: monaco.languages.FoldingRangeProvider = {
    onDidChange: changed.event,
    provideFoldingRanges: (_model, _context, request) =>
      answerWhenRead(song, request, () => song.book.pieces.flatMap((piece) => foldsOf(piece, song.book))),
  };
  monaco.languages.registerFoldingRangeProvider(LANGUAGE, folds);
  // Monaco asks again only after an edit, and the pieces of a long book are read later than that.
  song.on("checked", () => changed.fire(folds));
}
