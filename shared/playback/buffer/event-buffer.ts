// A performance as rows of numbers in typed arrays, which pass from one thread to another without being copied.
import { DRUM_CHANNEL } from "../../music/instruments/midi-channels.ts";
import { clickOf } from "../../perform/index.ts";
import { packMessage } from "./packed-message.ts";

/** Times are in milliseconds, at the written tempo. */
export interface EventBuffer {
  /** A row of `EVENT_FIELDS` for each event, in the order to send them. */
  readonly events: Float64Array;
  /** A row of `BAR_FIELDS` for each bar, in the order played. */
  readonly bars: Float64Array;
  /** Where the beats of each meter start, as shares of a bar. */
  readonly meters: readonly (readonly number[])[];
  readonly end: number;
}

/** Where each field is in an event's row. `message` is packed. A moment has none, and its `length` is its `start`. */
export const EVENT_FIELDS = { time: 0, length: 1, message: 2, owner: 3, size: 4 } as const;
/** The `owner` of a note is its performer's index. Other events have these, and at one time come first, in this order. */
export const OWNERS = { control: -3, moment: -2, click: -1 } as const;
/**
 * Where each field is in a bar's row. `index` and `pass` are a `PlayedBar`'s, and `meter` is an index of `meters`.
 * `length` is that of a full bar, and `lead` how much of it a pickup lacks.
 */
export const BAR_FIELDS = { time: 0, index: 1, pass: 2, meter: 3, length: 4, lead: 5, size: 6 } as const;

export const CLICK_LENGTH = 60;

/** The metronome's click. */
export const clickMessage = (first: boolean): number =>
  packMessage([0x90 + DRUM_CHANNEL - 1, clickOf(first).pitch, clickOf(first).velocity]);
