/** From C upwards, by their places on the keyboard: the home row is white, and the row above it black. */
const CODES = [..."AWSEDFTGYHUJKOLP"].map((letter) => `Key${letter}`).concat("Semicolon", "Quote");
const OCTAVE_STEPS: Partial<Record<string, number>> = { KeyZ: -12, KeyX: 12 };
const [LOWEST_C, MIDDLE_C, HIGHEST_C] = [24, 60, 96];

/** The computer's keys as a piano. */
export class PianoKeys {
  #lowest = MIDDLE_C;
  /** By key, since the octave may change while one is held. */
  readonly #held = new Map<string, number>();

  constructor(private readonly played: (pitch: number, down: boolean, time: number) => void) {}

  /** Gives whether the key is one of the piano's. */
  press({ code, timeStamp, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
    const [index, step] = [CODES.indexOf(code), OCTAVE_STEPS[code]];
    if (ctrlKey || metaKey || altKey || (index < 0 && !step)) return false;
    if (step) this.#lowest = Math.min(HIGHEST_C, Math.max(LOWEST_C, this.#lowest + step));
    else {
      this.#held.set(code, this.#lowest + index);
      this.played(this.#lowest + index, true, timeStamp);
    }
    return true;
  }

  release({ code, timeStamp }: KeyboardEvent): void {
    const pitch = this.#held.get(code);
    this.#held.delete(code);
    if (pitch !== undefined) this.played(pitch, false, timeStamp);
  }
}
