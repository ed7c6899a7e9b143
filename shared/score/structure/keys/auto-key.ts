// Finds the key of a song that names none.
import type { Chord } from "../../../music/chords/chord.ts";
import {
  findKey,
  fitOfCadences,
  fitOfChords,
  fitOfNotes,
  fitOfTonic,
  isTonicOf,
  rankKeys,
  type KeyFit,
  type WeightedFit,
} from "../../../music/pitch/find-key.ts";
import { tonicOf, type Key } from "../../../music/pitch/key.ts";
import { pitchClass } from "../../../music/pitch/pitch.ts";
import { flattenGroups, isSound, type Phrase, type TabBlock } from "../../../syntax/index.ts";
import { getOrAdd } from "../../../util/get-or-add.ts";
import { eachInSteps, finish, type Steps } from "../../../util/steps.ts";
import { tabTuning } from "../../bars/write-tab.ts";
import { isMusicStep, isTab, type StaffStep } from "../passages.ts";

/** What one line says of the key: by its chords, or by its notes if it has no chords. */
interface Evidence {
  readonly chords: readonly Chord[];
  readonly pitches: readonly number[];
  readonly fit: KeyFit;
  readonly cadences?: KeyFit;
}

/** What each kind of evidence counts, beside how well the average chord fits a key, which is up to 3 points. */
const WEIGHTS = { first: 0.35, last: 0.35, cadences: 0.5, lineEdges: 0.4 };
/** A key that is less far ahead of the next is in doubt. */
const SURE_LEAD = 0.5;

function pitchesOf(music: Phrase | TabBlock): number[] {
  if (!isTab(music)) {
    const heads = flattenGroups(music.items).flatMap((item) => (isSound(item) ? item.heads : []));
    return heads.filter(({ drum }) => drum === undefined).map(({ step, alter = 0 }) => pitchClass({ step, alter }));
  }
  if (music.drums) return [];
  const tuning = tabTuning(music, undefined);
  const stops = music.bars.flatMap((bar) => bar.columns.flatMap((column) => column.stops));
  return stops.map(({ string, fret }) => (tuning[string - 1] ?? 0) + fret);
}

function gatherEvidence(music: Phrase | TabBlock): Evidence {
  const sounds = isTab(music) ? [] : flattenGroups(music.items).filter(isSound);
  const chords = sounds.flatMap(({ chord }) => (chord?.tones.length ? [chord] : []));
  if (chords.length > 0) return { chords, pitches: [], fit: fitOfChords(chords), cadences: fitOfCadences(chords) };
  const pitches = pitchesOf(music);
  return { chords, pitches, fit: fitOfNotes(pitches) };
}

const evidenceByLine = new WeakMap<Phrase | TabBlock, Evidence>();

function keyOfChords(lines: readonly Evidence[]): { key: Key; inDoubt: boolean } {
  const count = lines.reduce((sum, { chords }) => sum + chords.length, 0);
  const asTonic = (chord: Chord | undefined, weight: number): WeightedFit => [chord ? fitOfTonic(chord) : [], weight];
  const edge = WEIGHTS.lineEdges / lines.length;
  const [harmony, edges]: [WeightedFit[], WeightedFit[]] = [[], []];
  for (const { chords, fit, cadences = [] } of lines) {
    harmony.push([fit, 1 / count], [cadences, WEIGHTS.cadences / count]);
    edges.push(asTonic(chords[0], edge), asTonic(chords.at(-1), edge));
  }
  const [first, last] = [lines[0]?.chords[0], lines.at(-1)?.chords.at(-1)];
  const { key, lead } = rankKeys([...harmony, ...edges, asTonic(first, WEIGHTS.first), asTonic(last, WEIGHTS.last)]);
  // Each kind of evidence can mislead, so a key is sure only if all of them name it by themselves.
  const byHarmony = rankKeys(harmony).key;
  const allAgree =
    byHarmony.mode === key.mode &&
    pitchClass(tonicOf(byHarmony)) === pitchClass(tonicOf(key)) &&
    [first, last].every((chord) => chord && isTonicOf(chord, key));
  // One name alone may be no chord at all, such as the E for eighths over a tab.
  const isAlone = lines.every(({ chords }) => chords.every(({ name }) => name === first?.name));
  return { key, inDoubt: !allAgree || lead < SURE_LEAD || isAlone };
}

function* evidenceOf(steps: readonly StaffStep[]): Steps<Evidence[]> {
  const all: Evidence[] = [];
  yield* eachInSteps(steps.filter(isMusicStep), ({ above, music }) => {
    if (above) all.push(getOrAdd(evidenceByLine, above, gatherEvidence));
    all.push(getOrAdd(evidenceByLine, music, gatherEvidence));
  });
  return all;
}

/** The chords of some music, as typed. */
export const chordsOf = (steps: readonly StaffStep[]): Chord[] =>
  finish(evidenceOf(steps)).flatMap(({ chords }) => chords);

/** Works out the key of some music, from its chords if it has any. Notes alone always leave doubt. */
export function* guessKey(steps: readonly StaffStep[]): Steps<{ key: Key; inDoubt: boolean }> {
  const all = yield* evidenceOf(steps);
  const chordal = all.filter(({ chords }) => chords.length > 0);
  if (chordal.length > 0) return keyOfChords(chordal);
  const ends = [all[0]?.pitches.slice(0, 1), all.at(-1)?.pitches.slice(-1)].map((end = []) => fitOfNotes(end));
  const fits = all.map(({ fit }) => fit);
  return { key: findKey(fits, ends), inDoubt: true };
}
