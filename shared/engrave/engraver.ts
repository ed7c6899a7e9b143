import { withChoirStaves, type Score } from "../score/index.ts";
import { finish, type Steps } from "../util/steps.ts";
import { memoize } from "./cache/memoize.ts";
import { WorkCounts } from "./cache/work-counts.ts";
import { ChartLayout } from "./chart/chart-layout.ts";
import type { FontMetrics, MusicFont } from "./fonts/font-metrics.ts";
import { ScoreFonts } from "./ink/score-fonts.ts";
import { withRhythmSlashes } from "./notation/rhythm-slashes.ts";
import { fitPages, SIZES_TRIED } from "./page/fit-pages.ts";
import { Paginator } from "./page/paginator.ts";
import { paperFor } from "./page/paper.ts";
import type { Page, ScreenView } from "./pages.ts";
import { ScoreLayout } from "./score-layout.ts";
import { withShownChords } from "./shown-chords.ts";

/** Lays scores out on pages. It remembers its work, so a score that is mostly the same as the last costs little. */
export class Engraver {
  /** Counts the work done since it was made. */
  readonly work = new WorkCounts();
  private readonly fontsFor = memoize(1, (font: MusicFont) => new ScoreFonts(this.metrics, font));
  /** Each size that `pages` tries remembers its own work. */
  private readonly layoutsFor = memoize(SIZES_TRIED, (font: MusicFont, size: number) => {
    const fonts = this.fontsFor(font);
    const scoreLayout = new ScoreLayout(fonts, this.work);
    return {
      size,
      scoreLayout,
      chartLayout: new ChartLayout(fonts, scoreLayout),
      paginator: new Paginator(fonts, this.work),
    };
  });

  constructor(private readonly metrics: FontMetrics) {}

  /** At least one page. The result does not depend on what was engraved before. */
  engrave(score: Score, view: ScreenView = {}): readonly Page[] {
    return finish(this.engraveInSteps(score, view));
  }

  /** Steps that are dropped leave what they measured for the next. They must not go on once others have begun. */
  engraveInSteps(score: Score, view: ScreenView = {}): Steps<readonly Page[]> {
    const shown = withShownChords(
      (view.layout ?? score.options.layout) === "score" ? withRhythmSlashes(withChoirStaves(score)) : score,
    );
    const { pages } = score.options;
    if (pages === undefined || view.width !== undefined) return this.engraveAt(shown, view, 1);
    return fitPages(pages, (size) => this.engraveAt(shown, view, size));
  }

  private *engraveAt(score: Score, view: ScreenView, share: number): Steps<readonly Page[]> {
    const { options } = score;
    const { size, scoreLayout, chartLayout, paginator } = this.layoutsFor(options.font, share);
    const paper = paperFor({ ...options, scale: options.scale * size }, view);
    const layout = view.layout ?? options.layout;
    const chart = layout === "score" ? undefined : yield* chartLayout.blocks(score, paper, layout);
    const blocks = chart ?? (yield* scoreLayout.blocks(score, paper));
    yield;
    const pages = paginator.paginate(blocks, paper, options.copyright);
    yield;
    return pages;
  }
}
