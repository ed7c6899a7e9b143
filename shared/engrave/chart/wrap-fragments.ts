// Spaces a line's fragments and wraps them. Words keep their natural spacing unless the chords over them would touch.
import type { ScoreFonts } from "../ink/score-fonts.ts";
import { LYRIC, type Fragment } from "./fragments.ts";

const CHORD_GAP = 11;
const SIGN_GAP = 8;
/** A row that continues a line starts this far in. */
export const TURN_OVER = 26;
export const HYPHEN_ROOM = 13;

export interface PlacedFragment {
  readonly fragment: Fragment;
  readonly x: number;
  /** Where its words end, and where all of it ends. */
  readonly wordsEnd: number;
  readonly right: number;
  /** How much further right it stands than its words alone would. */
  readonly spread: number;
}

export const signsLeft = ({ fragment: { before }, x }: PlacedFragment): number =>
  before ? x - before.width - SIGN_GAP : x;

/** Spaces the fragments from `from` on, up to the first that ends past `room`. */
function space(
  fonts: ScoreFonts,
  fragments: readonly Fragment[],
  from: number,
  left: number,
  room: number,
): PlacedFragment[] {
  const blank = fonts.metrics.typeset(" ", LYRIC.style, LYRIC.size).width;
  const row: PlacedFragment[] = [];
  let [words, chords, floor, right] = [left, left, left, left];
  for (let index = from; index < fragments.length && right <= room; index++) {
    const fragment = fragments[index] as Fragment;
    const { text, above, before, least, ruled } = fragment;
    const natural = words + (fragment.join === "space" && words > left && (text || above) ? blank : 0);
    const clear = above || before ? chords + (before ? before.width + SIGN_GAP : 0) : 0;
    let x = Math.max(natural, clear, floor + (ruled ? 12 : 0));
    const broken = fragment.join === "word" && text !== "" && words > left && x > natural + 0.01;
    if (broken) x = Math.max(x, natural + HYPHEN_ROOM);
    if (text) words = x + fonts.words(text, LYRIC.role, LYRIC.style, LYRIC.size).width;
    if (above) chords = x + above.width + CHORD_GAP;
    else if (before) chords = x;
    // What follows a chord that has no word must not seem to be under it.
    floor = least ? x + least : above && !text && fragment.join === "space" ? x + above.width + blank : floor;
    right = Math.max(right, words, x + (above?.width ?? 0), fragment.frets ? floor : x);
    row.push({ fragment, x, wordsEnd: text ? words : x, right, spread: x - natural });
  }
  return row;
}

/** Where a row that is too long is best cut: between words, after punctuation, and not leaving one word alone. */
function cutOf(row: readonly PlacedFragment[], rest: readonly PlacedFragment[], room: number): number {
  const total = rest.at(-1)?.right ?? 0;
  let best = { at: Math.max(1, row.length - 1), cost: Infinity };
  for (let at = 1; at < row.length; at++) {
    const [{ fragment: before, right }, { fragment, x }] = [row[at - 1] as PlacedFragment, row[at] as PlacedFragment];
    const oneMore = total - x + TURN_OVER <= room;
    const bare = !fragment.text && !fragment.above && !fragment.before && !fragment.frets;
    const cost =
      (oneMore ? Math.abs(right - total * 0.55) : room * 1.4 - right) +
      (fragment.join === "word" || fragment.clings || bare ? room * 3 : 0) -
      (/[,.;:!?，。、]$/.test(before.text) ? room * 0.22 : 0);
    if (cost < best.cost) best = { at, cost };
  }
  return best.at;
}

/** The rows of a line that starts at `left`. */
export function wrapFragments(
  fonts: ScoreFonts,
  fragments: readonly Fragment[],
  left: number,
  room: number,
): PlacedFragment[][] {
  const rows: PlacedFragment[][] = [];
  const turnOver = fragments.some(({ text, frets }) => text && !frets) ? TURN_OVER : 0;
  for (let from = 0; from < fragments.length;) {
    const start = from > 0 ? left + turnOver : left;
    let row = space(fonts, fragments, from, start, room);
    if ((row.at(-1)?.right ?? 0) > room)
      row = row.slice(0, cutOf(row, space(fonts, fragments, from, start, room * 2), room));
    rows.push(row);
    from += row.length;
  }
  return rows;
}
