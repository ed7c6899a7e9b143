// The chart layout: chords over words, in one column or two.
import type { Bar, ChordSymbol, Score } from "../../score/model.ts";
import type { Face } from "../ink/face.ts";
import { Kept } from "../kept.ts";
import { Goal } from "../measure/goal.ts";
import type { Strip } from "../page/breaks.ts";
import type { Paper } from "../page/paper.ts";
import type { Block, Page } from "../pages.ts";
import { readBar, type Cell, type ChartBar } from "./cells.ts";
import { Column, type Slip } from "./column.ts";
import { deal, pagesOf } from "./deal.ts";
import { diagramBlocks, diagramsOf, titleBlock, titleWords } from "./head.ts";
import { entriesOf, type Entry } from "./lines.ts";
import { playerOf } from "./shapes.ts";

/** In units: the space between two columns, and the least width of one. */
const GUTTER = 36;
const NARROWEST = 380;
/** Two columns are not used if more than this share of the lines would wrap. */
const MOST_WRAPPED = 0.4;

/** What a chart borrows from the score layout. */
export interface Press {
  readonly foot: (page: number) => Block | undefined;
  readonly systems: (score: Score) => readonly Strip[];
}

const isCharted = ({ symbols, lyrics, frets }: Cell): boolean => symbols.length + lyrics.length + frets.length > 0;

/** Whether a line has notes, and nothing that a chart could show for them. */
const needsStaves = (entry: Entry): boolean =>
  entry.type === "line" &&
  entry.kind === "melody" &&
  !entry.cells.some(isCharted) &&
  entry.cells.some(({ note }) => note?.kind === "note");

/** Lays charts out for one face and paper, and remembers its work. */
export class Chart {
  private readonly face: Face;
  private readonly paper: Paper;
  private readonly bars = new Kept<WeakMap<Bar, ChartBar>>();
  private readonly goal = new Goal();
  private readonly columns = new Kept<readonly [Column, Column]>();
  private readonly title = new Kept<Block>();
  private readonly diagrams = new Kept<Block[]>();
  /** Bars as they stand on staves in a chart: inside a passage, and at its end. */
  private readonly plain = new WeakMap<Bar, readonly [Bar, Bar]>();

  constructor(face: Face, paper: Paper) {
    this.face = face;
    this.paper = paper;
  }

  /** Nothing for music with no chords, words or tab, which only staves can show. */
  pages(score: Score, press: Press): Page[] | undefined {
    const { face, paper } = this;
    const player = playerOf(score);
    const known = this.bars.for(String(player), () => new WeakMap());
    const symbols = new Map<string, ChordSymbol>();
    let charted = score.bars.length === 0;
    const entries = entriesOf(score, player, (bar) => {
      let read = known.get(bar);
      if (!read) known.set(bar, (read = readBar(bar, player)));
      for (const cell of read.cells) {
        charted ||= isCharted(cell);
        for (const symbol of cell.symbols) if (!symbols.has(symbol.chord.name)) symbols.set(symbol.chord.name, symbol);
      }
      return read;
    });
    if (!charted) return undefined;

    const goal = this.goal.of(score.bars);
    const half = (paper.room - GUTTER) / 2;
    const [wide, narrow] = this.columns.for(goal, () => [
      new Column(face, goal, paper, paper.room),
      new Column(face, goal, paper, half),
    ]);
    const head = this.head(score, player, symbols.values());
    const staves = this.staves(score, entries, press);
    let leaves = deal(head, wide.set(entries, staves).slips, 1, paper);
    if (leaves.length > 1 && half >= NARROWEST && staves.size === 0) {
      const { slips, wrapped } = narrow.set(entries, staves);
      const two = deal(head, slips, 2, paper);
      if (two.length < leaves.length && wrapped <= MOST_WRAPPED) leaves = two;
    }
    return pagesOf(leaves, paper, (half + GUTTER) * paper.scale, press.foot);
  }

  private head(score: Score, player: number, symbols: Iterable<ChordSymbol>): Slip[] {
    const { face, paper } = this;
    const words = titleWords(score, player);
    const diagrams = diagramsOf(score, symbols);
    const blocks = [
      ...(words.some(Boolean) ? [this.title.for(JSON.stringify(words), () => titleBlock(face, paper, words))] : []),
      ...this.diagrams.for(JSON.stringify(diagrams), () => diagramBlocks(face, paper, diagrams)),
    ];
    return blocks.map((block) => ({ block, x: 0, gap: 16 * paper.scale, starts: "line" }));
  }

  /** Systems for the lines that have only notes, such as a riff or a drum beat. They are engraved as one score. */
  private staves(score: Score, entries: readonly Entry[], press: Press): Map<Entry, Strip[]> {
    const staves = new Map<Entry, Strip[]>();
    const shown: { bar: Bar; index: number; strips: Strip[] }[] = [];
    for (const entry of entries) {
      if (entry.type !== "line" || !needsStaves(entry)) continue;
      const strips: Strip[] = [];
      staves.set(entry, strips);
      for (const index of entry.bars)
        if (index > (shown.at(-1)?.index ?? -1)) shown.push({ bar: score.bars[index] as Bar, index, strips });
    }
    if (shown.length === 0) return staves;
    const bars = shown.map(({ bar, index }, at) => {
      let forms = this.plain.get(bar);
      if (!forms) {
        const inside = { ...bar, section: undefined, textBefore: undefined, tempos: undefined };
        this.plain.set(bar, (forms = [inside, { ...inside, breakAfter: "line" }]));
      }
      const next = shown[at + 1];
      const goesOn = next?.index === index + 1 && next.bar.section === undefined && !next.bar.textBefore;
      return forms[goesOn ? 0 : 1];
    });
    for (const strip of press.systems({ ...score, bars, options: { ...score.options, bar_numbers: "none" } })) {
      const first = shown[strip.firstBar ?? 0];
      first?.strips.push({ ...strip, firstBar: first.index });
    }
    return staves;
  }
}
