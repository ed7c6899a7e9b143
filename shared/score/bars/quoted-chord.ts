import type { Chord } from "../../music/chords/chord.ts";
import { chordNamed } from "../../syntax/index.ts";
import type { StaffSetup, StaffState } from "../structure/staff-state.ts";

/** The chord that quoted words name, if they name one. */
export function quotedChord(text: string, { options }: StaffState, setup: StaffSetup): Chord | undefined {
  const style = options.chord_names === "auto" ? setup.style : { ...setup.style, naming: options.chord_names };
  const name = text.replaceAll("♯", "#").replaceAll("♭", "b");
  return name.length < 30 && (style.naming === "german" || /^\p{Lu}/u.test(name)) ? chordNamed(name, style) : undefined;
}
