import { describe, expect, test } from "vitest";
import {
  applyEdits,
  completionsAt,
  highlightLine,
  isPlainSheet,
  kindChoices,
  lineSign,
  transposeText,
} from "../../../../shared/edit/index.ts";
import { readBook, readPieceAt, readScore } from "../../../../shared/score/index.ts";
import { MARKED_KINDS, type MarkedKind } from "../../../../shared/syntax/index.ts";

const choicesOf = (text: string, line: number) => kindChoices(readScore(text), text.split("\n"), line);
const choose = (text: string, line: number, kind?: MarkedKind) =>
  applyEdits(text, choicesOf(text, line).find((choice) => choice.kind === kind)!.edits);

describe("choosing a line's kind", () => {
  test("offers every kind, and nothing on a line with no text", () => {
    expect(choicesOf("Am G", 1).map(({ kind }) => kind)).toEqual(MARKED_KINDS);
    expect(["", "//", "/* x */"].flatMap((text) => choicesOf(text, 1))).toEqual([]);
  });

  test("swaps the title and the artist of a piece in a book", () => {
    const text = "# One\nC G\n!piece\nWet Week - Anna Wit\n\nG   C\nRain again";
    const [swap] = kindChoices(readPieceAt(text, 4), text.split("\n"), 4);
    const { options } = readBook(applyEdits(text, swap.edits)).pieces[1].score;
    expect(options).toMatchObject({ title: "Wet Week", artist: "Anna Wit" });
  });

  test("writes one mark, replaces it, and takes it away", () => {
    const once = choose("Am G\n  C D ", 2, "notes");
    expect(once).toBe("Am G\n  C D  !as-notes");
    expect(choose(once, 2, "words")).toBe("Am G\n  C D  !as-words");
    expect(choose(once, 2)).toBe("Am G\n  C D");
  });

  test.each([
    ["> Am  G", "  Am  G  !as-chords"],
    ["// Am  G", "   Am  G  !as-chords"],
    ["<b>Am</b>", "<b>Am</b>  !as-chords"],
    ["Am G /* a\nb */", "Am G  !as-chords /* a\nb */"],
  ])("marks %j without moving a column", (text, marked) => {
    expect(choose(text, 1, "chords")).toBe(marked);
    expect(readScore(marked).lines[0]?.content.scan.mark?.kind).toBe("chords");
  });

  test("a new title leaves the old one on the page", () => {
    const { score } = readScore(choose("Real\nTitle: Wrong\nAm G", 1, "title"));
    expect([score.options.title, score.bars[0]?.textBefore?.[0]?.text]).toEqual(["Real", "Title: Wrong"]);
  });
});

test("a mark is coloured, completed, and kept by transposing", () => {
  const text = "G   D  !as-chords";
  expect(highlightLine(readScore(text).lines[0]!, text).at(-1)).toEqual({ kind: "mark", from: 7, to: 17 });
  const typed = "la la !as-t";
  const labels = completionsAt(readScore(typed), typed, { line: 1, column: 11 })?.choices.map(({ label }) => label);
  expect(labels).toEqual(["!as-title", "!as-tab", "!as-typed"]);
  expect(applyEdits(text, transposeText(text, readScore(text), 1).edits)).toMatch(/^Ab {2}Eb +!as-chords$/);
});

test.each([
  ["Paper Lanterns\nAm G", 1, "title", false],
  ["C G D", 1, "notes", true],
  ["C G D  !as-notes", 1, "notes", false],
  ["Am G softly", 1, "chords", true],
  ["Am G\nA day in the life", 2, "lyrics", false],
  ["Am G\n\n\nthen play Am and F#m here", 4, "text", true],
  ["Am G\n\ne|--0--2--|", 3, "text", true],
  ["Am G\nD D  !as-strum", 2, "strum", false],
])("in %j, line %i has the sign of %s", (text, line, kind, unsure) => {
  expect(lineSign(readScore(text), line)).toEqual({ kind, unsure });
});

test.each([
  ["Song\nAm G\nla la", true],
  ["just\nwords", false],
  ["Am\n4C 4D 2E", false],
  ["# Song { layout = score }\nAm G", false],
  ["# Piano\nAm G", false],
])("whether %j is a plain sheet", (text, expected) => expect(isPlainSheet(readScore(text))).toBe(expected));
