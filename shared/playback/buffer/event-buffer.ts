// A performance punched into rows of numbers, like a piano roll. It is handed from one thread to another in no time.
import { toNumber } from "../../music/fraction.ts";
import type { Bar, Score } from "../../score/index.ts";
import {
  DRUM_CHANNEL,
  midiBytes,
  perform,
  pickupOffset,
  secondsAt,
  swingTick,
  ticksOf,
  type PlayedBar,
} from "../../perform/index.ts";

/** Times are in milliseconds, at the written tempo. */
export interface EventBuffer {
  /** In the order to send them, each `HOLE` numbers long. */
  readonly events: Float64Array;
  /** In the order played, each `BAR` numbers long. */
  readonly bars: Float64Array;
  /** Where the beats of each meter start, as shares of a bar. */
  readonly meters: readonly (readonly number[])[];
  readonly end: number;
}

/** A moment has its start in the bar for a `length`. A message is three MIDI bytes, the first one lowest. */
export const EVENT_FIELDS = { time: 0, length: 1, message: 2, owner: 3, size: 4 } as const;
/** The `owner` of a note is its player. The others come in this order at one time. */
export const OWNERS = { control: -3, moment: -2, click: -1 } as const;
/** `length` is that of a full bar, and `lead` how much of it a pickup lacks. `meter` is an index of `Roll.meters`. */
export const BAR_FIELDS = { time: 0, index: 1, pass: 2, meter: 3, length: 4, lead: 5, size: 6 } as const;

export const CLICK_LENGTH = 60;

export const packMessage = ([status = 0, first = 0, second = 0]: readonly number[]): number =>
  status | (first << 8) | (second << 16);

export function unpackMessage(message: number): number[] {
  const [status, first, second] = [message & 0xff, (message >> 8) & 0x7f, message >> 16];
  return (status & 0xf0) === 0xc0 ? [status, first] : [status, first, second];
}

/** What a control message sets: the message without its value. */
export const controlOf = (message: number): number => message & ((message & 0xf0) === 0xb0 ? 0xffff : 0xff);

/** The high wood block on the first beat, and the low one on the others. */
export const clickMessage = (first: boolean): number =>
  packMessage([0x90 + DRUM_CHANNEL - 1, first ? 76 : 77, first ? 115 : 90]);

type EventRow = readonly [time: number, length: number, message: number, owner: number];

type Meter = Bar["meter"];

const beatStarts = ({ beats, length }: Meter): number[] =>
  beats.map((_, count) => beats.slice(0, count).reduce((sum, beat) => sum + toNumber(beat), 0) / toNumber(length));

function addClicksAndMoments(played: PlayedBar, at: (tick: number) => number, events: EventRow[]): void {
  const { bar, tick, end } = played;
  for (let [beat, count] = [tick - pickupOffset(bar), 0]; beat < end; count++) {
    const { beats, length } = bar.meter;
    if (beat >= tick) events.push([at(beat), CLICK_LENGTH, clickMessage(count % beats.length === 0), OWNERS.click]);
    beat += ticksOf(beats[count % beats.length] ?? length);
  }
  const starts = new Map<number, number>();
  for (const { voices, setting } of bar.staves)
    for (const notes of voices)
      for (const { start } of notes) {
        const straight = tick + ticksOf(start);
        starts.set(toNumber(start), setting.swing ? swingTick(played, straight) : straight);
      }
  for (const [start, heard] of starts) events.push([at(heard), start, 0, OWNERS.moment]);
}

export function toEventBuffer(score: Score, silent?: readonly number[]): EventBuffer {
  const { bars, notes, controls, tempos, end } = perform(score, silent, true);
  const at = (tick: number): number => 1000 * secondsAt(tempos, tick);
  const events: EventRow[] = controls.map((control) => [
    at(control.tick),
    0,
    packMessage(midiBytes(control)),
    OWNERS.control,
  ]);
  for (const note of notes) {
    const message = packMessage(midiBytes({ kind: "strike", tick: note.tick, note }));
    events.push([at(note.tick), at(note.end) - at(note.tick), message, note.performer]);
  }
  for (const played of bars) addClicksAndMoments(played, at, events);
  events.sort((a, b) => a[0] - b[0] || Math.min(0, a[3]) - Math.min(0, b[3]));
  const meters = new Map<Meter, number>();
  const rows = bars.flatMap(({ bar, index, pass, tick }) => {
    const perTick = at(tick + 1) - at(tick);
    if (!meters.has(bar.meter)) meters.set(bar.meter, meters.size);
    return [
      at(tick),
      index,
      pass,
      meters.get(bar.meter) ?? 0,
      perTick * ticksOf(bar.meter.length),
      perTick * pickupOffset(bar),
    ];
  });
  const flat = new Float64Array(events.length * EVENT_FIELDS.size);
  events.forEach((event, index) => flat.set(event, index * EVENT_FIELDS.size));
  return { events: flat, bars: Float64Array.from(rows), meters: [...meters.keys()].map(beatStarts), end: at(end) };
}
