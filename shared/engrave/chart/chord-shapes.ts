// Whose page a chart is, and the shapes that they play.
import type { Chord } from "../../music/chords/chord.ts";
import { findShape, chordSoundKey, type Frets } from "../../music/instruments/find-shape.ts";
import { TUNINGS, type Tuning } from "../../music/instruments/tuning.ts";
import { modulo } from "../../music/pitch/pitch.ts";
import { isFretted, type Score } from "../../score/index.ts";
import { taggedShapesOf } from "./tagged-shapes.ts";

/** The staff whose chord names and capo a chart shows: the first guitar or ukulele, else the top one. */
export const chartStaffOf = ({ staves }: Score): number => Math.max(0, staves.findIndex(isFretted));

/** The strings that the text names or implies. */
function writtenTuning(score: Score): Tuning {
  const staff = score.staves[chartStaffOf(score)];
  const { tuning, instrument } = staff?.options ?? score.options;
  const fourStrings = score.shapes.length > 0 && score.shapes.every(({ frets }) => frets.length === 4);
  const own = tuning ?? instrument?.tuning;
  if (own && own.join() !== TUNINGS.bass.join()) return own;
  return fourStrings ? TUNINGS.ukulele : TUNINGS.standard;
}

/** The strings that diagrams are drawn for. A guitar or ukulele that `diagrams` asks for keeps the text's tuning if it can. */
export function tuningOf(score: Score): Tuning {
  const { diagrams } = score.options;
  const written = writtenTuning(score);
  const asked = diagrams === "guitar" ? TUNINGS.standard : diagrams === "ukulele" ? TUNINGS.ukulele : written;
  return asked.length === written.length ? written : asked;
}

/** The file's shapes, but for those with a tag, and those of another instrument than `diagrams` names. */
export function ownShapesOf(score: Score): Score["shapes"] {
  const { diagrams } = score.options;
  const shapes = score.shapes.filter((shape) => !taggedShapesOf(score).includes(shape));
  if (typeof diagrams !== "string") return shapes;
  return diagrams === "piano" ? [] : shapes.filter(({ frets }) => frets.length === tuningOf(score).length);
}

/** On a guitar or ukulele whose strings are all let down alike, chords keep the names of their shapes, as under a capo. */
function shapeTuning(tuning: Tuning): Tuning {
  const usual = tuning.length === 4 ? TUNINGS.ukulele : TUNINGS.standard;
  const [drop = 0, ...others] = new Set(usual.map((open, string) => modulo(open - (tuning[string] ?? 0), 12)));
  // Ukuleles in D and baritones name their chords as they sound.
  return tuning.length === usual.length && others.length === 0 && (tuning.length === 6 || drop < 4) ? usual : tuning;
}

/** The file's own shape for a chord, in any spelling. */
export function ownShapeOf(score: Score, chord: Chord): Frets | undefined {
  const shapes = ownShapesOf(score);
  const own =
    shapes.find((shape) => shape.chord.name === chord.name) ??
    shapes.find((shape) => chordSoundKey(shape.chord) === chordSoundKey(chord));
  return own?.frets;
}

/** How a chord is fingered in a score: the file's own shape, else one for its instrument and tuning. */
export const chordShapeOf = (score: Score, chord: Chord): Frets | undefined =>
  ownShapeOf(score, chord) ?? findShape(chord, shapeTuning(tuningOf(score)));
