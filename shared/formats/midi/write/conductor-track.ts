// The first track of a MIDI file: what holds for the whole score.
import { equal, fraction, toNumber, ZERO } from "../../../music/fraction.ts";
import { C_MAJOR, intervalFrom, transposeKey, type Key } from "../../../music/pitch/key.ts";
import {
  transpositionIn,
  byTick,
  ticksOf,
  TICKS_PER_QUARTER,
  type Performance,
  type PlayedBar,
} from "../../../perform/index.ts";
import type { Bar, Score } from "../../../score/index.ts";
import { utf8Characters, type FileEvent } from "./encode.ts";

const CLOCKS_IN_WHOLE = 96;

/** Drops each event that only says again what the one before it said. */
function changesIn(events: readonly FileEvent[]): FileEvent[] {
  const said = events.map(({ event }) => JSON.stringify(event));
  return events.filter((_, index) => said[index] !== said[index - 1]);
}

/** A pickup or an odd bar gets a meter of its own length, so that a sequencer's bar lines fall on ours. */
function meterOf({ meter, length }: Bar, isLast: boolean): FileEvent["event"] {
  const whole = equal(length, meter.length) || (isLast && toNumber(length) < toNumber(meter.length));
  const size = toNumber(whole ? meter.length : length);
  let denominator = meter.unit;
  while (denominator < 128 && !Number.isInteger(size * denominator)) denominator *= 2;
  while (denominator > 1 && size * denominator > 255) denominator /= 2;
  const numerator = Math.max(1, Math.min(255, Math.round(size * denominator)));
  const even = meter.beats.find((beat, _, all) => all.every((other) => equal(other, beat)));
  const metronome = Math.min(255, Math.round(CLOCKS_IN_WHOLE * (even ? toNumber(even) : 1 / meter.unit)));
  return { type: "timeSignature", numerator, denominator, metronome, thirtyseconds: 8 };
}

function meters(bars: readonly PlayedBar[], start: number): FileEvent[] {
  const events = bars.map(({ bar, tick, end }, index) => {
    // A count-in fills up a pickup, and a last bar may leave room for one.
    if (index === 0 && tick > start)
      return { tick: start, event: meterOf({ ...bar, length: bar.meter.length }, false) };
    const length = end - tick < ticksOf(bar.length) ? fraction(end - tick, 4 * TICKS_PER_QUARTER) : bar.length;
    return { tick, event: meterOf({ ...bar, length }, index > 0 && index === bars.length - 1) };
  });
  return changesIn(events);
}

const keyEvent = (tick: number, key: Key): FileEvent => ({
  tick,
  event: { type: "keySignature", key: key.fifths, scale: key.mode === "minor" ? 1 : 0 },
});

/** The keys that sound, read from the top staff that has pitched notes. */
function keys(score: Score, bars: readonly PlayedBar[]): FileEvent[] {
  const firstShifts = score.staves.map((_, staff) => {
    const sounding = score.bars.find((bar) => transpositionIn(bar.staves[staff]) !== undefined);
    return transpositionIn(sounding?.staves[staff]);
  });
  const staff = firstShifts.findIndex((shift) => shift !== undefined);
  if (staff < 0) return [keyEvent(0, score.options.key === "auto" ? C_MAJOR : score.options.key)];
  let shift = firstShifts[staff] ?? 0;
  const sounding = (key: Key): Key => transposeKey(key, intervalFrom(key, shift));
  const events = bars.flatMap(({ bar, tick }) => {
    const staffBar = bar.staves[staff];
    if (!staffBar) return [];
    shift = transpositionIn(staffBar) ?? shift;
    const settings = [{ start: ZERO, setting: staffBar.setting }, ...staffBar.changes];
    return settings.map(({ start, setting }) => keyEvent(tick + ticksOf(start), sounding(setting.key)));
  });
  return changesIn(events);
}

/** The title, copyright, meters, keys, tempos and section markers. */
export function conductorTrack(score: Score, { bars, tempos }: Performance): FileEvent[] {
  const { title, copyright } = score.options;
  const words = (type: "trackName" | "copyrightNotice" | "marker", tick: number, text?: string): FileEvent[] =>
    text ? [{ tick, event: { type, text: utf8Characters(text) } }] : [];
  return [
    ...words("copyrightNotice", 0, copyright),
    ...words("trackName", 0, title),
    ...meters(bars, tempos[0]?.tick ?? 0),
    ...keys(score, bars),
    ...tempos.map(({ tick, quartersPerMinute }): FileEvent => {
      return { tick, event: { type: "setTempo", microsecondsPerBeat: Math.round(60_000_000 / quartersPerMinute) } };
    }),
    ...bars.flatMap(({ bar, tick }) => words("marker", tick, bar.section)),
  ].sort(byTick);
}
