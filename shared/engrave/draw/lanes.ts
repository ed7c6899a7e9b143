// Draws the words and lines that stand above and below a staff.
import { hasSpanOfKind } from "../../score/index.ts";
import { Glyphs } from "../ink/glyphs.ts";
import { isHairpin, leftOf, rightOf } from "../staff/lane-items.ts";
import { placeOf } from "../staff/printed-note.ts";
import { HAIRPIN_HEIGHT, laneOf } from "../system/lane-stack.ts";
import { remarkX } from "../system/remarks.ts";
import { inOneColumn, type NoteAnchor, type SpanSegment } from "../system/span-segments.ts";
import { columnX, partsOutside, type Interval, type StaffContext } from "./staff-context.ts";
import { drawVerses, type PlacedLaneItem } from "./verses.ts";

const LINE = 1.1;
const SHORTEST_TIP = 50;

function drawHairpin(
  { pen, spacing }: StaffContext,
  { kind, from, to }: SpanSegment,
  left: number,
  right: number,
  words: readonly Interval[],
): void {
  // A hairpin that is cut by the end of a line stays partly open there.
  const [opening, closing] = kind === "cresc" ? [from ? 0 : 2, to ? 5.5 : 4] : [from ? 5.5 : 4, to ? 0 : 2];
  const parts = partsOutside(left, right, words).filter(([a, b]) => b - a > 6);
  // It ends at a dynamic that would leave only its tip.
  const [tipStart = 0, tipEnd = 0] = parts.at(-1) ?? [];
  if (to && parts.length > 1 && tipEnd - tipStart < SHORTEST_TIP) parts.pop();
  // An end that only just reaches a bar line stops before it.
  const [lastStart = 0, lastEnd = 0] = parts.at(-1) ?? [];
  const line = to && spacing.bars.find(({ rightLine }) => Math.abs(lastEnd - rightLine - 3) < 8)?.rightLine;
  if (line && line - lastStart > 20) parts[parts.length - 1] = [lastStart, line - 5];
  const [start, end] = [parts[0]?.[0] ?? 0, parts.at(-1)?.[1] ?? 0];
  const place = from && placeOf(from.printed);
  const spread = (x: number): number => opening + ((closing - opening) * (x - start)) / (end - start);
  for (const [a, b] of parts) {
    for (const side of [-1, 1])
      pen.line("hairpin", a, side * spread(a) - HAIRPIN_HEIGHT, b, side * spread(b) - HAIRPIN_HEIGHT, LINE, place);
  }
}

/** Where a note's time runs out: before the next one of its voice, or the bar line. */
function endOf(context: StaffContext, { bar, printed }: NoteAnchor): number {
  const next = context.row.bars[bar]?.voices[printed.voice]?.find(({ column }) => column > printed.column);
  return (next ? columnX(context, { bar, printed: next }) : (context.spacing.bars[bar]?.end ?? 0)) - 7;
}

function drawSpanLine(context: StaffContext, segment: SpanSegment, items: readonly PlacedLaneItem[]): void {
  const { pen, fonts, row } = context;
  const { kind, from, to } = segment;
  const at = (anchor: NoteAnchor): number => columnX(context, anchor) + anchor.printed.x;
  const inLane = row.segments.filter((other) => laneOf(other.kind) === laneOf(kind));
  const handsOver = to && inLane.some((other) => other !== segment && inOneColumn(other.from, to));
  const left = from ? at(from) : context.start;
  let right = to ? at(to) + (handsOver ? -3 : to.printed.width + 2) : context.end - 2;
  const words = items.map(({ item, x }): Interval => [x + leftOf(item) - 4, x + rightOf(item) + 4]);
  if (to && !handsOver && kind !== "8va" && kind !== "8vb") {
    // It lasts as long as its last note, unless something else in its lane comes first.
    const starts = inLane.flatMap((other) => (other.from ? at(other.from) - 3 : []));
    const later = words.filter(([, end]) => end > right && from?.printed !== to.printed);
    const next = [...starts, ...later.map(([start]) => start)].filter((x) => x > left);
    right = Math.max(right, Math.min(endOf(context, to), ...next));
  }
  const place = from && placeOf(from.printed);
  if (isHairpin(kind)) return drawHairpin(context, segment, left, right, words);
  if (kind === "pedal") {
    const changes =
      hasSpanOfKind(from?.printed.written.note.closes, "pedal") && !words.some(([a, b]) => a < left && left < b);
    for (const [a, b] of partsOutside(changes ? left + 5 : left, right, words))
      pen.line("pedal-line", a, 0, b, 0, LINE, place);
    if (changes) pen.path("pedal-line", "MLL", [left - 3, 0, left + 1, -10, left + 5, 0], LINE, place);
    right = words.reduce((x, [a, b]) => (x > a && x < b ? b : x), right);
    if (to && !handsOver) pen.line("pedal-line", right, LINE / 2, right, -10, LINE, place);
    return;
  }
  if (!from) {
    const eight = fonts.glyph(Glyphs.ottava, "ottava", 30);
    pen.stamp(eight, (context.spacing.bars[0]?.leftLine ?? left) - eight.width - 4, 0);
  }
  const [y, hook] = kind === "8va" ? [-10, 0] : [-1, -11];
  const parts = partsOutside(left, right, words);
  for (const [a, b] of parts) pen.line("ottava-line", a, y, b, y, LINE, place, [4, 4]);
  if (to && parts.at(-1)?.[1] === right) pen.line("ottava-line", right, y, right, hook, LINE, place);
}

/** Draws everything in the lanes of a staff, apart from the signs that belong to the whole score. */
export function drawLanes(context: StaffContext): void {
  const { pen, row, columns } = context;
  const placed = row.bars.flatMap(({ items }, bar) =>
    items.map((item): PlacedLaneItem => ({ item, bar, x: columns[bar]?.[item.column] ?? 0 })),
  );
  for (const [lane, y] of row.lanes) {
    pen.y = y;
    const items = placed.filter(({ item }) => item.lane === lane);
    if (lane !== "remark") for (const { item, x } of items) pen.stamp(item.stamp, x + item.x, 0, item.place);
    else
      for (const one of row.remarks)
        pen.stamp(one.item.stamp, remarkX(one, context.spacing), -one.lift, one.item.place);
    for (const segment of row.segments) if (laneOf(segment.kind) === lane) drawSpanLine(context, segment, items);
  }
  drawVerses(context, placed);
}
