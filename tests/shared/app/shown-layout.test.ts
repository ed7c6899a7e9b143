import { expect, test } from "vitest";
import { NODE_PLATFORM } from "../../../main/export/node-platform.ts";
import { runExport } from "../../../shared/app/jobs.ts";
import { AS_WRITTEN } from "../../../shared/app/player-view.ts";
import { layoutOfPiece, withSheetsAsCharts } from "../../../shared/app/shown-layout.ts";
import { readBook } from "../../../shared/score/index.ts";

const sheet = (options = "") => `!piece\n# Ferry ${options}\nG  C\nRow the boat\n`;
const TUNE = "!piece\n# Air\nG7\n4G 4A 2B |\n";

test.each([
  [sheet() + TUNE + sheet("{ layout = grid }") + sheet("{ layout = score }"), ["chart", "score", "grid", "score"]],
  [`# Gig { layout = grid }\n${sheet()}${TUNE}`, ["grid", "grid"]],
])("only a sheet with no layout named for it becomes a chart: %j", (text, layouts) => {
  const book = readBook(text);
  expect(book.pieces.map((piece) => layoutOfPiece({ ...AS_WRITTEN, layout: "sheets" }, piece))).toEqual(layouts);
  expect(withSheetsAsCharts(book).pieces.map(({ score }) => score.options.layout)).toEqual(layouts);
});

test("pieces stay unread until their scores are asked for", () => {
  const book = readBook(sheet() + TUNE);
  expect(withSheetsAsCharts(book).pieces[0].score.options.layout).toBe("chart");
  expect(book.pieces.map(({ source }) => source.isRead)).toEqual([true, false]);
});

test("an export has the sheets as charts, and the tunes on staves", async () => {
  const exported = (text: string, layout: "auto" | "sheets") =>
    runExport({ text, kind: "svg", shown: { ...AS_WRITTEN, layout } }, NODE_PLATFORM, () => {});
  expect(await exported(sheet() + TUNE, "sheets")).toEqual(await exported(sheet("{ layout = chart }") + TUNE, "auto"));
});

test("an export of words only has no chart for a sheet", async () => {
  const exported = (layout: "auto" | "sheets") =>
    runExport(
      { text: sheet(), kind: "svg", shown: { ...AS_WRITTEN, showFor: "words", layout } },
      NODE_PLATFORM,
      () => {},
    );
  expect(await exported("sheets")).toEqual(await exported("auto"));
});
