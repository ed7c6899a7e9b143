// One sitting of taps, with those taken back and the stanzas skipped, and the timing that comes of it.
import { toNumber } from "../../music/fraction.ts";
import { sumOf } from "../../util/lists.ts";
import { roundTaps, type Tap } from "./round-taps.ts";
import { chordsKey, endsLine, type SheetChord } from "./sheet-chords.ts";
import type { ChordTime, Timing } from "./write-beats.ts";

/** Taps on chords that follow one another, from the index `from`. Times are in milliseconds. */
interface Run {
  readonly from: number;
  readonly times: number[];
  /** When the user went on to something else. */
  left?: number;
}

/** In whole notes. A pause that is longer is no part of the song. */
const LONGEST_WAIT = 2;
/** In milliseconds: taps so close are the keys of one chord, or a key and its pedal. */
const TOGETHER = 110;

export class Tapping {
  readonly #runs: Run[] = [{ from: 0, times: [] }];
  /** The times of the taps that have been taken back since the last tap, the earliest last. */
  #takenBack: number[] = [];
  /** How much time the user has spent in going back. */
  #lost = 0;

  constructor(private readonly chords: readonly SheetChord[]) {}

  get #run(): Run {
    return this.#runs.at(-1) as Run;
  }

  /** The index of the chord that the next tap strikes. One more tap ends the last chord. */
  get next(): number {
    return this.#run.from + this.#run.times.length;
  }

  /** Gives whether the tap counts. `whole`, here and below, is about how long a whole note takes. */
  tap(time: number, whole: number): boolean {
    if (Math.abs(time - this.#lost - (this.#run.times.at(-1) ?? -Infinity)) < TOGETHER) return false;
    // A tap that mends a slip at once has its own time. After a longer way back, the song goes on from the old one.
    const old = this.#takenBack.at(-1);
    if (old !== undefined && (this.#takenBack.length > 1 || time - this.#lost - old > LONGEST_WAIT * whole))
      this.#lost = time - old;
    this.#takenBack = [];
    this.#run.times.push(time - this.#lost);
    return true;
  }

  /** Takes back the last tap or skip. */
  takeBack(): void {
    const time = this.#run.times.pop();
    if (time !== undefined) return void this.#takenBack.push(time);
    if (this.#runs.length > 1) this.#runs.pop();
    this.#takenBack = [];
  }

  /** Goes on to the next stanza, if there is one. */
  skipStanza(time: number): void {
    const from = this.chords.findIndex(({ startsStanza }, index) => startsStanza && index > this.next);
    if (from < 0) return;
    this.#run.left = time - this.#lost;
    this.#runs.push({ from, times: [] });
    this.#takenBack = [];
  }

  /** The timing of each line that was tapped to its end, and how long a whole note took. `time` is the present. */
  finish(time: number, whole: number): { timing: Timing; whole: number } {
    this.#run.left = time - this.#lost;
    const timing: Timing = new Map();
    let [took, played] = [0, 0];
    for (const run of this.#runs.filter(({ times }) => times.length > 0)) {
      const times = this.#timesOf(run, whole);
      times.forEach((_, at) => {
        const chord = this.chords[run.from + at];
        if (chord?.line && endsLine(chord) && at >= chord.index && !timing.has(chord.line))
          timing.set(chord.line, times.slice(at - chord.index, at + 1));
      });
      took += (run.times.at(-1) ?? 0) - (run.times[0] ?? 0);
      played += sumOf(times.slice(0, -1), ({ length }) => length);
    }
    return { timing, whole: played > 0 ? took / played : whole };
  }

  /** One for each tap. No tap ends the last, so that lasts to the bar line nearest to when the user left it. */
  #timesOf({ from, times, left = 0 }: Run, whole: number): ChordTime[] {
    const earlier = new Map<string, number>();
    const taps = times.map((time, at): Tap => {
      const chord = this.chords[from + at];
      if (!chord) return { time, meter: (this.chords.at(-1) as SheetChord).meter, startsBar: true };
      const key = chord.line ? `${chord.index} ${chordsKey(chord.line)}` : `${chord.place.line}:${chord.place.from}`;
      const like = earlier.get(key);
      earlier.set(key, at);
      return { time, meter: chord.meter, startsBar: chord.startsBar, like };
    });
    const { lengths, ends } = roundTaps(taps, whole);
    const last = taps.at(-1) as Tap;
    const [bar, at] = [toNumber(last.meter.length), last.startsBar ? 0 : (ends.at(-1) ?? 0)];
    const held = Math.min(LONGEST_WAIT, (left - last.time) / whole);
    const cutsBar = (index: number): boolean => this.chords[from + index + 1]?.startsBar === true && ends[index] !== 0;
    return [
      ...lengths.map((length, index) => ({ length, cutsBar: cutsBar(index) })),
      { length: Math.max(1, Math.round((at + held) / bar)) * bar - at },
    ];
  }
}
