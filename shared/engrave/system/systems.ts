// Makes a block of each line of music, and keeps the same block for as long as its picture is the same.
import type { Bar } from "../../score/model.ts";
import { changeBetween, isNone } from "../change.ts";
import { drawBarNumbers } from "../draw/signs.ts";
import { drawSystem } from "../draw/system.ts";
import { moved } from "../ink/box.ts";
import { Pen } from "../ink/pen.ts";
import type { BarMeasure } from "../measure/bar.ts";
import type { Strip } from "../page/breaks.ts";
import type { Paper } from "../page/paper.ts";
import type { Drawing } from "../pages.ts";
import type { Tally } from "../tally.ts";
import { LineBreaker, type Line } from "./breaks.ts";
import { planSystem, type Band, type Plan } from "./plan.ts";
import { narrowestOf, spaceSystem, type Spacing } from "./spacing.ts";

/** How many systems keep their drawing: many pages' worth, but not the whole of a long score. */
const MOST_DRAWN = 160;

interface System {
  readonly plan: Plan;
  readonly first: boolean;
  readonly last: boolean;
  /** Of the score, where a long rest is many. */
  readonly barCount: number;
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

const shows = ({ plan, first, last }: System, line: Line): boolean =>
  first === line.first &&
  last === line.last &&
  plan.bars.length === line.bars.length &&
  plan.bars.every((bar, at) => bar === line.bars[at]) &&
  sameSequel(plan.next, line.next);

export interface SystemStrip extends Strip {
  /** Its first bar, if text stands before that. */
  readonly afterText: Bar | undefined;
}

/** A system in its place in the score. */
interface Entry extends SystemStrip {
  readonly system: System;
  readonly firstBar: number;
  readonly barCount: number;
}

/** The systems of a score, for one band on one paper. */
export class Systems {
  readonly band: Band;
  private readonly paper: Paper;
  private readonly tally: Tally;
  private readonly breaker: LineBreaker;
  /** The last score. */
  private lines: readonly Line[] = [];
  private entries: readonly Entry[] = [];
  private firstNumber = 1;
  /** In the order in which they were last used. */
  private readonly drawn = new Map<System, Drawn>();

  constructor(band: Band, paper: Paper, tally: Tally) {
    this.band = band;
    this.paper = paper;
    this.tally = tally;
    this.breaker = new LineBreaker(paper.room - band.firstNames.indent, paper.room - band.names.indent, tally);
  }

  /** A strip for each line, which is the same object while it shows the same system at the same bar. */
  stripsFor(bars: readonly BarMeasure[]): readonly SystemStrip[] {
    const lines = this.breaker.break(bars);
    const change = changeBetween(this.lines, lines);
    if (isNone(change)) return this.entries;
    const firstNumber = bars[0]?.bar.pickup ? 0 : 1;
    const renumbered = firstNumber !== this.firstNumber;
    this.firstNumber = firstNumber;

    const old = this.entries;
    const entries = old.slice(0, change.from);
    const above = entries.at(-1);
    let firstBar = above ? above.firstBar + above.barCount : 0;
    const systems = new Map<BarMeasure | undefined, System[]>();
    const offer = (system: System): System => {
      const kin = systems.get(system.plan.bars[0]);
      if (!kin) systems.set(system.plan.bars[0], [system]);
      else if (!kin.includes(system)) kin.push(system);
      return system;
    };
    for (let index = change.from; index < change.oldTo; index++) offer((old[index] as Entry).system);
    let at = change.from;
    for (let index = change.from; index < change.to; index++) {
      const line = lines[index] as Line;
      const system = systems.get(line.bars[0])?.find((one) => shows(one, line)) ?? offer(this.plan(line));
      while (at < change.oldTo && (old[at] as Entry).firstBar < firstBar) at++;
      const same = old[at];
      const kept = !renumbered && same?.system === system && same.firstBar === firstBar;
      entries.push(kept ? same : this.enter(system, firstBar));
      firstBar += system.barCount;
    }
    const rest = old.slice(change.oldTo);
    const shift = firstBar - (rest[0]?.firstBar ?? firstBar);
    this.lines = lines;
    return (this.entries = entries.concat(
      shift !== 0 || renumbered ? rest.map((one) => this.enter(one.system, one.firstBar + shift)) : rest,
    ));
  }

  private plan(line: Line): System {
    const { bars, first, last } = line;
    const { paper } = this;
    this.tally.systems++;
    const plan = planSystem(this.band, line, paper.room);
    const squeeze = Math.min(1, paper.room / narrowestOf(plan), paper.tallest / (plan.height * paper.scale));
    const barCount = bars.reduce((count, { bar }) => count + (bar.joined?.length ?? 1), 0);
    return { plan, first, last, barCount, scale: paper.scale * squeeze };
  }

  private enter(system: System, firstBar: number): Entry {
    const { plan, scale, barCount } = system;
    const number = firstBar + this.firstNumber;
    const opening = plan.bars[0]?.bar;
    return {
      block: { width: this.paper.width, height: plan.height * scale, draw: () => this.draw(system, number) },
      kind: "music",
      firstBar,
      barCount,
      endsPage: plan.bars[plan.bars.length - 1]?.bar.breakAfter === "page",
      afterText: opening?.textBefore ? opening : undefined,
      system,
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

  private drawBody({ plan, scale }: System): Drawn {
    const { margin, room } = this.paper;
    const spacing = spaceSystem(plan, (room * this.paper.scale) / scale, plan.ragged);
    const { pen, spots } = drawSystem(this.band, plan, spacing);
    const notes = spots.map(({ note, bar, staff, voice, box }) => ({
      note,
      bar,
      staff,
      voice,
      box: moved(box, margin, 0, scale),
    }));
    return { spacing, body: { operations: pen.print(scale, margin, 0), notes } };
  }
}
