import {
  copyString,
  fileError,
  hasMusic,
  checkTextSize,
  LimitReached,
  LIMIT_MESSAGES,
  LIMITS,
  pickOptions,
  type Diagnostic,
  type Limit,
  type Options,
} from "../../syntax/index.ts";
import { deepEqual } from "../../util/deep-equal.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
import { finish, type Steps } from "../../util/steps.ts";
import { EMPTY_SCORE, ScoreReader, type Overrides, type Reading } from "../reader.ts";
import { pieceAt, sectionsOf, type Book } from "./book.ts";
import { Piece, PieceSource, type PieceSetting } from "./piece.ts";
import { countLineBreaks, splitBook, type BookSection } from "./split-book.ts";

/** What names the book itself, and is not handed to its pieces. */
const OF_THE_BOOK = ["title", "subtitle"] as const;

export const isOfTheBook = ([name]: Overrides[number]): boolean =>
  OF_THE_BOOK.some((own) => own === name.toLowerCase());

/** The options of a head that were typed for its pieces. */
const defaultsOf = (head: Reading): Partial<Options> => pickOptions(head.typedOptions ?? {}, OF_THE_BOOK, false);

/** A source for each text. A text that was there before keeps its own, and an edited one takes over a reader. */
function matchSources(old: readonly PieceSource[], texts: readonly string[], setting: PieceSetting): PieceSource[] {
  const shorter = Math.min(old.length, texts.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head]?.text === texts[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail)?.text === texts.at(-1 - tail)) tail++;
  const [gone, added] = [old.slice(head, old.length - tail), texts.slice(head, texts.length - tail)];
  const byText = new Map<string, PieceSource[]>();
  // A piece that is moved to or from the end changes the blank lines after it.
  for (const source of gone) getOrAdd(byText, source.text.trimEnd(), () => []).push(source);
  const moved = added.map((text) => byText.get(text.trimEnd())?.shift());
  const kept = new Set(moved);
  const spare = gone.filter((source) => !kept.has(source));
  // A slice would keep the whole file of that moment in memory.
  const middle = added.map((text, at) =>
    moved[at]?.text === text
      ? moved[at]
      : new PieceSource(copyString(text), setting, (moved[at] ?? spare.shift())?.reader ?? new ScoreReader()),
  );
  return [...old.slice(0, head), ...middle, ...old.slice(old.length - tail)].map((source) =>
    source.setting === setting ? source : new PieceSource(source.text, setting, source.reader),
  );
}

function bookOf(head: Piece | undefined, pieces: Book["pieces"]): Book {
  let diagnostics: readonly Diagnostic[] | undefined;
  return {
    head,
    pieces,
    get diagnostics() {
      return (diagnostics ??= sectionsOf(this).flatMap((piece) => piece.diagnostics));
    },
  };
}

/** The source of a text: the one from before if nothing has changed, or else a new one with its reader. */
const renewed = (old: PieceSource | undefined, text: string, setting: PieceSetting): PieceSource =>
  old?.text === text && deepEqual(old.setting, setting)
    ? old
    : new PieceSource(text, setting, old?.reader ?? new ScoreReader());

/** A file that is past a limit: one empty piece, with the error. */
function refusedBook(limit: Limit): Book {
  const diagnostics = [fileError("limit", ...LIMIT_MESSAGES[limit])];
  const reading: Reading = { score: EMPTY_SCORE, diagnostics, lines: [], plannedStaves: [] };
  return bookOf(undefined, [new Piece(PieceSource.of(reading), 1, 0, false)]);
}

/** Reads a file again and again as it is edited, with a reader for each piece. */
export class BookReader {
  /** What comes before the first `!piece`: the head, the first piece, or the whole of a single song. */
  private opening: PieceSource | undefined;
  /** The head, where the opening is a piece or the book is given a title from outside. */
  private namedHead: PieceSource | undefined;
  private sources: readonly PieceSource[] = [];
  private readonly placed = new WeakMap<PieceSource, Piece>();

  read(text: string, overrides: Overrides = []): Book {
    return finish(this.readInSteps(text, overrides));
  }

  /** Only what comes before the first `!piece` takes steps, since the pieces are read when they are asked for. */
  *readInSteps(text: string, overrides: Overrides = []): Steps<Book> {
    try {
      checkTextSize(text);
    } catch (thrown) {
      if (!(thrown instanceof LimitReached)) throw thrown;
      return refusedBook(thrown.limit);
    }
    const [first, ...rest] = splitBook(text, LIMITS.pieces + 1);
    if (rest.length > LIMITS.pieces) return refusedBook("pieces");
    if (first && rest.length > 0) return yield* this.readPieces(text, first, rest, overrides);
    this.sources = [];
    this.opening = renewed(this.opening, text, { overrides, defaults: {} });
    return bookOf(undefined, [this.place(this.opening, 1, 0, false)]);
  }

  private *readPieces(
    text: string,
    first: BookSection,
    rest: readonly BookSection[],
    overrides: Overrides,
  ): Steps<Book> {
    const textOf = ({ from, to }: BookSection): string => text.slice(from, to);
    const plain: PieceSetting = { overrides: overrides.filter((one) => !isOfTheBook(one)), defaults: {} };
    const named: PieceSetting = { overrides, defaults: {} };
    const opening = (this.opening = renewed(this.opening, textOf(first), plain));
    const reading = yield* opening.readInSteps();
    const isPiece = reading.lines.some(hasMusic) || reading.score === EMPTY_SCORE;
    const head =
      isPiece || overrides.some(isOfTheBook)
        ? (this.namedHead = renewed(this.namedHead, isPiece ? "" : opening.text, named))
        : opening;
    const setting = isPiece ? plain : { ...plain, defaults: defaultsOf(reading) };
    const known = this.sources[0]?.setting;
    this.sources = matchSources(this.sources, rest.map(textOf), known && deepEqual(known, setting) ? known : setting);

    const pieces = isPiece ? [this.place(opening, 1, 0, false)] : [];
    let linesAbove = opening.lineBreaks;
    rest.forEach(({ start, from, startsPage }, index) => {
      const [source, firstLine] = [this.sources[index] as PieceSource, linesAbove + 1];
      // The last line of a file may be a `!piece` with no line break.
      linesAbove += countLineBreaks(`${text.slice(start, from).trimEnd()}\n`);
      pieces.push(this.place(source, firstLine, linesAbove, startsPage));
      linesAbove += source.lineBreaks;
    });
    return bookOf(this.place(head, 1, 0, false), pieces as [Piece, ...Piece[]]);
  }

  /** A piece that has neither changed nor moved stays the same object. */
  private place(source: PieceSource, firstLine: number, linesAbove: number, startsPage: boolean): Piece {
    const old = this.placed.get(source);
    if (old?.firstLine === firstLine && old.linesAbove === linesAbove && old.startsPage === startsPage) return old;
    const piece = new Piece(source, firstLine, linesAbove, startsPage);
    this.placed.set(source, piece);
    return piece;
  }
}

/** Reads a file once. It never throws: what is wrong with the text is in the diagnostics. */
export const readBook = (text: string, overrides?: Overrides): Book => new BookReader().read(text, overrides);

/** Reads only the piece that a line is in. */
export const readPieceAt = (text: string, line: number): Piece => pieceAt(readBook(text), line);
