// Checks pages from the true bounds of their ink: nothing may collide, or leave its block or its page.
import { tracePath } from "../../../../shared/engrave/paint/canvas.ts";
import type { Box, Operation, Page } from "../../../../shared/engrave/pages.ts";

/** Overlaps thinner than this, in points, are rounding. */
const TOLERANCE = 0.12;

const roles = (names: string) => new Set(names.split(" "));

const WORDS = "lyric chord remark section tempo jump repeat-count bar-number ending-number dynamic pedal ottava";
const PAGE_TEXT = "title subtitle artist credit text copyright page-number part-name";
/** These touch nothing but what `MEANT` lists. */
const APART = roles(`${WORDS} ${PAGE_TEXT} fingering technique technique-line figure fret tuplet rest-count`);
/** These stand on the staff and keep clear of each other, of bar lines and of beams. */
const SOLID = roles(
  "notehead slash rest accidental dot clef key meter articulation breath arpeggio flag ghost tremolo",
);
const BLOCKS_SOLID = roles("barline repeat-dot beam");
/** A stem may cross what belongs to its own note. */
const BLOCKED_BY_STEMS = roles("accidental rest dot notehead clef key meter ghost");
/** Pairs that are joined on purpose. */
const MEANT = new Set([
  "frame section",
  "flag notehead",
  "flag slash",
  "fret slur",
  "flag flag",
  "barline technique-line",
]);

function meant(a: Operation, b: Operation): boolean {
  if (MEANT.has([a.role, b.role].sort().join(" "))) return true;
  const samePlace = a.place !== undefined && a.place === b.place;
  // The glyphs of a signature and the runs of a word are set as their font has them.
  if (a.role === b.role && (a.role === "key" || a.role === "meter")) return true;
  if (a.role === b.role && samePlace && a.role !== "notehead" && a.role !== "accidental" && a.role !== "dot")
    return true;
  if (a.role === "notehead" && b.role === "notehead") {
    const { left, top, right, bottom } = common(a.box, b.box);
    const unison = Math.abs(a.box.left - b.box.left) < 0.01 && Math.abs(a.box.top - b.box.top) < 0.01;
    // Heads a second apart share a stem, and those a third apart touch.
    return unison || right - left < (a.box.right - a.box.left) * 0.2 || bottom - top < (a.box.bottom - a.box.top) * 0.3;
  }
  return false;
}

function forbidden(a: Operation, b: Operation): boolean {
  if (APART.has(a.role)) return true;
  if (a.role === "bend") return b.role === "barline" || SOLID.has(b.role);
  if (a.role === "stem") return BLOCKED_BY_STEMS.has(b.role) && a.place !== b.place && b.role !== "notehead";
  return SOLID.has(a.role) && (SOLID.has(b.role) || BLOCKS_SOLID.has(b.role));
}

const common = (a: Box, b: Box): Box => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

/** Whether a path's outline enters a box. A slanted beam or a slur fills little of its own. */
function enters(operation: Operation, box: Box): boolean {
  if (operation.kind !== "path" || operation.verbs === "ML") return true;
  let [x, y, hit] = [0, 0, false];
  const curve = (ax: number, ay: number, bx: number, by: number, toX: number, toY: number) => {
    const steps = Math.ceil(Math.hypot(toX - x, toY - y) * 2) + 1;
    for (let step = 0; step <= steps; step++) {
      const [t, u] = [step / steps, 1 - step / steps];
      const px = u ** 3 * x + 3 * u * u * t * ax + 3 * u * t * t * bx + t ** 3 * toX;
      const py = u ** 3 * y + 3 * u * u * t * ay + 3 * u * t * t * by + t ** 3 * toY;
      hit ||= px > box.left && px < box.right && py > box.top + TOLERANCE && py < box.bottom - TOLERANCE;
    }
    [x, y] = [toX, toY];
  };
  tracePath(operation, {
    moveTo: (toX, toY) => void ([x, y] = [toX, toY]),
    lineTo: (toX, toY) => curve(x, y, toX, toY, toX, toY),
    bezierCurveTo: curve,
    closePath: () => {},
  });
  return hit;
}

const describe = (operation: Operation) =>
  `${operation.role}${operation.kind === "text" ? ` "${operation.text}"` : ""} at ${operation.box.left.toFixed(0)},${operation.box.top.toFixed(0)}`;

function collisionsIn(operations: readonly Operation[]): string[] {
  const found: string[] = [];
  const sorted = operations.toSorted((a, b) => a.box.left - b.box.left);
  sorted.forEach((a, index) => {
    for (let next = index + 1; next < sorted.length && sorted[next]!.box.left < a.box.right; next++) {
      const b = sorted[next]!;
      const { left, top, right, bottom } = common(a.box, b.box);
      if (right - left < TOLERANCE || bottom - top < TOLERANCE) continue;
      if (!(forbidden(a, b) || forbidden(b, a)) || meant(a, b)) continue;
      if (enters(a, b.box) && enters(b, a.box)) found.push(`${describe(a)} collides with ${describe(b)}`);
    }
  });
  return found;
}

/** Every fault of the pages, in words. */
export function findCollisions(pages: readonly Page[]): string[] {
  return pages.flatMap((page, index) => {
    let above = 0;
    return page.blocks.flatMap(({ block, x, y }, order) => {
      const faults: string[] = [];
      if (y < above - TOLERANCE) faults.push("it overlaps the block above");
      above = y + block.height;
      if (!(above <= page.height + TOLERANCE)) faults.push("it leaves the page");
      const { operations } = block.draw();
      for (const operation of operations) {
        const { left, top, right, bottom } = operation.box;
        if (!(top >= -TOLERANCE && bottom <= block.height + TOLERANCE))
          faults.push(`${describe(operation)} leaves its block`);
        if (!(x + left >= 0 && x + right <= page.width)) faults.push(`${describe(operation)} leaves the page`);
      }
      return [...faults, ...collisionsIn(operations)].map((fault) => `page ${index + 1}, block ${order + 1}: ${fault}`);
    });
  });
}
