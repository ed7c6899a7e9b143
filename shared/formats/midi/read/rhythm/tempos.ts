// The tempo marks worth printing.
import { fraction } from "../../../../music/fraction.ts";
import type { Tempo } from "../../../../music/meter.ts";
import { inForceAt } from "../../../../perform/index.ts";
import { runsOf, sumOf } from "../../../../util/lists.ts";
import type { Losses } from "../../../losses.ts";
import type { Recording } from "../recording.ts";
import { changesOf, lengthToTicks, QUARTER_TICKS, roundTo, WHOLE_TICKS, type Timed } from "../time.ts";
import type { TimedBar } from "./bars.ts";

/** More changes than this in a row, none lasting over a bar, are a player's rubato. */
const MOST_IN_A_ROW = 4;
const BARS_AVERAGED = 4;
const NOTICEABLE = 0.08;

interface TempoStretch extends Timed<number> {
  readonly end: number;
}

function markOf(quarters: number, { meter }: TimedBar): Tempo {
  const held = Math.min(1200, Math.max(4, quarters));
  const isWhole = (count: number): boolean => Math.abs(count - Math.round(count)) < 0.03;
  const isCompound = meter.beats.every((beat) => lengthToTicks(beat) === 1.5 * QUARTER_TICKS);
  if (isCompound && isWhole(held / 1.5)) return { beat: fraction(3, 8), perMinute: Math.round(held / 1.5) };
  return { beat: fraction(1, 4), perMinute: Math.round(held * 10) / 10 };
}

export function tempoMarks(stated: Recording["tempos"], bars: readonly TimedBar[], losses: Losses): Timed<Tempo>[] {
  const barAt = (tick: number): TimedBar => inForceAt(bars, tick) as TimedBar;
  const close = bars.at(-1)?.end ?? 0;
  const all = stated
    .filter(({ tick }) => tick < close)
    .map((tempo, index): TempoStretch => ({ ...tempo, end: Math.min(close, stated[index + 1]?.tick ?? close) }));
  const isBrief = ({ tick, end }: TempoStretch): boolean =>
    end - tick <= Math.max(WHOLE_TICKS, barAt(tick).end - barAt(tick).tick);
  const kept: Timed<number>[] = [];
  const keep = (tick: number, value: number, least: number): void => {
    if (Math.abs(value / (kept.at(-1)?.value ?? Infinity) - 1) >= least) kept.push({ tick, value });
  };
  for (const run of runsOf(all, (tempo, last) => isBrief(tempo) && isBrief(last))) {
    if (run.length <= MOST_IN_A_ROW) {
      for (const { tick, value } of run) keep(Math.min(close - 1, roundTo(tick, QUARTER_TICKS / 4)), value, 0);
      continue;
    }
    const before = kept.length;
    const isNear = ({ tick }: TempoStretch, _: TempoStretch, [first]: readonly TempoStretch[]): boolean => {
      const bar = barAt(first?.tick ?? 0);
      return tick < bar.tick + BARS_AVERAGED * lengthToTicks(bar.meter.length);
    };
    for (const stretch of runsOf(run, isNear)) {
      const minutes = sumOf(stretch, ({ tick, end, value }) => (end - tick) / value);
      const [from, to] = [stretch[0]?.tick ?? 0, stretch.at(-1)?.end ?? 0];
      const tick = Math.max(barAt(from).tick, roundTo(run[0]?.tick ?? 0, QUARTER_TICKS));
      keep(Math.min(close - 1, tick), Math.max(1, Math.round((to - from) / minutes)), NOTICEABLE);
    }
    losses.add("small changes of tempo were evened out", run.length - (kept.length - before));
  }
  const marks = kept.map(({ tick, value }) => ({ tick, value: markOf(value, barAt(tick)) }));
  return changesOf(marks, ({ beat, perMinute }) => beat.n * 10_000 + perMinute);
}
