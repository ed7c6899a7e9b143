import type { Clock } from "../../../shared/playback/index.ts";

/** A clock that moves only as sound is made, so that music and samples cannot drift apart. */
export class SampleClock implements Clock {
  #now = 0;
  readonly #timers = new Set<{ readonly time: number; readonly callback: () => void }>();

  get waiting(): boolean {
    return this.#timers.size > 0;
  }

  now(): number {
    return this.#now;
  }

  after(delay: number, callback: () => void): () => void {
    const timer = { time: this.#now + delay, callback };
    this.#timers.add(timer);
    return () => void this.#timers.delete(timer);
  }

  advance(milliseconds: number): void {
    const end = this.#now + milliseconds;
    for (const timer of this.#timers) {
      if (timer.time >= end) continue;
      this.#timers.delete(timer);
      this.#now = Math.max(this.#now, timer.time);
      timer.callback();
    }
    this.#now = end;
  }
}
