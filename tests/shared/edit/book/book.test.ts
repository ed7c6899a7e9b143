import fc from "fast-check";
import { expect, test } from "vitest";
import {
  appendPieces,
  changesOfPiece,
  comparePositions,
  findPieces,
  moveBookmark,
  movePiece,
  nameOfPiece,
  rangeInPiece,
  textOfPiece,
  TransposeSteps,
  type Arranged,
  type TextPosition,
} from "../../../../shared/edit/index.ts";
import { BufferBuilder, toEventBuffer } from "../../../../shared/playback/index.ts";
import { BookReader, pieceIndexAt, readBook } from "../../../../shared/score/index.ts";

function arranged(text: string, { edits }: Arranged): string {
  const offsetOf = ({ line, column }: TextPosition) =>
    text.split("\n", line - 1).join(" ").length + (line > 1 ? 1 : 0) + column;
  return edits
    .toSorted((a, b) => comparePositions(b.range.start, a.range.start))
    .reduce(
      (all, { range, text }) => all.slice(0, offsetOf(range.start)) + text + all.slice(offsetOf(range.end)),
      text,
    );
}
const titlesOf = (text: string) => readBook(text).pieces.map(({ score }) => score.options.title);
const ABC = "# Gig { tempo = 60 }\n\n!piece\n# Ash\n4C\n\n!page\n!piece\n# Birch\n4D\n\n!piece\n# Cedar\n4E\n";

test.each([
  ["", "!piece\n# Birch\n4D\n", 1],
  ["\n# Ash\n4C  \n\n\n", "\n# Ash\n4C  \n\n!piece\n# Birch\n4D\n", 5],
  ["# Gig", "# Gig\n\n!piece\n# Birch\n4D\n", 3],
])("a song is added to %j", (text, book, line) => {
  const added = appendPieces(text, ["\n# Birch\n4D"]);
  expect([arranged(text, added), added.line]).toEqual([book, line]);
});

test("an added book gives its pieces, which keep its options", () => {
  const book = readBook(arranged("# Oak\n4C", appendPieces("# Oak\n4C", [ABC])));
  expect(book.pieces.at(-1)?.score.options).toMatchObject({
    title: "Cedar",
    tempo: readBook(ABC).pieces[2]?.score.options.tempo,
  });
  expect(titlesOf(arranged("4C", appendPieces("4C", ["# Ash\n4C", "# Birch\n4D"], true)))).toEqual(["Ash", "Birch"]);
});

test("a piece moves with its page break, and moving it back gives the text again", () => {
  const moved = arranged(ABC, movePiece(ABC, readBook(ABC), 1, 2)!);
  expect(moved).toBe(
    "# Gig { tempo = 60 }\n\n!piece\n# Ash\n4C\n\n!piece\n# Cedar\n4E\n\n!page\n!piece\n# Birch\n4D\n",
  );
  expect(arranged(moved, movePiece(moved, readBook(moved), 2, 1)!)).toBe(ABC);
  expect(movePiece(ABC, readBook(ABC), 2, 3)).toBeUndefined();
});

test("any move changes the order and nothing else, and each marked piece keeps its identity", () => {
  const gaps = fc.array(fc.nat(3), { minLength: 2, maxLength: 5 });
  const law = fc.property(
    gaps,
    fc.constantFrom("", "!piece\n", "# Gig\n!piece\n"),
    fc.nat(),
    fc.nat(),
    (gaps, head, a, b) => {
      const text = head + gaps.map((gap, at) => `# Song ${at}\n4C${"\n".repeat(gap)}`).join("\n!piece\n");
      const [reader, from, to] = [new BookReader(), a % gaps.length, b % gaps.length];
      const before = reader.read(text);
      const move = movePiece(text, before, from, to);
      if (!move) return void expect(from).toBe(to);
      const after = reader.read(arranged(text, move));
      const wanted = before.pieces.toSpliced(from, 1).toSpliced(to, 0, before.pieces[from]!);
      expect(after.pieces.map(({ source }) => source.text.trim())).toEqual(
        wanted.map(({ source }) => source.text.trim()),
      );
      expect([pieceIndexAt(after, move.line), after.pieces[to]?.firstLine]).toEqual([to, move.line]);
      expect(wanted.every(({ id, linesAbove }, at) => linesAbove === 0 || id === after.pieces[at]?.id)).toBe(true);
    },
  );
  fc.assert(law, { seed: 1, numRuns: 300 });
});

test("a place in a piece goes with it when it is moved", () => {
  const move = movePiece(ABC, readBook(ABC), 2, 0)!;
  const changes = changesOfPiece(readBook(ABC).pieces[2]!, readBook(arranged(ABC, move)).pieces[0], move.edits);
  const bookmark = { position: { line: 14, column: 0 }, side: "start", copy: 0, past: { bar: 0, start: 0 } } as const;
  expect(moveBookmark(bookmark, changes).position).toEqual({ line: 5, column: 0 });
});

test("pieces are found by title, artist or number, and none is read for that", () => {
  const book = readBook(
    "!piece\nFrère Jacques\nby Anon Ymous\n\nC G\nla la\n!piece\n# Psalm 3\n4C\n!piece\n# Ain’t It\n4C",
  );
  const found = ["frere", "ymous JAC", "3", "aint", "zz", " "].map((typed) => findPieces(book, typed));
  expect(found).toEqual([[0], [0], [2, 1], [2], [], [0, 1, 2]]);
  expect(nameOfPiece(book.pieces[0])).toEqual({ title: "Frère Jacques", artist: "Anon Ymous" });
  expect(book.pieces.some(({ source }) => source.isRead)).toBe(false);
});

test("a range is cut to its piece", () => {
  const at = (line: number, column = 0) => ({ line, column });
  const [ash] = readBook(ABC).pieces;
  expect(rangeInPiece(ash, { start: at(1, 3), end: at(14, 1) })).toEqual({ start: at(1), end: at(4) });
  expect(rangeInPiece(ash, { start: at(3), end: at(3, 2) })).toBeUndefined();
});

test.each([ABC, "4G\n!piece\n4A"])("the player is given the piece as its book reads it", (text) => {
  const book = readBook(text);
  for (const piece of book.pieces)
    expect(new BufferBuilder().build(textOfPiece(book, piece))).toEqual(toEventBuffer(piece.score));
});

test.each([
  ["key = G, follow_key = true", "# Ash\n4G 4F", "{ key = A }\n# Ash\n4A 4G"],
  ["key = G", "# Ash { key = D }\n4D", "# Ash { key = E }\n4E"],
  ["octave = 5", "4C 4B", "4D 4C#6"],
])("a piece is transposed under a head with %s", (options, piece, moved) => {
  const { text, reading } = readBook(`{ ${options} }\n!piece\n${piece}`).pieces[0].source;
  expect(new TransposeSteps(text, undefined, reading.defaults).step(2).text).toBe(moved);
});
