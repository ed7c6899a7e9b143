import { memoize } from "../cache/memoize.ts";
import type { WorkCounts } from "../cache/work-counts.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import type { Page } from "../pages.ts";
import { breakColumns, type ChartBlocks } from "./column-breaks.ts";
import { footerBlock } from "./footer.ts";
import { PageBreaker, type ScoreBlocks } from "./page-breaks.ts";
import type { Paper } from "./paper.ts";

const MOST_FOOTERS = 5000;

/** Puts blocks on pages, and numbers the pages. It sees only the blocks' sizes, and never a score. */
export class Paginator {
  private readonly setupFor = memoize(1, (paper: Paper, copyright: string | undefined) => {
    const footerFor = memoize(MOST_FOOTERS, (page: number) => footerBlock(this.fonts, paper, page, copyright));
    return { footerFor, breaker: new PageBreaker(paper, footerFor, this.work) };
  });

  constructor(
    private readonly fonts: ScoreFonts,
    private readonly work: WorkCounts,
  ) {}

  /** At least one page. The blocks must have been made for this paper. */
  paginate(blocks: ScoreBlocks | ChartBlocks, paper: Paper, copyright: string | undefined): readonly Page[] {
    const { footerFor, breaker } = this.setupFor(paper, copyright);
    return blocks.layout === "chart" ? breakColumns(blocks, paper, footerFor) : breaker.break(blocks.items);
  }
}
