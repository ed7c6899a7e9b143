// Draws what goes with the syllables of the lyrics: hyphens, extenders and the numbers of the verses.
import { opensVerses } from "../bar/measure-bar.ts";
import type { Stamp } from "../ink/pen.ts";
import { leftOf, lyricStamp, NUMBER_GAP, rightOf, type Lane, type LaneItem } from "../staff/lane-items.ts";
import { isTied, type PrintedNote } from "../staff/printed-note.ts";
import { columnX, type StaffContext } from "./staff-context.ts";

export interface PlacedLaneItem {
  readonly item: LaneItem;
  /** Its bar's index on the line. */
  readonly bar: number;
  /** Of its column. */
  readonly x: number;
}

interface VerseNumber {
  readonly stamp: Stamp;
  readonly x: number;
  /** The syllable that follows it. */
  readonly before: PlacedLaneItem;
}

const LINE = 1.1;
const HYPHEN = 6;
/** Over a long syllable, hyphens are repeated about this far apart. */
const HYPHEN_SPACING = 110;

function drawHyphens({ pen }: StaffContext, from: number, to: number): void {
  const count = Math.max(1, Math.round((to - from) / HYPHEN_SPACING));
  const half = Math.min(HYPHEN, to - from - 2) / 2;
  for (let i = 0; i < count && half > 0; i++) {
    const x = from + ((to - from) * (i + 0.5)) / count;
    pen.line("hyphen", x - half, -5, x + half, -5, LINE);
  }
}

/** Where the last note that is tied on from a syllable's own stands, if there is one on this line. */
function tiedUntil(context: StaffContext, { item, bar }: PlacedLaneItem): number | undefined {
  let until: number | undefined;
  let tied = false;
  const sings = ({ column, written }: PrintedNote): boolean =>
    column === item.column && written.note.lyrics?.[Number(item.lane)] !== undefined;
  const voice = Math.max(0, context.row.bars[bar]?.voices.findIndex((notes) => notes.some(sings)) ?? 0);
  for (let at = bar; at < context.row.bars.length; at++) {
    for (const printed of context.row.bars[at]?.voices[voice] ?? []) {
      if (printed.grace || (at === bar && printed.column < item.column)) continue;
      const { note, first } = printed.written;
      if (note.kind !== "note" || note.chord || (tied && first && note.lyrics)) return until;
      if (tied) until = columnX(context, { bar: at, printed });
      tied = isTied(printed);
      if (!tied) return until;
    }
  }
  return until;
}

/** Draws the hyphens and extenders of one verse. */
function drawJoins(context: StaffContext, verse: readonly PlacedLaneItem[], numbers: readonly VerseNumber[]): void {
  const startOf = (one: PlacedLaneItem): number =>
    numbers.find(({ before }) => before === one)?.x ?? one.x + leftOf(one.item);
  const extend = (from: number, held: readonly PlacedLaneItem[], next: PlacedLaneItem | undefined): void => {
    const last = held.at(-1);
    const runsOn = !next && last?.item.syllable?.held;
    const to = Math.min(
      runsOn ? context.end - 2 : (last ? (tiedUntil(context, last) ?? last.x) : 0) + 13,
      next ? startOf(next) - 4 : Infinity,
    );
    if (to - from > 5) context.pen.line("extender", from, 0, to, 0, LINE);
  };
  const starts = verse.flatMap(({ item }, index) => (item.syllable?.text ? index : []));
  const [firstSung = verse.length] = starts;
  const opening = verse[0];
  if (opening && firstSung > 0) {
    const next = verse[firstSung];
    if (opening.item.syllable?.hyphen) drawHyphens(context, context.start, next ? startOf(next) : context.end);
    else extend(opening.x - 4, verse.slice(0, firstSung), next);
  }
  starts.forEach((index, order) => {
    const { item, x } = verse[index] as PlacedLaneItem;
    const until = starts[order + 1] ?? verse.length;
    const next = verse[until];
    const { hyphen, held } = item.syllable ?? {};
    // Words that were typed with their own hyphen get no second one.
    if (hyphen && next?.item.syllable?.text.startsWith("-")) return;
    if (hyphen) drawHyphens(context, x + rightOf(item), next ? startOf(next) : context.end + 1);
    else if (held || tiedUntil(context, verse[index] as PlacedLaneItem) !== undefined)
      extend(x + rightOf(item) + 2, verse.slice(index, until), next);
  });
}

/** Each verse is numbered once on a line, in one column, and again only where a section or repeat starts new verses. */
function numbersOf({ fonts, plan, start }: StaffContext, syllables: readonly PlacedLaneItem[]): VerseNumber[] {
  const labelled = syllables.filter(({ item }) => item.syllable?.label);
  const opening = new Set(labelled.map(({ bar }) => bar));
  const firsts = plan.bars.flatMap(({ bar }, index) =>
    index === 0 || (opening.has(index) && opensVerses(bar)) ? index : [],
  );
  return firsts.flatMap((first, order) => {
    const inside = ({ bar }: PlacedLaneItem): boolean => bar >= first && bar < (firsts[order + 1] ?? Infinity);
    const passage = syllables.filter(inside);
    // A syllable held from the line before has its hyphen or extender from the start of this one.
    const edges = passage.map(({ item, x }) => (item.syllable?.text ? x + leftOf(item) : x - 4));
    const carried = first === 0 && passage[0] && !passage[0].item.syllable?.text;
    const edge = Math.min(...edges, carried ? start : Infinity) - NUMBER_GAP;
    const numbers = new Map<Lane, VerseNumber>();
    for (const { item } of labelled.filter(inside)) {
      const before = passage.find((one) => one.item.lane === item.lane);
      const stamp = lyricStamp(fonts, item.syllable?.label ?? "");
      if (before && !numbers.has(item.lane)) numbers.set(item.lane, { stamp, x: edge - stamp.width, before });
    }
    return [...numbers.values()];
  });
}

export function drawVerses(context: StaffContext, items: readonly PlacedLaneItem[]): void {
  const { pen, row } = context;
  const syllables = items.filter(({ item }) => item.syllable);
  const numbers = numbersOf(context, syllables);
  for (const [lane, y] of row.lanes) {
    if (typeof lane !== "number") continue;
    pen.y = y;
    const own = numbers.filter(({ before }) => before.item.lane === lane);
    for (const { stamp, x } of own) pen.stamp(stamp, x, 0);
    const verse = syllables.filter(({ item }) => item.lane === lane);
    drawJoins(context, verse, own);
  }
}
