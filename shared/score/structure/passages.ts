// The steps of a staff: its passages of music, and the sections, repeats and text between them.
import type { Fraction } from "../../music/fraction.ts";
import type {
  ChordLine,
  ChordWords,
  Phrase,
  SectionLabel,
  TabBlock,
  WordRange,
  WordsByChord,
} from "../../syntax/index.ts";
import type { TextLine } from "../model.ts";

/** A line of music with all that goes with it. Its fields keep their identity while its lines are unchanged. */
export interface Passage {
  readonly type: "passage";
  readonly kind: "chords" | "notes" | "tab" | "signs";
  readonly music: Phrase | TabBlock;
  readonly times: number;
  /** The line of chords over it. */
  readonly above?: ChordLine;
  /** Lines that start with `&`. */
  readonly beside?: readonly Phrase[];
  readonly verses?: readonly WordRange[];
  readonly rhythm?: readonly Fraction[];
  readonly words?: WordsByChord;
  /** The bar before has taken the words in front of its first chord. */
  readonly upbeatTaken?: true;
  /** The words in front of the next line's first chord. */
  readonly nextUpbeat?: ChordWords;
}

/** One thing in a staff's music, in the order typed. */
export type StaffStep =
  | Passage
  | {
      readonly type: "text";
      readonly text: TextLine;
      readonly forced?: boolean;
      readonly marked?: boolean;
      readonly isRemark?: boolean;
      /** A key or capo stands over it, a blank line apart. */
      readonly isUnderOptions?: boolean;
      readonly isOverVerse?: boolean;
    }
  /** `apart`: a blank line follows the name. `isOverVerse`: the name calls for a refrain, and the stanza under it is not that. */
  | { readonly type: "section"; readonly label: SectionLabel; readonly apart?: boolean; readonly isOverVerse?: boolean }
  /** A point at which the staves that have this name wait for each other, as at a section. Nothing is printed. */
  | { readonly type: "sync"; readonly name: string }
  /** Without `times`, the start of a repeat. */
  | { readonly type: "repeat"; readonly times?: number };

/** A passage of options or signs alone, which takes no time. */
export const signsPassage = (music: Phrase): Passage => ({ type: "passage", kind: "signs", music, times: 1 });

export const textsOf = (steps: readonly StaffStep[]): TextLine[] =>
  steps.flatMap((step) => (step.type === "text" ? [step.text] : []));

export const isTab = (music: Phrase | TabBlock): music is TabBlock => "bars" in music;
export const isMusicStep = (step: StaffStep): step is Passage => step.type === "passage" && step.kind !== "signs";
