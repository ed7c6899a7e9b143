import { TICKS_PER_QUARTER, type PlayedTempo } from "../performance.ts";
import { ticksIn } from "../time/ticks.ts";
import type { TimedNote } from "../time/voice-timing.ts";

const GRACE_SECONDS = 0.07;

/**
 * Gives a voice's grace notes their time: just before the beat, out of at most half of the note before.
 * At the very start there is no time before, so they fall on the beat and delay their note.
 */
export function placeGraces(
  voice: readonly TimedNote[],
  lastOfBarBefore: TimedNote | undefined,
  tempos: readonly PlayedTempo[],
): readonly TimedNote[] {
  if (!voice.some(({ note }) => note.grace)) return voice;
  const placed: TimedNote[] = [];
  let graces: TimedNote[] = [];
  for (const main of [...voice, undefined]) {
    if (main?.note.grace) {
      graces.push(main);
      continue;
    }
    const beat = graces[0]?.tick ?? 0;
    const shortened = beat === 0 ? main : (placed.at(-1) ?? lastOfBarBefore);
    const room = Math.min(shortened ? shortened.end - shortened.tick : TICKS_PER_QUARTER, beat || Infinity) / 2;
    const each = Math.floor(Math.min(ticksIn(tempos, beat, GRACE_SECONDS), room / Math.max(1, graces.length)));
    let tick = beat === 0 ? 0 : beat - each * graces.length;
    for (const grace of graces) placed.push({ ...grace, tick, end: (tick += each) });
    if (main) placed.push(tick > main.tick ? { ...main, tick } : main);
    graces = [];
  }
  return placed;
}
