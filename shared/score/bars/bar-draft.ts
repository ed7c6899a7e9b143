// The types of writing one passage into bars: what goes in, the bars in progress, and what comes out.
import type { Fraction } from "../../music/fraction.ts";
import type { Tuning } from "../../music/instruments/tuning.ts";
import type { Jump, SpanName } from "../../music/marks.ts";
import type { Meter, Tempo } from "../../music/meter.ts";
import type { Options, Place, Problem } from "../../syntax/index.ts";
import type { ChordSymbol, Note, OpenSpan, Remark, SettingChange, StaffBar } from "../model.ts";
import type { StaffState } from "../structure/staff-state.ts";

export type Mutable<T> = { -readonly [Field in keyof T]: T[Field] };

/** A note in a bar that is being written. */
export interface UnfinishedNote extends Note {
  /** The marks of spans as typed. They become `opens` and `closes` when the bar is finished. */
  readonly typedOpens?: readonly SpanName[];
  readonly typedCloses?: readonly SpanName[];
  /** A chord has no heads until its staff's role is known, so its ties wait here. */
  readonly chordTie?: true;
  readonly chordTiedFrom?: true;
}

/** How a bar was ended before it was full. */
export interface BarClose {
  readonly place: Place;
  /** By a plain bar line, which asks for the beats to be counted. */
  readonly checked: boolean;
  /** By `|` or `||:`, which make a first bar a pickup. */
  readonly upbeat: boolean;
  /** The note that ran over from the bar before, if the bar holds little else. */
  readonly overflow?: Place;
}

/** What the timeline needs to know of one staff's bar, to line it up with the others. */
export interface StaffBarTiming {
  readonly meter: Meter;
  /** This staff sets the meter here. */
  readonly meterChange?: { readonly meter: Meter; readonly place: Place };
  /** The time that it has room for. */
  readonly length: Fraction;
  /** This staff gave it a `bar_length`. */
  readonly hasOwnLength: boolean;
  /** How much of that time its notes take. */
  readonly filled: Fraction;
  readonly close?: BarClose;
  readonly state: StaffState;
  /** It has chords that wait for a role. */
  readonly chordal: boolean;
}

/** A bar that is being written. Its voices may have gaps. */
export interface BarDraft extends Mutable<StaffBarTiming> {
  voices: Mutable<UnfinishedNote>[][];
  changes: SettingChange[];
  symbols: ChordSymbol[];
  remarks: Remark[];
  tuning?: Tuning;
  /** A mistake in it has been reported already. */
  hasReportedMistake?: true;
}

/** A finished bar of one staff. `bar` is as long as `filled`, and is padded once the score's bar is known. */
export interface FinishedBar extends StaffBarTiming {
  readonly bar: StaffBar;
}

/** A sign that is typed on one staff and holds for all. */
export type ScoreSign =
  | { readonly type: "repeatStart" | "endingStop" | "double" | "line" | "page" }
  | { readonly type: "repeatEnd"; readonly times: number }
  | { readonly type: "ending"; readonly passes: readonly number[] }
  | { readonly type: "jump"; readonly jump: Jump }
  | { readonly type: "tempo"; readonly start: Fraction; readonly tempo: Tempo };

export interface SignAtBar {
  readonly bar: number;
  readonly sign: ScoreSign;
}

/** What a voice's next note depends on. */
export interface VoiceMemory {
  tie?: {
    readonly midis: readonly number[];
    readonly each: boolean;
    readonly chord?: string;
    readonly place: Place;
    /** It crosses a repeat sign or reaches an ending, so the next note in the text need not take it up. */
    readonly optional?: true;
  };
  /** The pitches that were tied into the latest first ending. */
  tiedIntoEnding?: readonly number[];
  /** The last note's line or space, and the last length typed, where an option needs them. */
  step?: number;
  length?: Fraction;
  /** A tuplet that does not add up yet. */
  tuplet?: { readonly sum: Fraction; readonly place: Place };
}

/** A span that is open, and where it was typed. */
export interface SpanStart extends OpenSpan {
  readonly name: SpanName;
  readonly place: Place;
}

/** What one passage hands to the next. */
export interface Carryover {
  /** The last bar, if it is neither full nor ended. */
  readonly open?: Readonly<BarDraft>;
  readonly changed: Partial<Options>;
  readonly meter: Meter;
  readonly nextMeter?: StaffBarTiming["meterChange"];
  readonly nextLength?: Fraction;
  readonly voices: readonly Readonly<VoiceMemory>[];
  readonly spans: readonly SpanStart[];
}

/** What other staves have settled about a bar. */
export interface BarConstraint {
  readonly meter?: Meter;
  readonly length?: Fraction;
}

/** The constraint on a bar, which is counted from the passage's first. */
export type ConstraintAt = (bar: number) => BarConstraint | undefined;

/** One passage, written into bars. */
export interface PassageBars {
  /** How many notes were written. */
  readonly size: number;
  readonly bars: readonly FinishedBar[];
  /** Their bars count from the first of `bars`; -1 is the one before. */
  readonly signs: readonly SignAtBar[];
  readonly problems: readonly Problem[];
  /** What it was handed, and what it hands on. */
  readonly from: Carryover;
  readonly carryover: Carryover;
  /** The constraint under which each bar was begun, by that bar's index. */
  readonly constraints: readonly (BarConstraint | undefined)[];
}
