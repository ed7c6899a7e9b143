// Score to Pages: measure the bars, break them into lines, and deal the lines out to pages. Drawing comes later.
import type { Bar, Score } from "../score/index.ts";
import { ChartLayout } from "./chart/chart-layout.ts";
import { ScoreFonts } from "./ink/score-fonts.ts";
import { Kept } from "./cache/memo.ts";
import { JumpTarget } from "./notation/jump-target.ts";
import { BarMeasurer } from "./bar/bar-measurer.ts";
import { sectionLeadsText } from "./bar/bar-signs.ts";
import { PageBreaker, type PageItem } from "./page/page-breaks.ts";
import { TextBlocks } from "./page/text-blocks.ts";
import { paperFor, type Paper } from "./page/paper.ts";
import type { Page, ScreenView } from "./pages.ts";
import { staffNames } from "./system/staff-names.ts";
import { SystemBlocks, type SystemItem } from "./system/system-blocks.ts";
import { WorkCounts } from "./cache/work-counts.ts";
import type { FontMetrics } from "./fonts/font-metrics.ts";

/** The widest that the words of one bar may be. It moves in steps, so that resizing a window rarely measures anew. */
const roomForWords = (room: number): number => Math.max(120, Math.min(760, Math.floor((room - 140) / 80) * 80));

/** The text before a bar, with the section's name where the text belongs under it. */
function textBefore(bar: Bar, textBlocks: TextBlocks): PageItem[] {
  const lines = bar.textBefore ?? [];
  const named = sectionLeadsText(bar) ? lines.findIndex((line) => line.inSection) : -1;
  return lines.flatMap((line, index) => [
    ...(index === named && bar.section ? [textBlocks.heading(bar.section)] : []),
    ...textBlocks.text(line),
  ]);
}

/** Lays scores out on pages. It remembers its work, so a score that is mostly the same as the last costs little. */
export class Engraver {
  /** Counts the work done since it was made. */
  readonly work = new WorkCounts();
  private readonly metrics: FontMetrics;
  private readonly fonts = new Kept<ScoreFonts>();
  private readonly measurer = new Kept<BarMeasurer>();
  private readonly textBlocks = new Kept<TextBlocks>();
  private readonly systems = new Kept<SystemBlocks>();
  private readonly pages = new Kept<PageBreaker>();
  private readonly jumpTarget = new JumpTarget();
  private readonly texts = new WeakMap<SystemItem, readonly PageItem[]>();
  private readonly chart = new Kept<ChartLayout>();

  constructor(metrics: FontMetrics) {
    this.metrics = metrics;
  }

  /** At least one page. The result does not depend on what was engraved before. */
  engrave(score: Score, view: ScreenView = {}): readonly Page[] {
    const { options } = score;
    const paper = paperFor(options, view);
    const fonts = this.fonts.for(options.font, () => new ScoreFonts(this.metrics, options.font));
    const press = JSON.stringify([options.font, paper]);
    const textBlocks = this.textBlocks.for(press, () => new TextBlocks(fonts, paper));
    if ((view.layout ?? options.layout) === "chart") {
      const chart = this.chart.for(press, () => new ChartLayout(fonts, paper));
      const pages = chart.pages(score, {
        foot: (page) => textBlocks.footer(page, options.copyright),
        systems: (passages) => this.music(passages, fonts, paper, textBlocks),
      });
      if (pages) return pages;
    }
    const items = textBlocks.title(score).concat(
      textBlocks.shapes(score.shapes),
      this.music(score, fonts, paper, textBlocks),
      score.textAfter.flatMap((line) => textBlocks.text(line)),
    );
    const { copyright } = options;
    return this.pages
      .for(
        `${press}${copyright ?? ""}`,
        () => new PageBreaker(paper, (page) => textBlocks.footer(page, copyright), this.work),
      )
      .break(items);
  }

  private music({ options, staves, bars }: Score, fonts: ScoreFonts, paper: Paper, textBlocks: TextBlocks): PageItem[] {
    const layout = staves.map(({ name, part, options: own }) => [
      name,
      part,
      own.staff_size,
      own.hide_rests,
      own.chord_position,
    ]);
    const systems = this.systems.for(JSON.stringify([fonts.music, paper, options.bar_numbers, layout]), () => {
      const [firstNames, names] = [staffNames(fonts, staves, true), staffNames(fonts, staves, false)];
      return new SystemBlocks({ fonts, staves, numbers: options.bar_numbers, firstNames, names }, paper, this.work);
    });
    const room = roomForWords(paper.room - systems.setup.names.indent);
    const jumpTarget = this.jumpTarget.of(bars);
    const sizes = staves.map((staff) => staff.options.staff_size);
    const measurer = this.measurer.for(
      `${fonts.music} ${room} ${jumpTarget} ${sizes.join()}`,
      () => new BarMeasurer({ fonts, room, jumpTarget }, sizes, this.work),
    );
    const measures = measurer.measure(bars, options.hide_rests && staves.every((staff) => staff.options.hide_rests));

    const items: PageItem[] = [];
    systems.itemsFor(measures).forEach((item) => {
      if (item.afterText) {
        let text = this.texts.get(item);
        if (!text) this.texts.set(item, (text = textBefore(item.afterText, textBlocks)));
        for (const row of text) items.push(row);
      }
      items.push(item);
    });
    return items;
  }
}
