import { compare } from "../music/fraction.ts";
import type { Meter } from "../music/meter.ts";
import type { Problem } from "../syntax/diagnostic.ts";
import { LimitReached, LIMITS } from "../syntax/limits.ts";
import type { Carry, Given, Laid, LaidBar, PlacedSign } from "./laid.ts";
import { firstCarry, lay, layEnd } from "./lay.ts";
import type { TextLine } from "./model.ts";
import type { Passage, Step } from "./passages.ts";
import { sectionKey } from "./song-form.ts";
import type { Player } from "./stance.ts";

/** What the staves have to agree on, as far as it is known. */
export interface Plan {
  readonly firstMeter: Meter;
  /** By bar: a new meter or an odd length, and the staff that it comes from. */
  readonly given: ReadonlyMap<number, Given & { readonly staff: number }>;
  /** Bars that a staff which opens with a full bar comes in after. */
  readonly pickups: ReadonlySet<number>;
}

/** One step of laying a staff, kept so that it can be taken again after an edit. */
export interface Laying {
  /** Absent where a bar or the staff is only ended. */
  passage: Passage | undefined;
  /** A `trial` only finds out whether the staff has a pickup. */
  readonly purpose: "music" | "trial" | "close" | "end";
  /** The score's bar at which it starts. */
  readonly start: number;
  carry: Carry;
  laid: Laid;
}

export const isShort = (bar: LaidBar): boolean => !bar.odd && compare(bar.filled, bar.meter.length) < 0;

/** One staff's way through its steps. It stops at each section, to meet the others there. */
export class Track {
  /** By the score's bar. There is a hole wherever the staff has no music. */
  readonly bars: (LaidBar | undefined)[] = [];
  readonly signs: PlacedSign[] = [];
  readonly texts: { readonly bar: number; readonly text: TextLine }[] = [];
  readonly layings: Laying[] = [];
  /** The meetings that lie ahead, the next one last. A section's is its name and how often that has been used. */
  readonly meetings: { readonly key: string; readonly name?: string }[] = [];
  private next = 0;
  private carry: Carry;
  private sectionBar = -1;
  private entering = true;

  constructor(
    readonly staff: number,
    private readonly player: Player,
    private steps: readonly Step[],
    private readonly plan: Plan,
    /** The notes that all the tracks have laid so far. */
    readonly laid: { notes: number },
  ) {
    this.carry = firstCarry(player, plan.firstMeter);
    const uses = new Map<string, number>();
    for (const step of steps) {
      if (step.type === "meeting") this.meetings.push({ key: step.name });
      if (step.type !== "section") continue;
      const name = sectionKey(step.label.name);
      uses.set(name, (uses.get(name) ?? 0) + 1);
      this.meetings.push({ key: `${uses.get(name)} ${name}`, name: step.label.name });
    }
    this.meetings.reverse();
  }

  get problems(): Problem[] {
    const problems: Problem[] = [];
    for (const { purpose, laid } of this.layings)
      if (laid.problems.length > 0 && purpose !== "trial") for (const problem of laid.problems) problems.push(problem);
    return problems;
  }

  lay({ passage, purpose, start, carry }: Omit<Laying, "laid">): Laid {
    if (!passage) return layEnd(this.player, carry, purpose === "end");
    if (purpose === "trial")
      return lay(passage, this.player, carry, undefined, (bar) => ({ meter: this.givenFor(start + bar)?.meter }));
    const before = start > 0 ? this.bars[start - 1] : undefined;
    return lay(passage, this.player, carry, before, (bar) => this.givenFor(start + bar));
  }

  /** Lays out steps up to the next meeting, or to the end. */
  advance(): void {
    for (let step = this.steps[this.next++]; step; step = this.steps[this.next++]) {
      if (step.type === "passage") this.passage(step);
      else if (step.type === "text") {
        const bar = this.bars.length + Number(this.carry.open !== undefined);
        this.texts.push({ bar, text: bar === this.sectionBar ? { ...step.text, inSection: true } : step.text });
      } else {
        if (this.carry.open) this.take(this.layNext("close"));
        if (step.type !== "repeat") return;
        const { times } = step;
        this.signs.push(
          times
            ? { bar: this.bars.length - 1, sign: { type: "repeatEnd", times } }
            : { bar: this.bars.length, sign: { type: "repeatStart" } },
        );
      }
    }
    this.take(this.layNext("end"));
    // The track outlives edits, and would keep every line that they replace.
    this.steps = [];
  }

  /** Rests until the bar of its meeting. */
  meet(bar: number): void {
    const named = this.meetings.pop()?.name !== undefined;
    this.restUntil(bar);
    this.entering = true;
    if (named) this.sectionBar = this.bars.length;
  }

  private layNext(purpose: Laying["purpose"], passage?: Passage): Laid {
    const { carry } = this;
    const start = this.bars.length;
    const laid = this.lay({ passage, purpose, start, carry });
    this.layings.push({ passage, purpose, start, carry, laid });
    return laid;
  }

  private givenFor(bar: number): Given | undefined {
    const given = this.plan.given.size ? this.plan.given.get(bar) : undefined;
    return given?.staff === this.staff ? undefined : given;
  }

  private restUntil(bar: number): void {
    while (this.bars.length < bar) {
      const meter = this.givenFor(this.bars.length)?.meter;
      if (meter) this.carry = { ...this.carry, meter };
      this.bars.push(undefined);
    }
  }

  private passage(passage: Passage): void {
    if (this.entering && passage.kind !== "signs" && this.plan.pickups.has(this.bars.length)) {
      const [first] = this.layNext("trial", passage).bars;
      if (!first?.close || !isShort(first) || (this.bars.length === 0 && !first.close.upbeat)) this.comeInAfterPickup();
    }
    this.entering &&= passage.kind === "signs";
    this.take(this.layNext("music", passage));
  }

  private comeInAfterPickup(): void {
    const bar = this.bars.length;
    this.restUntil(bar + 1);
    this.signs.forEach((placed, index) => {
      if (placed.bar === bar && placed.sign.type === "repeatStart") this.signs[index] = { ...placed, bar: bar + 1 };
    });
  }

  private take({ size, bars, signs, carry }: Laid): void {
    if ((this.laid.notes += size) > LIMITS.notes) throw new LimitReached("notes", bars[0]?.bar.voices[0]?.[0]?.place);
    const start = this.bars.length;
    if (start + bars.length > LIMITS.bars) throw new LimitReached("bars", bars.at(-1)?.bar.voices[0]?.[0]?.place);
    for (const bar of bars) this.bars.push(bar);
    for (const { bar, sign } of signs) this.signs.push({ bar: start + bar, sign });
    this.carry = carry;
  }
}
