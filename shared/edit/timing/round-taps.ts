// Finds the rhythm that a run of taps most likely meant. Each guess at the rhythm so far follows the hand's tempo with
// a Kalman filter, so neither a late hand nor a drifting one adds up. Lengths are in whole notes, and times in milliseconds.
import { toNumber } from "../../music/fraction.ts";
import type { Meter } from "../../music/meter.ts";
import { cheapest, range, sumOf } from "../../util/lists.ts";

export interface Tap {
  readonly time: number;
  readonly meter: Meter;
  /** Its chord is bound to start a bar, so the bar before is short if it comes early. */
  readonly startsBar: boolean;
  /** The index of an earlier tap whose chord is likely to last as long, as in a line with the same chords. */
  readonly like?: number;
}

export interface RoundedTaps {
  /** From each tap to the next. */
  readonly lengths: readonly number[];
  /** Where in its bar each length ends. */
  readonly ends: readonly number[];
}

/** How far a tap is typically out, and by what share the tempo is at first, and changes in a whole note. */
interface Hand {
  readonly error: number;
  readonly tempoError: number;
  readonly drift: number;
}

const HANDS: readonly Hand[] = [
  { error: 30, tempoError: 0.02, drift: 0.004 },
  { error: 60, tempoError: 0.025, drift: 0.005 },
  { error: 90, tempoError: 0.05, drift: 0.012 },
];
const GUESSES_KEPT = 40;
/** A guess that costs this much more than the best is dropped. */
const HOPELESS = 12;
/** The chance that a chord is as long as the one that it is like, and that a bar is cut short. */
const [SAME_AGAIN, SHORT_BAR] = [0.9, 0.003];
/** After this many taps, the song's own habits count as much as those of songs in general. */
const HABIT_TAPS = 8;

/** When the last tap was meant and how long a whole note takes, with their variances and covariance. */
interface Pulse {
  readonly time: number;
  readonly whole: number;
  readonly spread: readonly [time: number, both: number, whole: number];
}

interface Guess extends RoundedTaps {
  readonly pulse: Pulse;
  /** Where in its bar the last chord starts. */
  readonly at: number;
  /** The negative logarithm of its likelihood. */
  readonly cost: number;
}

/** Half a beat, or an eighth in 6/8 and its kin. */
export const stepOf = ({ unit }: Meter): number => (unit >= 8 ? 1 / unit : 1 / (2 * unit));

/** The share of chords that start at each step of a bar. */
function startShares(meter: Meter): number[] {
  const [step, bar] = [stepOf(meter), toNumber(meter.length)];
  const beats = meter.beats.map((_, count) => sumOf(meter.beats.slice(0, count), toNumber));
  const weights = range(0, Math.round(bar / step)).map((index) => {
    const at = index * step;
    if (beats.includes(at)) return at === 0 ? 60 : at === bar / 2 ? 22 : 6;
    // A chord that is off the beat mostly comes just ahead of a strong one.
    return at + step === bar || at + step === bar / 2 ? 2 : 0.3;
  });
  return weights.map((weight) => weight / sumOf(weights, Number));
}

/** The pulse after a tap that ends a chord of some length, and the cost of believing so. */
function follow(
  { time, whole, spread: [tt, tw, ww] }: Pulse,
  length: number,
  tapped: number,
  hand: Hand,
): [Pulse, number] {
  const drift = (hand.drift * whole) ** 2 * length;
  const timeSpread = tt + 2 * length * tw + length ** 2 * (ww + drift / 3);
  const both = tw + length * (ww + drift / 2);
  const [miss, variance] = [tapped - time - length * whole, timeSpread + hand.error ** 2];
  const [timeGain, wholeGain] = [timeSpread / variance, both / variance];
  const pulse: Pulse = {
    time: time + length * whole + timeGain * miss,
    whole: whole + wholeGain * miss,
    spread: [timeSpread * (1 - timeGain), both * (1 - timeGain), ww + drift - wholeGain * both],
  };
  return [pulse, (miss ** 2 / variance + Math.log(variance)) / 2];
}

/** The ways in which a guess can go on, from the chord of one tap to the next tap. */
function extend(guess: Guess, { meter, like }: Tap, next: Tap, shares: readonly number[], hand: Hand): Guess[] {
  const [step, bar] = [stepOf(meter), toNumber(meter.length)];
  const nearest = Math.max(1, Math.round((next.time - guess.pulse.time) / guess.pulse.whole / step));
  const earlier = like === undefined ? undefined : guess.lengths[like];
  return range(Math.max(1, nearest - 3), nearest + 4).map((steps) => {
    const length = steps * step;
    const end = (guess.at + length) % bar;
    const share = shares[Math.round(end / step)] ?? 0;
    const seen = guess.ends.filter((one) => one === end).length;
    const usual = (seen + HABIT_TAPS * share) / (guess.ends.length + HABIT_TAPS);
    const alone = next.startsBar ? (end === 0 ? 1 : SHORT_BAR * share) : usual;
    const chance = earlier === undefined ? alone : (1 - SAME_AGAIN) * alone + SAME_AGAIN * Number(length === earlier);
    const [pulse, cost] = follow(guess.pulse, length, next.time, hand);
    return {
      lengths: [...guess.lengths, length],
      ends: [...guess.ends, end],
      pulse,
      at: next.startsBar ? 0 : end,
      cost: guess.cost + cost - Math.log(chance),
    };
  });
}

function bestGuess(taps: readonly Tap[], whole: number, hand: Hand): Guess {
  const pulse: Pulse = {
    time: taps[0]?.time ?? 0,
    whole,
    spread: [hand.error ** 2, 0, (hand.tempoError * whole) ** 2],
  };
  let guesses: Guess[] = [{ lengths: [], ends: [], pulse, at: 0, cost: 0 }];
  taps.slice(1).forEach((next, index) => {
    const tap = taps[index] as Tap;
    const shares = startShares(tap.meter);
    const all = guesses.flatMap((guess) => extend(guess, tap, next, shares, hand));
    const least = cheapest(all, ({ cost }) => cost).cost;
    const likely = all.filter(({ cost }) => cost < least + HOPELESS);
    guesses = likely.sort((a, b) => a.cost - b.cost).slice(0, GUESSES_KEPT);
  });
  return guesses[0] as Guess;
}

/** The first tap starts a bar. `whole` is about how long a whole note takes. */
export const roundTaps = (taps: readonly Tap[], whole: number): RoundedTaps =>
  cheapest(
    HANDS.map((hand) => bestGuess(taps, whole, hand)),
    ({ cost }) => cost,
  );
