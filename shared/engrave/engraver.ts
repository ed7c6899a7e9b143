import type { Score } from "../score/index.ts";
import { memoize } from "./cache/memoize.ts";
import { WorkCounts } from "./cache/work-counts.ts";
import { ChartLayout } from "./chart/chart-layout.ts";
import type { FontMetrics, MusicFont } from "./fonts/font-metrics.ts";
import { ScoreFonts } from "./ink/score-fonts.ts";
import { Paginator } from "./page/paginator.ts";
import { paperFor } from "./page/paper.ts";
import type { Page, ScreenView } from "./pages.ts";
import { ScoreLayout } from "./score-layout.ts";

/** Lays scores out on pages. It remembers its work, so a score that is mostly the same as the last costs little. */
export class Engraver {
  /** Counts the work done since it was made. */
  readonly work = new WorkCounts();
  private readonly stepsFor = memoize(1, (font: MusicFont) => {
    const fonts = new ScoreFonts(this.metrics, font);
    const scoreLayout = new ScoreLayout(fonts, this.work);
    return {
      scoreLayout,
      chartLayout: new ChartLayout(fonts, scoreLayout),
      paginator: new Paginator(fonts, this.work),
    };
  });

  constructor(private readonly metrics: FontMetrics) {}

  /** At least one page. The result does not depend on what was engraved before. */
  engrave(score: Score, view: ScreenView = {}): readonly Page[] {
    const { options } = score;
    const { scoreLayout, chartLayout, paginator } = this.stepsFor(options.font);
    const paper = paperFor(options, view);
    const chart = (view.layout ?? options.layout) === "chart" ? chartLayout.blocks(score, paper) : undefined;
    const blocks = chart ?? scoreLayout.blocks(score, paper);
    return paginator.paginate(blocks, paper, options.copyright);
  }
}
