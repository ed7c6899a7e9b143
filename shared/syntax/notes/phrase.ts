// What a line of music says, before it is put into bars.
import type { Chord } from "../../music/chords/chord.ts";
import type { Fraction } from "../../music/fraction.ts";
import type { Jump, Mark, SpanName } from "../../music/marks.ts";
import type { Place, Problem } from "../diagnostic.ts";
import type { Options } from "../options/options.ts";
import type { BeatsMark } from "../sheet/beats-mark.ts";
import type { ColumnRange } from "../text/clean-line.ts";

/** All that is typed after `!` on a note or a group. */
export interface Marking {
  readonly marks?: readonly Mark[];
  readonly opens?: readonly SpanName[];
  readonly closes?: readonly SpanName[];
  readonly grace?: true;
  readonly finger?: number;
  readonly string?: number;
}

/** One pitch or drum of a sound, before the staff gives it an octave and a key. */
export interface TypedHead {
  readonly step: number;
  /** Absent if no sharp, flat or natural was typed. */
  readonly alter: number | undefined;
  readonly octave: number | undefined;
  /** The General MIDI number of a drum that was named. The letter then means nothing. */
  readonly drum?: number;
  readonly tie?: true;
  readonly marking?: Marking;
}

/** Anything that takes time: a note or stack of notes, a chord, a rest, or a silence, which is not printed. */
export interface TypedSound extends ColumnRange {
  readonly type: "notes" | "chord" | "rest" | "silence";
  readonly place: Place;
  readonly heads: readonly TypedHead[];
  readonly chord?: Chord;
  readonly length: Fraction | undefined;
  /** With no length typed, how often the dots double the usual one. Negative if they halve it. */
  readonly doublings: number;
  readonly tie?: true;
  readonly marking?: Marking;
  /** A rest written as dots alone. */
  readonly isDots?: true;
  /** A bare lower-case letter, which is a note only where `length` or `letters` is set. */
  readonly lowerCase?: true;
}

export interface TypedBarLine {
  readonly type: "barline";
  readonly place: Place;
  readonly style: "plain" | "double" | "repeat";
  readonly repeatStart?: true;
  readonly repeatTimes?: number;
  /** It follows something unreadable, so its bar cannot be counted until that is put right. */
  readonly uncounted?: true;
}

/** Items in round brackets, or one item with `*n`. */
export interface TypedGroup {
  readonly type: "group";
  readonly place: Place;
  readonly items: readonly PhraseItem[];
  readonly times: number;
  readonly marking?: Marking;
}

export type PhraseItem =
  | TypedSound
  | TypedBarLine
  | TypedGroup
  | { readonly type: "ending"; readonly place: Place; readonly passes: readonly number[] }
  | { readonly type: "jump"; readonly place: Place; readonly jump: Jump }
  | { readonly type: "break"; readonly place: Place; readonly page: boolean }
  | { readonly type: "options"; readonly place: Place; readonly options: Partial<Options> }
  /** Words in quotes, which are a chord symbol if they name a chord, and other words on a chord line. */
  | { readonly type: "quoted" | "remark"; readonly place: Place; readonly text: string }
  /** `&`, a share of a bar such as `/`, and `%`. */
  | { readonly type: "voice" | "share" | "same-bar"; readonly place: Place };

/** The music of one line. */
export interface Phrase {
  readonly items: readonly PhraseItem[];
  /** From a count at the end of the line. */
  readonly times: number;
  /** How many notes it has once its groups are written out. */
  readonly size: number;
  /** How many `%` are typed in it. */
  readonly barRepeats?: number;
  /** On a line of chords. */
  readonly beats?: BeatsMark;
  readonly problems: readonly Problem[];
}

/** A phrase that only changes options. */
export function optionsPhrase(options: Partial<Options>, place: Place): Phrase {
  return { items: [{ type: "options", place, options }], times: 1, size: 0, problems: [] };
}

export const isSound = (item: PhraseItem): item is TypedSound => "heads" in item;

/** Every item as typed, once, with groups opened. */
export const flattenGroups = (items: readonly PhraseItem[]): PhraseItem[] =>
  items.some(({ type }) => type === "group")
    ? items.flatMap((item) => (item.type === "group" ? flattenGroups(item.items) : [item]))
    : [...items];
