// The Performance: what sounds when, with repeats unrolled. Times are whole ticks from its start.
import type { Strum } from "../music/strum.ts";
import type { Bar, Note } from "../score/index.ts";
import type { Style } from "./band/style.ts";

/** Ticks in a quarter note: 128th notes, triplets, quintuplets and septuplets are all exact. */
export const TICKS_PER_QUARTER = 3360;

export interface Performance {
  /** In the order played. */
  readonly bars: readonly PlayedBar[];
  /** By start. Two notes of one pitch on one channel never overlap, unless the performers are kept apart. */
  readonly notes: readonly PlayedNote[];
  /** By time. Each channel gets its program and volume at tick 0. */
  readonly controls: readonly ChannelControl[];
  /** By time, the first at tick 0. A fermata is a stretch of slower tempo. */
  readonly tempos: readonly PlayedTempo[];
  readonly end: number;
}

export interface TickRange {
  readonly tick: number;
  readonly end: number;
}

export interface PlayedBar extends TickRange {
  readonly bar: Bar;
  /** Its index in `Score.bars`. */
  readonly index: number;
  /** How many times it has been played before. */
  readonly pass: number;
  /** What the band plays here. */
  readonly style?: Style;
  /** How a strumming row says to play the chords that have no `pattern`. */
  readonly strum?: Strum;
}

export interface PlayedNote extends TickRange {
  /** 1 to 16. */
  readonly channel: number;
  readonly pitch: number;
  /** 1 to 127. */
  readonly velocity: number;
  /** The written note that it comes from, the first of a tie, and where that stands. The band has none. */
  readonly note?: Note;
  readonly bar: PlayedBar;
  /** An index in `Score.staves`. */
  readonly staff?: number;
  /** An index in `Performers.names`, or -1 for a click of the count-in. */
  readonly performer: number;
}

/** A played note while `perform` still changes it. The code calls it a sound, to tell it from the written note. */
export type Sound = { -readonly [Field in keyof PlayedNote]: PlayedNote[Field] };

/** The sound of a written note. */
export type MutableNote = Required<Sound>;

/** A change that acts on every note of a MIDI channel. */
export interface ChannelControl {
  readonly kind: "program" | "volume" | "expression" | "pedal" | "vibrato" | "bend";
  readonly tick: number;
  readonly channel: number;
  /** 0 to 127, but a bend runs from -8192 to 8191: a tone down to a tone up. */
  readonly value: number;
}

export interface PlayedTempo {
  readonly tick: number;
  /** When that tick is reached. */
  readonly seconds: number;
  readonly quartersPerMinute: number;
}
