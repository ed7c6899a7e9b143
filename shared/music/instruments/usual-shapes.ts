// The shapes that guitarists learn first. The book of shapes often opens with a rarer one.
import { modulo } from "../pitch/pitch.ts";

/** Open chords that are played sooner than a barre, and the common ones with a slash bass. By root, from C. */
const OPEN: Readonly<Record<number, string>> = {
  0: "x32010 x32310 x32000 x33011 x33311 x30013",
  2: "xx0232 xx0231 xx0212 xx0211 xx0222 xx0233 xx0213 xx0230",
  4: "022030 021100 024400 4x2100",
  5: "xx3210 xx3011",
  7: "320003 320001 320002 330013 330011 300033",
  9: "302210 302010 x42220 x42020 4x2220",
  11: "x21202",
};

/** Major, minor, 7, m7, maj7, sus4, 7sus4, sus2 and 5, in frets above the root, for each open string that it may be on. */
const MOVABLE = [
  { open: 4, shapes: "022100 022000 020100 020000 0x110x 022200 020200 022xxx" },
  { open: 9, shapes: "x02220 x02210 x02020 x02010 x02120 x02230 x02030 x02200 x022xx" },
];

const fretsOf = (shapes: string, from: number): number[][] =>
  shapes.split(" ").map((shape) => [...shape].map((digit) => (digit === "x" ? -1 : from + Number(digit))));

/** Shapes in standard tuning for chords on a root: open ones, then movable ones from the lowest fret. */
export function usualShapes(root: number): number[][] {
  const movable = MOVABLE.map(({ open, shapes }) => ({ fret: modulo(root - open, 12), shapes })).sort(
    (a, b) => a.fret - b.fret,
  );
  const open = OPEN[root];
  return [...(open ? fretsOf(open, 0) : []), ...movable.flatMap(({ fret, shapes }) => fretsOf(shapes, fret))];
}
