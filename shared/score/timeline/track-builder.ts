import { compare } from "../../music/fraction.ts";
import { LimitReached, LIMITS } from "../../syntax/index.ts";
import type { Steps } from "../../util/steps.ts";
import type { Carryover, FinishedBar, PassageBars, SignAtBar } from "../bars/bar-draft.ts";
import { firstCarryover } from "../bars/fill-bars.ts";
import { printedRemark } from "../bars/item-writer.ts";
import type { TextLine } from "../model.ts";
import type { Passage, StaffStep } from "../structure/passages.ts";
import { sectionKey } from "../structure/sections.ts";
import { staffStateOf, type StaffSetup } from "../structure/staff-state.ts";
import { constraintOn, runFill, type BarFill, type StaffTrack, type TimelineConstraints } from "./staff-track.ts";

/** Whether a bar has less than its meter asks for, with no `bar_length` to allow it. */
export const isShort = (bar: FinishedBar): boolean => !bar.hasOwnLength && compare(bar.filled, bar.meter.length) < 0;

/** Goes through one staff's steps. It stops at each sync point, such as a section, until the other staves are there. */
export class TrackBuilder implements StaffTrack {
  readonly bars: (FinishedBar | undefined)[] = [];
  readonly signs: SignAtBar[] = [];
  readonly texts: { readonly bar: number; readonly text: TextLine }[] = [];
  readonly fills: BarFill[] = [];
  /** The sync points that lie ahead, the next one last. A section's key is its name and how often that has been used. */
  readonly syncPoints: { readonly key: string; readonly name?: string }[] = [];
  private next = 0;
  private carryover: Carryover;
  private sectionBar = -1;
  private entering = true;

  constructor(
    readonly staff: number,
    readonly setup: StaffSetup,
    private steps: readonly StaffStep[],
    readonly constraints: TimelineConstraints,
    /** The notes that all the tracks have written so far. */
    private readonly total: { notes: number },
  ) {
    this.carryover = firstCarryover(setup, constraints.firstMeter);
    const uses = new Map<string, number>();
    for (const step of steps) {
      if (step.type === "sync") this.syncPoints.push({ key: step.name });
      if (step.type !== "section") continue;
      const name = sectionKey(step.label.name);
      uses.set(name, (uses.get(name) ?? 0) + 1);
      this.syncPoints.push({ key: `${uses.get(name)} ${name}`, name: step.label.name });
    }
    this.syncPoints.reverse();
  }

  /** Writes steps up to the next sync point, or to the end. */
  *advance(): Steps {
    for (let step = this.steps[this.next++]; step; step = this.steps[this.next++]) {
      yield;
      if (step.type === "passage") this.passage(step);
      else if (step.type === "text") {
        const bar = this.bars.length + Number(this.carryover.open !== undefined);
        const text = step.isRemark ? this.remarkLine(step.text) : step.text;
        this.texts.push({ bar, text: bar === this.sectionBar ? { ...text, inSection: true } : text });
      } else {
        if (this.carryover.open) this.take(this.fillNext("close"));
        if (step.type !== "repeat") return;
        const { times } = step;
        if (times) this.signs.push({ bar: this.bars.length - 1, sign: { type: "repeatEnd", times } });
        else this.signs.push({ bar: this.bars.length, sign: { type: "repeatStart" } });
      }
    }
    this.take(this.fillNext("end"));
    // The track outlives edits, and would keep every line that they replace.
    this.steps = [];
  }

  /** Passes its next sync point, resting until the bar where that falls. */
  syncAt(bar: number): void {
    const named = this.syncPoints.pop()?.name !== undefined;
    this.restUntil(bar);
    this.entering = true;
    if (named) this.sectionBar = this.bars.length;
  }

  private remarkLine(line: TextLine): TextLine {
    const text = printedRemark(line.text, {
      state: staffStateOf(this.setup, this.carryover.changed),
      setup: this.setup,
    });
    return text === line.text ? line : { ...line, text };
  }

  private fillNext(purpose: BarFill["purpose"], passage?: Passage): PassageBars {
    const { carryover } = this;
    const start = this.bars.length;
    const result = runFill(this, { passage, purpose, start, carryover });
    this.fills.push({ passage, purpose, start, carryover, result });
    return result;
  }

  private restUntil(bar: number): void {
    while (this.bars.length < bar) {
      const meter = constraintOn(this, this.bars.length)?.meter;
      if (meter) this.carryover = { ...this.carryover, meter };
      this.bars.push(undefined);
    }
  }

  private passage(passage: Passage): void {
    if (this.entering && passage.kind !== "signs" && this.constraints.pickups.has(this.bars.length)) {
      const [first] = this.fillNext("trial", passage).bars;
      if (!first?.close || !isShort(first) || (this.bars.length === 0 && !first.close.upbeat)) this.comeInAfterPickup();
    }
    this.entering &&= passage.kind === "signs";
    this.take(this.fillNext("music", passage));
  }

  private comeInAfterPickup(): void {
    const bar = this.bars.length;
    this.restUntil(bar + 1);
    this.signs.forEach((placed, index) => {
      if (placed.bar === bar && placed.sign.type === "repeatStart") this.signs[index] = { ...placed, bar: bar + 1 };
    });
  }

  private take({ size, bars, signs, carryover }: PassageBars): void {
    if ((this.total.notes += size) > LIMITS.notes) throw new LimitReached("notes", bars[0]?.bar.voices[0]?.[0]?.place);
    const start = this.bars.length;
    if (start + bars.length > LIMITS.bars) throw new LimitReached("bars", bars.at(-1)?.bar.voices[0]?.[0]?.place);
    for (const bar of bars) this.bars.push(bar);
    for (const { bar, sign } of signs) this.signs.push({ bar: start + bar, sign });
    this.carryover = carryover;
  }
}
