// A chord sheet as it was typed. Its chart is set from this, so that a wrong guess can lose or move nothing.
import type { Chord } from "../../music/chords/chord.ts";
import type { Place } from "../../syntax/index.ts";

export const STRETCH_KINDS = ["chord", "label", "remark", "sign", "words", "text"] as const;

export const GROUP_STYLES = ["heading", "words", "chords", "sung", "fixed", "notes", "page", "rule"] as const;

export interface Sheet {
  /** From top to bottom. */
  readonly groups: readonly SheetGroup[];
  /** The key was guessed, and another is about as likely. */
  readonly keyInDoubt?: true;
}

/** Lines that are set together. */
export interface SheetGroup {
  /**
   * - `heading`, `words`, `chords`: one line. Chords are spaced as they were typed. A remark may follow a heading's name.
   * - `sung`: a line of chords, and the line of words under it.
   * - `fixed`: lines whose columns matter, such as a tab with its chords and words.
   * - `notes`: music that is set from its bars, and not from this text.
   * - `page`: no lines. A new page starts.
   * - `rule`: one line of dashes or the like, which is drawn across the column.
   */
  readonly style: (typeof GROUP_STYLES)[number];
  readonly lines: readonly SheetLine[];
  /** A blank line came before it. */
  readonly gap?: true;
  /** Its gap was of several lines, as between the stanzas of a sheet that has a blank line after each line. */
  readonly wide?: true;
}

/** From left to right, and never empty. The same array while its text and its reading are unchanged. */
export type SheetLine = readonly Stretch[];

/** A part of a line that is printed in one way. It has no two spaces in a row, and none at its ends. */
export interface Stretch {
  /** `words` are sung, and `text` is not known to be. A `sign` has no letter or digit. */
  readonly kind: (typeof STRETCH_KINDS)[number];
  readonly text: string;
  /** Where it starts on screen, from 0. A chord that was typed among words has the column of its letter. */
  readonly column: number;
  readonly place: Place;
  /** For a chord, once transposed. Where it is played, its bar has the name that each staff reads. */
  readonly chord?: Chord;
}
