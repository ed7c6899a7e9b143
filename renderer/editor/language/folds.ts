import { outlineOf } from "../../../shared/edit/index.ts";
import type { Book, Piece } from "../../../shared/score/index.ts";
import { deepEqual } from "../../../shared/util/deep-equal.ts";
import { getOrAdd } from "../../../shared/util/get-or-add.ts";
import { Memo } from "../../../shared/util/memo.ts";

/** Lines that fold away under the first of them. */
interface Fold {
  readonly start: number;
  readonly end: number;
}

const ownFolds = new WeakMap<Piece["source"], readonly Fold[]>();
const placedFolds = new Memo<readonly Fold[]>();

/** A piece of a book folds under its first line, which is its title. What is inside it folds once it has been read. */
function foldsOf(piece: Piece, isInBook: boolean): readonly Fold[] {
  const { source, linesAbove } = piece;
  const inside = (): Fold[] =>
    outlineOf(source.reading)
      .filter(({ kind }) => kind !== "title")
      .map(({ line, lastLine }) => ({ start: line, end: lastLine }));
  return placedFolds.get(piece, [isInBook, source.isRead], () =>
    [
      ...(isInBook ? [{ start: 1, end: source.lineBreaks }] : []),
      ...(source.isRead ? getOrAdd(ownFolds, source, inside) : []),
    ]
      .filter(({ start, end }) => end > start)
      .map(({ start, end }) => ({ start: start + linesAbove, end: end + linesAbove })),
  );
}

/** Finds a book's folds, and knows which it gave last. For new ones, Monaco draws all its lines again. */
export class Folds {
  #given: readonly (readonly Fold[])[] | undefined;

  /** Gives nothing if they are the same as last time. */
  ifChanged({ head, pieces }: Book): Fold[] | undefined {
    const before = this.#given;
    this.#given = pieces.map((piece) => foldsOf(piece, head !== undefined));
    return deepEqual(before, this.#given) ? undefined : this.#given.flat();
  }

  /** For when the editor has lost those that it was given, or has moved them. */
  forget(): void {
    this.#given = undefined;
  }
}
