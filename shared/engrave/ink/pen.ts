// Collects lines, paths and text into pictures. Lengths are in units, which are tenths of a staff space as in VexFlow.
import type { Place } from "../../syntax/index.ts";
import type { Box, Operation, PathOperation, TextOperation } from "../pages.ts";
import { box, moveBox, NO_BOX, unionBox } from "./box.ts";

type PathInk = Omit<PathOperation, "place">;
type TextInk = Omit<TextOperation, "x" | "y" | "place">;

/** A small finished picture, such as a word or a chord symbol, that can be put anywhere. */
export interface Stamp {
  readonly inks: readonly PlacedInk[];
  readonly box: Box;
  /** Where whatever follows it on the baseline begins. */
  readonly width: number;
}

interface PlacedInk {
  readonly ink: TextInk | PathInk;
  readonly x: number;
  readonly y: number;
  readonly place: Place | undefined;
}

/** The lowest and highest values of one coordinate of a cubic curve, which starts at index `at`. */
function cubicRange(points: readonly number[], at: number): number[] {
  const [a = 0, , b = 0, , c = 0, , d = 0] = points.slice(at, at + 7);
  const [p, q, r] = [d - 3 * c + 3 * b - a, 2 * (c - 2 * b + a), b - a];
  const root = Math.sqrt(q * q - 4 * p * r);
  const turns = Math.abs(p) < 1e-9 ? [-r / q] : [(root - q) / (2 * p), (-root - q) / (2 * p)];
  return turns.filter((t) => t > 0 && t < 1).map((t) => a + t * (3 * r + t * (1.5 * q + t * p)));
}

function boundsOf(verbs: string, points: readonly number[], margin: number): Box {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  let i = 0;
  for (let verb = 0; verb < verbs.length; verb++) {
    if (verbs[verb] === "Z") continue;
    if (verbs[verb] === "C") {
      const xs = cubicRange(points, i - 2);
      const ys = cubicRange(points, i - 1);
      [left, right] = [Math.min(left, ...xs), Math.max(right, ...xs)];
      [top, bottom] = [Math.min(top, ...ys), Math.max(bottom, ...ys)];
      i += 4;
    }
    const x = points[i++] ?? 0;
    const y = points[i++] ?? 0;
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return box(left - margin, top - margin, right + margin, bottom + margin);
}

/** Collects a picture, to become a stamp or the operations of a block. */
export class Pen {
  /** Added to every height that is given, so that each staff can be drawn from its own top line. */
  y = 0;
  private readonly inks: PlacedInk[] = [];

  text(ink: TextInk, x = 0): void {
    this.inks.push({ ink, x, y: this.y, place: undefined });
  }

  stamp(stamp: Stamp, x: number, y: number, place?: Place): void {
    for (const one of stamp.inks) {
      this.inks.push({ ink: one.ink, x: x + one.x, y: y + one.y + this.y, place: one.place ?? place });
    }
  }

  /** A filled path, or with `stroke` a line of that width. */
  path(role: string, verbs: string, points: readonly number[], stroke?: number, place?: Place): void {
    const bounds = boundsOf(verbs, points, (stroke ?? 0) / 2);
    this.inks.push({ ink: { kind: "path", verbs, points, stroke, box: bounds, role }, x: 0, y: this.y, place });
  }

  /** A straight line with square ends. */
  line(
    role: string,
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    stroke: number,
    place?: Place,
    dash?: readonly number[],
  ): void {
    const half = stroke / 2 / (Math.sqrt((x2 - x1) ** 2 + (y2 - y1) ** 2) || 1);
    const dx = Math.abs(y2 - y1) * half;
    const dy = Math.abs(x2 - x1) * half;
    const bounds = box(Math.min(x1, x2) - dx, Math.min(y1, y2) - dy, Math.max(x1, x2) + dx, Math.max(y1, y2) + dy);
    const ink: PathInk = { kind: "path", verbs: "ML", points: [x1, y1, x2, y2], stroke, dash, box: bounds, role };
    this.inks.push({ ink, x: 0, y: this.y, place });
  }

  frame(role: string, { left, top, right, bottom }: Box, stroke: number): void {
    this.path(role, "MLLLZ", [left, top, right, top, right, bottom, left, bottom], stroke);
  }

  circle(role: string, x: number, y: number, r: number, stroke?: number): void {
    const k = r * 0.5523;
    const upper = [x - r, y, x - r, y - k, x - k, y - r, x, y - r, x + k, y - r, x + r, y - k, x + r, y];
    const lower = [x + r, y + k, x + k, y + r, x, y + r, x - k, y + r, x - r, y + k, x - r, y];
    this.path(role, "MCCCCZ", [...upper, ...lower], stroke);
  }

  /** What has been drawn, as a stamp. Its width is where its ink ends, unless one is given. */
  toStamp(width?: number): Stamp {
    let bounds: Box | undefined;
    for (const { ink, x, y } of this.inks) {
      const one = moveBox(ink.box, x, y);
      bounds = bounds ? unionBox(bounds, one) : one;
    }
    return { inks: this.inks, box: bounds ?? NO_BOX, width: width ?? bounds?.right ?? 0 };
  }

  /** What has been drawn, at `scale` points to the unit, with its origin at (`left`, `top`) points. */
  toOperations(scale: number, left: number, top: number): Operation[] {
    return this.inks.map(({ ink, x: unitsX, y: unitsY, place }): Operation => {
      const x = unitsX * scale + left;
      const y = unitsY * scale + top;
      const { role } = ink;
      const bounds = moveBox(ink.box, x, y, scale);
      if (ink.kind !== "path") {
        const { kind, text, font, size, shaping } = ink;
        return { kind, text, font, size: size * scale, x, y, box: bounds, role, place, shaping };
      }
      const stroke = ink.stroke && ink.stroke * scale;
      const dash = ink.dash?.map((length) => length * scale);
      const points = ink.points.map((value, at) => value * scale + (at % 2 === 0 ? x : y));
      return { kind: "path", verbs: ink.verbs, points, stroke, dash, box: bounds, role, place };
    });
  }
}
