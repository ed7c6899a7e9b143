// Picks the fret for `use_capo = auto`.
import { moveChordInto } from "../../../music/chords/chord-name.ts";
import type { Chord } from "../../../music/chords/chord.ts";
import { barreOf, chordSoundKey, findShape, type Frets } from "../../../music/instruments/find-shape.ts";
import { TUNINGS, type Tuning } from "../../../music/instruments/tuning.ts";
import { C_MAJOR } from "../../../music/pitch/key.ts";
import type { Options } from "../../../syntax/index.ts";
import { getOrAdd } from "../../../util/get-or-add.ts";
import { chordsOf } from "./auto-key.ts";
import { isMusicStep, isTab, type StaffStep } from "../passages.ts";

/** Higher up, a guitar sounds thin and the frets are cramped. */
const HIGHEST_EASY_CAPO = 7;
/** What each fret of the capo costs, where a song of nothing but barre chords costs about 1. */
const FRET_COST = 0.025;

/** A shape with no open string is held down like a barre, whatever its fingers. */
function difficulty(frets: Frets | undefined): number {
  if (!frets) return 1.5;
  return (barreOf(frets) || !frets.includes(0) ? 1 : 0) + (Math.max(...frets) > 3 ? 0.3 : 0);
}

function tuningFor({ diagrams, tuning }: Options, own: Tuning | undefined): Tuning {
  const strings = tuning ?? own;
  if (diagrams === "ukulele" || strings?.join() === TUNINGS.ukulele.join()) return TUNINGS.ukulele;
  return TUNINGS.standard;
}

/** The fret at which a staff's chords have the easiest shapes. Music with a tab keeps the capo that it was written for. */
export function easiestCapo(steps: readonly StaffStep[], options: Options, strings: Tuning | undefined): number {
  const chords = chordsOf(steps);
  if (chords.length === 0 || steps.some((step) => isMusicStep(step) && isTab(step.music))) return options.capo;
  const tuning = tuningFor(options, strings);
  const counts = new Map<string, { chord: Chord; count: number }>();
  for (const chord of chords) getOrAdd(counts, chordSoundKey(chord), () => ({ chord, count: 0 })).count++;
  const costs = Array.from({ length: HIGHEST_EASY_CAPO + 1 }, (_, fret) => {
    const semitones = options.transpose + options.capo - options.pitch - fret;
    let cost = fret * FRET_COST;
    for (const { chord, count } of counts.values())
      cost += (difficulty(findShape(moveChordInto(chord, semitones, C_MAJOR), tuning)) * count) / chords.length;
    return cost;
  });
  return costs.indexOf(Math.min(...costs));
}
