// The layout that each piece is shown in, on the screen, on the stand and in exports.
import { isPlainSheet } from "../edit/index.ts";
import type { Book, BookScores, Piece, PieceScore, Score } from "../score/index.ts";
import type { Layout, Options } from "../syntax/index.ts";
import { getOrAdd } from "../util/get-or-add.ts";
import type { Settings } from "./settings.ts";

type LayoutSettings = Pick<Settings, "layout" | "showFor">;

/** The layout of every piece, or nothing where each has its own. */
export function layoutOf({ showFor, layout }: LayoutSettings): Layout | undefined {
  if (showFor === "words") return "lyrics";
  return layout === "auto" || layout === "sheets" ? undefined : layout;
}

/** Whether a piece is a chord sheet or a tab, for which neither it nor its book names a layout. */
export const isSheet = ({ source }: Piece): boolean =>
  source.setting.defaults.layout === undefined && isPlainSheet(source.reading);

export const layoutOfPiece = (settings: LayoutSettings, piece: Piece): Layout =>
  layoutOf(settings) ?? (settings.layout === "sheets" && isSheet(piece) ? "chart" : piece.score.options.layout);

/** An engraver remembers its work by identity, so the same options must give the same object. */
const chartOptions = new WeakMap<Options, Options>();

const asChart = (score: Score): Score => ({
  ...score,
  options: getOrAdd(chartOptions, score.options, (): Options => ({ ...score.options, layout: "chart" })),
});

/** `scores` with a chart for each piece that is a sheet in `book`. A piece is read only when its score is asked for. */
export function withSheetsAsCharts(book: Book, scores: BookScores = book): BookScores {
  const pieces = scores.pieces.map((piece, index): PieceScore => {
    const read = book.pieces[index];
    let score: Score | undefined;
    return {
      id: piece.id,
      source: piece.source,
      startsPage: piece.startsPage,
      get diagnostics() {
        return piece.diagnostics;
      },
      get score() {
        return (score ??= read && isSheet(read) ? asChart(piece.score) : piece.score);
      },
    };
  });
  return { head: scores.head, pieces: pieces as [PieceScore, ...PieceScore[]] };
}
