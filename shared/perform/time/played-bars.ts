// The bars in the order played, each at its time.
import { strumRowsByBar, type Bar, type Score } from "../../score/index.ts";
import { stylesByBar } from "../band/lineup.ts";
import type { PlayedBar } from "../performance.ts";
import { barOrder } from "./bar-order.ts";
import { ticksOf } from "./ticks.ts";
import { ticksBeforePickup } from "./voice-timing.ts";

/** When the piece goes round, its pickup takes the last beats of a full last bar, if nothing is struck in them. */
function lengthBefore(bar: Bar, pickup: Bar): number {
  const [length, room] = [ticksOf(bar.length), ticksBeforePickup(pickup)];
  const isFree = bar.staves.every(({ voices }) =>
    voices.flat().every(({ heads, start }) => heads.length === 0 || ticksOf(start) < room),
  );
  return room > 0 && isFree && length === ticksOf(pickup.meter.length) ? room : length;
}

/** Unrolls repeats and jumps, and goes through the piece `times` over. The first bar is at tick `from`. */
export function playedBars(score: Score, times: number | undefined, from: number): PlayedBar[] {
  const [styles, strums] = [stylesByBar(score), strumRowsByBar(score)];
  const order = barOrder(score.bars, times);
  const passes = new Uint32Array(score.bars.length);
  const [first] = score.bars;
  let tick = from;
  return order.flatMap((index, at) => {
    const [bar, pass = 0] = [score.bars[index], passes[index]];
    if (!bar) return [];
    passes[index] = pass + 1;
    const goesRound = first?.pickup && order[at + 1] === 0 && !bar.repeatTimes && !bar.jumps?.includes("dc");
    const length = Math.max(1, goesRound ? lengthBefore(bar, first) : ticksOf(bar.length));
    return { bar, index, pass, tick, end: (tick += length), style: styles[index], strum: strums[index] };
  });
}

/** How often to go through a piece so that every verse is sung. */
export function timesForEveryVerse({ bars, options }: Score): number {
  const passes = new Uint32Array(bars.length);
  for (const index of barOrder(bars)) passes[index] = (passes[index] ?? 0) + 1;
  return bars.reduce((most, { staves }, index) => {
    const verses = staves.map(({ voices: [notes = []] }) => {
      return new Set(notes.flatMap(({ lyrics = [] }) => lyrics.flatMap((word, verse) => (word ? verse : [])))).size;
    });
    return Math.max(most, Math.ceil(Math.max(0, ...verses) / (passes[index] || Infinity)));
  }, options.play_times ?? 1);
}
