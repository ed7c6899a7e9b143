// The chart layout: chords over words, in one column or two.
import type { Bar, ChordSymbol, Score } from "../../score/index.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import { Kept } from "../cache/memo.ts";
import { JumpTarget } from "../notation/jump-target.ts";
import type { PageItem } from "../page/page-breaks.ts";
import type { Paper } from "../page/paper.ts";
import type { Block, Page } from "../pages.ts";
import { readChartBar, type ChartCell, type ChartBar } from "./cells.ts";
import { ChartColumn, type ColumnItem } from "./column.ts";
import { fillColumns, placeChartPages } from "./paginate.ts";
import { diagramBlocks, diagramsOf, titleBlock, titleWords } from "./header.ts";
import { chartEntries, type ChartEntry } from "./entries.ts";
import { chartStaffOf } from "./chord-shapes.ts";

/** In units: the space between two columns, and the least width of one. */
const GUTTER = 36;
const NARROWEST = 380;
/** Two columns are not used if more than this share of the lines would wrap. */
const MOST_WRAPPED = 0.4;

/** What a chart borrows from the score layout. */
export interface ScoreLayoutParts {
  readonly foot: (page: number) => Block | undefined;
  readonly systems: (score: Score) => readonly PageItem[];
}

const isCharted = ({ symbols, lyrics, frets }: ChartCell): boolean => symbols.length + lyrics.length + frets.length > 0;

/** Whether a line has notes, and nothing that a chart could show for them. */
const needsStaves = (entry: ChartEntry): boolean =>
  entry.type === "line" &&
  entry.kind === "melody" &&
  !entry.cells.some(isCharted) &&
  entry.cells.some(({ note }) => note?.kind === "note");

/** Lays charts out for one face and paper, and remembers its work. */
export class ChartLayout {
  private readonly fonts: ScoreFonts;
  private readonly paper: Paper;
  private readonly bars = new Kept<WeakMap<Bar, ChartBar>>();
  private readonly jumpTarget = new JumpTarget();
  private readonly columns = new Kept<readonly [ChartColumn, ChartColumn]>();
  private readonly title = new Kept<Block>();
  private readonly diagrams = new Kept<Block[]>();
  /** Bars as they stand on staves in a chart: inside a passage, and at its end. */
  private readonly staffForms = new WeakMap<Bar, readonly [Bar, Bar]>();

  constructor(fonts: ScoreFonts, paper: Paper) {
    this.fonts = fonts;
    this.paper = paper;
  }

  /** Nothing for music with no chords, words or tab, which only staves can show. */
  pages(score: Score, scoreLayout: ScoreLayoutParts): Page[] | undefined {
    const { fonts, paper } = this;
    const player = chartStaffOf(score);
    const known = this.bars.for(String(player), () => new WeakMap());
    const symbols = new Map<string, ChordSymbol>();
    let charted = score.bars.length === 0;
    const entries = chartEntries(score, player, (bar) => {
      let read = known.get(bar);
      if (!read) known.set(bar, (read = readChartBar(bar, player)));
      for (const cell of read.cells) {
        charted ||= isCharted(cell);
        for (const symbol of cell.symbols) if (!symbols.has(symbol.chord.name)) symbols.set(symbol.chord.name, symbol);
      }
      return read;
    });
    if (!charted) return undefined;

    const jumpTarget = this.jumpTarget.of(score.bars);
    const half = (paper.room - GUTTER) / 2;
    const [wide, narrow] = this.columns.for(jumpTarget, () => [
      new ChartColumn(fonts, jumpTarget, paper, paper.room),
      new ChartColumn(fonts, jumpTarget, paper, half),
    ]);
    const head = this.head(score, player, symbols.values());
    const staves = this.staves(score, entries, scoreLayout);
    let chartPages = fillColumns(head, wide.set(entries, staves).items, 1, paper);
    if (chartPages.length > 1 && half >= NARROWEST && staves.size === 0) {
      const { items, wrapped } = narrow.set(entries, staves);
      const two = fillColumns(head, items, 2, paper);
      if (two.length < chartPages.length && wrapped <= MOST_WRAPPED) chartPages = two;
    }
    return placeChartPages(chartPages, paper, (half + GUTTER) * paper.scale, scoreLayout.foot);
  }

  private head(score: Score, player: number, symbols: Iterable<ChordSymbol>): ColumnItem[] {
    const { fonts, paper } = this;
    const words = titleWords(score, player);
    const diagrams = diagramsOf(score, symbols);
    const blocks = [
      ...(words.some(Boolean) ? [this.title.for(JSON.stringify(words), () => titleBlock(fonts, paper, words))] : []),
      ...this.diagrams.for(JSON.stringify(diagrams), () => diagramBlocks(fonts, paper, diagrams)),
    ];
    return blocks.map((block) => ({ block, x: 0, gap: 16 * paper.scale, starts: "line" }));
  }

  /** Systems for the lines that have only notes, such as a riff or a drum beat. They are engraved as one score. */
  private staves(
    score: Score,
    entries: readonly ChartEntry[],
    scoreLayout: ScoreLayoutParts,
  ): Map<ChartEntry, PageItem[]> {
    const staves = new Map<ChartEntry, PageItem[]>();
    const shown: { bar: Bar; index: number; pageItems: PageItem[] }[] = [];
    for (const entry of entries) {
      if (entry.type !== "line" || !needsStaves(entry)) continue;
      const pageItems: PageItem[] = [];
      staves.set(entry, pageItems);
      for (const index of entry.bars)
        if (index > (shown.at(-1)?.index ?? -1)) shown.push({ bar: score.bars[index] as Bar, index, pageItems });
    }
    if (shown.length === 0) return staves;
    const bars = shown.map(({ bar, index }, at) => {
      let forms = this.staffForms.get(bar);
      if (!forms) {
        const inside = { ...bar, section: undefined, textBefore: undefined, tempos: undefined };
        this.staffForms.set(bar, (forms = [inside, { ...inside, breakAfter: "line" }]));
      }
      const next = shown[at + 1];
      const goesOn = next?.index === index + 1 && next.bar.section === undefined && !next.bar.textBefore;
      return forms[goesOn ? 0 : 1];
    });
    for (const pageItem of scoreLayout.systems({
      ...score,
      bars,
      options: { ...score.options, bar_numbers: "none" },
    })) {
      const first = shown[pageItem.firstBar ?? 0];
      first?.pageItems.push({ ...pageItem, firstBar: first.index });
    }
    return staves;
  }
}
