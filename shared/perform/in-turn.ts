// The pieces of a book, played one after another.
import type { Performance, PlayedBar } from "./performance.ts";
import { secondsAt, ticksOf } from "./time/ticks.ts";

function delayed(performance: Performance, ticks: number, seconds: number): Performance {
  const later = <Timed extends { tick: number }>(one: Timed): Timed => ({ ...one, tick: one.tick + ticks });
  const bars = new Map<PlayedBar, PlayedBar>(
    performance.bars.map((bar) => [bar, { ...later(bar), end: bar.end + ticks }]),
  );
  return {
    ...performance,
    bars: [...bars.values()],
    notes: performance.notes.map((note) => ({
      ...later(note),
      end: note.end + ticks,
      bar: bars.get(note.bar) ?? note.bar,
    })),
    controls: performance.controls.map(later),
    tempos: performance.tempos.map((tempo) => ({ ...later(tempo), seconds: tempo.seconds + seconds })),
    end: performance.end + ticks,
  };
}

/** Where the next piece starts: after the last bar has been filled up, and one more has been rested. */
function nextStart({ bars, end }: Performance): number {
  const last = bars.at(-1);
  if (!last) return end;
  const whole = ticksOf(last.bar.meter.length);
  const length = Math.max(end, last.end) - last.tick;
  return last.tick + (bars.length > 1 && length < whole ? 2 * whole : 2 * length);
}

/** Each performance, moved to start a bar's rest after the one before. */
export function inTurn(performances: readonly Performance[]): Performance[] {
  let before: Performance | undefined;
  return performances.map((own) => {
    const start = before ? nextStart(before) : 0;
    return (before = before ? delayed(own, start, secondsAt(before.tempos, start)) : own);
  });
}

/** Performances that are in turn already, as one. */
export const joinPerformances = (all: readonly Performance[]): Performance => ({
  bars: all.flatMap(({ bars }) => bars),
  notes: all.flatMap(({ notes }) => notes),
  controls: all.flatMap(({ controls }) => controls),
  tempos: all.flatMap(({ tempos }) => tempos),
  end: all.at(-1)?.end ?? 0,
});
