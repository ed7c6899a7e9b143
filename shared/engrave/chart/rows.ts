// Makes a block of each row of a line: chords, then any tab, then words.
import type { SignContext } from "../bar/bar-signs.ts";
import { isRightToLeft, RIGHT_TO_LEFT_MARK } from "../fonts/scripts.ts";
import { box, moveBox } from "../ink/box.ts";
import { Pen, type Stamp } from "../ink/pen.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import type { Paper } from "../page/paper.ts";
import type { Block, Drawing, NotePosition } from "../pages.ts";
import type { ChartLine } from "./entries.ts";
import { LYRIC, fragmentsOf, type Fragment } from "./fragments.ts";
import { HYPHEN_ROOM, wrapFragments, signsLeft, type PlacedFragment } from "./wrap-fragments.ts";

const STRING_GAP = 14.5;
const VERSE_INDENT = 36;

export interface ChartRow {
  readonly block: Block;
  /** Counted from the line's first bar. */
  readonly firstBar: number;
  readonly barCount: number;
}

/** Which way a line runs. It is spaced from left to right, and then mirrored if need be. */
interface Direction {
  /** Goes before each run of its words. */
  readonly mark: string;
  /** The left end of something that was spaced at `x`. */
  leftOf(x: number, width: number): number;
}

const LEFT_TO_RIGHT: Direction = { mark: "", leftOf: (x) => x };

/** A line with a tab or with repeat signs is music, which runs from left to right in any language. */
function directionOf(fragments: readonly Fragment[], room: number): Direction {
  const isTurned =
    isRightToLeft(fragments.map(({ text }) => text).join("")) &&
    !fragments.some(({ frets, before }) => frets ?? before);
  return isTurned ? { mark: RIGHT_TO_LEFT_MARK, leftOf: (x, width) => room - x - width } : LEFT_TO_RIGHT;
}

function chordLane(row: readonly PlacedFragment[], direction: Direction): Stamp {
  const pen = new Pen();
  for (const one of row) {
    if (one.fragment.before) pen.stamp(one.fragment.before, signsLeft(one), 0);
    if (one.fragment.above) pen.stamp(one.fragment.above, direction.leftOf(one.x, one.fragment.above.width), 0);
  }
  return pen.toStamp();
}

/** Words that are not spread are set as one run, so that they can be searched for. */
function wordLane(
  fonts: ScoreFonts,
  row: readonly PlacedFragment[],
  label: string | undefined,
  direction: Direction,
): Stamp {
  const pen = new Pen();
  const set = (text: string): Stamp => fonts.words(direction.mark + text, LYRIC.role, LYRIC.style, LYRIC.size);
  const put = (stamp: Stamp, x: number, place?: Fragment["place"]): void =>
    pen.stamp(stamp, direction.leftOf(x, stamp.width), 0, place);
  if (label) put(fonts.words(direction.mark + label, "verse-number", "bold", LYRIC.size), 0);
  const runs: { text: string; first: PlacedFragment; end: number }[] = [];
  for (const one of row) {
    const { text, join } = one.fragment;
    if (!text) continue;
    const run = runs.at(-1);
    if (run && join === "word" && one.spread >= HYPHEN_ROOM - 0.01) {
      const hyphen = fonts.words("-", "hyphen", LYRIC.style, LYRIC.size);
      put(hyphen, (run.end + one.x - hyphen.width) / 2);
    }
    // Letters of one word may overhang each other, so its syllables share a run too.
    if (run && one.spread < 0.01 && (join !== "space" || run.first.fragment.place === one.fragment.place)) {
      run.text += join === "space" ? ` ${text}` : text;
      run.end = one.wordsEnd;
    } else runs.push({ text, first: one, end: one.wordsEnd });
  }
  let before: { right: number; place: PlacedFragment["fragment"]["place"] } | undefined;
  for (const { text, first } of runs) {
    const stamp = set(text);
    const touches = before && first.x + stamp.box.left < before.right;
    const place = touches ? before?.place : first.fragment.place;
    put(stamp, first.x, place);
    before = { right: first.x + stamp.box.right, place };
  }
  return pen.toStamp();
}

function tabLane(row: readonly PlacedFragment[], strings: number): Stamp {
  const pen = new Pen();
  const [first] = row;
  const last = row.findLast(({ fragment }) => fragment.frets);
  if (!first || !last) return pen.toStamp();
  const [left, right] = [first.x - (first.fragment.ruled ? 10 : 3), last.x + (last.fragment.least ?? 0)];
  for (let string = 1; string <= strings; string++) {
    const y = (string - 1) * STRING_GAP;
    let x = left;
    for (const one of row) {
      const stamp = one.fragment.frets?.find((fret) => fret.string === string)?.stamp;
      if (!stamp) continue;
      if (one.x - 1.5 > x) pen.line("staff", x, y, one.x - 1.5, y, 0.7);
      pen.stamp(stamp, one.x, y + 4.8);
      x = one.x + Math.max(stamp.width, stamp.box.right) + 1.5;
    }
    if (right > x) pen.line("staff", x, y, right, y, 0.7);
  }
  for (const x of [...row.flatMap((one) => (one.fragment.ruled ? one.x - 10 : [])), right])
    pen.line("barline", x, 0, x, (strings - 1) * STRING_GAP, 1);
  return pen.toStamp();
}

function rowOf(
  fonts: ScoreFonts,
  paper: Paper,
  line: ChartLine,
  row: readonly PlacedFragment[],
  direction: Direction,
  label?: string,
): ChartRow | [] {
  const strings = line.cells.reduce((most, cell) => Math.max(most, cell.strings), 0);
  // Each lane, with the least room over and under its baseline.
  const lanes = (
    [
      [chordLane(row, direction), 22, 3],
      [tabLane(row, strings), 11, (strings - 1) * STRING_GAP + 12],
      [wordLane(fonts, row, label, direction), 19, 8],
    ] as const
  ).filter(([stamp]) => stamp.inks.length > 0);
  if (lanes.length === 0) return [];
  const pen = new Pen();
  let height = 0;
  for (const [stamp, over, under] of lanes) {
    height += Math.max(over, 0.5 - stamp.box.top);
    pen.stamp(stamp, 0, height);
    height += Math.max(under, stamp.box.bottom + 0.5);
  }
  height += lanes.length === 1 && row.some(({ fragment }) => fragment.above) ? 8 : 3;
  const width = Math.max(paper.room, row.at(-1)?.right ?? 0);
  const scale = Math.min((paper.scale * paper.room) / width, paper.maxHeight / height);
  const [start = 0] = line.bars;
  const bars = line.bars.map((bar) => bar - start);
  const own = row.flatMap(({ fragment }) => fragment.cells);
  const [firstBar = 0, lastBar = -1] = [bars[own[0] ?? -1], bars[own.at(-1) ?? -1]];
  const positions = ({ fragment, x, wordsEnd }: PlacedFragment): NotePosition[] => {
    const right = Math.max(wordsEnd, x + (fragment.above?.width ?? 8));
    const left = direction.leftOf(x, right - x);
    const bounds = moveBox(box(left, 2, left + right - x, height - 2), paper.margin, 0, scale);
    return fragment.cells.flatMap((cell) =>
      (line.cells[cell]?.notes ?? []).map((one) => ({ ...one, bar: (bars[cell] ?? 0) - firstBar, box: bounds })),
    );
  };
  let drawing: Drawing | undefined;
  const draw = (): Drawing =>
    (drawing ??= { operations: pen.toOperations(scale, paper.margin, 0), notes: row.flatMap(positions) });
  return { block: { width: paper.width, height: height * scale, draw }, firstBar, barCount: lastBar + 1 - firstBar };
}

/** Sets a line in a column. A line with nothing to show has no rows. */
export function setLine(context: SignContext, paper: Paper, line: ChartLine): ChartRow[] {
  const { fonts } = context;
  const fragments = fragmentsOf(context, line);
  const direction = directionOf(fragments, paper.room);
  return wrapFragments(fonts, fragments, line.label === undefined ? 0 : VERSE_INDENT, paper.room).flatMap(
    (row, index) => rowOf(fonts, paper, line, row, direction, index === 0 ? line.label : undefined),
  );
}
