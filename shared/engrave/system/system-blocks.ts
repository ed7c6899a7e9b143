// Makes a block of each line of music, and keeps the same block for as long as its picture is the same.
import { isTiedHit } from "../../music/marked-note.ts";
import type { Bar } from "../../score/index.ts";
import { Memo } from "../../util/memo.ts";
import type { Steps } from "../../util/steps.ts";
import type { MeasuredBar } from "../bar/measure-bar.ts";
import { diffLists, isUnchanged } from "../cache/list-diff.ts";
import { drawingCache } from "../cache/recent-drawings.ts";
import type { WorkCounts } from "../cache/work-counts.ts";
import { drawSystem } from "../draw/draw-system.ts";
import { drawBarNumbers } from "../draw/top-signs.ts";
import { moveBox } from "../ink/box.ts";
import { Pen } from "../ink/pen.ts";
import { barCountOf } from "../notation/long-rests.ts";
import type { PageItem } from "../page/page-breaks.ts";
import type { Paper } from "../page/paper.ts";
import type { Drawing } from "../pages.ts";
import { CountedLines } from "./counted-lines.ts";
import { LineBreaker, type SystemBars } from "./line-breaks.ts";
import { planSystem, type SystemPlan, type SystemSetup } from "./system-plan.ts";
import { narrowestOf, spaceSystem, type SystemSpacing } from "./system-spacing.ts";

/** So many systems keep their drawing, and at most twice as many: several pages, but not all of a long score. */
const MOST_DRAWN = 100;

interface System {
  readonly plan: SystemPlan;
  /** Of the score, where a long rest is many. */
  readonly barCount: number;
  /** Points to the unit. It is less than the paper's for a system that would not fit the page. */
  readonly scale: number;
}

interface Drawn {
  readonly spacing: SystemSpacing;
  readonly body: Drawing;
  numbered?: { readonly number: number; readonly drawing: Drawing };
}

const recentlyDrawn = drawingCache<System, Drawn>(MOST_DRAWN);

/** Which heads and slashes of a bar's first notes end a tie. */
const tiesInto = ({ bar }: MeasuredBar): string =>
  bar.staves
    .flatMap(({ voices }, staff) =>
      voices.flatMap((notes, voice) => {
        if (notes[0] && isTiedHit(notes[0])) return `${staff} ${voice}`;
        const heads = notes.filter(({ start }) => start.n === 0).flatMap((note) => note.heads);
        return heads.flatMap(({ tiedFrom, midi }) => (tiedFrom ? `${staff} ${voice} ${midi}` : []));
      }),
    )
    .join();

/** Whether a line ends the same way before either bar. */
const sameLineEnd = (a: MeasuredBar | undefined, b: MeasuredBar | undefined): boolean =>
  a === b ||
  (a !== undefined && b !== undefined && a.boundaryBefore === b.boundaryBefore && tiesInto(a) === tiesInto(b));

const shows = ({ plan }: System, line: SystemBars): boolean =>
  plan.first === line.first &&
  plan.last === line.last &&
  plan.bars.length === line.bars.length &&
  plan.bars.every((bar, at) => bar === line.bars[at]) &&
  sameLineEnd(plan.next, line.next);

export interface SystemItem extends PageItem {
  /** Its first bar, if text stands before that. */
  readonly afterText: Bar | undefined;
}

/** A system in its place in the score. */
interface Entry extends SystemItem {
  readonly system: System;
  readonly firstBar: number;
  readonly barCount: number;
}

/** The systems of a score, for one set of staves on one paper. */
export class SystemBlocks {
  private readonly breaker: LineBreaker | CountedLines;
  /** The lines and the result of the last call. */
  private lines: readonly SystemBars[] = [];
  private entries: readonly Entry[] = [];
  private firstNumber = 1;
  /** By their first bar. */
  private readonly systems = new Memo<System>();

  constructor(
    readonly setup: SystemSetup,
    private readonly paper: Paper,
    private readonly work: WorkCounts,
    barsPerLine?: number,
  ) {
    const [firstRoom, room] = [paper.room - setup.firstNames.indent, paper.room - setup.names.indent];
    this.breaker = barsPerLine ? new CountedLines(barsPerLine, room) : new LineBreaker(firstRoom, room, work);
  }

  /** An item for each line, which is the same object while it shows the same system at the same bar. */
  *itemsFor(bars: readonly MeasuredBar[]): Steps<readonly SystemItem[]> {
    const lines = this.breaker.break(bars);
    yield;
    const diff = diffLists(this.lines, lines);
    if (isUnchanged(diff)) return this.entries;
    const firstNumber = bars[0]?.bar.pickup ? 0 : 1;
    const renumbered = firstNumber !== this.firstNumber;

    const old = this.entries;
    const entries = old.slice(0, diff.from);
    const above = entries.at(-1);
    let firstBar = above ? above.firstBar + above.barCount : 0;
    let at = diff.from;
    for (let index = diff.from; index < diff.to; index++) {
      const line = lines[index] as SystemBars;
      const system = this.systems.get(
        line.bars[0] ?? line,
        [],
        () => this.plan(line),
        (one) => shows(one, line),
      );
      while (at < diff.oldTo && (old[at] as Entry).firstBar < firstBar) at++;
      const same = old[at];
      const kept = !renumbered && same?.system === system && same.firstBar === firstBar;
      entries.push(kept ? same : this.entryFor(system, firstBar, firstNumber));
      firstBar += system.barCount;
      yield;
    }
    const rest = old.slice(diff.oldTo);
    const shift = firstBar - (rest[0]?.firstBar ?? firstBar);
    this.lines = lines;
    this.firstNumber = firstNumber;
    return (this.entries = entries.concat(
      shift !== 0 || renumbered
        ? rest.map((one) => this.entryFor(one.system, one.firstBar + shift, firstNumber))
        : rest,
    ));
  }

  private plan(line: SystemBars): System {
    const { paper } = this;
    this.work.systems++;
    const plan = planSystem(this.setup, line, paper.room);
    const squeeze = Math.min(1, paper.room / narrowestOf(plan), paper.maxHeight / (plan.height * paper.scale));
    const barCount = line.bars.reduce((count, { bar }) => count + barCountOf(bar), 0);
    return { plan, barCount, scale: paper.scale * squeeze };
  }

  private entryFor(system: System, firstBar: number, firstNumber: number): Entry {
    const { plan, scale, barCount } = system;
    const number = firstBar + firstNumber;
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
    let drawn = recentlyDrawn.get(system);
    if (!drawn) recentlyDrawn.set(system, (drawn = this.drawBody(system)));
    if (drawn.numbered?.number !== number) {
      const pen = new Pen();
      const { fonts, numbers } = this.setup;
      if (numbers !== "none") drawBarNumbers({ pen, fonts, plan: system.plan, spacing: drawn.spacing }, number);
      const operations = drawn.body.operations.concat(pen.toOperations(system.scale, this.paper.margin, 0));
      drawn.numbered = { number, drawing: { operations, notes: drawn.body.notes } };
    }
    return drawn.numbered.drawing;
  }

  private drawBody({ plan, scale }: System): Drawn {
    const { margin, room } = this.paper;
    const spacing = spaceSystem(plan, (room * this.paper.scale) / scale, plan.ragged);
    const pen = new Pen();
    const positions = drawSystem({ pen, fonts: this.setup.fonts, plan, spacing }, this.setup.staves);
    const notes = positions.map(({ note, bar, staff, voice, box }) => {
      return { note, bar, staff, voice, box: moveBox(box, margin, 0, scale) };
    });
    return { spacing, body: { operations: pen.toOperations(scale, margin, 0), notes } };
  }
}
