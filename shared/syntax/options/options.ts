import type { NoteNaming } from "../../music/chords/chord.ts";
import type { Clef } from "../../music/clef.ts";
import type { Fraction } from "../../music/fraction.ts";
import type { Instrument } from "../../music/instruments/instruments.ts";
import type { Meter, Tempo } from "../../music/meter.ts";
import type { Key } from "../../music/pitch/key.ts";
import type { Strum } from "../../music/strum.ts";

export const ROLES = ["lead", "bass", "drums", "chords", "rest"] as const;
export const PATTERNS = ["block", "pulse", "strum", "arpeggio"] as const;
export const STYLES = [
  "none",
  "folk",
  "pop",
  "rock",
  "ballad",
  "country",
  "blues",
  "waltz",
  "swing",
  "bossa",
  "reggae",
] as const;
export const LAYOUTS = ["score", "chart", "lyrics", "grid"] as const;
export const CHORD_DISPLAYS = ["typed", "english", "german", "latin", "numbers", "roman"] as const;
export const DIAGRAM_INSTRUMENTS = ["guitar", "ukulele", "piano"] as const;

export type Layout = (typeof LAYOUTS)[number];
export type Role = (typeof ROLES)[number];
export type Pattern = (typeof PATTERNS)[number] | Strum;
export type StyleName = (typeof STYLES)[number];

/** Every option, under its name in the language. Those that may be absent have no fixed default. */
export interface Options {
  readonly name?: string;
  readonly title?: string;
  readonly subtitle?: string;
  readonly artist?: string;
  readonly composer?: string;
  readonly lyricist?: string;
  readonly translator?: string;
  readonly arranger?: string;
  readonly copyright?: string;
  readonly time_signature: Meter;
  readonly bar_length?: Fraction;
  /** In a Score it is never `auto`, and is already transposed. */
  readonly key: Key | "auto";
  readonly tempo: Tempo;
  readonly swing: boolean;
  readonly clef?: Clef;

  readonly instrument?: Instrument;
  readonly channel?: number;
  readonly volume: number;
  readonly transpose: number;
  /** The key that `transpose` names, if it names one. The score counts the semitones to it. */
  readonly transposeTo?: Key;
  /** Semitones that a view adds to every `transpose`. In a Score they are counted in. */
  readonly keyShift?: number;
  readonly pitch: number;
  /** Open strings as MIDI numbers, string 1 first. */
  readonly tuning?: readonly number[];
  readonly length?: Fraction | "previous";
  readonly chord_length?: Fraction;
  readonly octave?: number | "nearest";
  readonly follow_key: boolean;
  readonly letters: "auto" | "chords" | "notes";
  readonly chord_names: NoteNaming | "auto";
  readonly role?: Role;
  readonly capo: number;
  /** The capo to print the shapes for, in place of `capo`. It changes no sound. */
  readonly use_capo?: number | "auto";
  readonly tab: boolean;
  readonly pattern: Pattern;
  readonly style?: StyleName;
  readonly play_times?: number;
  readonly hide_rests: boolean;
  readonly staff_size: number;
  readonly note_names?: boolean;
  /** The chords that a staff plays are printed as slashes. */
  readonly slashes?: boolean;
  readonly layout: Layout;
  readonly show_chords?: (typeof CHORD_DISPLAYS)[number];
  readonly diagrams?: boolean | (typeof DIAGRAM_INSTRUMENTS)[number];
  readonly verse_chords?: boolean;
  readonly pages?: number;
  readonly bars_per_line?: number;
  /** Four singers are printed on four staves if `open`, and on two if `closed`. */
  readonly choir?: "typed" | "open" | "closed";
  /** Their notes are printed again for a piano. */
  readonly reduction?: boolean;
  /** Of a book. */
  readonly contents?: boolean | "sorted";
  readonly paper: "a4" | "letter" | "a5";
  readonly scale: number;
  readonly font: "bravura" | "petaluma";
  readonly chord_position: "above" | "below";
  readonly bar_numbers: "line" | "all" | "none";
  /** Names that are not options, with their values. */
  readonly metadata: readonly (readonly [name: string, value: string])[];
}
