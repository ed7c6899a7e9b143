// Names the chord that some keys make.
import { readChordQuality } from "../../music/chords/chord-quality.ts";
import { spellInKey, type Key } from "../../music/pitch/key.ts";
import { nameNote } from "../../music/pitch/note-names.ts";
import { fifthsOf, modulo, withinDoubleAccidentals, type Spelling } from "../../music/pitch/pitch.ts";
import type { StaffSetup } from "../../score/index.ts";

/** The commoner first, since some keys have more than one name. */
const QUALITIES = [
  ...["", "m", "7", "m7", "maj7", "sus4", "sus2", "dim", "aug", "6", "m6", "m7b5", "dim7", "7sus4", "add9", "madd9"],
  ...["9", "m9", "maj9", "mmaj7", "7b9", "7#9", "7#5", "7b5", "6/9", "11", "m11", "13", "5"],
].map((name) => ({ name, tones: readChordQuality(name) ?? [] }));

const PERFECT_FIFTH = 1;

interface Match {
  readonly root: number;
  readonly name: string;
  readonly tones: readonly number[];
}

function matchOf(keys: readonly number[], fifthless: boolean): Match | undefined {
  const classes = [...new Set(keys.map((key) => modulo(key, 12)))];
  const matches = QUALITIES.flatMap(({ name, tones }) => {
    const needed = fifthless && name !== "5" ? tones.filter((tone) => tone !== PERFECT_FIFTH) : tones;
    const fits = (root: number): boolean => needed.every((tone) => classes.includes(modulo(root + 7 * tone, 12)));
    return needed.length === classes.length ? classes.filter(fits).map((root) => ({ root, name, tones })) : [];
  });
  // C E G A is C6 over C, and Am7 over anything else.
  return matches.find(({ root }) => root === classes[0]) ?? matches[0];
}

/** One key alone stands for its major chord. Keys that make no chord have no name. */
export function namePlayedChord(
  keys: readonly number[],
  key: Key,
  { style, suffixes }: Pick<StaffSetup, "style" | "suffixes">,
): string | undefined {
  const [bass, ...upper] = keys.toSorted((a, b) => a - b);
  if (bass === undefined) return undefined;
  const letters = (note: Spelling): string => nameNote(note, style.naming, "C", suffixes);
  if (upper.every((one) => modulo(one - bass, 12) === 0)) return letters(spellInKey(bass, key));
  const match = matchOf([bass, ...upper], false) ?? matchOf([bass, ...upper], true) ?? matchOf(upper, false);
  if (!match) return undefined;
  const root = spellInKey(match.root, key);
  if (match.root === modulo(bass, 12)) return letters(root) + match.name;
  const tone = match.tones.find((one) => modulo(match.root + 7 * one - bass, 12) === 0);
  const under = tone === undefined ? spellInKey(bass, key) : withinDoubleAccidentals(fifthsOf(root) + tone);
  return `${letters(root)}${match.name}/${letters(Math.abs(under.alter) > 1 ? spellInKey(bass, key) : under)}`;
}
