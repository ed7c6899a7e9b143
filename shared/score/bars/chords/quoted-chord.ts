import type { Chord } from "../../../music/chords/chord.ts";
import type { ChordStyle } from "../../../music/chords/chord-name.ts";
import { chordNamed } from "../../../syntax/index.ts";
import type { StaffSetup, StaffState } from "../../structure/staff-state.ts";

/** How a staff names its chords at one point in its music. */
export const chordStyleOf = ({ options }: StaffState, { style }: StaffSetup): ChordStyle =>
  options.chord_names === "auto" ? style : { ...style, naming: options.chord_names };

/** The chord that quoted words name, if they name one. */
export function quotedChord(text: string, state: StaffState, setup: StaffSetup): Chord | undefined {
  const style = chordStyleOf(state, setup);
  const name = text.replaceAll("♯", "#").replaceAll("♭", "b");
  return name.length < 30 && (style.naming === "german" || /^\p{Lu}/u.test(name)) ? chordNamed(name, style) : undefined;
}
