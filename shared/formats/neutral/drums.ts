// Tells drums by their place on a percussion staff, for files that do not name them.
import { drumPlace } from "../../engrave/index.ts";
import { DRUM_NAMES } from "../../music/instruments/drums.ts";
import { staffStep, type Pitch } from "../../music/pitch/pitch.ts";

const MIDDLE_LINE: Pitch = { step: 6, alter: 0, octave: 4 };
const KIT = [...Object.values(DRUM_NAMES), 35, 41, 45, 57];

/** The drums of a kit that are printed where the treble clef has this pitch, the commonest first. */
export const drumsPrintedAt = (pitch: Pitch): number[] =>
  KIT.filter((drum) => drumPlace(drum).step === staffStep(pitch) - staffStep(MIDDLE_LINE));
