// Takes the keys of a recording from the clock to the bars.
import { transcribe } from "../../formats/index.ts";
import { toNumber } from "../../music/fraction.ts";
import type { StaffBar } from "../../score/index.ts";
import { cheapest, maxOf, range, sumOf } from "../../util/lists.ts";
import { barsUntil, type ClickBar, type RecordingPlan } from "./recording-plan.ts";

/** Times are in milliseconds from the end of the count-in, as they went by. */
export interface RecordedKey {
  readonly pitch: number;
  readonly on: number;
  readonly off: number;
}

/** In milliseconds: the most that a hand, or the way from its keyboard, is taken to be behind or ahead of the click. */
const MOST_LAG = 100;
/** In milliseconds: a key struck earlier than this belongs to the count-in. */
const EARLIEST = -200;
/** The lag at a key is judged from those within so many milliseconds of it. */
const NEIGHBOURHOOD = 4000;

function positionAt(bars: readonly ClickBar[], time: number): number {
  const index = Math.max(
    0,
    bars.findLastIndex((bar) => bar.time <= time),
  );
  const { time: start, whole } = bars[index] as ClickBar;
  return sumOf(bars.slice(0, index), ({ length }) => toNumber(length)) + (time - start) / whole;
}

/** A swung offbeat is played two thirds through its quarter, and written halfway. */
function straighten(position: number): number {
  const [quarter, part] = [Math.floor(position * 4), (position * 4 + 4) % 1];
  return (quarter + (part < 2 / 3 ? 0.75 * part : 1.5 * part - 0.5)) / 4;
}

/** How late the hand is at each of some times: the shift that puts most keys near it on eighths. */
function lagsAt(times: readonly number[], offGrid: (time: number) => number): number[] {
  const lags = range(-MOST_LAG / 5, MOST_LAG / 5 + 1).map((step) => 5 * step);
  // A key that is far off is a sixteenth or a triplet, and has no say.
  const tried = lags.map((lag) => ({ lag, misses: times.map((time) => Math.min(offGrid(time - lag), 70) ** 2) }));
  return times.map((time) => {
    const near = times.flatMap((other, index) => (Math.abs(other - time) < NEIGHBOURHOOD ? index : []));
    return cheapest(tried, ({ lag, misses }) => sumOf(near, (index) => misses[index] ?? 0) + lag ** 2 / 4).lag;
  });
}

/** `speed` is the share of the song's tempo that they were played at. */
export function recordedBars(plan: RecordingPlan, played: readonly RecordedKey[], speed: number): StaffBar[] {
  const kept = played.filter(({ on }) => on > EARLIEST).sort((a, b) => a.on - b.on);
  const [{ whole, meter, length, pickup }] = plan.bars as [ClickBar];
  const bars = barsUntil(plan, maxOf(kept, ({ off }) => off) * speed + whole);
  const { drums, setting } = plan.here.state;
  const lead = pickup ? toNumber(meter.length) - toNumber(length) : 0;
  const written = (time: number): number => {
    const position = positionAt(bars, time * speed) + lead;
    return setting.swing && !plan.asChords ? straighten(position) : position;
  };
  const offGrid = (time: number): number => {
    const eighths = 8 * written(time);
    return (Math.abs(eighths - Math.round(eighths)) * whole) / 8 / speed;
  };
  const lags = lagsAt(
    kept.map(({ on }) => on),
    offGrid,
  );
  const keys = kept.map(({ pitch, on, off }, index) => {
    const lag = lags[index] ?? 0;
    return { pitch, on: written(on - lag) - lead, off: written(off - lag) - lead };
  });
  // A second voice starts from a bar line, which a recording in mid-bar has not written.
  const mostVoices = plan.asChords || pickup ? 1 : 2;
  return transcribe({ keys: keys.sort((a, b) => a.on - b.on), bars, whole: whole / speed, isDrums: drums, mostVoices });
}
