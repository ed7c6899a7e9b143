// Fits a slur over what it passes. Heights are measured outwards, away from the notes.

export type CurvePoint = readonly [x: number, y: number];

/** `arches` are how far it bulges from the straight line, towards its start and towards its end. */
export interface SlurShape {
  readonly from: CurvePoint;
  readonly to: CurvePoint;
  readonly arches: readonly [number, number];
}

/** How far along a curve its control points stand. A long one is flatter in the middle. */
export const shoulderOf = (width: number): number => (width > 120 ? 0.2 : 0.27);

/** The steepest that the line between the ends may be, and that the curve may leave that line. */
const TILT = 1.2;
const TAKE_OFF = 1.1;

/** The share of its width that a curve has covered at its parameter `t`. */
const shareAt = (t: number, shoulder: number): number =>
  3 * (1 - t) * t * ((1 - t) * shoulder + t * (1 - shoulder)) + t * t * t;

/** What each of the two arches adds to the height, at a share of the width. */
function weightsAt(share: number, shoulder: number): CurvePoint {
  let t = share;
  for (let round = 0; round < 4; round++) t += share - shareAt(t, shoulder);
  return [4 * (1 - t) * (1 - t) * t, 4 * (1 - t) * t * t];
}

export function heightAt({ from, to, arches }: SlurShape, x: number): number {
  const width = to[0] - from[0];
  const share = Math.max(0, (x - from[0]) / width);
  const [a, b] = weightsAt(share, shoulderOf(width));
  return from[1] + (to[1] - from[1]) * share + arches[0] * a + arches[1] * b;
}

/**
 * The slur that stays nearest its two notes and clears the points `under` it. It arches first, more on the side that
 * needs it, and only then lifts an end. Nothing lies over `ceiling`, and the slur stays within `room` of that.
 */
export function fitSlur(
  start: CurvePoint,
  end: CurvePoint,
  under: readonly CurvePoint[],
  ceiling: number,
  room: number,
): SlurShape {
  const width = end[0] - start[0];
  const shoulder = shoulderOf(width);
  const most = Math.min(55, Math.max(9, width * shoulder * TAKE_OFF));
  const points = under.map(([x, y]) => {
    const share = (x - start[0]) / width;
    return { share, y, weights: weightsAt(share, shoulder) };
  });
  let from = Math.max(start[1], end[1] - width * TILT);
  let to = Math.max(end[1], start[1] - width * TILT);
  const lifted = (y: number): number => Math.min(ceiling, y + Math.max(2.5, (ceiling - y) / 6));
  for (;;) {
    const plain = Math.min(4 + width / 14, room - 2 + (ceiling - (from + to) / 2) / 3, 24);
    let [first, second] = [plain, plain];
    for (const { share, y, weights } of points) {
      const [a, b] = weights;
      const lack = (y - from - (to - from) * share - first * a - second * b) / (a * a + b * b);
      if (lack > 0) [first, second] = [first + lack * a, second + lack * b];
    }
    // A slur that bulges at one end only would bend back at the other.
    [first, second] = [Math.max(first, second * 0.55), Math.max(second, first * 0.55)];
    let peak = -Infinity;
    for (let t = 0.05; t < 1; t += 0.1) {
      const u = 1 - t;
      peak = Math.max(peak, from + (to - from) * shareAt(t, shoulder) + 4 * u * t * (u * first + t * second));
    }
    const fits = Math.max(first, second) <= most && peak <= ceiling + room;
    if (fits || Math.min(from, to) >= ceiling)
      return { from: [start[0], from], to: [end[0], to], arches: fits ? [first, second] : [plain, plain] };
    if (to >= ceiling || (from < ceiling && (first === second ? from < to : first > second))) from = lifted(from);
    else to = lifted(to);
  }
}
