import { describe, expect, it } from "vitest";
import {
  BookReader,
  joinPieces,
  lineNumber,
  noteAt,
  pieceIndexAt,
  readBook,
  readScores,
  type Book,
} from "../../../../shared/score/index.ts";

const titles = ({ pieces }: Book): unknown[] => pieces.map(({ score }) => score.options.title);
const BOOK =
  "# Gig { sig = 3/4, paper = a5 }\nFor Ann\n\n!piece\n# One\n2.C |\n\n!page\n\n!piece\n# Two { sig = 2/4 }\n2D | 2E!foo |\n";

describe("a book", () => {
  it("is one piece with no head where there is no !piece", () => {
    const book = readBook("# One\n1C |\n/*\n!piece\n*/\n> a !piece of cake");
    expect([book.head, titles(book)]).toEqual([undefined, ["One"]]);
  });

  it("hands the head's options to its pieces, but not its title", () => {
    const book = readBook(`${BOOK}!piece\n2.E |`);
    expect([book.head?.score.options.title, ...titles(book)]).toEqual(["Gig", "One", "Two", undefined]);
    expect(book.pieces.map(({ score }) => [score.bars[0]?.meter.name, score.options.paper].join())).toEqual([
      "3/4,a5",
      "2/4,a5",
      "3/4,a5",
    ]);
    expect(book.pieces.map(({ startsPage }) => startsPage)).toEqual([false, true, false]);
  });

  it("takes an opening with music for the first piece, whose options are its own", () => {
    const book = readBook("# One { sig = 3/4 }\n2.C |\n!piece\n# Two\n1C |", [["title", "Gig"]]);
    expect([book.head?.score.options.title, ...titles(book), book.diagnostics]).toEqual(["Gig", "One", "Two", []]);
  });

  it.each(["\n", "\r\n", "\r"])("counts lines from the top of the file, with %j", (end) => {
    const book = readBook(BOOK.replaceAll("\n", end));
    const two = book.pieces[1] ?? book.pieces[0];
    expect(book.diagnostics.map(({ line }) => line)).toEqual([12]);
    expect(lineNumber(two.score, noteAt(two.score, 12, 0)?.place.line ?? 0)).toBe(12);
    expect(two.lines[11]?.kind).toBe("notes");
    expect([1, 7, 8, 12].map((line) => pieceIndexAt(book, line))).toEqual([0, 0, 1, 1]);
  });

  it("reads a piece only when asked, and again only when it is edited", () => {
    const reader = new BookReader();
    const before = reader.read(BOOK);
    expect(before.pieces.map(({ source }) => source.isRead)).toEqual([false, false]);
    expect(before.diagnostics).toHaveLength(1);
    const after = reader.read(BOOK.replace("2.C |", "2.C |\n2.D |"));
    expect(after.pieces.map(({ source }) => source.isRead)).toEqual([false, true]);
    expect(after.pieces.map(({ id }, at) => id === before.pieces[at]?.id)).toEqual([true, true]);
    expect(after.diagnostics[0]?.line).toBe(13);
    expect(reader.read(BOOK.replace("3/4", "6/8")).pieces[0].score.bars[0]?.meter.name).toBe("6/8");
  });

  it("gives the same scores and mistakes when it is read for export", () => {
    const [whole, light] = [readBook(BOOK), readScores(BOOK)];
    expect(light.pieces.map(({ score }) => score)).toEqual(whole.pieces.map(({ score }) => score));
    expect(light.diagnostics).toEqual(whole.diagnostics);
  });

  it("refuses too many pieces", () => {
    expect(readBook("!piece\n".repeat(5001)).diagnostics).toMatchObject([{ code: "limit" }]);
  });
});

describe("joining texts", () => {
  it("makes each a piece", () => {
    expect(joinPieces(["\n# A\n1C |\n\n", "# B\n1D |"], "# Gig")).toBe(
      "# Gig\n\n!piece\n# A\n1C |\n\n!piece\n# B\n1D |\n",
    );
  });

  it("keeps the head of a first book, and the options of a later one", () => {
    expect(titles(readBook(joinPieces([BOOK, "# C\n2.C |"])))).toEqual(["One", "Two", "C"]);
    const later = readBook(joinPieces(["# C\n1C |", BOOK]));
    expect(titles(later)).toEqual(["C", "Gig", "One", "Two"]);
    expect(later.pieces.map(({ score }) => score.bars[0]?.meter.name)).toEqual(["4/4", undefined, "3/4", "2/4"]);
  });
});
