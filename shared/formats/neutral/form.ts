// What a part is found to hold, before it is fitted to the language's staves and voices.
import type { Chord } from "../../music/chords/chord.ts";
import type { Clef } from "../../music/clef.ts";
import { add, compare, toNumber, type Fraction } from "../../music/fraction.ts";
import type { Key } from "../../music/pitch/key.ts";
import type { Dynamic, Jump, Mark, Span } from "../../music/marks.ts";
import type { Meter, Tempo } from "../../music/meter.ts";
import type { Head, Mutable, Note, Syllable } from "../../score/index.ts";

/** A point in a part. All count from 0. */
export interface StaffPoint {
  readonly bar: number;
  start: Fraction;
  staff: number;
}

export interface NeutralHead extends Mutable<Head> {
  /** It has no pitch of its own, and `midi` is a drum. */
  readonly unpitched: boolean;
  readonly startsTie: boolean;
  readonly stopsTie: boolean;
  /** The sound that it is part of. */
  owner?: NeutralNote;
  next?: NeutralHead;
  previous?: NeutralHead;
}

export interface NeutralLyric extends Mutable<Omit<Syllable, "place">> {
  readonly verse: string;
  /** A line follows it. */
  readonly extended: boolean;
}

/** A note, chord or rest. */
export interface NeutralNote extends StaffPoint {
  kind: Note["kind"];
  /** The chord that a slash stands for. */
  chord?: Chord | undefined;
  /** A slash that is tied to the one before. */
  isTied?: boolean;
  length: Fraction;
  /** The file's name for its voice. */
  readonly voice: string;
  /** The index of the voice that it is written in. */
  lane: number;
  heads: NeutralHead[];
  /** 1 for up, -1 for down, 0 if the file does not say or its voice crosses staves. */
  stem: number;
  readonly grace: boolean;
  /** A rest that stands for its whole bar, whatever its length. */
  readonly fillsBar: boolean;
  /** The grace notes before it. */
  graces: NeutralNote[];
  marks: Mark[];
  opens: Span[];
  closes: Span[];
  lyrics: NeutralLyric[];
  syllables?: (Syllable | undefined)[];
  /** The ends of slurs that the file puts on it. */
  slurs: { readonly number: string; readonly starts: boolean }[];
}

/** What stands at a point, apart from notes. */
export type NeutralSign =
  | { readonly type: "clef"; readonly clef: Clef }
  | { readonly type: "key"; readonly key: Key }
  | { readonly type: "program"; readonly program: number }
  | { readonly type: "swing"; readonly swing: boolean }
  | { readonly type: "meter"; readonly meter: Meter }
  | { readonly type: "tempo"; readonly tempo: Tempo; readonly printed: boolean }
  | { readonly type: "words" | "section"; readonly text: string }
  | { readonly type: "chord"; readonly chord: Chord }
  | { readonly type: "dynamic"; readonly dynamic: Dynamic }
  | { readonly type: "jump"; readonly jump: Jump }
  /** The end of the `line` that is open, the start of a new one, or both. */
  | { readonly type: "span"; readonly line: string; readonly stops: boolean; readonly starts: Span | undefined };

/** `side` is 1 where the file prints it over its staff, and -1 under it. */
export type PlacedSign = StaffPoint & NeutralSign & { readonly side?: number };

/** `staff` is this where a sign holds for all the staves of its part. */
export const EVERY_STAFF = -1;

export interface NeutralStaff {
  lines?: number;
  /** Tab is printed under it. */
  tab?: boolean;
  tuning?: number[];
  /** It shows the music of the staff above it again. */
  doublesAbove?: boolean;
}

export interface NeutralPart {
  readonly name: string;
  readonly program: number;
  readonly volume: number;
  /** It plays on the drum channel. */
  readonly drums: boolean;
  readonly staves: NeutralStaff[];
  /** In the order of the file, with grace notes inside the sounds that they lead to. */
  notes: NeutralNote[];
  signs: PlacedSign[];
  /** How far each bar is filled. */
  readonly lengths: Fraction[];
}

/** In whole notes. */
export const LONGEST_BAR = 256;

/** A number that puts the points of a score in order. */
export const timeOf = ({ bar, start }: Omit<StaffPoint, "staff">): number => bar * 2 * LONGEST_BAR + toNumber(start);

export const byTime = (a: StaffPoint, b: StaffPoint): number => a.bar - b.bar || compare(a.start, b.start);

export const endOf = ({ start, length }: NeutralNote): Fraction => add(start, length);

export function groupBy<T, Name>(list: Iterable<T>, nameOf: (one: T) => Name): Map<Name, T[]> {
  const groups = new Map<Name, T[]>();
  for (const one of list) {
    const name = nameOf(one);
    const group = groups.get(name);
    if (group) group.push(one);
    else groups.set(name, [one]);
  }
  return groups;
}

/** How many of a list in order of time start before `time`. */
export function countBefore(list: readonly StaffPoint[], time: number): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (timeOf(list[middle] as StaffPoint) < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A sound with nothing on it. */
export const neutralNote = (
  from: Pick<NeutralNote, "bar" | "start" | "staff" | "length" | "voice" | "kind"> & Partial<NeutralNote>,
): NeutralNote => ({
  kind: from.kind,
  bar: from.bar,
  start: from.start,
  staff: from.staff,
  length: from.length,
  voice: from.voice,
  lane: from.lane ?? 0,
  stem: from.stem ?? 0,
  grace: from.grace ?? false,
  fillsBar: from.fillsBar ?? false,
  heads: [],
  graces: [],
  marks: [],
  opens: [],
  closes: [],
  lyrics: [],
  slurs: [],
});
