import { equal, toNumber, type Fraction } from "../../music/fraction.ts";
import { hasSpanOfKind, type Note, type StaffBar } from "../../score/index.ts";
import { digitGlyphs, Glyphs } from "../ink/glyphs.ts";
import type { Stamp } from "../ink/pen.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import type { ColumnExtent } from "./column-extent.ts";
import { isRest, type PrintedNote } from "./printed-note.ts";
import type { StaffLines } from "./staff-lines.ts";
import type { Beam } from "./stems.ts";

/** A tuplet's number, and the bracket that it needs unless one beam joins its notes. */
export interface TupletSign {
  readonly first: PrintedNote;
  readonly last: PrintedNote;
  readonly number: Stamp;
  readonly above: boolean;
  readonly bracket: boolean;
  /** The middle of the number. */
  readonly y: number;
  /** How much lower the bracket ends than it starts. */
  readonly slant: number;
  /** How far its first and last notes reach towards it. A slur from outside ends there. */
  readonly inner: readonly [first: number, last: number];
}

const MOST_SLANT = 14;
/** Under the end of a bracket, for a slur from outside. */
const SLUR_ROOM = 7;
/** How far a note may stand from where its time would put it, as a share of its bracket. */
const DRIFT = 0.25;

const allLast = (notes: readonly Note[] | undefined, length: Fraction): boolean =>
  notes?.every((note) => note.grace ?? equal(note.length, length)) ?? false;

/**
 * A bit for each of the first four voices that runs through this bar and the one before in the same beamed tuplets.
 * The reader has seen their number by then.
 */
export function runningTuplets(before: StaffBar, bar: StaffBar): number {
  let voices = 0;
  for (let index = 0; index < bar.voices.length && index < 4; index++) {
    const length = bar.voices[index]?.[0]?.length;
    if (!length || (length.d & (length.d - 1)) === 0 || length.n * 8 > length.d) continue;
    if (allLast(bar.voices[index], length) && allLast(before.voices[index], length)) voices |= 1 << index;
  }
  return voices;
}

/** A bracket follows its outer notes, unless one is a rest or a note between them stands further out. */
function slantOf(first: PrintedNote, last: PrintedNote, heights: readonly number[]): number {
  const [from = 0, to = 0] = [heights[0], heights.at(-1)];
  if (isRest(first) || isRest(last) || Math.max(...heights) > Math.max(from, to)) return 0;
  return Math.sign(to - from) * Math.min(Math.abs(to - from), MOST_SLANT);
}

/** Places the tuplet signs of a voice on the side of its stems, and makes `extents` hold them. */
export function addTuplets(
  fonts: ScoreFonts,
  voice: readonly PrintedNote[],
  beams: readonly Beam[],
  extents: readonly ColumnExtent[],
  lines: StaffLines,
  isGuest: boolean,
): TupletSign[] {
  const signs: TupletSign[] = [];
  for (const [index, first] of voice.entries()) {
    const { tuplet } = first.written;
    if (!tuplet || voice.findIndex(({ written }) => written.tuplet === tuplet) < index) continue;
    const group = voice.slice(index).filter(({ written }) => written.tuplet === tuplet);
    const last = group.at(-1) ?? first;
    if (group.every(({ heads }) => heads.length === 0)) continue;
    // Its own staff numbers a tuplet that has any note there.
    if (isGuest && group.some(({ offset }) => offset === 0)) continue;
    const stemmed = group.filter(({ tip }) => tip !== undefined);
    const crossing = stemmed.find(({ beamCrosses }) => beamCrosses);
    const above = crossing ? !crossing.up : stemmed.filter(({ up }) => up).length * 2 >= stemmed.length;
    const bracket = !crossing && !beams.some(({ notes }) => notes.includes(first) && notes.includes(last));
    const number = fonts.glyph(digitGlyphs(tuplet.actual, Glyphs.tuplet0), "tuplet", 30);
    const half = (number.box.bottom - number.box.top) / 2;
    const covered = extents.slice(first.column, last.column + 1);
    // Heights are measured outwards.
    const out = above ? -1 : 1;
    const heights = covered.map(({ top, bottom }) =>
      above ? -Math.min(top, lines.top) : Math.max(bottom, lines.bottom),
    );
    const slant = bracket ? slantOf(first, last, heights) : 0;
    const timeOf = ({ written }: PrintedNote): number => toNumber(written.start) - toNumber(first.written.start);
    /** The least that the bracket can have risen from its middle, over a column. */
    const riseAt = (column: number): number => {
      const own = group.find((printed) => printed.column === column);
      if (!own || slant === 0) return -Math.abs(slant) / 2;
      return Math.max(-Math.abs(slant) / 2, slant * (timeOf(own) / timeOf(last) - 0.5) - Math.abs(slant) * DRIFT);
    };
    const middle = Math.max(...heights.map((height, at) => height - riseAt(first.column + at))) + 3.5 + half;
    const slurred =
      bracket && (hasSpanOfKind(first.written.note.closes, "slur") || hasSpanOfKind(last.written.note.opens, "slur"));
    const y = (middle + (slurred ? SLUR_ROOM : 0)) * out;
    const edgeOf = (extent: ColumnExtent | undefined): number => (above ? extent?.top : extent?.bottom) ?? 0;
    const inner = [edgeOf(covered[0]), edgeOf(covered.at(-1))] as const;
    const reach = Math.max(half, Math.abs(slant) / 2 + 1);
    for (const extent of covered) {
      if (above) extent.top = extent.over = y - reach;
      else extent.bottom = extent.under = y + reach;
      extent.right = Math.max(extent.right, first.x + number.width / covered.length + 6);
    }
    signs.push({ first, last, number, above, bracket, y, slant: slant * out, inner });
  }
  return signs;
}
