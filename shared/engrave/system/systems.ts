// Makes a block of each line of music, and keeps the same block for as long as its picture is the same.
import { drawBarNumbers } from "../draw/signs.ts";
import { drawSystem } from "../draw/system.ts";
import { moved } from "../ink/box.ts";
import { Pen } from "../ink/pen.ts";
import type { BarMeasure } from "../measure/bar.ts";
import type { Paper } from "../page/paper.ts";
import type { Block, Drawing } from "../pages.ts";
import type { Line } from "./breaks.ts";
import { planSystem, type Band, type Plan } from "./plan.ts";
import { narrowestOf, spaceSystem, type Spacing } from "./spacing.ts";

/** How many systems keep their drawing: many pages' worth, but not the whole of a long score. */
const MOST_DRAWN = 160;

interface System {
  readonly plan: Plan;
  readonly first: boolean;
  readonly last: boolean;
  /** Points to the unit. It is less than the paper's for a system that would not fit the page. */
  readonly scale: number;
}

interface Drawn {
  readonly spacing: Spacing;
  readonly body: Drawing;
  numbered?: { readonly number: number; readonly drawing: Drawing };
}

/** Which heads of a bar's first notes end a tie. */
const tiesInto = ({ bar }: BarMeasure): string =>
  bar.staves
    .flatMap(({ voices }, staff) =>
      voices.flatMap((notes, voice) => {
        const heads = notes.filter(({ start }) => start.n === 0).flatMap((note) => note.heads);
        return heads.flatMap(({ tiedFrom, midi }) => (tiedFrom ? `${staff} ${voice} ${midi}` : []));
      }),
    )
    .join();

/** Whether a line ends the same way before either bar. */
const sameSequel = (a: BarMeasure | undefined, b: BarMeasure | undefined): boolean =>
  a === b || (a !== undefined && b !== undefined && a.entrance === b.entrance && tiesInto(a) === tiesInto(b));

/** The systems of a score, for one band on one paper. */
export class Systems {
  private readonly band: Band;
  private readonly paper: Paper;
  /** The systems of the last layout by their first bar, and its blocks by their bar number. */
  private systems = new Map<BarMeasure, System[]>();
  private blocks = new Map<number, { readonly system: System; readonly block: Block }>();
  /** In the order in which they were last used. */
  private readonly drawn = new Map<System, Drawn>();

  constructor(band: Band, paper: Paper) {
    this.band = band;
    this.paper = paper;
  }

  /** A block for each line. `numbers` has the number of each line's first bar. */
  blocksFor(bars: readonly BarMeasure[], lines: readonly Line[], numbers: readonly number[]): Block[] {
    const [oldSystems, oldBlocks] = [this.systems, this.blocks];
    this.systems = new Map();
    this.blocks = new Map();
    return lines.map(({ from, to, last }, index) => {
      const start = bars[from] as BarMeasure;
      const next = bars[to];
      const first = from === 0;
      const matches = ({ plan, first: opens, last: closes }: System): boolean =>
        opens === first &&
        closes === last &&
        plan.bars.length === to - from &&
        plan.bars.every((bar, at) => bar === bars[from + at]) &&
        sameSequel(plan.next, next);
      const kin = this.systems.get(start);
      let system = kin?.find(matches);
      if (!system) {
        system = oldSystems.get(start)?.find(matches) ?? this.plan(bars.slice(from, to), next, first, last);
        if (kin) kin.push(system);
        else this.systems.set(start, [system]);
      }
      const number = numbers[index] ?? 0;
      const old = oldBlocks.get(number);
      const entry = old?.system === system ? old : { system, block: this.block(system, number) };
      this.blocks.set(number, entry);
      return entry.block;
    });
  }

  private plan(bars: readonly BarMeasure[], next: BarMeasure | undefined, first: boolean, last: boolean): System {
    const { paper } = this;
    const plan = planSystem(this.band, bars, next, first);
    const squeeze = Math.min(1, paper.room / narrowestOf(plan), paper.tallest / (plan.height * paper.scale));
    return { plan, first, last, scale: paper.scale * squeeze };
  }

  private block(system: System, number: number): Block {
    return {
      width: this.paper.width,
      height: system.plan.height * system.scale,
      draw: () => this.draw(system, number),
    };
  }

  private draw(system: System, number: number): Drawing {
    const drawn = this.drawn.get(system) ?? this.drawBody(system);
    this.drawn.delete(system);
    this.drawn.set(system, drawn);
    for (const oldest of this.drawn.keys()) {
      if (this.drawn.size <= MOST_DRAWN) break;
      this.drawn.delete(oldest);
    }
    if (drawn.numbered?.number !== number) {
      const pen = new Pen();
      if (this.band.numbers !== "none") drawBarNumbers(pen, this.band.face, system.plan, drawn.spacing, number);
      const operations = drawn.body.operations.concat(pen.print(system.scale, this.paper.margin, 0));
      drawn.numbered = { number, drawing: { operations, notes: drawn.body.notes } };
    }
    return drawn.numbered.drawing;
  }

  private drawBody({ plan, scale, last }: System): Drawn {
    const { margin, room } = this.paper;
    const spacing = spaceSystem(plan, (room * this.paper.scale) / scale, last);
    const { pen, spots } = drawSystem(this.band, plan, spacing);
    const notes = spots.map((spot) => ({ ...spot, box: moved(spot.box, margin, 0, scale) }));
    return { spacing, body: { operations: pen.print(scale, margin, 0), notes } };
  }
}
