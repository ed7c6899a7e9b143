// Finds how to finger a chord. A shape is chosen by the notes that it plays, never by its name.
import QuickLRU from "quick-lru";
import { getOrAdd } from "../../util/get-or-add.ts";
import type { Chord } from "../chords/chord.ts";
import { modulo, pitchClass } from "../pitch/pitch.ts";
import { GUITAR_SHAPES, UKULELE_SHAPES } from "./shape-book.ts";
import { TUNINGS, type Tuning } from "./tuning.ts";
import { usualShapes } from "./usual-shapes.ts";

/** From the lowest string. One that is not played is -1. */
export type Frets = readonly number[];

interface Wanted {
  readonly allowed: readonly number[];
  readonly needed: readonly number[];
  /** The lowest note, on an instrument that has bass strings. */
  readonly bass: number | undefined;
}

function wantedOf({ tones, bass }: Chord, strings: readonly number[]): Wanted {
  const notes = tones.map(pitchClass);
  const [root = 0] = notes;
  const lowest = bass ? pitchClass(bass) : root;
  const hasBassStrings = strings.length > 4 && strings.every((open) => open >= (strings[0] ?? 0));
  // Players leave out the fifth of a rich chord, then the extensions under its highest, and on four strings its root.
  const spare = [
    ...(notes.length > 3 ? [7] : []),
    ...(notes.length > 5 ? [2] : []),
    ...(notes.length > 6 ? [5] : []),
    ...(notes.length > 4 && !hasBassStrings ? [0] : []),
  ];
  const needed = notes.filter((note) => !spare.includes(modulo(note - root, 12)));
  return {
    allowed: [...notes, lowest],
    needed: bass ? [...needed, lowest] : needed,
    bass: hasBassStrings ? lowest : undefined,
  };
}

function plays(frets: Frets, strings: readonly number[], { allowed, needed, bass }: Wanted): boolean {
  const sounds = frets.flatMap((fret, string) => (fret < 0 ? [] : (strings[string] ?? 0) + fret));
  const notes = sounds.map((midi) => midi % 12);
  return (
    notes.every((note) => allowed.includes(note)) &&
    needed.every((note) => notes.includes(note)) &&
    (bass === undefined || Math.min(...sounds) % 12 === bass)
  );
}

/** The strings that the first finger lies across, in a shape that stops more strings than there are fingers. */
export function barreOf(frets: Frets): { fret: number; from: number; to: number } | undefined {
  const stopped = frets.filter((fret) => fret > 0);
  const fret = Math.min(...stopped);
  const [from, to] = [frets.indexOf(fret), frets.lastIndexOf(fret)];
  const covers = to > from && frets.slice(from).every((one) => one >= fret);
  return covers && stopped.length >= Math.min(5, frets.length) ? { fret, from, to } : undefined;
}

/** How hard a shape is to play, and how thin it sounds. */
function effort(frets: Frets): number {
  const stopped = frets.filter((fret) => fret > 0);
  const barre = barreOf(frets);
  const fingers = barre ? 1 + stopped.filter((fret) => fret > barre.fret).length : stopped.length;
  if (fingers > 4) return Infinity;
  const highest = Math.max(0, ...stopped);
  const silent = frets.filter((fret) => fret < 0).length;
  const damped = silent - frets.findIndex((fret) => fret >= 0);
  return highest + (highest - Math.min(highest, ...stopped)) + fingers + 2 * silent + 2 * damped;
}

/** The easiest shape within four frets, for a chord or tuning that the book lacks. */
function searchShape(strings: readonly number[], wanted: Wanted): Frets | undefined {
  let best: { frets?: Frets; effort: number } = { effort: Infinity };
  const extend = (frets: Frets, reach: readonly number[]): void => {
    const open = strings[frets.length];
    if (open !== undefined) {
      for (const fret of reach)
        if (fret < 0 || wanted.allowed.includes((open + fret) % 12)) extend([...frets, fret], reach);
    } else if (plays(frets, strings, wanted) && effort(frets) < best.effort) best = { frets, effort: effort(frets) };
  };
  for (let at = 1; at < 10 && at + 6 < best.effort; at++) extend([], [0, at, at + 1, at + 2, at + 3, -1]);
  return best.frets;
}

function lookUp(chord: Chord, root: number, tuning: Tuning): Frets | undefined {
  const strings = tuning.toReversed();
  const wanted = wantedOf(chord, strings);
  const isStandard = tuning.join() === TUNINGS.standard.join();
  const usual = isStandard && usualShapes(root).find((frets) => plays(frets, strings, wanted));
  if (usual) return usual;
  const book = tuning.join() === TUNINGS.ukulele.join() ? UKULELE_SHAPES : tuning.length === 6 ? GUITAR_SHAPES : [];
  for (const shape of book[root]?.split(" ") ?? []) {
    const frets = [...shape].map((digit) => (digit === "x" ? -1 : parseInt(digit, 30)));
    if (plays(frets, strings, wanted)) return frets;
    // The book often lets a string ring under the root.
    const trimmed = frets.with(0, -1);
    if (!chord.bass && frets.length === 6 && plays(trimmed, strings, wanted)) return trimmed;
  }
  return searchShape(strings, wanted);
}

/** A key that is the same for every spelling of a chord. */
export const chordSoundKey = ({ tones, bass }: Chord): string =>
  `${tones.map(pitchClass).join()}/${bass ? pitchClass(bass) : ""}`;

const shapeCache = new QuickLRU<string, Frets | undefined>({ maxSize: 1000 });

/** A shape that plays a chord in a tuning, if a hand can. */
export function findShape(chord: Chord, tuning: Tuning): Frets | undefined {
  const [root] = chord.tones;
  if (!root) return undefined;
  const key = `${chordSoundKey(chord)} ${tuning.join()}`;
  const frets = getOrAdd(shapeCache, key, () => lookUp(chord, pitchClass(root), tuning));
  // Those who write D2 or D9 for an added ninth leave out the third wherever that is easier.
  const isAdded = /^[29]$/.test(chord.quality) && chord.tones.length === 4;
  const open = isAdded && findShape({ ...chord, tones: chord.tones.toSpliced(1, 1) }, tuning);
  return open && (!frets || effort(open) + 2 < effort(frets)) ? open : frets;
}
