import { DRUM_CHANNEL } from "../../music/instruments/midi-channels.ts";
import type { Loop, Moment } from "../commands.ts";
import { MIDI_CONTROLLERS } from "../../perform/index.ts";
import { firstIndex } from "../../util/search.ts";
import { BAR_FIELDS, clickMessage, EVENT_FIELDS, OWNERS, type EventBuffer } from "./event-buffer.ts";
import { controlOf } from "./packed-message.ts";

/** Finds things in an event buffer. A `bar` here is an index of the bars as played, not as written. */
export class BufferReader {
  readonly barCount: number;
  readonly eventCount: number;

  constructor(
    readonly buffer: EventBuffer,
    private readonly barIds?: readonly number[],
  ) {
    this.barCount = buffer.bars.length / BAR_FIELDS.size;
    this.eventCount = buffer.events.length / EVENT_FIELDS.size;
  }

  event(index: number, field: keyof typeof EVENT_FIELDS): number {
    return this.buffer.events[index * EVENT_FIELDS.size + EVENT_FIELDS[field]] ?? Infinity;
  }

  bar(bar: number, field: keyof typeof BAR_FIELDS): number {
    return this.buffer.bars[bar * BAR_FIELDS.size + BAR_FIELDS[field]] ?? (field === "time" ? this.buffer.end : -1);
  }

  /** The first event that is not before a time. */
  firstEventFrom(time: number): number {
    return firstIndex(this.eventCount, (index) => this.event(index, "time") >= time);
  }

  /** The written bar that is played here, and which time it is. */
  nameOf(bar: number): Omit<Moment, "start"> {
    const index = this.bar(bar, "index");
    return { bar: this.barIds?.[index] ?? index, pass: this.bar(bar, "pass") };
  }

  /** Whether the text of this buffer has the written bar with an id. */
  has(id: number): boolean {
    return this.#indexOf(id) >= 0;
  }

  #indexOf(id: number): number {
    return this.barIds?.indexOf(id) ?? id;
  }

  /** Where this buffer plays a bar of an older one. If that bar is gone, the first after it that is not, or the end. */
  findOldBar(old: BufferReader, oldBar: number): number {
    const ids = this.barIds && new Set(this.barIds);
    for (let bar = oldBar; bar < old.barCount; bar++)
      if (ids?.has(old.nameOf(bar).bar) ?? true) return this.findBar(old.nameOf(bar));
    return this.barCount;
  }

  /** Gives a test of whether a bar is one of a loop's. */
  inLoop(loop: Loop): (bar: number) => boolean {
    const [from, to] = [this.#indexOf(loop.from), this.#indexOf(loop.to)];
    return (bar) => this.bar(bar, "index") >= from && this.bar(bar, "index") <= to;
  }

  /** Where a written bar is played on this pass, or else on its last. If it never is, the first later bar or the end. */
  findBar({ bar: id, pass }: Omit<Moment, "start">): number {
    const index = this.#indexOf(id);
    let [found, later] = [-1, this.barCount];
    for (let bar = 0; bar < this.barCount; bar++) {
      if (this.bar(bar, "index") === index && this.bar(bar, "pass") <= pass) found = bar;
      if (this.bar(bar, "index") > index) later = Math.min(later, bar);
    }
    return found < 0 ? later : found;
  }

  /** When the last note or rest of a bar begins that is not after `start`. */
  onsetTime(bar: number, start: number): number {
    let time = this.bar(bar, "time");
    const end = this.bar(bar + 1, "time");
    for (let event = this.firstEventFrom(time); start > 0 && this.event(event, "time") < end; event++)
      if (this.event(event, "owner") === OWNERS.moment && this.event(event, "length") <= start + 1e-9)
        time = this.event(event, "time");
    return time;
  }

  /** The bar to play after `bar`. A loop has its bars in the order played, repeats and endings included. */
  barAfter(bar: number, loop: Loop | undefined): number {
    if (!loop) return bar + 1;
    const [isIn, last] = [this.inLoop(loop), this.#indexOf(loop.to)];
    const firstFrom = (start: number): number | undefined => {
      for (let one = start; one < this.barCount; one++) if (isIn(one)) return one;
      return undefined;
    };
    // A loop that closes with a first ending is not followed on its way to the second.
    let ahead = bar + 1;
    const closes = this.bar(bar, "index") === last;
    while (closes && isIn(ahead) && this.bar(ahead, "index") !== last) ahead++;
    const goesOn = closes ? isIn(ahead) || ahead >= this.barCount : isIn(bar);
    return (goesOn ? firstFrom(bar + 1) : undefined) ?? firstFrom(0) ?? bar + 1;
  }

  /** The clicks that lead to a time in a bar: a full bar of them, and then the beats of that bar before the time. */
  countIn(bar: number, time: number): { time: number; message: number }[] {
    const [first, length] = [this.bar(bar, "time") - this.bar(bar, "lead"), this.bar(bar, "length")];
    const beats = this.buffer.meters[this.bar(bar, "meter")] ?? [];
    return [first - length, first]
      .flatMap((start) => beats.map((beat) => ({ time: start + beat * length, message: clickMessage(beat === 0) })))
      .filter((beat) => beat.time < time - 1);
  }

  /** The notes before the event `end` that still sound at a time. A drum is not struck again. */
  heldOver(end: number, time: number): number[] {
    const { events } = this.buffer;
    const held: number[] = [];
    for (let row = 0; row < end * EVENT_FIELDS.size; row += EVENT_FIELDS.size) {
      if ((events[row + EVENT_FIELDS.time] ?? 0) + (events[row + EVENT_FIELDS.length] ?? 0) <= time) continue;
      const event = row / EVENT_FIELDS.size;
      if (this.event(event, "owner") >= 0 && (this.event(event, "message") & 0x0f) !== DRUM_CHANNEL - 1)
        held.push(event);
    }
    return held;
  }

  /** The last message of each controller of each channel before the event `end`, with the pedal up unless it is down. */
  controlsBefore(end: number): number[] {
    const state = new Map<number, number>();
    const set = (message: number): unknown => state.set(controlOf(message), message);
    const { events } = this.buffer;
    for (let event = 0; event < end; event++) {
      if (events[event * EVENT_FIELDS.size + EVENT_FIELDS.owner] !== OWNERS.control) continue;
      const message = this.event(event, "message");
      // A channel's volume is always set, so that is where its pedal is first lifted.
      const pedalUp = (message & 0xff) | (MIDI_CONTROLLERS.pedal << 8);
      set(message);
      if ((message & 0xfff0) === (0xb0 | (MIDI_CONTROLLERS.volume << 8)) && !state.has(pedalUp)) set(pedalUp);
    }
    return [...state.values()];
  }
}
