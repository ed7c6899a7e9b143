// Fretboards drawn on their side under `CHORD Am`, one row to a string from the highest, and one cell to a fret.
import type { ChordStyle } from "../../music/chords/chord-name.ts";
import type { CleanLine } from "../text/clean-line.ts";
import type { ChordShape } from "./chords/chord-shape.ts";
import { chordNamed } from "./chords/chord-token.ts";

const HEAD = /^[ =*-]*chord +[A-H]/i;
const NAME = /(?<=\bchord {1,9})[^ =]+/gi;
/** The nut, and cells that may each have a finger: `||---+-0-+---+`. That finger's number may follow. */
const STRING = /(?<![^ ])(?:\$\$|\|\|?)(?:-[-0oO*]-[+|]){3,}(?=\d?(?![^ ]))/g;

/** The highest fret that is held is the one that sounds. */
const fretOf = (string: string): number =>
  (string.match(/-.-[+|]/g) ?? []).findLastIndex((cell) => cell[1] !== "-") + 1;

/** Whether a line may name the fretboards under it. */
export const headsFretboards = ({ text }: CleanLine): boolean => HEAD.test(text);

/** The shapes that `head` names, if the lines `below` it start with four or six strings for each. */
export function readFretboards(head: CleanLine, below: readonly CleanLine[], style: ChordStyle): ChordShape[] {
  const names = [...head.text.matchAll(NAME)];
  const rows = below.map(({ text }) => text.match(STRING) ?? []);
  const end = rows.findIndex((row) => row.length !== names.length);
  const strings = (end < 0 ? rows : rows.slice(0, end)).reverse();
  if (strings.length !== 4 && strings.length !== 6) return [];
  return names.flatMap(({ 0: name, index }, at) => {
    const chord = chordNamed(name, style);
    const frets = strings.map((row) => fretOf(row[at] ?? ""));
    return chord ? { chord, frets, place: head.place(index, index + name.length) } : [];
  });
}
