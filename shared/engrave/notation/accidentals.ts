// Chooses which heads get a sharp, flat or natural.
import { toNumber } from "../../music/fraction.ts";
import { hasMark } from "../../music/marked-note.ts";
import { signatureAlter, type Key } from "../../music/pitch/key.ts";
import { staffStep } from "../../music/pitch/pitch.ts";
import type { Head, Note, StaffBar, StaffSetting } from "../../score/index.ts";

/** The setting that holds as a bar ends. */
export const lastSetting = (bar: StaffBar): StaffSetting => bar.changes.at(-1)?.setting ?? bar.setting;

/** The letters that a bar leaves altered against its key, one bit for each from C up. */
export function alteredLetters(bar: StaffBar): number {
  const { key } = lastSetting(bar);
  const times = [0, 0, 0, 0, 0, 0, 0];
  let letters = 0;
  for (const voice of bar.voices) {
    for (const note of voice) {
      const time = toNumber(note.start);
      for (const { pitch } of note.heads) {
        const { step, alter } = pitch;
        if (time < (times[step] ?? 0)) continue;
        times[step] = time;
        letters = alter === signatureAlter(key, step) ? letters & ~(1 << step) : letters | (1 << step);
      }
    }
  }
  return letters;
}

/** What a reader remembers while reading one bar of a staff. Show it the notes of all voices in order of time. */
export class AccidentalState {
  /** The alteration in force on each line and space. NaN where a tie has left it in doubt. */
  private readonly inForce = new Map<number, number>();
  /** The latest alteration of each letter, in any octave. */
  private letters: (number | undefined)[] = [];

  /** `carried` is the `alteredLetters` of the bar before. Those letters get a courtesy accidental. */
  constructor(
    private key: Key,
    carried: number,
  ) {
    for (let step = 0; step < 7; step++) this.letters.push(carried & (1 << step) ? NaN : undefined);
  }

  changeKey(key: Key): void {
    if (key.fifths === this.key.fifths) return;
    this.key = key;
    this.inForce.clear();
    this.letters = [];
  }

  /** The alteration to print before a head of `note`, if any. `stack` has all the heads that start with it. */
  signFor(note: Note, head: Head, stack: readonly Head[]): number | undefined {
    return (
      this.neededSign(head, stack) ??
      (hasMark(head, "courtesy") || hasMark(note, "courtesy") ? head.pitch.alter : undefined)
    );
  }

  /** The same, if nothing asks for a courtesy accidental. */
  neededSign(head: Head, stack: readonly Head[]): number | undefined {
    const { step, alter } = head.pitch;
    const line = staffStep(head.pitch);
    const known = this.inForce.get(line);
    const inKey = signatureAlter(this.key, step);
    const latest = this.letters[step];
    this.letters[step] = alter;
    if (head.tiedFrom) {
      if (alter !== (known ?? inKey)) this.inForce.set(line, NaN);
      return undefined;
    }
    const courtesy = known === undefined && latest !== undefined && latest !== alter;
    const clash = stack.length > 1 && stack.some(({ pitch }) => staffStep(pitch) === line && pitch.alter !== alter);
    this.inForce.set(line, clash ? NaN : alter);
    return alter !== (known ?? inKey) || courtesy || clash ? alter : undefined;
  }
}
