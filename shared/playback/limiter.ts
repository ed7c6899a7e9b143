export type StereoBlock = readonly [left: Float32Array, right: Float32Array];

/** The synth's own level is low, to leave room for a full band. */
const GAIN = 2;
const CEILING = 0.95;
/** The share of the lost gain that comes back with each block. */
const RECOVERY = 0.005;
/** What is left of the gain after each block of a fade. */
const FADE = 0.75;

const silentBlock = (frames: number): StereoBlock => [new Float32Array(frames), new Float32Array(frames)];

function headroom(block: StereoBlock): number {
  let peak = 0;
  for (const side of block) for (const sample of side) peak = Math.max(peak, Math.abs(sample));
  return CEILING / peak;
}

/** Turns the synth's output down just before it would clip, by looking one block ahead. */
export class Limiter {
  #due: StereoBlock;
  #ahead: StereoBlock;
  #gain = GAIN;
  #fading = false;

  constructor(frames: number) {
    this.#due = silentBlock(frames);
    this.#ahead = silentBlock(frames);
  }

  get fading(): boolean {
    return this.#fading;
  }

  /** Dies away, without a click, until `reset`. */
  fade(): void {
    this.#fading = true;
  }

  reset(): void {
    this.#fading = false;
    this.#gain = GAIN;
    for (const side of this.#due) side.fill(0);
  }

  /** Has `render` add the next block to silence, and writes the one before it to `output`. */
  process(render: (...block: StereoBlock) => void, output: readonly Float32Array[]): void {
    const [due, ahead, from] = [this.#due, this.#ahead, this.#gain];
    render(ahead[0].fill(0), ahead[1].fill(0));
    const wanted = this.#fading ? from * FADE : from + (GAIN - from) * RECOVERY;
    const to = Math.min(wanted, headroom(due), headroom(ahead));
    due.forEach((side, channel) => {
      const out = output[channel];
      for (let frame = 0; out && frame < side.length; frame++)
        out[frame] = (side[frame] ?? 0) * (from + ((to - from) * frame) / side.length);
    });
    [this.#due, this.#ahead, this.#gain] = [ahead, due, to];
  }
}
