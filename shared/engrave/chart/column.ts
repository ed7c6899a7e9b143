// Sets a chart's entries in a column of one width, and keeps the blocks of those that have not changed.
import { Memo } from "../../util/memo.ts";
import type { Steps } from "../../util/steps.ts";
import { memoize } from "../cache/memoize.ts";
import { paragraph } from "../ink/paragraph.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import type { ColumnItem } from "../page/column-breaks.ts";
import type { PageItem } from "../page/page-breaks.ts";
import { stampBlock, type Paper } from "../page/paper.ts";
import { TextBlocks } from "../page/text-blocks.ts";
import type { Block } from "../pages.ts";
import type { ChartEntry, ChartLine } from "./entries.ts";
import type { GridRow } from "./grid/grid-entries.ts";
import { barsOf, gridBlock } from "./grid/grid-row.ts";
import { setLine, type ChartRow } from "./rows.ts";
import { TypedBlocks } from "./typed/typed-blocks.ts";
import type { TypedEntry } from "./typed/typed-entries.ts";

export type ColumnEntry = ChartEntry | TypedEntry | GridRow;

/** In points: room at either side of a column's blocks, for letters that overhang. */
const BLEED = 4;
/** In units: the space over a section or stanza. */
const STANZA_GAP = 17;
const WIDE_GAP = 34;
/** Lines of text are mostly verses without chords, so they are as large as the words under chords. */
const TEXT_SCALE = 22 / 21;
const MOST_CHANGES = 1000;

const sameLine = (a: ChartLine, b: ChartLine): boolean =>
  a.verse === b.verse &&
  a.label === b.label &&
  a.kind === b.kind &&
  a.upbeat?.text.slice(a.upbeat.nextLineAt) === b.upbeat?.text.slice(b.upbeat.nextLineAt) &&
  a.cells.length === b.cells.length &&
  a.cells.every((cell, index) => cell === b.cells[index]);

/** A rule opens what follows it, and so does a lone line over a tab. Neither may end a column. */
const opensNext = ({ style, gap }: TypedEntry, next: ColumnEntry | undefined): boolean =>
  style === "rule" ||
  (style !== "fixed" && style !== "sung" && gap === true && next?.type === "typed" && next.style === "fixed");

/** The column at which an entry's last line starts, which is its words if it has any. */
const indentOf = ({ lines }: TypedEntry): number => lines.at(-1)?.[0]?.column ?? 0;

export class ChartColumn {
  private readonly fonts: ScoreFonts;
  private readonly jumpTarget: string;
  private readonly paper: Paper;
  private readonly left: number;
  private readonly textBlocks: TextBlocks;
  private readonly typedBlocks: TypedBlocks;
  /** By a line's first cell. */
  private readonly lines = new WeakMap<object, { line: ChartLine; rows: ChartRow[] }[]>();
  private readonly gridRows = new Memo<Block>();
  private readonly change = memoize(MOST_CHANGES, (words: string): Block => {
    const { fonts, paper } = this;
    return stampBlock(
      paper,
      paragraph(fonts, words, { role: "remark", style: "italic", size: 19 }, paper.room),
      -20,
      6,
    );
  });

  /** `room` is its width in units. */
  constructor(fonts: ScoreFonts, jumpTarget: string, page: Paper, room: number) {
    this.fonts = fonts;
    this.jumpTarget = jumpTarget;
    this.paper = { ...page, room, margin: BLEED, width: room * page.scale + 2 * BLEED };
    this.left = page.margin - BLEED;
    this.typedBlocks = new TypedBlocks(fonts, this.paper);
    this.textBlocks = new TextBlocks(fonts, { ...this.paper, scale: page.scale * TEXT_SCALE, room: room / TEXT_SCALE });
  }

  /** The items, and the share of the lines that had to wrap. `staves` has the systems that stand in for some lines. */
  *set(
    entries: readonly ColumnEntry[],
    staves: ReadonlyMap<ChartEntry, readonly PageItem[]>,
  ): Steps<{ items: ColumnItem[]; wrapped: number }> {
    const items: ColumnItem[] = [];
    const { scale } = this.paper;
    const indentsLost = yield* this.indentsLost(entries);
    let [lines, wrapped, turn, headed] = [0, 0, false, false];
    const put = (block: Block, wanted: ColumnItem["starts"], more?: Partial<ColumnItem>): void => {
      const starts = turn ? "page" : headed ? undefined : wanted;
      const gap = wanted === "section" || starts === "stanza" ? STANZA_GAP * scale : 0;
      items.push({ block, x: this.left, gap, starts, ...more });
      [turn, headed] = [false, wanted === "section"];
    };
    for (const [at, entry] of entries.entries()) {
      const systems = entry.type === "line" && staves.get(entry);
      if (entry.type === "typed") {
        const blocks = this.typedBlocks.of(entry, indentsLost.get(indentOf(entry)) ?? 0);
        const first = entry.style === "heading" ? "section" : entry.gap ? "stanza" : "line";
        // A name sets its section off well enough.
        const isWide = entry.wide && entry.style !== "heading";
        blocks.forEach(({ block, firstBar, barCount }, index) => {
          const bars = barCount > 0 ? { firstBar: (entry.played[0]?.bar ?? 0) + firstBar, barCount } : undefined;
          // Under a name too, where a blank line may say that it calls for an earlier section.
          const gap = index === 0 && entry.gap ? { gap: (isWide ? WIDE_GAP : STANZA_GAP) * scale } : undefined;
          put(block, index === 0 ? first : index === 1 ? undefined : "line", { ...bars, ...gap });
        });
        headed ||= opensNext(entry, entries[at + 1]);
        lines++;
        // A tab that is cut or cramped spoils the page, however few there are.
        if (blocks.length > 1 || blocks[0]?.cramped) wrapped += entry.style === "fixed" ? 4 * entry.lines.length : 1;
      } else if (systems) {
        for (const { block, firstBar, barCount } of systems) put(block, "line", { x: 0, gap: 4, firstBar, barCount });
      } else if (entry.type === "grid")
        put(this.gridRow(entry), "line", { firstBar: entry.firstBar, barCount: barsOf(entry).length });
      else if (entry.type === "page") turn = true;
      else if (entry.type === "section") put(this.textBlocks.heading(entry.name).block, "section");
      else if (entry.type === "change") put(this.change(entry.words), "line");
      else if (entry.type === "text") {
        const pageItems = this.textBlocks.text(entry.line);
        for (const { block, kind } of pageItems)
          put(block, kind === "heading" ? "section" : kind === "paragraph" ? "stanza" : "line");
        lines++;
        if (pageItems.length > 1 && entry.line.style === "grid") wrapped++;
      } else {
        const rows = this.rows(entry);
        rows.forEach(({ block, firstBar, barCount }, index) => {
          const starts = index === 0 && entry.gap ? "stanza" : index === 1 ? undefined : "line";
          put(block, starts, barCount > 0 ? { firstBar: (entry.bars[0] ?? 0) + firstBar, barCount } : undefined);
        });
        lines++;
        if (rows.length > 1) wrapped++;
      }
      yield;
    }
    return { items, wrapped: wrapped / (lines || 1) };
  }

  /** By a typed indent: the most of it that any line gives up to fit. All do so, to keep their margin straight. */
  private *indentsLost(entries: readonly ColumnEntry[]): Steps<Map<number, number>> {
    const lost = new Map<number, number>();
    for (const entry of entries) {
      if (entry.type !== "typed" || indentOf(entry) === 0) continue;
      lost.set(indentOf(entry), Math.max(lost.get(indentOf(entry)) ?? 0, this.typedBlocks.indentLostBy(entry)));
      yield;
    }
    return lost;
  }

  private gridRow(row: GridRow): Block {
    const { fonts, jumpTarget, paper } = this;
    const inputs = [
      row.width,
      row.player,
      row.opensMusic,
      ...row.cells.flatMap(({ bar, pickup, change }) => [bar, pickup, change]),
    ];
    return this.gridRows.get(row.cells[0]?.bar ?? row, inputs, () =>
      gridBlock({ fonts, jumpTarget, room: paper.room }, paper, row),
    );
  }

  private rows(line: ChartLine): ChartRow[] {
    const key = line.cells[0] ?? line.upbeat ?? line;
    const candidates = this.lines.get(key) ?? [];
    const known = candidates.find((one) => sameLine(one.line, line));
    if (known) return known.rows;
    const rows = setLine({ fonts: this.fonts, jumpTarget: this.jumpTarget, room: this.paper.room }, this.paper, line);
    const others = candidates.filter((one) => one.line.verse !== line.verse);
    const variants = candidates.filter((one) => one.line.verse === line.verse).slice(-3);
    this.lines.set(key, [...others, ...variants, { line, rows }]);
    return rows;
  }
}
