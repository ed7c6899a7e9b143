// Lines of a chord sheet whose letters are single notes, and no chords: a tuning under its label, or a run for one player.
import type { Tuning } from "../../music/instruments/tuning.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
import { mentionsTuning, tuningAtEnd } from "../options/spelled-tuning.ts";
import { CHORD_PLAYERS, foldCaseAndAccents, NOTE_PLAYERS } from "../sheet/vocabulary.ts";
import { classifyLine } from "./classify-line.ts";
import type { Dialect } from "./dialect.ts";
import type { ScannedLine } from "./scan-line.ts";

/** A name and a colon, then three bare notes or more, and any count or remark. */
const NAMED_RUN = /^ *([^:]{1,30}):((?:[ ,|-]+(?:[A-Ha-h]|[DRMFSL][oeia]l?)[#b]?){3,})[ |]*(?:\(.*|x\d)?$/;
const OPENS_WITH_NOTE = /^\W*[A-HLMRS]\S{0,2}[ ,-]*[A-HLMRS]/;
const SMALL_LETTER = / [a-h]/;

const tunings = new WeakMap<ScannedLine, ScannedLine>();
const runs = new WeakMap<ScannedLine, ScannedLine>();

/** Whether a line speaks of a tuning, and names no other than this one. */
function leadsTo(tuning: Tuning, { line, website }: ScannedLine): boolean {
  const named = website?.options.tuning;
  return named ? named.join() === tuning.join() : mentionsTuning(line.text.slice(0, 200));
}

function asTuning(scans: readonly ScannedLine[], index: number, dialect: Dialect): ScannedLine | undefined {
  const [scan, below] = [scans[index], scans[index + 1]];
  const above = scans[index - (scans[index - 1]?.form === "blank" ? 2 : 1)];
  if (!scan || !above || scan.label || !OPENS_WITH_NOTE.test(scan.line.text)) return undefined;
  const tuning = tuningAtEnd(scan.line.text);
  if (!tuning || !leadsTo(tuning, above)) return undefined;
  // A song's first chords may follow a field that was left empty.
  if (below && !below.label && classifyLine(below.mark?.unmarked ?? below, dialect).body === "words") return undefined;
  return getOrAdd(tunings, scan, ({ line }) => ({
    line,
    form: "website",
    website: { options: { tuning }, printed: true },
  }));
}

/** A flute has only notes. For a guitar, it takes a small letter, in a sheet that writes no chord so. */
function isRun({ line }: ScannedLine, { lowerCaseChords, style }: Dialect): boolean {
  const [, name = "", notes = ""] = NAMED_RUN.exec(line.text.slice(0, 200)) ?? [];
  const words = foldCaseAndAccents(name).split(/\P{L}+/u);
  const hasSmallNote = SMALL_LETTER.test(notes) && !lowerCaseChords && style.naming !== "german";
  return words.some((word) => (hasSmallNote && CHORD_PLAYERS.has(word)) || NOTE_PLAYERS.has(word));
}

/** The line at an index as a tuning or as text, if its letters are notes. */
export function settleNoteNames(
  scans: readonly ScannedLine[],
  index: number,
  dialect: Dialect,
): ScannedLine | undefined {
  const scan = scans[index];
  if (!scan || scan.mark || scan.row || (scan.form !== "music-or-words" && scan.form !== "grid")) return undefined;
  if (isRun(scan, dialect)) return getOrAdd(runs, scan, ({ line }) => ({ line, form: "grid" }));
  return asTuning(scans, index, dialect);
}
