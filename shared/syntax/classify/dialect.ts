import { getOrAdd } from "../../util/get-or-add.ts";
import type { Options } from "../options/options.ts";
import { chordStyle, type FileConventions } from "./file-conventions.ts";

/** All that decides how a line's text is understood. Equal dialects are the same object. */
export interface Dialect extends Omit<FileConventions, "germanSuffixes"> {
  /** No naming was chosen, so a line that can only be Latin chords is read as that. */
  readonly mayBeLatin: boolean;
  readonly letters: Options["letters"];
  /** `length` is set, so a bare letter in lower case is a note. */
  readonly hasLength: boolean;
  readonly hasOctave: boolean;
  readonly drums: boolean;
}

/** There are a few hundred at most, and none may be dropped: they are compared by identity. */
const dialects = new Map<string, Dialect>();

/** The dialect of a staff with these options. On a staff of `drums`, words such as `kick` are notes. */
export function dialectOf(conventions: FileConventions, options: Partial<Options>, drums: boolean): Dialect {
  const { chord_names = "auto", letters = "auto" } = options;
  const { germanSuffixes, ...forReading } = conventions;
  const dialect: Dialect = {
    ...forReading,
    style: chordStyle(conventions, chord_names),
    mayBeLatin: chord_names === "auto",
    letters,
    hasLength: options.length !== undefined,
    hasOctave: options.octave !== undefined,
    drums,
  };
  return getOrAdd(dialects, JSON.stringify(dialect), () => dialect);
}
