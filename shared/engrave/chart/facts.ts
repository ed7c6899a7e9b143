// A key, a tempo, a translator and whose page it is, in words.
import { toNumber } from "../../music/fraction.ts";
import type { Tempo } from "../../music/meter.ts";
import { intervalFrom, keyName, tonicOf, transposeKey, type Key, C_MAJOR } from "../../music/pitch/key.ts";
import { nameNote } from "../../music/pitch/note-names.ts";
import { pitchClass, spellingName } from "../../music/pitch/pitch.ts";
import type { Bar, Score } from "../../score/index.ts";
import { tempoGlyph } from "../ink/glyphs.ts";
import { nearestValue } from "../notation/note-values.ts";

/** A song plays the chord of its key within this many bars. */
const OPENING_BARS = 32;

const hasSymbols = ({ staves }: Bar): boolean => staves.some(({ symbols }) => symbols.length > 0);

/** A key named in the manner of the chords of a bar: `Lam` over `La`, and `H` over `H7`. */
function nameKey(key: Key, named?: Bar, tonic = tonicOf(key)): string {
  const chord = named?.staves.flatMap(({ symbols }) => symbols)[0]?.chord;
  const like = chord?.naming === "latin" ? chord.rootName : "C";
  const name = nameNote(tonic, chord?.naming ?? "english", like, false)
    .replace(/(?<=.)b/g, "♭")
    .replaceAll("#", "♯");
  return name + keyName(key).slice(spellingName(tonicOf(key)).length);
}

/** The chords of `bars` say how the key is named: over `G#` it is not A♭, though that is its signature. */
export function keyText(bar: Bar, player: number, bars: readonly Bar[] = [bar]): string {
  const key = bar.staves[player]?.setting.key;
  if (!key) return "";
  const tonic = bars
    .slice(0, OPENING_BARS)
    .flatMap(({ staves }) => staves[player]?.symbols.flatMap(({ chord }) => chord.tones.slice(0, 1)) ?? [])
    .find((root) => pitchClass(root) === pitchClass(tonicOf(key)));
  return `Key ${nameKey(key, bars.find(hasSymbols), tonic)}`;
}

/** What `use_capo` prints: the key that sounds, the fret, and the key of the shapes. Nothing where it puts no capo on. */
export function capoFacts({ bars, staves }: Score, player: number): string[] | undefined {
  const [key, options] = [bars[0]?.staves[player]?.setting.key, staves[player]?.options];
  if (!key || options?.use_capo === undefined || options.capo === 0) return undefined;
  const named = bars.find(hasSymbols);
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
