// The form of a style. To add one, copy a file of styles/, and name it in styles.ts and among the option's STYLES.
import type { DrumName } from "../../music/instruments/drums.ts";

/**
 * What one player does in a bar. Its signs divide the bar evenly: in 4/4, 8 are eighths, 12 triplets and 16 sixteenths.
 * `.` is silence, and `-` holds the sign before. Spaces only help the eye. Bars parted by `|` are played in turn.
 * Of a list, one is chosen for each bar, and always the same one for the same file.
 */
export type Row = string | readonly string[];

/** `x` is a stroke, `X` an accent, and `o` a soft stroke. */
export type DrumRows = Readonly<Partial<Record<DrumName, Row>>>;

export interface Groove {
  readonly drums: DrumRows;
  /**
   * `1` is the chord's bass note, `3` its third, `5` its fifth, and `8` the octave. `>` leads by a step into the next
   * chord. `w` walks there from the note before. Whatever the row says, a new chord starts with its bass note.
   */
  readonly bass: Row;
  /**
   * `x` is the chord, `X` the chord with an accent, and `P` its root and fifth. `D` and `U` are strums down and up, and
   * `m` a muted one. `1` picks the bass note and `2` to `4` the top three notes upwards, which ring on.
   */
  readonly guitar?: Row;
  /** As for the guitar. */
  readonly keys?: Row;
}

/** How a style goes in one meter. */
export interface Grooves {
  readonly verse: Groove;
  /** The players who do something else in a chorus. */
  readonly chorus: Partial<Groove>;
  /** One takes over from the drums' groove, at its first stroke, in the bar before a section. */
  readonly fills: readonly DrumRows[];
}

export interface Style {
  /** Eighths are long and short, for the band and for the score's own parts. */
  readonly swung?: true;
  /** The bass leads into a chord by a semitone, and not along the scale. */
  readonly chromatic?: true;
  /** Named as for the option `instrument`. */
  readonly instruments: Readonly<Record<"bass" | "guitar" | "keys", string>>;
  /** It marks the start of a section, a hit and the ending. */
  readonly cymbal: DrumName;
  readonly meters: Readonly<Record<"4/4" | "3/4" | "6/8", Grooves>>;
}
