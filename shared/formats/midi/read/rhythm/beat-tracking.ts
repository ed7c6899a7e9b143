// Finds the beat of a performance that was recorded with no click, and moves the music onto it.
import { FOUR_FOUR, parseMeter, type Meter } from "../../../../music/meter.ts";
import { countWhile } from "../../../../perform/index.ts";
import { cheapest, maxOf, mean, range } from "../../../../util/lists.ts";
import type { RecordedNote, Recording } from "../recording.ts";
import { lengthToTicks, QUARTER_TICKS } from "../time.ts";
import { inputTimingOf } from "./onsets.ts";

const FRAMES_A_MINUTE = 6000;
const [SLOWEST, USUAL, FASTEST] = [45, 100, 190];
const FEWEST_NOTES = 16;
const MOST_MINUTES = 60;
/** How hard the beat holds its pace against the pull of the notes. */
const STEADINESS = 120;

/** Whether the notes gather round the file's own eighths, triplets or sixteenths. */
function keepsToGrid(notes: readonly RecordedNote[]): boolean {
  return [2, 3, 4].some(
    (parts) => mean(notes.map(({ on }) => Math.cos((2 * Math.PI * parts * on) / QUARTER_TICKS))) > 0.25,
  );
}

/** How much begins in each frame. Long and low notes are likelier to be on a beat. */
function weightsOf(notes: readonly RecordedNote[], frameOf: (tick: number) => number, count: number): Float64Array {
  const weights = new Float64Array(count);
  for (const { on, off, midi } of notes) {
    const [frame, weight] = [frameOf(on), Math.min(1.5, 0.2 + frameOf(off - on) / 60) * (midi < 55 ? 1.5 : 1)];
    for (const at of range(Math.max(0, Math.round(frame) - 7), Math.min(count, Math.round(frame) + 8)))
      weights[at] = (weights[at] ?? 0) + weight * Math.exp(-(((at - frame) / 3) ** 2) / 2);
  }
  const usual = mean(notes.map(({ on }) => weights[Math.round(frameOf(on))] ?? 0));
  return weights.map((weight) => weight / usual);
}

function periodOf(weights: Float64Array): number {
  const autocorrelation = (lag: number): number =>
    weights.reduce((sum, weight, at) => sum + weight * (weights[at + lag] ?? 0), 0);
  return cheapest(range(Math.round(FRAMES_A_MINUTE / FASTEST), Math.round(FRAMES_A_MINUTE / SLOWEST)), (lag) => {
    const octaves = Math.log2(FRAMES_A_MINUTE / lag / USUAL);
    return -(autocorrelation(lag) + autocorrelation(2 * lag) / 2) * Math.exp(-(octaves ** 2));
  });
}

/** The frames of the beats: the chain that gathers most weight for least change of pace. */
function beatsOf(weights: Float64Array, period: number): number[] {
  const steps = range(Math.round(period * 0.65), Math.round(period * 1.5));
  const penalties = steps.map((step) => STEADINESS * Math.log(step / period) ** 2);
  const [gains, before] = [Float64Array.from(weights), new Int32Array(weights.length).fill(-1)];
  weights.forEach((weight, at) => {
    steps.forEach((step, index) => {
      const gain = weight + (gains[at - step] ?? -Infinity) - (penalties[index] ?? 0);
      if (gain > (gains[at] ?? 0)) [gains[at], before[at]] = [gain, at - step];
    });
  });
  const beats: number[] = [];
  const last = cheapest(range(Math.max(0, weights.length - period), weights.length), (at) => -(gains[at] ?? 0));
  for (let at = last; at >= 0; at = before[at] ?? -1) beats.push(at);
  return beats.reverse();
}

/** The meter, and the beat of its bar on which the music begins, that put most weight on first beats. */
function guessMeter(accents: readonly number[], stated: Meter | undefined): { meter: Meter; lead: number } {
  const meters = stated ? [stated] : [FOUR_FOUR, parseMeter("3/4") ?? FOUR_FOUR];
  const weightsIn = ({ beats }: Meter): number[] =>
    beats.map((_, lead) => mean(accents.filter((__, index) => (index + lead) % beats.length === 0)) || 0);
  const meter = cheapest(meters, (each) => -Math.max(...weightsIn(each)) * (each === FOUR_FOUR ? 1.1 : 1));
  const weights = weightsIn(meter);
  // Most pieces begin on the first beat or just before it, and a third beat is often as heavy as a first.
  const likelihood = (lead: number): number => (lead === 0 ? 1.2 : lead === weights.length - 1 ? 1 : 0.6);
  return { meter, lead: cheapest(range(0, weights.length), (lead) => -(weights[lead] ?? 0) * likelihood(lead)) };
}

/** The recording in the player's own time, or nothing if the file's beat is the player's. */
export function alignToPlayedBeat(recording: Recording): Recording | undefined {
  const { takes, tempos, meters, keys, texts } = recording;
  const notes = takes.flatMap((take) => take.notes);
  // Changes of tempo or meter are the work of somebody who knew where the beats are.
  if (tempos.length > 1 || meters.some(({ tick }) => tick > 0) || notes.length < FEWEST_NOTES) return undefined;
  if (!inputTimingOf(notes, recording).isHuman || keepsToGrid(notes)) return undefined;
  const frameOf = (tick: number): number => (tick / QUARTER_TICKS / (tempos[0]?.value ?? USUAL)) * FRAMES_A_MINUTE;
  const count = Math.ceil(frameOf(maxOf(notes, ({ on }) => on))) + 8;
  if (count > MOST_MINUTES * FRAMES_A_MINUTE) return undefined;
  const weights = weightsOf(notes, frameOf, count);
  const period = periodOf(weights);
  const start = frameOf(cheapest(notes, ({ on }) => on).on);
  const beats = beatsOf(weights, period).filter((frame) => frame > start - period * 0.8);
  if (beats.length < 4) return undefined;
  while ((beats[0] ?? 0) > start + period / 8) beats.unshift((beats[0] ?? 0) - period);

  const accents = beats.map((frame) => Math.sqrt(weights[frame] ?? 0));
  const { meter, lead } = guessMeter(accents, meters.at(-1)?.value);
  const beat = lengthToTicks(meter.length) / meter.beats.length;
  const moved = (tick: number): number => {
    const frame = frameOf(tick);
    const index = Math.max(0, countWhile(beats, (each) => each <= frame) - 1);
    const from = beats[index] ?? 0;
    return Math.max(0, (lead + index + (frame - from) / ((beats[index + 1] ?? from + period) - from)) * beat);
  };
  const move = <T extends { readonly tick: number }>(item: T): T => ({ ...item, tick: moved(item.tick) });
  const perMinute = (FRAMES_A_MINUTE * (beats.length - 1)) / ((beats.at(-1) ?? 0) - (beats[0] ?? 0));
  const channels = new Map(takes.map(({ channel }) => [channel, { ...channel, pedal: channel.pedal.map(move) }]));
  return {
    takes: takes.map((take) => ({
      ...take,
      channel: channels.get(take.channel) ?? take.channel,
      notes: take.notes.map((note) => ({ ...note, on: moved(note.on), off: moved(note.off) })),
    })),
    tempos: [{ tick: 0, value: (Math.round(perMinute) * beat) / QUARTER_TICKS }],
    meters: [{ tick: 0, value: meter }],
    keys: keys.map(move),
    texts: texts.map(move),
    tolerance: 0,
  };
}
