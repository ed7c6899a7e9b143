// Where the notes of a voice fall in a played bar, swing included.
import { add, compare, tupletFactor } from "../../music/fraction.ts";
import type { Bar, Note, StaffBar, StaffSetting } from "../../score/index.ts";
import { TICKS_PER_QUARTER, type PlayedBar, type TickRange } from "../performance.ts";
import { countWhile, ticksOf } from "./ticks.ts";

/** A written note at its time in the performance. A grace note has no length yet. */
export interface TimedNote extends TickRange {
  readonly note: Note;
  readonly setting: StaffSetting;
}

/** The ticks of the meter that have gone by when the bar starts: none, except in a pickup. */
export const ticksBeforePickup = (bar: Bar): number =>
  bar.pickup ? Math.max(0, ticksOf(bar.meter.length) - ticksOf(bar.length)) : 0;

/** A staff swings if it is told to, or with the band. */
export const swings = ({ style }: PlayedBar, { swing }: StaffSetting): boolean => swing || style?.swung === true;

/** Moves a tick so that eighths fall long and short, two to one. Meters counted in eighths do not swing. */
export function swingTick({ bar, tick: start, end }: PlayedBar, tick: number): number {
  if (bar.meter.unit > 4 || tick <= start || tick >= end) return tick;
  const inBeat = (tick - start + ticksBeforePickup(bar)) % TICKS_PER_QUARTER;
  return Math.min(end, tick + Math.round(Math.min(inBeat, TICKS_PER_QUARTER - inBeat) / 3));
}

/** Times one voice of a staff's bar, as far as the bar is played. */
export function timeVoice(played: PlayedBar, { setting, changes }: StaffBar, voice: readonly Note[]): TimedNote[] {
  const beatOf = (tick: number): number =>
    Math.floor((tick - played.tick + ticksBeforePickup(played.bar)) / TICKS_PER_QUARTER);
  const isCut = played.end - played.tick < ticksOf(played.bar.length);
  const heard = isCut ? voice.filter(({ start }) => played.tick + ticksOf(start) < played.end) : voice;
  const timed = heard.map((note): TimedNote => {
    const tick = played.tick + ticksOf(note.start);
    const changed = changes[countWhile(changes, ({ start }) => compare(start, note.start) <= 0) - 1];
    const end = note.grace ? tick : Math.min(played.end, played.tick + ticksOf(add(note.start, note.length)));
    return { note, tick, end, setting: changed?.setting ?? setting };
  });
  if (!timed.some((each) => swings(played, each.setting))) return timed;
  // A beat that holds a tuplet is played as written.
  const straight = new Set(timed.filter(({ note }) => tupletFactor(note.start) > 1).map(({ tick }) => beatOf(tick)));
  const swung = (tick: number): number => (straight.has(beatOf(tick)) ? tick : swingTick(played, tick));
  return timed.map((each) =>
    swings(played, each.setting) ? { ...each, tick: swung(each.tick), end: swung(each.end) } : each,
  );
}
