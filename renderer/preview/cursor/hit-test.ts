// What lies under the pointer.
import { fontFamily, type Box, type NotePosition, type TextOperation } from "../../../shared/engrave/index.ts";
import type { Place } from "../../../shared/syntax/index.ts";
import { type PositionedBlock, boxInPreview, minBy } from "../view/preview-layout.ts";
import { boxOfBars } from "./highlight-targets.ts";
import type { PageView, PixelPoint } from "../view/page-view.ts";

/** In points: how far a click may miss. */
const HIT_TOLERANCE = 7;

export interface Hit {
  readonly placed: PositionedBlock;
  readonly place: Place;
  /** The nearest note, which tells one printing of some text from another. */
  readonly spot: NotePosition | undefined;
  /** In a run of words: those from its start to the one that was hit. */
  readonly words: readonly string[];
}

const distance = ({ left, top, right, bottom }: Box, { x, y }: PixelPoint): number =>
  Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));

/** Of two things that are both hit, the smaller is meant. */
const cost = (box: Box, point: PixelPoint): number =>
  distance(box, point) + Math.hypot(box.right - box.left, box.bottom - box.top) / 1000;

function wordsUpTo(run: TextOperation, x: number): string[] {
  const words = [...run.text.matchAll(/\S+/g)];
  const context = run.role !== "chord" && words.length > 1 && new OffscreenCanvas(1, 1).getContext("2d");
  if (!context) return [];
  context.font = `${run.size}px "${fontFamily(run.font)}"`;
  context.fontKerning = "none";
  const begun = ({ index }: RegExpExecArray, at: number): boolean =>
    at === 0 || run.x + context.measureText(run.text.slice(0, index)).width <= x;
  return words.filter(begun).map(([word]) => word);
}

export function hitAt({ blocks, layout: { scale } }: PageView, { x, y }: PixelPoint): Hit | undefined {
  const near = blocks.flatMap((placed) => {
    const point = { x: (x - placed.left) / scale, y: (y - placed.top) / scale };
    if (point.y < -2 * HIT_TOLERANCE || point.y > placed.block.height + 2 * HIT_TOLERANCE) return [];
    const { operations, notes } = placed.block.draw();
    const things: { box: Box; place?: Place; run?: TextOperation }[] = [
      // The box of a slur or a hairpin is mostly empty, so paths do not count.
      ...operations.flatMap((one) => (one.kind === "path" ? [] : { ...one, run: one })),
      ...notes.filter(({ note }) => !note.filler).map(({ box, note }) => ({ box, place: note.place })),
    ];
    return things.flatMap(({ box, place, run }) =>
      place && distance(box, point) <= HIT_TOLERANCE ? { placed, point, place, run, cost: cost(box, point) } : [],
    );
  });
  const best = minBy(near, ({ cost }) => cost);
  if (!best) return undefined;
  const { placed, point, place, run } = best;
  const { notes } = placed.block.draw();
  const own = notes.filter(({ note }) => note.place === place || note.lyrics?.some((word) => word?.place === place));
  const spot = minBy(own.length > 0 ? own : notes, ({ box }) => distance(box, point));
  return { placed, place, spot, words: run ? wordsUpTo(run, point.x) : [] };
}

/** A bar of one staff, as indexes in the score. */
export interface BarHit {
  readonly bar: number;
  readonly staff: number;
  /** In a book, the index of its piece. */
  readonly piece?: number;
}

/** The bar that is nearest to a point, however far that is. In a book, `piece` keeps it to one piece. */
export function barAt({ blocks, layout }: PageView, point: PixelPoint, piece?: number): BarHit | undefined {
  const away = (placed: PositionedBlock, box: Box | undefined): number =>
    box ? distance(boxInPreview(layout, placed, box), point) : Infinity;
  const placed = minBy(
    blocks.filter((one) => (one.piece ?? piece) === (piece ?? one.piece) && one.block.draw().notes.length > 0),
    (one) => away(one, { left: 0, top: 0, right: one.block.width, bottom: one.block.height }),
  );
  if (!placed) return undefined;
  const { notes } = placed.block.draw();
  const bars = [...new Set(notes.map(({ bar }) => placed.firstBar + bar))];
  const bar = minBy(bars, (one) => away(placed, boxOfBars(placed, { from: one, to: one })));
  const spot = minBy(notes, ({ box }) => away(placed, { ...box, left: -Infinity, right: Infinity }));
  return bar === undefined ? undefined : { bar, staff: spot?.staff ?? 0, piece: placed.piece };
}

/** The index of the piece that a row of a book's contents leads to, if the point is on one. */
export const linkAt = ({ blocks, layout }: PageView, point: PixelPoint): number | undefined =>
  blocks.find((placed) => {
    const box = { left: 0, top: 0, right: placed.block.width, bottom: placed.block.height };
    return placed.link !== undefined && distance(boxInPreview(layout, placed, box), point) === 0;
  })?.link;

/** The columns of the word that was hit, where the text of its line has it; else of the whole place. */
export function columnsOf({ place, words }: Hit, line: string): Pick<Place, "from" | "to"> {
  let [from, to] = [place.from, place.from];
  for (const word of words) {
    from = line.indexOf(word, to);
    if (from < 0) return place;
    to = from + word.length;
  }
  return words.length > 0 ? { from, to } : place;
}
