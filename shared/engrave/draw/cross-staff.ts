// Draws the beams and slurs that join notes on two staves, once both staves have their places.
import { MARK_KINDS } from "../../music/marks.ts";
import { flagCount } from "../notation/note-values.ts";
import { isRest, placeOf, stemX, topHead, type PrintedNote } from "../staff/printed-note.ts";
import type { StaffLayout } from "../staff/staff-layout.ts";
import { BEAM_STEP, BEAM_WIDTH, beamDepth } from "../staff/stems.ts";
import { notesUnder, SLUR_ARCH, SLUR_GAP, type NoteAnchor, type SpanSegment } from "../system/span-segments.ts";
import { drawBeamLines, stemTo } from "./heads-and-stems.ts";
import { fitSlur, type CurvePoint } from "./curves/slur-shape.ts";
import { columnX, type StaffContext } from "./staff-context.ts";
import { drawArc } from "./curves/ties.ts";

/** A note on the staff that prints it, with its column's x and that staff's y. */
interface ShownNote {
  readonly printed: PrintedNote;
  readonly layout: StaffLayout;
  readonly x: number;
  readonly y: number;
}

const [MOST_SLANT, MOST_SLOPE] = [20, 0.25];

const hasSigns = ({ written: { note } }: PrintedNote): boolean =>
  note.heads.some(({ finger }) => finger !== undefined) ||
  (note.marks?.some((mark) => ["articulation", "ornament", "technique"].includes(MARK_KINDS[mark])) ?? false);

function shownNote(staves: readonly StaffContext[], home: StaffContext, { bar, printed }: NoteAnchor): ShownNote[] {
  const context = staves.find(({ row }) => row.staff === home.row.staff + printed.offset);
  const [layout, y] = [context?.row.bars[bar], context?.row.notes?.y];
  if (!context || !layout || y === undefined) return [];
  const { voices, guests = [] } = layout.source;
  const guest = guests.findIndex(({ from, voice }) => from === -printed.offset && voice === printed.voice);
  const index = home.row.bars[bar]?.voices[printed.voice]?.indexOf(printed) ?? -1;
  const shown = printed.offset === 0 ? printed : layout.voices[voices.length + guest]?.[index];
  return shown?.heads.length ? [{ printed: shown, layout, x: columnX(context, { bar, printed: shown }), y }] : [];
}

/** How far a beam between staves falls. It follows notes that cross once, and is level under those that come back. */
function slantOf(shown: readonly ShownNote[], width: number, room: number): number {
  const crossings = shown.filter(({ y }, index) => index > 0 && y !== shown[index - 1]?.y).length;
  return crossings === 1 ? (shown[0]?.printed.up ? -1 : 1) * Math.min(MOST_SLANT, width * MOST_SLOPE, room) : 0;
}

/** Draws a beam midway between the ink of two staves, and gives the height of its top at each stem. */
function drawCrossBeam({ pen }: StaffContext, shown: readonly ShownNote[]): number[] {
  const [upper, lower] = [shown.find(({ printed }) => !printed.up), shown.find(({ printed }) => printed.up)];
  if (!upper || !lower) return [];
  const notes = shown.map(({ printed }) => printed);
  const [ceiling, floor] = [upper.y + upper.layout.bottom, lower.y + lower.layout.top];
  const stems = shown.map(({ printed, x }) => x + stemX(printed));
  const [left = 0, right = 0] = [stems[0], stems.at(-1)];
  const slant = slantOf(shown, right - left, Math.max(0, floor - ceiling));
  const [top, slope] = [(ceiling + floor - beamDepth(notes) - slant) / 2, slant / (right - left || 1)];
  const tops = stems.map((x) => top + slope * (x - left));
  shown.forEach(({ printed, y }, index) => {
    const { up, size, written } = printed;
    const lines = written.alternation && written.value === 2 ? written.alternation.strokes : flagCount(written.value);
    const depth = up ? 0.5 : (BEAM_WIDTH + BEAM_STEP * Math.max(0, lines - 1)) * size - 0.5;
    pen.y = y;
    stemTo(pen, printed, stems[index] ?? 0, (tops[index] ?? top) + depth - y);
  });
  pen.y = 0;
  drawBeamLines(pen, notes, stems, top, slope, upper.printed.size);
  return tops;
}

/** Draws a slur over its notes. `beamTops` has the height of the beam of each note that has one between staves. */
function drawCrossSlur(
  context: StaffContext,
  slur: SpanSegment,
  shown: readonly ShownNote[],
  beamTops: ReadonlyMap<PrintedNote, number>,
): void {
  // Heights are measured upwards here.
  const points = shown.map(({ printed, layout, x, y }): CurvePoint => {
    const { up, tip, column, width, shared } = printed;
    const atStem = up && tip !== undefined;
    const own = Math.min(
      atStem ? tip : topHead(printed) - (printed.heads[0]?.accidental === undefined ? 5 : 15),
      (shared || printed.beamCrosses) && !hasSigns(printed) ? Infinity : (layout.extents[column]?.over ?? Infinity),
    );
    const top = Math.min(y + own, beamTops.get(printed) ?? Infinity);
    return [x + (atStem ? stemX(printed) : printed.x + width / 2), SLUR_GAP * (1 + slur.layers) - top];
  });
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last) return;
  const start: CurvePoint = slur.from ? first : [context.start - 4, first[1] + 6];
  const end: CurvePoint = (slur.to ?? slur.goesOn) ? last : [context.end - 2, last[1] + 6];
  if (end[0] - start[0] < 4) return;
  const under = points
    .flatMap(([x, y]): CurvePoint[] => [
      [x - 7, y],
      [x + 7, y],
    ])
    .filter(([x]) => x > start[0] + 8 && x < end[0] - 8);
  const ceiling = Math.max(start[1], end[1], ...points.map(([, y]) => y));
  const { from, to, arches } = fitSlur(start, end, under, ceiling, SLUR_ARCH);
  context.pen.y = 0;
  drawArc(
    context.pen,
    "slur",
    [from[0], -from[1]],
    [to[0], -to[1]],
    -arches[0],
    shown[0] && placeOf(shown[0].printed),
    -arches[1],
  );
}

/** The notes under a slur that ends in another staff's voice. `own` are those of its first voice, to the line's end. */
function withOtherStaff(
  staves: readonly StaffContext[],
  [first, ...own]: readonly ShownNote[],
  { staff, to }: NonNullable<SpanSegment["goesOn"]>,
): ShownNote[] {
  const context = staves.find(({ row }) => row.staff === staff);
  const [last] = context ? shownNote(staves, context, to) : [];
  if (!context || !first || !last) return [];
  const others = context.row.bars.flatMap(({ voices }, bar) =>
    (voices[to.printed.voice] ?? []).flatMap((printed) => shownNote(staves, context, { bar, printed })),
  );
  const between = [...own, ...others].filter(({ printed, x }) => !isRest(printed) && x > first.x && x < last.x);
  return [first, ...between, last];
}

/** Draws what joins the staves of a system note to note. */
export function drawCrossStaff(staves: readonly StaffContext[]): void {
  const beamTops = new Map<PrintedNote, number>();
  for (const context of staves) {
    context.row.bars.forEach(({ crossBeams }, bar) => {
      for (const group of crossBeams) {
        const shown = group.flatMap((printed) => shownNote(staves, context, { bar, printed }));
        drawCrossBeam(context, shown).forEach((top, index) => beamTops.set((shown[index] as ShownNote).printed, top));
      }
    });
  }
  for (const context of staves) {
    const { bars, segments } = context.row;
    for (const slur of segments.filter(({ crosses }) => crosses)) {
      const own = notesUnder(slur, bars).flatMap((anchor) => shownNote(staves, context, anchor));
      drawCrossSlur(context, slur, slur.goesOn ? withOtherStaff(staves, own, slur.goesOn) : own, beamTops);
    }
  }
}
