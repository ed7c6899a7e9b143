// The chart layout: chords over words, in one column or two. A sheet is set from its lines as they were typed
// (`typed/`), and music that is written as notes from its bars. The lyrics layout is a chart with less in it, and the
// grid layout one whose lines are rows of cells (`grid/`).
import { lineNumber, type Bar, type Score, strumsOf, type UsedStrum } from "../../score/index.ts";
import type { Layout } from "../../syntax/index.ts";
import { Memo } from "../../util/memo.ts";
import type { Steps } from "../../util/steps.ts";
import { memoize } from "../cache/memoize.ts";
import type { Diagram } from "../ink/chord-diagram.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import { strumRows } from "../ink/strum-diagram.ts";
import { JumpTarget } from "../notation/jump-target.ts";
import type { ChartBlocks, ColumnItem } from "../page/column-breaks.ts";
import type { PageItem } from "../page/page-breaks.ts";
import { stampBlock, type Paper } from "../page/paper.ts";
import type { ScoreLayout } from "../score-layout.ts";
import { readChartBar, type ChartCell, type ChartBar } from "./cells.ts";
import { chartStaffOf } from "./chord-shapes.ts";
import { ChartColumn, type ColumnEntry } from "./column.ts";
import { diagramsOf } from "./diagrams.ts";
import { chartEntriesInSteps, type ChartEntry } from "./entries.ts";
import { CHART_SETTINGS, fitChart, type ChartSetter, type SetChart } from "./fit-chart.ts";
import { gridEntries } from "./grid/grid-entries.ts";
import { diagramBlocks, titleBlock, titleWords } from "./header.ts";
import { lyricsEntries } from "./lyrics.ts";
import { withTables } from "./typed/chord-tables.ts";
import { typedEntries } from "./typed/typed-entries.ts";
import { withVerseChords } from "./typed/verse-chords.ts";

/** In units: the space between two columns, and the least width of one. */
const GUTTER = 36;
const NARROWEST = 380;
const TEXT_LINES_ON_PAGE = 60;

const isCharted = ({ symbols, lyrics, frets }: ChartCell): boolean => symbols.length + lyrics.length + frets.length > 0;

/** Whether a line has notes, and nothing that a chart could show for them. */
const needsStaves = (entry: ChartEntry): boolean =>
  entry.type === "line" &&
  entry.kind === "melody" &&
  !entry.cells.some(isCharted) &&
  entry.cells.some(({ note }) => note?.kind === "note");

const columnRoom = ({ room }: Paper, columns: number): number => (room + GUTTER) / columns - GUTTER;

/** How many pages a sheet's own text would take to print. */
function pagesAsText(score: Score): number {
  const last = score.sheet?.groups.at(-1)?.lines.at(-1)?.[0];
  return last
    ? Math.ceil((lineNumber(score, last.place.line) - (score.linesAbove ?? 0)) / TEXT_LINES_ON_PAGE)
    : Infinity;
}

/** Makes the blocks of one piece as a chart, and remembers its work from one edit to the next. */
export class ChartLayout {
  private readonly fonts: ScoreFonts;
  private readonly scoreLayout: ScoreLayout;
  private readonly bars = new Memo<ChartBar>();
  private readonly jumpTarget = new JumpTarget();
  /** Bars as they stand on staves in a chart: inside a passage, or at its end. */
  private readonly staffForms = new Memo<Bar>();
  private readonly columnFor = memoize(
    CHART_SETTINGS,
    (paper: Paper, room: number, jumpTarget: string) => new ChartColumn(this.fonts, jumpTarget, paper, room),
  );
  private readonly title = memoize(CHART_SETTINGS, (paper: Paper, words: readonly string[]) =>
    words.some(Boolean) ? [titleBlock(this.fonts, paper, words)] : [],
  );
  private readonly diagrams = memoize(CHART_SETTINGS, (paper: Paper, shapes: readonly Diagram[]) =>
    diagramBlocks(this.fonts, paper, shapes),
  );
  private readonly strums = memoize(CHART_SETTINGS, (paper: Paper, strums: readonly UsedStrum[]) =>
    strumRows(this.fonts, strums, paper.room).map((row) => stampBlock(paper, row)),
  );

  /** `scoreLayout` sets the lines that need staves. */
  constructor(fonts: ScoreFonts, scoreLayout: ScoreLayout) {
    this.fonts = fonts;
    this.scoreLayout = scoreLayout;
  }

  /** Nothing for music that only staves can show: with no chords for a grid, or no words or tab either for the others. */
  *blocks(score: Score, paper: Paper, layout: Exclude<Layout, "score">): Steps<ChartBlocks | undefined> {
    const player = chartStaffOf(score);
    const entries = yield* this.entries(score, player, layout);
    if (!entries) return undefined;
    const staves = yield* this.staves(score, entries, paper);
    const [words, diagrams] = [titleWords(score, player, layout), yield* diagramsOf(score, layout)];
    const strums = layout === "lyrics" ? [] : strumsOf(score);
    const jumpTarget = this.jumpTarget.of(score.bars);
    const setColumn = (sized: Paper, room: number): ReturnType<ChartColumn["set"]> =>
      this.columnFor(sized, room, jumpTarget).set(entries, staves);
    const headOf = (sized: Paper): ColumnItem[] =>
      [...this.title(sized, words), ...this.diagrams(sized, diagrams), ...this.strums(sized, strums)].map((block) => ({
        block,
        x: 0,
        gap: 16 * sized.scale,
        starts: "line",
      }));
    function* set(size: number, columns: number): Steps<SetChart> {
      const sized = { ...paper, scale: paper.scale * size, room: paper.room / size };
      const room = columnRoom(sized, columns);
      const { items, wrapped } = yield* setColumn(sized, room);
      return {
        layout: "chart",
        head: headOf(sized),
        body: items,
        columns,
        pitch: (room + GUTTER) * sized.scale,
        wrapped,
      };
    }
    const setIfRoom: ChartSetter = (size, columns) =>
      columns === 1 || (columnRoom(paper, columns) >= NARROWEST * size && staves.size === 0 && layout !== "grid")
        ? set(size, columns)
        : undefined;
    return yield* fitChart(
      yield* set(1, 1),
      setIfRoom,
      paper,
      layout === "grid" ? Infinity : pagesAsText(score),
      score.options.pages,
    );
  }

  private *entries(score: Score, player: number, layout: Exclude<Layout, "score">): Steps<ColumnEntry[] | undefined> {
    const read = (bar: Bar): ChartBar => this.bars.get(bar, [player], () => readChartBar(bar, player));
    const has = (test: (cell: ChartCell) => boolean): boolean => score.bars.some((bar) => read(bar).cells.some(test));
    if (layout === "grid" && has(({ symbols }) => symbols.length > 0)) return gridEntries(score, player);
    if (!score.sheet && score.bars.length > 0 && !has(isCharted)) return undefined;
    const fromBars = (): Steps<ChartEntry[]> => chartEntriesInSteps(score, player, read);
    const entries = yield* score.sheet ? typedEntries(score, score.sheet, player, fromBars) : fromBars();
    if (layout === "lyrics") return lyricsEntries(entries);
    return withTables(score.options.verse_chords ? withVerseChords(entries) : entries);
  }

  /** Systems for the lines that have only notes, such as a riff or a drum beat. They are engraved as one score. */
  private *staves(score: Score, entries: readonly ColumnEntry[], paper: Paper): Steps<Map<ChartEntry, PageItem[]>> {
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
      const next = shown[at + 1];
      const goesOn = next?.index === index + 1 && next.bar.section === undefined && !next.bar.textBefore;
      return this.staffForms.get(bar, [goesOn], () => {
        const breakAfter = goesOn ? bar.breakAfter : "line";
        return { ...bar, section: undefined, textBefore: undefined, tempos: undefined, breakAfter };
      });
    });
    const passages: Score = { ...score, bars, options: { ...score.options, bar_numbers: "none" } };
    for (const pageItem of yield* this.scoreLayout.systems(passages, paper)) {
      const first = shown[pageItem.firstBar ?? 0];
      first?.pageItems.push({ ...pageItem, firstBar: first.index });
    }
    return staves;
  }
}
