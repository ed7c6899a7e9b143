// What a highlight can mark, and where that is drawn.
import { unionBox, type Box, type NotePosition } from "../../../shared/engrave/index.ts";
import { compare, type Fraction } from "../../../shared/music/fraction.ts";
import type { Loop } from "../../../shared/playback/index.ts";
import type { LocatedNote } from "../../../shared/score/index.ts";
import type { Place } from "../../../shared/syntax/index.ts";
import { type PositionedBlock, blocksOfBar, type PreviewLayout, minBy } from "../view/preview-layout.ts";

export interface HighlightTarget {
  /** The block to scroll to. */
  mainBlock(layout: PreviewLayout): PositionedBlock | undefined;
  /** What to mark in a block, in the block's own points. The first is what must be seen. */
  boxes(placed: PositionedBlock): Box[];
  /** Whether it is marked in every block that has boxes for it, and not only in its main block. */
  readonly everywhere?: true;
}

/** In points: what is left clear before the next chord of a chart. */
const WORD_GAP = 4;

const spotsOfBar = ({ block, firstBar }: PositionedBlock, bar: number): NotePosition[] =>
  block.draw().notes.filter((spot) => firstBar + spot.bar === bar);

/** A time in a bar, across all staves: the notes that began last. `verse` chooses among a chart's copies of the bar. */
export function momentTarget(bar: number, time: Fraction, verse = 0): HighlightTarget {
  const begun = (placed: PositionedBlock): NotePosition[] =>
    spotsOfBar(placed, bar).filter(({ note }) => compare(note.start, time) <= 0);
  const latest = (spots: NotePosition[]): NotePosition[] => {
    const last = minBy(spots, ({ note }) => -note.start.n / note.start.d);
    return spots.filter(({ note }) => last && compare(note.start, last.note.start) === 0);
  };
  return {
    mainBlock(layout) {
      const blocks = blocksOfBar(layout, bar);
      const [spot] = latest(blocks.flatMap(begun));
      const copies = blocks.filter((placed) => begun(placed).some(({ note }) => note === spot?.note));
      return copies[verse] ?? copies[0];
    },
    boxes(placed) {
      const boxes = latest(begun(placed)).map(({ box }) => box);
      return boxes.length > 0 ? [{ ...boxes.reduce(unionBox), top: 0, bottom: placed.block.height }] : [];
    },
  };
}

/** One note, with the word or symbol that led to it. One on a hidden staff is marked by its time. */
export function noteTarget(
  { bar, staff, voice, note, place }: LocatedNote,
  chosen?: PositionedBlock["block"],
): HighlightTarget {
  const moment = momentTarget(bar, note.start);
  const own = (placed: PositionedBlock): NotePosition[] =>
    spotsOfBar(placed, bar).filter((spot) => spot.note === note && spot.staff === staff && spot.voice === voice);
  const printsLine = ({ block }: PositionedBlock): boolean =>
    block.draw().operations.some((operation) => operation.place?.line === place.line);
  return {
    mainBlock(layout) {
      const blocks = blocksOfBar(layout, bar).filter((placed) => own(placed).length > 0);
      return (
        blocks.find(({ block }) => block === chosen) ?? blocks.find(printsLine) ?? blocks[0] ?? moment.mainBlock(layout)
      );
    },
    boxes(placed) {
      const boxes = own(placed).map(({ box }) => box);
      const [spot] = boxes;
      if (!spot) return moment.boxes(placed);
      const words = placed.block
        .draw()
        .operations.filter((one) => one.place === place && (place !== note.place || one.role === "chord"))
        .map(({ box }) => box)
        .filter((box) => box.bottom < spot.top || box.top > spot.bottom)
        // The same text may be printed again further along the line.
        .filter((box) => box.left < spot.right + 40 && box.right > spot.left - 40);
      return words.length > 0 ? [...boxes, words.reduce(unionBox)] : boxes;
    },
  };
}

/** The stretch of a block that shows some bars: out to their bar lines, or else to the end of their words. */
export function boxOfBars({ block, firstBar, barCount }: PositionedBlock, { from, to }: Loop): Box | undefined {
  if (firstBar > to || firstBar + barCount <= from) return undefined;
  const { notes, operations } = block.draw();
  const isInside = ({ bar }: NotePosition): boolean => firstBar + bar >= from && firstBar + bar <= to;
  const inside = notes.filter(isInside).map(({ box }) => box);
  if (inside.length === 0) return undefined;
  const { left, right } = inside.reduce(unionBox);
  const others = notes.filter((spot) => !isInside(spot)).map(({ box }) => box);
  const edges = (role: string, side: "left" | "right"): number[] =>
    operations.filter((one) => one.role === role).map(({ box }) => box[side]);
  const noteBefore = Math.max(...others.map((box) => box.left).filter((x) => x < left));
  const noteAfter = Math.min(...others.map((box) => box.left).filter((x) => x > right - 1));
  const opening = edges("barline", "right").filter((x) => x > noteBefore && x <= left + 1);
  const closing = edges("barline", "left").filter((x) => x < noteAfter && x >= right - 1);
  const wordsEnd = Math.min(noteAfter - WORD_GAP, Math.max(...edges("lyric", "right")));
  return {
    left: opening.length > 0 ? Math.max(...opening) : left,
    right: closing.length > 0 ? Math.min(...closing) : Math.max(right, wordsEnd),
    top: 0,
    bottom: block.height,
  };
}

/** Whole bars, across all staves. */
export function barsTarget(bars: Loop): HighlightTarget {
  return {
    everywhere: true,
    mainBlock: () => undefined,
    boxes: (placed) => [boxOfBars(placed, bars) ?? []].flat(),
  };
}

/** Every note whose text or words pass a test. It scrolls to `end`. */
export function passageTarget(selected: (place: Place) => boolean, end: LocatedNote | undefined): HighlightTarget {
  return {
    everywhere: true,
    mainBlock: (layout) => end && noteTarget(end).mainBlock(layout),
    boxes({ block }) {
      const spots = block
        .draw()
        .notes.filter(({ note }) => !note.filler)
        .filter(({ note }) => selected(note.place) || note.lyrics?.some((word) => word && selected(word.place)));
      const first = spots.filter(({ note }) => note === end?.note);
      return [...new Set([...first, ...spots].map(({ box }) => box))];
    },
  };
}
