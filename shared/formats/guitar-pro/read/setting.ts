// How a staff is set up: its strings, capo, clefs and keys.
import { model } from "@coderline/alphatab";
import type { Clef } from "../../../music/clef.ts";
import { ZERO } from "../../../music/fraction.ts";
import { instrumentOfProgram } from "../../../music/instruments/instruments.ts";
import { intervalFrom, signatureAlter, spellInKey, transposeKey, type Key } from "../../../music/pitch/key.ts";
import { cheapest, sumOf } from "../../../util/lists.ts";
import type { NeutralStaff, PlacedSign } from "../../neutral/form.ts";
import { beatsOf } from "./beats.ts";

export interface StaffSetup {
  readonly staff: NeutralStaff;
  /** Semitones from what is printed to what sounds. */
  readonly soundsAbove: number;
  /** As printed, for each bar. */
  readonly keys: readonly Key[];
  readonly signs: readonly PlacedSign[];
}

const [FEWEST_STRINGS, MOST_STRINGS] = [3, 8];

function clefOf({ clef, clefOttava, staff }: model.Bar): Clef {
  const isLow = staff.displayTranspositionPitch === -12 || clefOttava === model.Ottavia._8vb;
  if (clef === model.Clef.F4) return isLow ? "bass8" : "bass";
  if (clef === model.Clef.C3) return "alto";
  if (clef === model.Clef.C4) return "tenor";
  return isLow ? "treble8" : "treble";
}

/** Under a capo, some files have the key of the shapes and some the key that sounds. The notes tell which. */
function keysOf(staff: model.Staff, capo: number): Key[] {
  const given = staff.bars.map(({ keySignature, keySignatureType }): Key => ({
    fifths: keySignature,
    mode: keySignatureType === model.KeySignatureType.Minor ? "minor" : "major",
  }));
  if (capo === 0) return given;
  const lowered = given.map((key) => transposeKey(key, intervalFrom(key, -capo)));
  const notes = beatsOf(staff).flatMap((beat) => beat.notes);
  const isOutside = (midi: number, key: Key): boolean => {
    const { step, alter } = spellInKey(midi, key);
    return alter !== signatureAlter(key, step);
  };
  return cheapest([given, lowered], (keys) =>
    sumOf(notes, ({ realValue, beat }) => Number(isOutside(realValue - capo, keys[beat.voice.bar.index] as Key))),
  );
}

export function setupOf(staff: model.Staff): StaffSetup {
  const { tuning, isPercussion, showTablature, displayTranspositionPitch, transpositionPitch, track } = staff;
  if (isPercussion) return { staff: {}, soundsAbove: 0, keys: [], signs: [] };
  // Older files give every track strings, even a singer's, so other instruments have tab only if the file shows it.
  const { family } = instrumentOfProgram(track.playbackInfo.program);
  const isGuitarOrBass = family === "fretted" || family === "bass";
  const tab = tuning.length >= FEWEST_STRINGS && tuning.length <= MOST_STRINGS && (showTablature || isGuitarOrBass);
  const capo = tab && staff.capo > 0 && staff.capo <= 24 ? staff.capo : 0;
  const retuned = staff.capo - capo - transpositionPitch;
  const keys = keysOf(staff, capo);
  const signs = staff.bars.flatMap((bar, index): PlacedSign[] => {
    const point = { bar: index, start: ZERO, staff: staff.index };
    return [
      { ...point, type: "clef", clef: clefOf(bar) },
      { ...point, type: "key", key: keys[index] as Key },
    ];
  });
  return {
    staff: tab ? { tab, capo, tuning: tuning.map((open) => open + retuned) } : {},
    // Whole octaves are the clef's business.
    soundsAbove: capo + (displayTranspositionPitch % 12 === 0 ? 0 : displayTranspositionPitch),
    keys,
    signs,
  };
}
