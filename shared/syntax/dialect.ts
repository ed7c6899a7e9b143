import type { ChordStyle } from "../music/chord-name.ts";
import { chordStyle, type Facts } from "./facts.ts";
import type { Options } from "./options.ts";

/** All that decides how a line's text is understood. Equal dialects are the same object. */
export interface Dialect {
  readonly style: ChordStyle;
  /** No naming was chosen, so a line that can only be Latin chords is read as that. */
  readonly mixed: boolean;
  readonly brackets: boolean;
  readonly rounds: boolean;
  readonly small: boolean;
  readonly letters: Options["letters"];
  /** `length` is set, so a bare letter in lower case is a note. */
  readonly length: boolean;
  readonly octave: boolean;
  readonly drums: boolean;
}

/** There are a few hundred at most. */
const dialects = new Map<string, Dialect>();

export function dialectOf(facts: Facts, options: Partial<Options>, drums: boolean): Dialect {
  const { chord_names = "auto", letters = "auto" } = options;
  const dialect: Dialect = {
    style: chordStyle(facts, chord_names),
    mixed: chord_names === "auto",
    brackets: facts.brackets,
    rounds: facts.rounds,
    small: facts.small,
    letters,
    length: options.length !== undefined,
    octave: options.octave !== undefined,
    drums,
  };
  const key = JSON.stringify(dialect);
  if (!dialects.has(key)) dialects.set(key, dialect);
  return dialects.get(key) ?? dialect;
}
