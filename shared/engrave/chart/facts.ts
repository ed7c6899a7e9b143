// A key, a tempo, a translator and whose page it is, in words.
import { toNumber } from "../../music/fraction.ts";
import type { Tempo } from "../../music/meter.ts";
import { intervalFrom, keyName, tonicOf, transposeKey, type Key, C_MAJOR } from "../../music/pitch/key.ts";
import { nameNote } from "../../music/pitch/note-names.ts";
import { spellingName } from "../../music/pitch/pitch.ts";
import type { Bar, Score } from "../../score/index.ts";
import { tempoGlyph } from "../ink/glyphs.ts";
import { nearestValue } from "../notation/note-values.ts";

/** A key named in the manner of the chords of a bar: `Lam` over `La`, and `H` over `H7`. */
function nameKey(key: Key, named?: Bar): string {
  const chord = named?.staves.flatMap(({ symbols }) => symbols)[0]?.chord;
  const tonic = tonicOf(key);
  const like = chord?.naming === "latin" ? chord.rootName : "C";
  const name = nameNote(tonic, chord?.naming ?? "english", like, false)
    .replace(/(?<=.)b/g, "♭")
    .replaceAll("#", "♯");
  return name + keyName(key).slice(spellingName(tonic).length);
}

export function keyText(bar: Bar, player: number, named = bar): string {
  const key = bar.staves[player]?.setting.key;
  return key ? `Key ${nameKey(key, named)}` : "";
}

/** What `use_capo` prints: the key that sounds, the fret, and the key of the shapes. Nothing where it puts no capo on. */
export function capoFacts({ bars, staves }: Score, player: number): string[] | undefined {
  const [key, options] = [bars[0]?.staves[player]?.setting.key, staves[player]?.options];
  if (!key || options?.use_capo === undefined || options.capo === 0) return undefined;
  const named = bars.find((bar) => bar.staves.some(({ symbols }) => symbols.length > 0));
  const sounding = transposeKey(key, intervalFrom(key, options.capo));
  return [`Key ${nameKey(sounding, named)}`, `Capo ${options.capo}`, `${nameKey(key, named)} shapes`];
}

/** `B♭ part`, where the whole score is printed for instruments in one key. */
export function partText({ options: { pitch }, staves }: Score): string | undefined {
  if (pitch % 12 === 0 || staves.some(({ options }) => (options.pitch - pitch) % 12 !== 0)) return undefined;
  return `${nameKey(transposeKey(C_MAJOR, intervalFrom(C_MAJOR, pitch)))} part`;
}

/** What a page has to say of itself, so that it is not taken for the song as written. */
export function pageFacts(score: Score): string[] {
  const { show_chords: display } = score.options;
  const numbers = display === "numbers" ? "Nashville numbers" : display === "roman" ? "Roman numerals" : undefined;
  return [partText(score), numbers].filter((fact) => fact !== undefined);
}

/** A tempo that counts other notes than quarters shows its note. */
export function tempoText({ beat, perMinute }: Tempo): string {
  const { value, dots } = nearestValue(toNumber(beat));
  return value === 4 && dots === 0
    ? `Tempo ${perMinute}`
    : `Tempo ${tempoGlyph(value)}${".".repeat(dots)} = ${perMinute}`;
}

/** A credit such as "English text by …" says for itself what it is. */
export const translatorText = (translator: string): string =>
  /\b(?:by|text|translat\w+)\b/i.test(translator) ? translator : `Translation: ${translator}`;
