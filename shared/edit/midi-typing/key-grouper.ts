/** In milliseconds: keys that go down within this time were struck together. */
const TOGETHER = 70;
/** In milliseconds: a key let go this soon after the next one went down was played legato. */
const OVERLAP = 150;

/** Gathers the keys of a keyboard into notes and chords. A chord may be struck at once or built up slowly. */
export class KeyGrouper {
  #down: { readonly pitch: number; readonly time: number }[] = [];

  press(pitch: number, time: number): void {
    this.#down = [...this.#down.filter((key) => key.pitch !== pitch), { pitch, time }];
  }

  /** Gives the keys that this release completes, if any. */
  release(pitch: number, time: number): number[] {
    const own = this.#down.find((key) => key.pitch === pitch);
    if (!own) return [];
    const later = this.#down.filter((key) => key.time - own.time > TOGETHER && time - key.time < OVERLAP);
    const done = this.#down.filter((key) => !later.includes(key));
    this.#down = later;
    return done.map((key) => key.pitch);
  }
}
