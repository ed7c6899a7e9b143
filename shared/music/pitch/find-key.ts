// Guesses a piece's key from its chords and notes.
import { getOrAdd } from "../../util/get-or-add.ts";
import { hasInterval, rootOf, type Chord } from "../chords/chord.ts";
import { C_MAJOR, tonicOf, type Key } from "./key.ts";
import { fifthsOf, modulo, pitchClass } from "./pitch.ts";

/** How well some music fits each key: the major ones from seven flats to seven sharps, then the minor ones. */
export type KeyFit = readonly number[];

const KEYS: readonly Key[] = (["major", "minor"] as const).flatMap((mode) =>
  Array.from({ length: 15 }, (_, index) => ({ fifths: index - 7, mode })),
);
const TONICS = KEYS.map((key) => pitchClass(tonicOf(key)));

/** Points for a major and a minor chord, and for a note, on each semitone above the tonic. */
const POINTS = {
  major: {
    major: [3, -2, 0, -0.5, 0, 2.4, -2, 2.4, -0.5, -0.5, 0.4, -1],
    minor: [-1.5, -2, 1.8, -2, 1.6, 0, -1.5, -0.5, -2, 2, -2, 0],
    note: [1.3, -1, 0.8, -0.8, 1, 0.8, -0.5, 1.2, -0.8, 0.8, -0.5, 0.7],
  },
  minor: {
    major: [-1, -0.3, -0.3, 2, -2, 0.3, -2, 2.3, 2, -2, 2, -2],
    minor: [3.3, -2, 0.3, -2, -2, 2.1, -2, 1.6, -2, -1.5, -1, -0.5],
    note: [1.3, -0.9, 0.8, 1, -0.9, 0.8, -0.7, 1.2, 0.7, -0.2, 0.6, 0.3],
  },
};

const pointsOf = (key: Key): (typeof POINTS)["major"] => (key.mode === "major" ? POINTS.major : POINTS.minor);

function chordPoints({ tones }: Chord, key: Key, tonic: number): number {
  const [root] = tones;
  if (!root) return 0;
  const degree = modulo(pitchClass(root) - tonic, 12);
  const has = (semitones: number): boolean =>
    tones.some((tone) => modulo(pitchClass(tone) - pitchClass(root), 12) === semitones);
  const [major = 0, minor = 0] = [pointsOf(key).major[degree], pointsOf(key).minor[degree]];
  // Between keys that sound alike, the one that the chords are spelled in wins.
  const spelled = Math.abs(fifthsOf(root) - key.fifths - 1) > 6 ? -0.2 : 0;
  if (has(4)) return major + spelled + (has(10) && degree === 7 ? 0.5 : 0);
  if (has(3)) return (has(7) ? minor : 0) + spelled;
  return Math.max(major, minor) + spelled;
}

function addFit(points: number[], fit: KeyFit, weight = 1): void {
  for (let key = 0; key < fit.length; key++) points[key] = (points[key] ?? 0) + weight * (fit[key] ?? 0);
}

function sumOfFits(fits: readonly KeyFit[]): KeyFit {
  const points = KEYS.map(() => 0);
  for (const fit of fits) addFit(points, fit);
  return points;
}

/** A song has a few chords, over and over. */
const [chordFits, tonicFits] = [new WeakMap<Chord, KeyFit>(), new WeakMap<Chord, KeyFit>()];

const fitOfChord = (chord: Chord): KeyFit =>
  getOrAdd(chordFits, chord, () => KEYS.map((key, index) => chordPoints(chord, key, TONICS[index] ?? 0)));

export const fitOfChords = (chords: readonly Chord[]): KeyFit => sumOfFits(chords.map(fitOfChord));

/** Whether this is the key's own chord. */
export const isTonicOf = (chord: Chord, key: Key): boolean =>
  pitchClass(tonicOf(key)) === rootOf(chord) && !hasInterval(chord, key.mode === "major" ? 3 : 4);

/** Keys a fifth apart share most of their chords, so each end of the song counts this much for every chord. */
const END_WEIGHT = 0.5;

/** How well a song's chords fit one key, with more points if it opens or closes on that key's chord. */
export function keyPoints(chords: readonly Chord[], key: Key): number {
  const ends = [chords[0], chords.at(-1)].filter((chord) => chord && isTonicOf(chord, key));
  const points = chords.reduce((sum, chord) => sum + chordPoints(chord, key, pitchClass(tonicOf(key))), 0);
  return points + END_WEIGHT * ends.length * chords.length;
}

/** A point for each key whose own chord this is. */
export const fitOfTonic = (chord: Chord): KeyFit =>
  getOrAdd(tonicFits, chord, () => KEYS.map((key) => Number(isTonicOf(chord, key))));

/** Points for the keys whose own chord comes straight after their dominant. Its seventh leaves less doubt. */
export function fitOfCadences(chords: readonly Chord[]): KeyFit {
  const points = KEYS.map(() => 0);
  chords.forEach((chord, at) => {
    const before = chords[at - 1];
    if (!before || modulo(rootOf(before) - rootOf(chord), 12) !== 7 || hasInterval(before, 3)) return;
    addFit(points, fitOfTonic(chord), hasInterval(before, 10) ? 2 : 1);
  });
  return points;
}

const NOTE_FITS = Array.from({ length: 12 }, (_, note) =>
  KEYS.map((key, index) => 0.5 * (pointsOf(key).note[modulo(note - (TONICS[index] ?? 0), 12)] ?? 0)),
);

export const fitOfNotes = (midis: readonly number[]): KeyFit =>
  sumOfFits(midis.map((midi) => NOTE_FITS[modulo(midi, 12)] ?? []));

/** Some evidence for a key, and how much it counts. */
export type WeightedFit = readonly [fit: KeyFit, weight: number];

/** The likeliest key, and how many points it is ahead of the next that sounds different. */
export function rankKeys(fits: readonly WeightedFit[]): { key: Key; lead: number } {
  const points = KEYS.map(({ fifths }) => -0.001 * Math.abs(fifths));
  for (const [fit, weight] of fits) addFit(points, fit, weight);
  const best = points.indexOf(Math.max(...points));
  const key = KEYS[best] ?? C_MAJOR;
  const others = points.filter((_, index) => TONICS[index] !== TONICS[best] || KEYS[index]?.mode !== key.mode);
  return { key, lead: (points[best] ?? 0) - Math.max(...others) };
}

/** The likeliest key of notes. Pieces tend to open and close on their tonic, so `ends` weigh more the longer they are. */
export function findKey(fits: readonly KeyFit[], ends: readonly KeyFit[]): Key {
  const weight = 1 + fits.length / 4;
  return rankKeys([...fits.map((fit) => [fit, 1] as const), ...ends.map((fit) => [fit, weight] as const)]).key;
}
