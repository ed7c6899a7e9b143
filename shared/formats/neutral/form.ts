// The neutral form: music as a file of notes states it, before it is fitted to what the language can write.
// An importer fills a `NeutralScore` and hands it to `neutralToNft`, which fits it in place. It need not fill gaps, keep
// a voice from overlapping itself or crossing staves, or pair the ends of ties, slurs and lines.
// Indexes count from 0. Times and lengths are in whole notes, and a time counts from the start of its bar.
import type { Chord } from "../../music/chords/chord.ts";
import type { Clef } from "../../music/clef.ts";
import type { Fraction } from "../../music/fraction.ts";
import type { Dynamic, Jump, Mark, Span } from "../../music/marks.ts";
import type { Tempo } from "../../music/meter.ts";
import type { Key } from "../../music/pitch/key.ts";
import type { Pitch } from "../../music/pitch/pitch.ts";
import type { Bar, ChordShape, Head, Mutable, Note, SpanRef, Syllable } from "../../score/index.ts";
import type { Options } from "../../syntax/index.ts";

export interface NeutralScore {
  readonly credits: Partial<
    Pick<Options, "title" | "subtitle" | "artist" | "composer" | "lyricist" | "translator" | "arranger" | "copyright">
  >;
  /** Credits of any other kind. The language has no place for them, so they are counted in a warning. */
  readonly otherCredits?: readonly string[];
  /** From the bottom line of a staff to its top one, in millimetres. */
  readonly staffHeight?: number;
  /** As printed, with repeats not written out. */
  readonly bars: readonly NeutralBar[];
  /** From the top down. */
  readonly parts: readonly NeutralPart[];
  /** Chord diagrams, of four or six strings. */
  readonly shapes?: readonly ChordShape[];
}

/** What all parts share in one bar. Its length follows from its notes, so a pickup is simply a bar with fewer. */
export interface NeutralBar extends Mutable<
  Pick<Bar, "meter" | "repeatStart" | "repeatTimes" | "ending" | "doubleBar" | "jumps">
> {
  /** How far the bar is filled, for a format in which time can pass with no note or rest. */
  readonly filled?: Fraction;
}

/** A bar once its length, tempos and section have been worked out. */
export type MeasuredBar = Mutable<Omit<Bar, "staves">>;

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
  notes: NeutralNote[];
  signs: PlacedSign[];
}

export interface NeutralStaff {
  lines?: number;
  /** Tab is printed under it. For tab alone, give it the clef `tab`. */
  tab?: boolean;
  /** The open strings as MIDI numbers, from string 1. A capo is counted in, unless `capo` has it. */
  tuning?: number[];
  /** The fret that any tab counts from. The staff's pitches, keys and chords are those of the shapes. */
  capo?: number;
  /** It only shows the music of the staff above it again. */
  doublesAbove?: boolean;
}

/** Where a note or a sign stands in its part. */
export interface StaffPoint {
  bar: number;
  start: Fraction;
  staff: number;
}

/** A note, a stack of notes of one length, a slash or a rest, with nothing on it yet. It ends within its bar. */
interface BareNote extends StaffPoint {
  /** A `slash` stands for the chord symbol that holds there. A `silence` is a rest that is not printed. */
  kind: Note["kind"];
  /** As it sounds, with any tuplet applied. Of a grace note, its printed value. */
  length: Fraction;
  /** Any name for its voice, the same on all the part's staves. Of two that are numbers, the lower comes first. */
  readonly voiceId: string;
  /** Helps to tell the upper voice from the lower. */
  stem?: "up" | "down";
  readonly grace?: true;
  /** A rest that stands for its whole bar, whatever its length. */
  readonly fillsBar?: boolean;
  /** A slash that is tied to the one before. */
  isTied?: boolean;
}

/** Start one with `bareNote`. */
export interface NeutralNote extends BareNote {
  /** At least one if `kind` is `note`, and otherwise none. */
  heads: NeutralHead[];
  /** The grace notes that lead to it, which are not among the part's `notes`. Their own points are ignored. */
  graces: NeutralNote[];
  /** Those that follow it, at the end of its bar. */
  gracesAfter?: NeutralNote[];
  marks: Mark[];
  readonly lyrics: NeutralLyric[];
  /** A slur stops at the next end with its `id`. */
  readonly slurs: { readonly id: string; readonly starts: boolean }[];

  // The rest is filled by `neutralToNft`, not by an importer.
  /** The index of the voice that it is written in. */
  voice: number;
  /** The chord that a slash stands for. */
  chord?: Chord;
  opens?: SpanRef[];
  closes?: SpanRef[];
  /** By verse. */
  syllables?: (Syllable | undefined)[];
}

export function bareNote(from: BareNote): NeutralNote {
  return { voice: 0, ...from, heads: [], graces: [], gracesAfter: undefined, marks: [], lyrics: [], slurs: [] };
}

/** The notes with their grace notes in their places. */
export const withGraces = (notes: readonly NeutralNote[]): NeutralNote[] =>
  notes.flatMap((note) => [...note.graces, note, ...(note.gracesAfter ?? [])]);

export interface NeutralHead extends Mutable<Pick<Head, "finger" | "string" | "marks" | "tie" | "tiedFrom">> {
  owner: NeutralNote;
  /** As printed, with at most a double accidental, and not moved by an octave line. */
  readonly pitch: Pitch;
  /** What sounds, 12 to 127. It differs from `pitch` on a transposing instrument. */
  readonly midi: number;
  /** `midi` is a General MIDI drum, and `pitch` only its place on the staff. */
  readonly unpitched?: boolean;
  /** The file prints an accidental before it. One that is not needed becomes a `!courtesy`. */
  readonly showsAccidental?: boolean;
  /** A tie leads to the same pitch just where this one ends. `stopsTie` is needed only to reach another voice. */
  startsTie?: boolean;
  readonly stopsTie?: boolean;
  /** The heads that it is tied to and from. `neutralToNft` finds them, and sets `tie` and `tiedFrom`. */
  next?: NeutralHead;
  previous?: NeutralHead;
}

/** One syllable. */
export interface NeutralLyric {
  /** Its number from "1", or any name. */
  verse: string;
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
  | { readonly type: "lines"; readonly lines: number }
  | { readonly type: "swing"; readonly swing: boolean }
  /** One that is not `printed` only steers playback. It is kept, as a hidden tempo, if it lasts. */
  | { readonly type: "tempo"; readonly tempo: Tempo; readonly printed: boolean }
  | { readonly type: "words" | "section"; readonly text: string }
  | { readonly type: "chord"; readonly chord: Chord }
  | { readonly type: "dynamic"; readonly dynamic: Dynamic }
  | { readonly type: "jump"; readonly jump: Jump }
  /** A hairpin, pedal or octave line: the end of the one that is open with this `id`, the start of one, or both. */
  | { readonly type: "span"; readonly id: string; readonly stops: boolean; readonly starts: Span | undefined };

/** `side` is where the file prints it, from its staff. */
export type PlacedSign = StaffPoint & NeutralSign & { readonly side?: "above" | "below" };

/** The `staff` of a sign that holds for all the staves of its part. */
export const EVERY_STAFF = -1;
