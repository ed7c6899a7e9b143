// Draws the beams and slurs that join notes on two staves, once both staves have their places.
import { MARK_KINDS } from "../../music/marks.ts";
import { flagCount } from "../notation/note-values.ts";
import { placeOf, stemX, topHead, type PrintedNote } from "../staff/printed-note.ts";
import type { StaffLayout } from "../staff/staff-layout.ts";
import { BEAM_STEP, BEAM_WIDTH, beamDepth } from "../staff/stems.ts";
import { notesUnder, SLUR_GAP, type NoteAnchor, type SpanSegment } from "../system/span-segments.ts";
import { drawBeamLines, stemTo } from "./heads-and-stems.ts";
import { fitSlur, type CurvePoint } from "./slur-shape.ts";
import { columnX, type StaffContext } from "./staff-context.ts";
import { drawArc } from "./ties.ts";

/** A note on the staff that prints it, with its column's x and that staff's y. */
interface ShownNote {
  readonly printed: PrintedNote;
  readonly layout: StaffLayout;
  readonly x: number;
  readonly y: number;
}

const SLUR_ARCH = 15;

const hasSigns = ({ written }: PrintedNote): boolean =>
  written.note.marks?.some((mark) => MARK_KINDS[mark] === "articulation") ?? false;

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

/** Draws a level beam midway between the ink of two staves, and gives the height of its top. */
function drawCrossBeam({ pen }: StaffContext, shown: readonly ShownNote[]): number | undefined {
  const [upper, lower] = [shown.find(({ printed }) => !printed.up), shown.find(({ printed }) => printed.up)];
  if (!upper || !lower) return undefined;
  const notes = shown.map(({ printed }) => printed);
  const top = (upper.y + upper.layout.bottom + lower.y + lower.layout.top - beamDepth(notes)) / 2;
  const stems = shown.map(({ printed, x }) => x + stemX(printed));
  shown.forEach(({ printed, y }, index) => {
    const { up, size, written } = printed;
    const lines = written.alternation && written.value === 2 ? written.alternation.strokes : flagCount(written.value);
    const depth = up ? 0.5 : (BEAM_WIDTH + BEAM_STEP * Math.max(0, lines - 1)) * size - 0.5;
    pen.y = y;
    stemTo(pen, printed, stems[index] ?? 0, top + depth - y);
  });
  pen.y = 0;
  drawBeamLines(pen, notes, stems, top, 0, upper.printed.size);
  return top;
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
  const end: CurvePoint = slur.to ? last : [context.end - 2, last[1] + 6];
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

/** Draws what joins the staves of a system note to note. */
export function drawCrossStaff(staves: readonly StaffContext[]): void {
  for (const context of staves) {
    const { bars, segments } = context.row;
    const beamTops = new Map<PrintedNote, number>();
    bars.forEach(({ crossBeams }, bar) => {
      for (const group of crossBeams) {
        const shown = group.flatMap((printed) => shownNote(staves, context, { bar, printed }));
        const top = drawCrossBeam(context, shown);
        if (top !== undefined) for (const { printed } of shown) beamTops.set(printed, top);
      }
    });
    for (const slur of segments.filter(({ crosses }) => crosses)) {
      const shown = notesUnder(slur, bars).flatMap((anchor) => shownNote(staves, context, anchor));
      drawCrossSlur(context, slur, shown, beamTops);
    }
  }
}
