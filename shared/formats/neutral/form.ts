// The neutral form: music as a file of notes states it, before it is fitted to what the language can write.
// An importer fills a `NeutralScore` and hands it to `neutralToNft`, which does the rest. It need not fill gaps, keep a
// voice from overlapping itself or crossing staves, or pair the ends of ties, slurs and lines.
// Indexes count from 0. Times and lengths are in whole notes, and a time counts from the start of its bar.
import type { Chord } from "../../music/chords/chord.ts";
import type { Clef } from "../../music/clef.ts";
import type { Fraction } from "../../music/fraction.ts";
import type { Dynamic, Jump, Mark, Span } from "../../music/marks.ts";
import type { Tempo } from "../../music/meter.ts";
import type { Key } from "../../music/pitch/key.ts";
import type { Pitch } from "../../music/pitch/pitch.ts";
import type { Bar, Mutable, Note } from "../../score/index.ts";
import type { Options } from "../../syntax/index.ts";

export interface NeutralScore {
  readonly credits: Partial<Pick<Options, "title" | "subtitle" | "artist" | "composer" | "lyricist" | "copyright">>;
  /** Credits of any other kind. The language has no place for them, so they are counted in a warning. */
  readonly otherCredits?: readonly string[];
  /** From the bottom line of a staff to its top one, in millimetres. */
  readonly staffHeight?: number;
  /** As printed, with repeats not written out. */
  readonly bars: readonly NeutralBar[];
  /** From the top down. */
  readonly parts: readonly NeutralPart[];
}

/** What all parts share in one bar. Its length follows from its notes, so a pickup is simply a bar with fewer. */
export interface NeutralBar extends Mutable<
  Pick<Bar, "meter" | "repeatStart" | "repeatTimes" | "ending" | "doubleBar" | "jumps">
> {
  /** How far the bar is filled, for a format in which time can pass with no note or rest. */
  readonly filled?: Fraction;
}

/** One instrument or singer. */
export interface NeutralPart {
  /** May be empty. */
  readonly name: string;
  /** The General MIDI program and the volume that it starts with, both 0 to 127. */
  readonly program: number;
  readonly volume: number;
  /** It is a drum kit. */
  readonly drums?: boolean;
  /** At least one, from the top down. */
  readonly staves: NeutralStaff[];
  /** Those of one voice are in order of time. A bar with none gets a rest. */
  readonly notes: NeutralNote[];
  readonly signs: PlacedSign[];
}

export interface NeutralStaff {
  lines?: number;
  /** Tab is printed under it. For tab alone, give it the clef `tab`. */
  tab?: boolean;
  /** The open strings as MIDI numbers, from string 1, with any capo counted in. */
  tuning?: number[];
  /** It only shows the music of the staff above it again. */
  doublesAbove?: boolean;
}

/** Where a note or a sign stands in its part. */
export interface StaffPoint {
  readonly bar: number;
  start: Fraction;
  staff: number;
}

/** A note, a stack of notes of one length, a slash or a rest. It ends within its bar. */
export interface NeutralNote extends StaffPoint {
  /** A `slash` stands for the chord symbol that holds there. A `silence` is a rest that is not printed. */
  kind: Note["kind"];
  /** As it sounds, with any tuplet applied. Of a grace note, its printed value. */
  length: Fraction;
  /** Any name for its voice, the same on all the part's staves. Of two that are numbers, the lower comes first. */
  readonly voiceId: string;
  /** At least one if `kind` is `note`, and otherwise none. */
  heads?: NeutralHead[];
  /** Helps to tell the upper voice from the lower. */
  stem?: "up" | "down" | undefined;
  /** A rest that stands for its whole bar, whatever its length. */
  readonly fillsBar?: boolean;
  /** A slash that is tied to the one before. */
  isTied?: boolean;
  /** The grace notes that lead to it, which are not among the part's `notes`. Their own points are ignored. */
  graces?: NeutralNote[];
  marks?: Mark[];
  lyrics?: NeutralLyric[];
  /** A slur stops at the next end with its `id`. */
  slurs?: { readonly id: string; readonly starts: boolean }[];
}

export interface NeutralHead {
  /** As printed, with at most a double accidental, and not moved by an octave line. */
  readonly pitch: Pitch;
  /** What sounds, 12 to 127. It differs from `pitch` on a transposing instrument. */
  readonly midi: number;
  /** `midi` is a General MIDI drum, and `pitch` only its place on the staff. */
  readonly unpitched?: boolean;
  /** A tie leads to the same pitch just where this one ends. `stopsTie` is needed only to reach another voice. */
  readonly startsTie?: boolean;
  readonly stopsTie?: boolean;
  finger?: number | undefined;
  /** From 1, the top line of the tab. The fret follows from it. */
  string?: number | undefined;
  /** Guitar techniques of this string alone. */
  readonly marks?: readonly Mark[] | undefined;
}

/** One syllable. */
export interface NeutralLyric {
  /** Its number from "1", or any name. */
  readonly verse: string;
  text: string;
  /** The word goes on in the next syllable. */
  readonly hyphen?: true;
  /** It is held over the notes up to the next syllable. */
  readonly extended?: boolean;
}

/** What stands at a point, apart from notes. A staff starts in the treble clef and in C major. */
export type NeutralSign =
  | { readonly type: "clef"; readonly clef: Clef }
  | { readonly type: "key"; readonly key: Key }
  | { readonly type: "program"; readonly program: number }
  | { readonly type: "swing"; readonly swing: boolean }
  /** One that is not `printed` only steers playback, and is kept if it lasts. */
  | { readonly type: "tempo"; readonly tempo: Tempo; readonly printed: boolean }
  | { readonly type: "words" | "section"; readonly text: string }
  | { readonly type: "chord"; readonly chord: Chord }
  | { readonly type: "dynamic"; readonly dynamic: Dynamic }
  | { readonly type: "jump"; readonly jump: Jump }
  /** A hairpin, pedal or octave line: the end of the one that is open with this `id`, the start of one, or both. */
  | { readonly type: "span"; readonly id: string; readonly stops: boolean; readonly starts: Span | undefined };

/** `side` is where the file prints it, from its staff. */
export type PlacedSign = StaffPoint & NeutralSign & { readonly side?: "above" | "below" | undefined };

/** The `staff` of a sign that holds for all the staves of its part. */
export const EVERY_STAFF = -1;
