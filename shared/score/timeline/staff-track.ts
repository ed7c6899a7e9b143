import { compare } from "../../music/fraction.ts";
import type { Meter } from "../../music/meter.ts";
import { LimitReached, LIMITS, type Problem } from "../../syntax/index.ts";
import type { Carryover, BarConstraint, PassageBars, FinishedBar, SignAtBar } from "../bars/bar-draft.ts";
import { firstCarryover, fillBars, endOpenBar } from "../bars/fill-bars.ts";
import type { TextLine } from "../model.ts";
import type { Passage, StaffStep } from "../structure/passages.ts";
import { sectionKey } from "../structure/song-form.ts";
import type { StaffSetup } from "../structure/staff-state.ts";

/** What the staves have to agree on, as far as it is known. */
export interface TimelineConstraints {
  readonly firstMeter: Meter;
  /** By bar: a new meter or an odd length, and the staff that it comes from. */
  readonly byBar: ReadonlyMap<number, BarConstraint & { readonly staff: number }>;
  /** Bars that a staff which opens with a full bar comes in after. */
  readonly pickups: ReadonlySet<number>;
}

/** One step of laying a staff, kept so that it can be taken again after an edit. */
export interface BarFill {
  /** Absent where a bar or the staff is only ended. */
  passage: Passage | undefined;
  /** A `trial` only finds out whether the staff has a pickup. */
  readonly purpose: "music" | "trial" | "close" | "end";
  /** The score's bar at which it starts. */
  readonly start: number;
  carryover: Carryover;
  laid: PassageBars;
}

export const isShort = (bar: FinishedBar): boolean => !bar.hasOwnLength && compare(bar.filled, bar.meter.length) < 0;

/** One staff's way through its steps. It stops at each section, to meet the others there. */
export class StaffTrack {
  /** By the score's bar. There is a hole wherever the staff has no music. */
  readonly bars: (FinishedBar | undefined)[] = [];
  readonly signs: SignAtBar[] = [];
  readonly texts: { readonly bar: number; readonly text: TextLine }[] = [];
  readonly fills: BarFill[] = [];
  /** The meetings that lie ahead, the next one last. A section's is its name and how often that has been used. */
  readonly syncPoints: { readonly key: string; readonly name?: string }[] = [];
  private next = 0;
  private carryover: Carryover;
  private sectionBar = -1;
  private entering = true;

  constructor(
    readonly staff: number,
    private readonly setup: StaffSetup,
    private steps: readonly StaffStep[],
    private readonly constraints: TimelineConstraints,
    /** The notes that all the tracks have laid so far. */
    readonly laid: { notes: number },
  ) {
    this.carryover = firstCarryover(setup, constraints.firstMeter);
    const uses = new Map<string, number>();
    for (const step of steps) {
      if (step.type === "meeting") this.syncPoints.push({ key: step.name });
      if (step.type !== "section") continue;
      const name = sectionKey(step.label.name);
      uses.set(name, (uses.get(name) ?? 0) + 1);
      this.syncPoints.push({ key: `${uses.get(name)} ${name}`, name: step.label.name });
    }
    this.syncPoints.reverse();
  }

  get problems(): Problem[] {
    const problems: Problem[] = [];
    for (const { purpose, laid } of this.fills)
      if (laid.problems.length > 0 && purpose !== "trial") for (const problem of laid.problems) problems.push(problem);
    return problems;
  }

  fill({ passage, purpose, start, carryover }: Omit<BarFill, "laid">): PassageBars {
    if (!passage) return endOpenBar(this.setup, carryover, purpose === "end");
    if (purpose === "trial")
      return fillBars(passage, this.setup, carryover, undefined, (bar) => ({
        meter: this.constraintFor(start + bar)?.meter,
      }));
    const before = start > 0 ? this.bars[start - 1] : undefined;
    return fillBars(passage, this.setup, carryover, before, (bar) => this.constraintFor(start + bar));
  }

  /** Lays out steps up to the next meeting, or to the end. */
  advance(): void {
    for (let step = this.steps[this.next++]; step; step = this.steps[this.next++]) {
      if (step.type === "passage") this.passage(step);
      else if (step.type === "text") {
        const bar = this.bars.length + Number(this.carryover.open !== undefined);
        this.texts.push({ bar, text: bar === this.sectionBar ? { ...step.text, inSection: true } : step.text });
      } else {
        if (this.carryover.open) this.take(this.fillNext("close"));
        if (step.type !== "repeat") return;
        const { times } = step;
        this.signs.push(
          times
            ? { bar: this.bars.length - 1, sign: { type: "repeatEnd", times } }
            : { bar: this.bars.length, sign: { type: "repeatStart" } },
        );
      }
    }
    this.take(this.fillNext("end"));
    // The track outlives edits, and would keep every line that they replace.
    this.steps = [];
  }

  /** Rests until the bar of its meeting. */
  syncAt(bar: number): void {
    const named = this.syncPoints.pop()?.name !== undefined;
    this.restUntil(bar);
    this.entering = true;
    if (named) this.sectionBar = this.bars.length;
  }

  private fillNext(purpose: BarFill["purpose"], passage?: Passage): PassageBars {
    const { carryover } = this;
    const start = this.bars.length;
    const laid = this.fill({ passage, purpose, start, carryover });
    this.fills.push({ passage, purpose, start, carryover, laid });
    return laid;
  }

  private constraintFor(bar: number): BarConstraint | undefined {
    const byBar = this.constraints.byBar.size ? this.constraints.byBar.get(bar) : undefined;
    return byBar?.staff === this.staff ? undefined : byBar;
  }

  private restUntil(bar: number): void {
    while (this.bars.length < bar) {
      const meter = this.constraintFor(this.bars.length)?.meter;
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
    if ((this.laid.notes += size) > LIMITS.notes) throw new LimitReached("notes", bars[0]?.bar.voices[0]?.[0]?.place);
    const start = this.bars.length;
    if (start + bars.length > LIMITS.bars) throw new LimitReached("bars", bars.at(-1)?.bar.voices[0]?.[0]?.place);
    for (const bar of bars) this.bars.push(bar);
    for (const { bar, sign } of signs) this.signs.push({ bar: start + bar, sign });
    this.carryover = carryover;
  }
}
