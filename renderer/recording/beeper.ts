/** A beat of the click, at a time on the page's clock. */
export interface Click {
  readonly time: number;
  readonly isFirst: boolean;
}

/** In milliseconds: how often clicks are handed to the audio thread, and how far ahead. */
const [INTERVAL, AHEAD] = [50, 300];

/** Plain tones that need no instruments loaded and no player: the click, and the keys of the computer's piano. */
export class Beeper {
  readonly #context = new AudioContext({ latencyHint: "interactive" });
  #timer: ReturnType<typeof setInterval> | undefined;

  /** Sounds the clicks that `between` gives, from now on. `shown` is called as each is heard. */
  click(between: (from: number, to: number) => readonly Click[], shown?: (click: Click) => void): void {
    let done = performance.now();
    clearInterval(this.#timer);
    this.#timer = setInterval(() => {
      const now = performance.now();
      for (const click of between(Math.max(done, now - INTERVAL), now + AHEAD)) {
        const wait = Math.max(0, click.time - now);
        this.#tone(click.isFirst ? 1760 : 1175, wait / 1000 - (this.#context.outputLatency || 0), 0.06);
        if (shown) setTimeout(() => shown(click), wait);
      }
      done = now + AHEAD;
    }, INTERVAL);
  }

  /** Sounds a MIDI number, and gives the function that lets it go. */
  strike(pitch: number): () => void {
    const tone = this.#tone(440 * 2 ** ((pitch - 69) / 12), 0, 6);
    return () => tone.gain.setTargetAtTime(0, this.#context.currentTime, 0.02);
  }

  close(): void {
    clearInterval(this.#timer);
    void this.#context.close();
  }

  /** `wait` and `length` are in seconds. */
  #tone(frequency: number, wait: number, length: number): GainNode {
    const context = this.#context;
    const start = context.currentTime + Math.max(0, wait);
    const [wave, level] = [
      new OscillatorNode(context, { frequency, type: "triangle" }),
      new GainNode(context, { gain: 0.25 }),
    ];
    level.gain.setTargetAtTime(0, start, length / 5);
    wave.connect(level).connect(context.destination);
    wave.start(start);
    wave.stop(start + length);
    return level;
  }
}
