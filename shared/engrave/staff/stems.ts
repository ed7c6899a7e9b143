// Points stems up or down, gives them their lengths, and sets beams at heights that do not depend on the spacing.
import { flagGlyph } from "../ink/glyphs.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import { flagCount } from "../notation/note-values.ts";
import { bottomHead, isRest, topHead, type PlacedHead, type PrintedNote } from "./printed-note.ts";
import { MIDDLE_LINE } from "./staff-lines.ts";
import { TREMOLO_GAP, tremoloOf } from "./tremolo.ts";

const STEM = 35;
/** From one beam of a group to the next. */
export const BEAM_STEP = 7.5;
export const BEAM_WIDTH = 5;

/** `from` and `to` are the heights of its outer edge at the first and last stems. */
export interface Beam {
  readonly notes: readonly PrintedNote[];
  readonly from: number;
  readonly to: number;
}

/** Whether stems go up by the usual rule: away from the head that is furthest from the middle line. */
export function pointsUp(notes: readonly PrintedNote[]): boolean {
  let top = Infinity;
  let bottom = -Infinity;
  let lean = 0;
  for (const printed of notes) {
    top = Math.min(top, topHead(printed));
    bottom = Math.max(bottom, bottomHead(printed));
    lean += topHead(printed) + bottomHead(printed) - 2 * MIDDLE_LINE;
  }
  return (top + bottom - 2 * MIDDLE_LINE || lean) > 0;
}

/** Points a note's stem up or down, and moves heads that are a second apart to the other side of the stem. */
export function setDirection(printed: PrintedNote, up: boolean): void {
  printed.up = up;
  const { heads, width } = printed;
  if (heads.length < 2) return;
  const latest: number[] = [];
  const step = printed.written.value < 2 ? width - 0.5 : width - 1.2;
  for (let i = 0; i < heads.length; i++) {
    const head = heads[up ? heads.length - 1 - i : i];
    if (!head) continue;
    let side = 0;
    // Slashes are too tall to stand even a third apart.
    const apart = heads.some(({ ink }) => ink.bottom - ink.top > 14) ? 20 : 10;
    while (Math.abs((latest[side] ?? Infinity) - head.y) < apart) side++;
    latest[side] = head.y;
    // A narrow head among wide ones still has to touch the stem.
    const slack = up && side === 0 ? width - head.ink.right * printed.size : 0;
    head.x = side * (up ? step : -step) + slack;
  }
}

/** Gives a stem to a note that is not beamed, if its value has one. */
export function addStem(fonts: ScoreFonts, printed: PrintedNote): void {
  const { written, up, size } = printed;
  if (written.value < 2 || isRest(printed)) return;
  const near = up ? topHead(printed) : bottomHead(printed);
  // A stem that points away from the staff is shortened.
  let length = (up ? near <= 5 : near >= 35) ? STEM - 5 : STEM;
  const strokes = tremoloOf(fonts, printed)?.stamp.box;
  if (strokes) length = STEM + 3;
  if (written.value >= 8) {
    const flag = fonts.ink(flagGlyph(written.value, up));
    const besideHead = !up || printed.heads.length > 1;
    const beforeFlag = strokes ? (TREMOLO_GAP + strokes.bottom - strokes.top + 1) / size : besideHead ? 5.5 / size : 2;
    length = Math.max(STEM, flag.bottom - flag.top + beforeFlag);
  }
  const tip = near + (up ? -length : length) * size;
  printed.tip = size < 1 ? tip : up ? Math.min(tip, MIDDLE_LINE) : Math.max(tip, MIDDLE_LINE);
}

/** Points a note at a beam that lies above or below its staff, with a stem that reaches out of the staff. */
export function addCrossStem(printed: PrintedNote, up: boolean): void {
  setDirection(printed, up);
  printed.beamed = printed.beamCrosses = true;
  printed.tip = up ? Math.min(topHead(printed) - 20, -6) : Math.max(bottomHead(printed) + 20, 46);
}

/** How far the beams of a group reach in from their outer edge. */
export function beamDepth(notes: readonly PrintedNote[]): number {
  let beams = 1;
  for (const { written } of notes) beams = Math.max(beams, flagCount(written.value), written.alternation?.strokes ?? 0);
  return (BEAM_WIDTH + BEAM_STEP * (beams - 1)) * (notes[0]?.size ?? 1);
}

/** Heights that a beam must keep out of. */
export type HeightRange = readonly [top: number, bottom: number];

/** Whether an inner note is nearest to the beam, or the notes come back to the nearer end's pitch. */
function isConcave(heights: readonly number[], first: number, last: number): boolean {
  const nearest = Math.max(first, last);
  let before = nearest;
  for (let i = 0; i < heights.length; i++) {
    const height = heights[first >= last ? i : heights.length - 1 - i] ?? 0;
    if (height > nearest || (height === nearest && before < height)) return true;
    before = height;
  }
  return false;
}

const hasAccidental = ({ accidental }: PlacedHead): boolean => accidental !== undefined;

/** The beam over notes that already point the same way. */
function placeBeam(notes: readonly PrintedNote[], avoid: readonly HeightRange[]): Beam {
  const { up, size } = notes[0] as PrintedNote;
  // Heights are measured outwards, towards the beam.
  const out = up ? -1 : 1;
  const heights = notes.map((printed) => (up ? -topHead(printed) : bottomHead(printed)));
  const tremolo = notes.some(({ written }) => written.note.marks?.includes("tremolo"));
  const first = heights[0] ?? 0;
  const last = heights[heights.length - 1] ?? 0;
  const slant = isConcave(heights, first, last)
    ? 0
    : Math.sign(last - first) * Math.min(Math.abs(last - first) / 2, notes.length > 2 ? 10 : 7.5) * size;
  const depth = beamDepth(notes);
  const length = Math.max(32.5 * size, 22.5 * size + depth) + (tremolo ? 10 : 0) + (size < 1 ? 3 : 0);
  let from = size < 1 ? -Infinity : MIDDLE_LINE * out - Math.min(0, slant);
  heights.forEach((height, index) => {
    const altered = index > 0 && (depth > BEAM_WIDTH || slant !== 0) && notes[index]?.heads.some(hasAccidental);
    from = Math.max(from, height + length + (altered ? 2.5 : 0) - (slant * index) / (heights.length - 1));
  });
  if (size === 1) from = Math.ceil(from / 2.5 - 1e-6) * 2.5;
  for (const [inner, outer] of outwards(avoid, up)) {
    const edge = from + Math.min(0, slant) - depth;
    if (edge < outer && from + Math.max(0, slant) > inner) from += outer - edge;
  }
  return { notes, from: from * out, to: (from + slant) * out };
}

const outwards = (ranges: readonly HeightRange[], up: boolean): HeightRange[] =>
  ranges.map(([top, bottom]): HeightRange => (up ? [-bottom, -top] : [top, bottom])).sort((a, b) => a[0] - b[0]);

/** Places a beam, and gives each of its stems the furthest that it can reach. */
export function addBeam(notes: readonly PrintedNote[], avoid: readonly HeightRange[]): Beam {
  const beam = placeBeam(notes, avoid);
  const { from, to } = beam;
  const furthest = notes[0]?.up ? Math.min(from, to) : Math.max(from, to);
  notes.forEach((printed, index) => {
    const own = index === 0 ? from : index === notes.length - 1 ? to : furthest;
    printed.tip = own + (furthest - own) / 3;
  });
  return beam;
}

/** The heights that a beam covers. */
export function beamRange({ notes, from, to }: Beam): HeightRange {
  const depth = beamDepth(notes);
  const [top, bottom] = [Math.min(from, to), Math.max(from, to)];
  return notes[0]?.up ? [top, bottom + depth] : [top - depth, bottom];
}
