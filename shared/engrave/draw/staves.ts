// Draws what holds the notes: staff lines, bar lines, signatures, braces, brackets and names.
import { toNumber } from "../../music/fraction.ts";
import { BAR_LINE_GAP, BAR_LINE_PARTS, type BarLineShape } from "../bar/boundary.ts";
import { moveBox } from "../ink/box.ts";
import { Glyphs } from "../ink/glyphs.ts";
import type { Pen } from "../ink/pen.ts";
import type { Box } from "../pages.ts";
import { STRING_GAP, tabHeight } from "../staff/frets.ts";
import { linesAt, MIDDLE_LINE, staffLines, type StaffLines } from "../staff/staff-lines.ts";
import { remarkX } from "../system/remarks.ts";
import { NAME_GAP } from "../system/staff-names.ts";
import { isVocalStaff, type StaffRow, type StaffStyle } from "../system/system-plan.ts";
import type { SystemSpacing } from "../system/system-spacing.ts";
import { partsOutside, type Interval, type StaffContext, type SystemContext } from "./staff-context.ts";

export const STAFF_LINE = 1;

const boundaryX = ({ bars }: SystemSpacing, index: number): number => bars[index]?.boundary ?? bars.at(-1)?.end ?? 0;

/** From the first ink of a note back to where a change of the staff's lines before it starts. */
const BEFORE_NOTE = 3;

/** The stretches of a staff, from left to right, in each of which it has one number of lines. */
function stretchesOf({ plan, spacing, row, columns }: StaffContext): { left: number; lines: StaffLines }[] {
  const all = row.bars.flatMap(({ source, times, extents }, bar) => {
    const left = bar === 0 ? spacing.left : boundaryX(spacing, bar) + (plan.boundaries[bar]?.barLineX ?? 0);
    const changes = source.changes.map(({ start, setting }) => {
      const column = times.indexOf(toNumber(start));
      const x = (columns[bar]?.[column] ?? left) + (extents[column]?.left ?? 0);
      return { left: x - BEFORE_NOTE, lines: staffLines(setting) };
    });
    return [{ left, lines: staffLines(source.setting) }, ...changes];
  });
  return all.filter(
    ({ lines }, at) => lines.top !== all[at - 1]?.lines.top || lines.bottom !== all[at - 1]?.lines.bottom,
  );
}

function drawStaffLines(context: StaffContext, origin: number): void {
  const stretches = stretchesOf(context);
  stretches.forEach(({ left, lines }, at) => {
    const right = stretches[at + 1]?.left ?? context.spacing.right;
    for (let y = lines.top; y <= lines.bottom; y += 10)
      context.pen.line("staff", left, origin + y, right, origin + y, STAFF_LINE);
  });
}

/** Draws the lines and signatures of an ordinary staff, and the clef and meter of a tab staff. */
export function drawStaff(context: StaffContext): void {
  const { pen, fonts, plan, spacing } = context;
  const { notes, tab, staff } = context.row;
  pen.y = 0;
  if (notes) drawStaffLines(context, notes.y);
  const tabMiddle = tab ? tab.y + tabHeight(tab.strings) / 2 : 0;
  plan.boundaries.forEach(({ signatures }, index) => {
    for (const { kind, x, stamps } of signatures) {
      const stamp = stamps[staff];
      if (stamp && notes) pen.stamp(stamp, boundaryX(spacing, index) + x, notes.y);
      else if (stamp && kind === "meter") pen.stamp(stamp, boundaryX(spacing, index) + x, tabMiddle - MIDDLE_LINE);
    }
  });
  if (!tab) return;
  const clef = fonts.glyph(Glyphs.sixStringTabClef, "clef", Math.min(40, (tab.strings - 1) * 8.5));
  pen.stamp(clef, spacing.left + 8, tabMiddle);
}

/** The heights of the two dots of a repeat sign, on each staff of a row. */
function dotHeights({ notes, tab }: StaffRow): number[] {
  const heights = notes ? [notes.y + MIDDLE_LINE - 5, notes.y + MIDDLE_LINE + 5] : [];
  if (!tab) return heights;
  const middle = tab.y + tabHeight(tab.strings) / 2;
  const apart = tab.strings % 2 === 0 ? STRING_GAP : STRING_GAP / 2;
  return [...heights, middle - apart, middle + apart];
}

/** The outer lines of a row at a boundary, where the larger of the staves on its two sides counts. */
function edgesAt(row: StaffRow | undefined, boundary: number): StaffLines {
  if (!row?.notes) return row ?? { top: 0, bottom: 0 };
  const [before, after] = [row.bars[boundary - 1]?.source, row.bars[boundary]?.source];
  const sides = [before && linesAt(before, Infinity), after && linesAt(after, 0)].flatMap((lines) => lines ?? []);
  const top = row.notes.y + Math.min(...sides.map((lines) => lines.top));
  return { top, bottom: row.tab ? row.bottom : row.notes.y + Math.max(...sides.map((lines) => lines.bottom)) };
}

function extentOf(rows: readonly StaffRow[], boundary = 0): [top: number, bottom: number] {
  const [{ top }, { bottom }] = [edgesAt(rows[0], boundary), edgesAt(rows.at(-1), boundary)];
  // A staff of one line still needs a bar line that can be seen.
  const spare = top === bottom ? 10 : STAFF_LINE / 2;
  return [top - spare, bottom + spare];
}

const remarkBoxes = (rows: readonly StaffRow[], spacing: SystemSpacing): Box[] =>
  rows.flatMap(({ remarks, lanes }) =>
    remarks.map((one) => moveBox(one.item.stamp.box, remarkX(one, spacing), (lanes.get("remark") ?? 0) - one.lift)),
  );

/** A bar line is broken for `words` that cross it between two staves. */
function drawBarLine(
  pen: Pen,
  line: BarLineShape,
  x: number,
  rows: readonly StaffRow[],
  boundary: number,
  words: readonly Box[],
): void {
  const [top, bottom] = extentOf(rows, boundary);
  const end = x + line.length * (BAR_LINE_GAP + 3);
  const gaps = words
    .filter((one) => one.left < end && one.right > x - 2)
    .map((one): Interval => [one.top - 3, one.bottom + 3]);
  for (const part of line) {
    const width = BAR_LINE_PARTS[part] ?? 0;
    if (part === ":") for (const y of rows.flatMap(dotHeights)) pen.circle("repeat-dot", x + width / 2, y, width / 2);
    else
      for (const [from, to] of partsOutside(top, bottom, gaps))
        pen.line("barline", x + width / 2, from, x + width / 2, to, width);
    x += width + BAR_LINE_GAP;
  }
}

function drawBrace(pen: Pen, x: number, top: number, bottom: number): void {
  const middle = (top + bottom) / 2;
  const [tip, end] = [x - 14, x - 3];
  for (const y of [top, bottom]) {
    const at = (share: number): number => middle + (y - middle) * share;
    const out = [tip + 17, at(0.2), end - 13, at(0.72), end, y];
    pen.path("brace", "MCCZ", [tip, middle, ...out, end - 19, at(0.76), tip + 11, at(0.24), tip, middle]);
  }
}

function drawBracket(pen: Pen, x: number, top: number, bottom: number): void {
  pen.line("bracket", x - 6.5, top - 3, x - 6.5, bottom + 3, 4.5);
  const drawWing = (y: number, out: number): void => {
    const toTip = [x - 2, y + out, x + 3, y + 3 * out, x + 6, y + 8 * out];
    const back = [x + 4, y + 2 * out, x, y - 2 * out, x - 5, y - 3 * out];
    pen.path("bracket", "MCCZ", [x - 8.75, y, ...toTip, ...back]);
  };
  drawWing(top - 3, -1);
  drawWing(bottom + 3, 1);
}

/** Splits rows into runs of neighbours for which `keyOf` gives the same value. */
function runs(rows: readonly StaffRow[], keyOf: (row: StaffRow) => unknown): StaffRow[][] {
  const all: StaffRow[][] = [];
  rows.forEach((row, index) => {
    const above = rows[index - 1];
    if (above && keyOf(above) === keyOf(row)) all.at(-1)?.push(row);
    else all.push([row]);
  });
  return all;
}

/** Draws what joins the staves of a system. */
export function drawFrame(
  { pen, plan, spacing }: SystemContext,
  staves: readonly StaffStyle[],
  heldWords: readonly Box[],
): void {
  const { rows, boundaries, names } = plan;
  const { left } = spacing;
  pen.y = 0;
  const parts = runs(rows, ({ staff }) => staves[staff]?.part);
  // A bracket joins instruments of one General MIDI family, such as strings or voices, or a staff and its tab.
  const family = (row: StaffRow): unknown => {
    const setting = row.bars[0]?.source.setting;
    const single = parts.some((part) => part.length === 1 && part[0] === row);
    return single && setting && setting.clef !== "percussion" ? setting.program >> 3 : row;
  };
  const families = runs(rows, family);
  for (const part of parts)
    if (part.length > 1) (part.every(isVocalStaff) ? drawBracket : drawBrace)(pen, left, ...extentOf(part));
  for (const group of families) {
    const withTab = group.some((row) => row.notes && row.tab && family(row) !== row);
    if (group.length > 1 || withTab) drawBracket(pen, left, ...extentOf(group));
  }
  const words = [...remarkBoxes(rows, spacing), ...heldWords];
  // Bar lines join the staves of a part or a family, but not those of singers, and do not run through lyrics.
  const groupOf = (row: StaffRow): StaffRow[] | undefined =>
    [...parts, ...families].find((group) => group.length > 1 && group.includes(row));
  for (const group of runs(rows, (row) => (isVocalStaff(row) ? row : (groupOf(row) ?? row)))) {
    const sungAbove = (row: StaffRow): number =>
      group.slice(0, group.indexOf(row)).filter(({ lanes }) => lanes.has(0)).length;
    for (const joined of runs(group, sungAbove)) {
      boundaries.forEach(({ barLines }, index) => {
        for (const { line, x } of barLines) drawBarLine(pen, line, boundaryX(spacing, index) + x, joined, index, words);
      });
    }
  }
  if (rows.length > 1 || rows[0]?.tab)
    pen.line("barline", left + 0.75, extentOf(rows)[0], left + 0.75, extentOf(rows)[1], 1.5);
  for (const named of runs(rows, ({ staff }) => names.stamps[staff])) {
    const name = names.stamps[named[0]?.staff ?? 0];
    const [top, bottom] = extentOf(named);
    if (name)
      pen.stamp(name, left - NAME_GAP - name.width, (top + bottom) / 2 + 7 - Math.max(0, name.box.bottom - 6) / 2);
  }
}
