// A key and a tempo, in the words of a chart.
import { toNumber } from "../../music/fraction.ts";
import type { Tempo } from "../../music/meter.ts";
import { keyName, tonicOf } from "../../music/pitch/key.ts";
import { nameNote } from "../../music/pitch/note-names.ts";
import { spellingName } from "../../music/pitch/pitch.ts";
import type { Bar } from "../../score/index.ts";
import { tempoGlyph } from "../ink/glyphs.ts";
import { nearestValue } from "../notation/note-values.ts";

/** The key of a bar, named in the manner of the chords of `named`: `Key Lam` over `La`, and `Key H` over `H7`. */
export function keyText(bar: Bar, player: number, named = bar): string {
  const key = bar.staves[player]?.setting.key;
  if (!key) return "";
  const chord = named.staves.flatMap(({ symbols }) => symbols)[0]?.chord;
  const tonic = tonicOf(key);
  const like = chord?.naming === "latin" ? chord.rootName : "C";
  const name = nameNote(tonic, chord?.naming ?? "english", like, false)
    .replace(/(?<=.)b/g, "♭")
    .replaceAll("#", "♯");
  return `Key ${name}${keyName(key).slice(spellingName(tonic).length)}`;
}

/** A tempo that counts other notes than quarters shows its note. */
export function tempoText({ beat, perMinute }: Tempo): string {
  const { value, dots } = nearestValue(toNumber(beat));
  return value === 4 && dots === 0
    ? `Tempo ${perMinute}`
    : `Tempo ${tempoGlyph(value)}${".".repeat(dots)} = ${perMinute}`;
}
