import type { Chord } from "../music/chord.ts";
import { chordNamed } from "../syntax/chord-token.ts";
import type { Player, Stance } from "./stance.ts";

/** The chord that quoted words name, if they name one. */
export function quotedChord(text: string, { options: { chord_names } }: Stance, player: Player): Chord | undefined {
  const style = chord_names === "auto" ? player.style : { ...player.style, naming: chord_names };
  const name = text.replaceAll("♯", "#").replaceAll("♭", "b");
  return name.length < 30 && (style.naming === "german" || /^\p{Lu}/u.test(name)) ? chordNamed(name, style) : undefined;
}
