// A key, a tempo, a translator and whose page it is, in words.
import { countsFromKey } from "../../music/chords/show-chord.ts";
import { toNumber } from "../../music/fraction.ts";
import type { Tempo } from "../../music/meter.ts";
import { isTonicOf } from "../../music/pitch/find-key.ts";
import { intervalFrom, keyName, tonicOf, transposeKey, type Key, C_MAJOR } from "../../music/pitch/key.ts";
import { nameNote } from "../../music/pitch/note-names.ts";
import { midiNumber, pitchClass, spellingName } from "../../music/pitch/pitch.ts";
import { capoOf, type Bar, type Score } from "../../score/index.ts";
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
function printedKeyName(key: Key, player: number, bars: readonly Bar[]): string {
  const tonic = bars
    .slice(0, OPENING_BARS)
    .flatMap(({ staves }) => staves[player]?.symbols.flatMap(({ chord }) => chord.tones.slice(0, 1)) ?? [])
    .find((root) => pitchClass(root) === pitchClass(tonicOf(key)));
  return nameKey(key, bars.find(hasSymbols), tonic);
}

/** The key that `bars` open in. `Key` is the one that sounds, so under a capo the fret and the shapes' key follow. */
export function keyFacts(bars: readonly Bar[], player: number, capo: number): string[] {
  const key = bars[0]?.staves[player]?.setting.key;
  if (!key) return [];
  const printed = printedKeyName(key, player, bars);
  if (capo === 0) return [`Key ${printed}`];
  const sounding = nameKey(transposeKey(key, intervalFrom(key, capo)), bars.find(hasSymbols));
  return [`Key ${sounding}`, `Capo ${capo}`, `${printed} shapes`];
}

/**
 * A sheet's key under a capo may be that of the shapes or the one that sounds. If its chord is never played, the chords
 * bear out neither, so it is given as typed, or not at all once they are transposed.
 */
export function unfittingKeyFacts(score: Score, player: number): string[] | undefined {
  const { bars, sheet, options } = score;
  const key = bars[0]?.staves[player]?.setting.key;
  if (!sheet || !key || options.key === "auto" || playersCapo(score, player) === 0) return undefined;
  const symbols = bars.flatMap(({ staves }) => staves[player]?.symbols ?? []);
  if (countsFromKey(options.show_chords) || symbols.length === 0 || symbols.some(({ chord }) => isTonicOf(chord, key)))
    return undefined;
  const isMoved = options.transpose !== 0 || options.pitch !== 0 || Boolean(options.keyShift);
  return isMoved ? [] : [`Key ${nameKey(options.key, bars.find(hasSymbols))}`];
}

/** The capo that a player's shapes are printed for. It may move in mid-song, which the notes of a `bar` show. */
export function playersCapo({ staves }: Score, player: number, bar?: Bar): number {
  const staff = staves[player];
  if (!staff || capoOf(staff) === 0) return 0;
  const head = bar?.staves[player]?.voices.flat().find(({ heads }) => heads.length > 0)?.heads[0];
  return head ? Math.max(0, head.midi - midiNumber(head.pitch) - staff.options.pitch) : capoOf(staff);
}

/** What `use_capo` always prints. Nothing where it puts no capo on. */
export function capoFacts({ bars, staves }: Score, player: number): string[] | undefined {
  const options = staves[player]?.options;
  if (!bars[0] || options?.use_capo === undefined || options.capo === 0) return undefined;
  return keyFacts(bars, player, options.capo);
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
