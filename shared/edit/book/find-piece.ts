// Names the pieces of a book, and finds them by name, without reading all of each.
import { readScore, type Book, type Piece } from "../../score/index.ts";
import { getOrAdd } from "../../util/get-or-add.ts";

export interface PieceName {
  /** Empty if it has none. */
  readonly title: string;
  readonly artist: string;
}

/** A title and its credits are looked for in the first eight lines that are not blank. */
const OPENING = /^\s*(?:\S.*\s*){0,8}/;
const names = new WeakMap<Piece["source"], PieceName>();

export function nameOfPiece({ source }: Piece): PieceName {
  const nameIn = ({ score: { options } }: Pick<Piece, "score">): PieceName => ({
    title: options.title ?? "",
    artist: options.artist ?? options.composer ?? "",
  });
  if (source.isRead) return nameIn(source.reading);
  const { text, setting } = source;
  return getOrAdd(names, source, () => nameIn(readScore(OPENING.exec(text)?.[0] ?? "", [], setting.defaults)));
}

/** Without case, accents or apostrophes, which people leave out when they search. */
const folded = (words: string): string =>
  words
    .normalize("NFD")
    .replace(/[\p{M}'’]/gu, "")
    .toLowerCase();

/** The indexes of the pieces whose title and artist have every word typed. The piece with that number comes first. */
export function findPieces({ pieces }: Book, typed: string): number[] {
  const words = folded(typed).match(/\S+/g);
  if (!words) return [...pieces.keys()];
  const numbered = /^\s*\d+\s*$/.test(typed) && pieces[Number(typed) - 1] ? [Number(typed) - 1] : [];
  const named = pieces.flatMap((piece, index) => {
    const { title, artist } = nameOfPiece(piece);
    const name = folded(`${title} ${artist}`);
    return index !== numbered[0] && words.every((word) => name.includes(word)) ? index : [];
  });
  return [...numbered, ...named];
}
