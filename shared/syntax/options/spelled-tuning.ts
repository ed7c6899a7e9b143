// Tunings that a sheet spells string by string, and whose notes would otherwise pass for chords.
import { parseTuning, standardTuning, tuningName, TUNINGS, type Tuning } from "../../music/instruments/tuning.ts";
import { foldCaseAndAccents, WEBSITE_OPTIONS } from "../sheet/vocabulary.ts";

const SYLLABLES = ["la", "si", "do", "re", "mi", "fa", "sol"];
const SYLLABLE = /\b(?:[DRMFL][aeioéóáAEIO]|S(?:ol|OL|[iI]))(?=b?(?!\p{L}))/gu;
const TUNING_LEAD = /^\W*(?:tuned? (?:to|down|your|the)|(?:drop|open)[ -][a-g])\b/i;
/** In semitones. */
const MOST_RAISED = 2;
/** Note names that end a line, but for signs and a remark in brackets. */
const CLOSING_NOTES = /(?<![\p{L}#])((?:[A-H][#b]?[ ,-]*){3,7}[A-He][#b]?)[ ).*|]*(?:\([^()]*\))?$/u;

const inLetters = (text: string): string =>
  text.replace(SYLLABLE, (name) => "ABCDEFG"[SYLLABLES.indexOf(foldCaseAndAccents(name))] ?? name);

/** Whether a line has the word for a tuning in any language, or opens as `Tune to` and `Drop D` do. */
export const mentionsTuning = (text: string): boolean =>
  TUNING_LEAD.test(text) ||
  foldCaseAndAccents(text)
    .split(/\P{L}+/u)
    .some((word) => WEBSITE_OPTIONS.get(word) === "tuning");

/** Whether a guitar's strings would bear a tuning. Most rows of chords ask for more. */
const fitsGuitar = (tuning: Tuning): boolean =>
  tuning.length >= 6 && standardTuning(tuning.length).every((usual, at) => (tuning[at] ?? 0) <= usual + MOST_RAISED);

/** The tuning that a line ends with, if it is one that could be meant. */
export function tuningAtEnd(text: string): Tuning | undefined {
  const tuning = parseTuning(CLOSING_NOTES.exec(inLetters(text.slice(0, 200)))?.[1] ?? "");
  return tuning && (fitsGuitar(tuning) || tuningName(tuning) in TUNINGS) ? tuning : undefined;
}
