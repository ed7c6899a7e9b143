import type { Chord } from "../../music/chords/chord.ts";
import { modulo, pitchClass } from "../../music/pitch/pitch.ts";
import { box } from "./box.ts";
import { chordSymbol } from "./chord-symbol.ts";
import { Pen, type Stamp } from "./pen.ts";
import { memoizeByFonts } from "./score-fonts.ts";

const ROLE = "diagram";
const WHITE = { width: 10, height: 42 };
const BLACK = { width: 7, height: 25 };
/** Where the middle of each key of an octave is, in white keys from the left edge of C. Black ones are whole numbers. */
const MIDDLES = [0.5, 1, 1.5, 2, 2.5, 3.5, 4, 4.5, 5, 5.5, 6, 6.5];
const LEAST_WHITE_KEYS = 10;

const middleOf = (key: number): number => 7 * Math.floor(key / 12) + (MIDDLES[key % 12] ?? 0);

/** The keys of a chord within an octave over its bass, in semitones from the C under that. */
export function keysOf({ tones, bass }: Chord): number[] {
  const notes = [...(bass ? [bass] : []), ...tones].map(pitchClass);
  const [lowest = 0] = notes;
  return [...new Set(notes.map((note) => lowest + modulo(note - lowest, 12)))].sort((a, b) => a - b);
}

/** A chord's name over a keyboard that starts at C or F, with a dot on each of its keys. y = 0 is the top of the keys. */
export const keyboardDiagram = memoizeByFonts((fonts, chord: Chord): Stamp => {
  const pen = new Pen();
  const keys = keysOf(chord);
  const first = (keys[0] ?? 0) < 5 ? 0 : 5;
  const origin = Math.floor(middleOf(first));
  const whiteKeys = Math.max(LEAST_WHITE_KEYS, Math.floor(middleOf(keys.at(-1) ?? 0)) + 1 - origin);
  const width = whiteKeys * WHITE.width;
  pen.frame(ROLE, box(0, 0, width, WHITE.height), 0.9);
  for (let key = first; middleOf(key) - origin < whiteKeys; key++) {
    const x = (middleOf(key) - origin) * WHITE.width;
    const isPlayed = keys.includes(key);
    if (!Number.isInteger(middleOf(key))) {
      if (isPlayed) pen.circle(ROLE, x, WHITE.height - 8, 3.3);
      // No black key lies before C and F.
      const top = Number.isInteger(middleOf(key + 11)) ? BLACK.height : 0;
      if (key > first) pen.line(ROLE, x - WHITE.width / 2, top, x - WHITE.width / 2, WHITE.height, 0.9);
      continue;
    }
    // All is in one ink, so a black key that is played is left white round its dot.
    const [left, right, foot] = [x - BLACK.width / 2, x + BLACK.width / 2, isPlayed ? BLACK.height - 13 : BLACK.height];
    pen.path(ROLE, "MLLLZ", [left, 0, right, 0, right, foot, left, foot]);
    pen.frame(ROLE, box(left, 0, right, BLACK.height), 0.6);
    if (isPlayed) pen.circle(ROLE, x, BLACK.height - 6.5, 2.9);
  }
  const name = chordSymbol(fonts, chord, 21);
  pen.stamp(name, (width - name.width) / 2, -5 - Math.max(3, name.box.bottom));
  return pen.toStamp();
});
