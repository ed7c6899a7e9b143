// Turns stems up or down, gives them their lengths, and sets beams at heights that do not depend on the spacing.
import type { Face } from "../ink/face.ts";
import { flagGlyph } from "../ink/glyphs.ts";
import { flagsOf } from "../notation/values.ts";
import { bottomHead, isRest, MIDDLE_LINE, topHead, type Beam, type Figure, type PlacedHead } from "./figure.ts";

const STEM = 35;
/** From one beam of a group to the next. */
export const BEAM_STEP = 7.5;
export const BEAM_WIDTH = 5;

/** Whether stems go up by the usual rule: away from the head that is furthest from the middle line. */
export function pointsUp(figures: readonly Figure[]): boolean {
  let top = Infinity;
  let bottom = -Infinity;
  let lean = 0;
  for (const figure of figures) {
    top = Math.min(top, topHead(figure));
    bottom = Math.max(bottom, bottomHead(figure));
    lean += topHead(figure) + bottomHead(figure) - 2 * MIDDLE_LINE;
  }
  return (top + bottom - 2 * MIDDLE_LINE || lean) > 0;
}

/** Turns a figure, and moves heads that are a second apart to the other side of the stem. */
export function turn(figure: Figure, up: boolean): void {
  figure.up = up;
  const { heads, width } = figure;
  if (heads.length < 2) return;
  const latest: number[] = [];
  const step = figure.written.value < 2 ? width - 0.5 : width - 1.2;
  for (let i = 0; i < heads.length; i++) {
    const head = heads[up ? heads.length - 1 - i : i];
    if (!head) continue;
    let side = 0;
    while (Math.abs((latest[side] ?? Infinity) - head.y) < 10) side++;
    latest[side] = head.y;
    // A narrow head among wide ones still has to touch the stem.
    const slack = up && side === 0 ? width - head.ink.right * figure.size : 0;
    head.x = side * (up ? step : -step) + slack;
  }
}

/** Gives a stem to a figure that is not beamed, if its value has one. */
export function addStem(face: Face, figure: Figure): void {
  const { written, up, size } = figure;
  if (written.value < 2 || isRest(figure)) return;
  const near = up ? topHead(figure) : bottomHead(figure);
  // A stem that points away from the staff is shortened.
  let length = (up ? near <= 5 : near >= 35) ? STEM - 5 : STEM;
  if (written.value >= 8) {
    const flag = face.ink(flagGlyph(written.value, up));
    const besideHead = !up || figure.heads.length > 1;
    length = Math.max(STEM, flag.bottom - flag.top + (besideHead ? 5.5 / size : 2));
  }
  if (written.note.marks?.includes("tremolo")) length = Math.max(length, STEM) + (written.value >= 8 ? 12 : 3);
  const tip = near + (up ? -length : length) * size;
  figure.tip = size < 1 ? tip : up ? Math.min(tip, MIDDLE_LINE) : Math.max(tip, MIDDLE_LINE);
}

/** How far the beams of a group reach in from their outer edge. */
export function beamDepth(figures: readonly Figure[]): number {
  let beams = 1;
  for (const { written } of figures) beams = Math.max(beams, flagsOf(written.value));
  return (BEAM_WIDTH + BEAM_STEP * (beams - 1)) * (figures[0]?.size ?? 1);
}

/** Heights that a beam must keep out of. */
export type Band = readonly [top: number, bottom: number];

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

const hasSign = ({ sign }: PlacedHead): boolean => sign !== undefined;

/** The beam over figures that are already turned the same way. */
export function placeBeam(figures: readonly Figure[], avoid: readonly Band[]): Beam {
  const { up, size } = figures[0] as Figure;
  // Heights are measured outwards, towards the beam.
  const out = up ? -1 : 1;
  const heights: number[] = [];
  let tremolo = false;
  for (const figure of figures) {
    heights.push(up ? 0 - topHead(figure) : bottomHead(figure));
    if (figure.written.note.marks?.includes("tremolo")) tremolo = true;
  }
  const first = heights[0] ?? 0;
  const last = heights[heights.length - 1] ?? 0;
  const slant = isConcave(heights, first, last)
    ? 0
    : Math.sign(last - first) * Math.min(Math.abs(last - first) / 2, figures.length > 2 ? 10 : 7.5) * size;
  const depth = beamDepth(figures);
  const length = Math.max(32.5 * size, 22.5 * size + depth) + (tremolo ? 10 : 0) + (size < 1 ? 3 : 0);
  let from = size < 1 ? -Infinity : MIDDLE_LINE * out - Math.min(0, slant);
  for (let index = 0; index < heights.length; index++) {
    const signed = index > 0 && (depth > BEAM_WIDTH || slant !== 0) && figures[index]?.heads.some(hasSign);
    from = Math.max(from, (heights[index] ?? 0) + length + (signed ? 2.5 : 0) - (slant * index) / (heights.length - 1));
  }
  if (size === 1) from = Math.ceil(from / 2.5 - 1e-6) * 2.5;
  for (const [inner, outer] of avoid.length > 0 ? outwards(avoid, up) : avoid) {
    const edge = from + Math.min(0, slant) - depth;
    if (edge < outer && from + Math.max(0, slant) > inner) from += outer - edge;
  }
  return { figures, from: from * out, to: (from + slant) * out };
}

const outwards = (bands: readonly Band[], up: boolean): Band[] =>
  bands.map(([top, bottom]): Band => (up ? [-bottom, -top] : [top, bottom])).sort((a, b) => a[0] - b[0]);

/** Places a beam, and gives each of its stems the furthest that it can reach. */
export function addBeam(figures: readonly Figure[], avoid: readonly Band[]): Beam {
  const beam = placeBeam(figures, avoid);
  const { from, to } = beam;
  const furthest = figures[0]?.up ? Math.min(from, to) : Math.max(from, to);
  figures.forEach((figure, index) => {
    const own = index === 0 ? from : index === figures.length - 1 ? to : furthest;
    figure.tip = own + (furthest - own) / 3;
  });
  return beam;
}

/** The heights that a beam covers. */
export function bandOf({ figures, from, to }: Beam): Band {
  const depth = beamDepth(figures);
  const [top, bottom] = [Math.min(from, to), Math.max(from, to)];
  return figures[0]?.up ? [top, bottom + depth] : [top - depth, bottom];
}
