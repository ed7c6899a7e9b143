import type { Clock } from "../../shared/perform/deck.ts";

/** A clock that moves only as sound is made, so that music and samples cannot drift apart. */
export class SampleClock implements Clock {
  #now = 0;
  readonly #alarms = new Set<{ readonly time: number; readonly ring: () => void }>();

  get waiting(): boolean {
    return this.#alarms.size > 0;
  }

  now(): number {
    return this.#now;
  }

  after(delay: number, ring: () => void): () => void {
    const alarm = { time: this.#now + delay, ring };
    this.#alarms.add(alarm);
    return () => void this.#alarms.delete(alarm);
  }

  advance(milliseconds: number): void {
    const end = this.#now + milliseconds;
    for (const alarm of this.#alarms) {
      if (alarm.time >= end) continue;
      this.#alarms.delete(alarm);
      this.#now = Math.max(this.#now, alarm.time);
      alarm.ring();
    }
    this.#now = end;
  }
}
