// Finds the columns of a page, and puts them in the order in which they are read.
import { groupBy, runsOf } from "../../util/lists.ts";
import { areChords, rowsOf, textOf, type Row } from "./glyphs.ts";

/** Rows that are read from the top down. */
export interface Column {
  readonly rows: readonly Row[];
  /** Its left edge. */
  readonly x: number;
}

/** In ems, the least room between columns. */
const GUTTER = 0.9;
/** In points, the narrowest column. */
const LEAST_WIDTH = 90;
/** The lines of words that a column must have, to be more than labels or remarks beside another. */
const LEAST_LINES = 2;
const MOST_EDGES = 6;

const leftEdgeOf = (rows: readonly Row[]): number =>
  rows.reduce((least, { words }) => Math.min(least, words[0]?.x ?? least), Infinity);

/** Where several rows have a word after a gap, the commonest first. */
function likelyEdges(rows: readonly Row[]): number[] {
  const least = leftEdgeOf(rows) + LEAST_WIDTH;
  const starts = rows.flatMap(({ words }) =>
    words.filter(({ x, size }, at) => x > least && x - (words[at - 1]?.end ?? 0) > GUTTER * size),
  );
  return [...groupBy(starts, ({ x }) => Math.round(x))]
    .filter(([, words]) => words.length >= LEAST_LINES)
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, MOST_EDGES)
    .map(([x]) => x - 1);
}

/** The right sides of the gaps that run down the whole page. */
function clearEdges(rows: readonly Row[]): number[] {
  const edges: number[] = [];
  let reach = leftEdgeOf(rows) + LEAST_WIDTH;
  for (const { x, end, size } of rows.flatMap(({ words }) => words).sort((a, b) => a.x - b.x)) {
    if (x - reach > GUTTER * size) edges.push(x - 1);
    reach = Math.max(reach, end);
  }
  return edges.slice(-MOST_EDGES).reverse();
}

const crosses = ({ words }: Row, edge: number): boolean =>
  words.some(({ x, end, size }) => x < edge && end > edge + 1 - GUTTER * size);

/** Whether a row has words to sing, or is a string of a tab. */
const isFullLine = ({ words }: Row): boolean =>
  /-{8}/.test(textOf(words)) || (/\p{L}{2}\S* (?:\S )?\S*\p{L}{2}|\p{Lo}{4}/u.test(textOf(words)) && !areChords(words));

const hasChordsOverWords = (rows: readonly Row[]): boolean =>
  rows.some((row, at) => isFullLine(row) && areChords(rows[at - 1]?.words ?? []));

function splitAt(rows: readonly Row[], edge: number): [Row[], Row[]] {
  const side = (isLeft: boolean): Row[] =>
    rowsOf(rows.flatMap(({ words }) => words.filter(({ x }) => x < edge === isLeft).flatMap(({ glyphs }) => glyphs)));
  return [side(true), side(false)];
}

/** The left and right of rows that leave room before `edge`, if each has a part of the song. */
function sidesOf(rows: readonly Row[], edge: number, isWholePage: boolean): [Row[], Row[]] | undefined {
  const [left, right] = splitAt(rows, edge);
  // Remarks beside a song have no chords. Nor have its later verses, but those start at the top or are many lines.
  const startsAtTop = isWholePage && (right[0]?.y ?? 0) <= (left[0]?.y ?? 0);
  const leastWithoutChords = startsAtTop ? LEAST_LINES + 1 : Math.max(4, left.length / 6);
  const least = hasChordsOverWords(right) ? (isWholePage ? 1 : LEAST_LINES) : leastWithoutChords;
  const isSong = right.filter(isFullLine).length >= least;
  return isSong && left.filter(isFullLine).length >= LEAST_LINES ? [left, right] : undefined;
}

/** `x` is the left edge of the rows. A title or a tab may lie across the columns, over or under them. */
function columnsOf(rows: readonly Row[], x: number): Column[] {
  const cutAt = (edge: number): { edge: number; across: Set<Row> } => ({
    edge,
    across: new Set(rows.filter((row) => crosses(row, edge))),
  });
  const likely = likelyEdges(rows)
    .map(cutAt)
    .sort((a, b) => a.across.size - b.across.size);
  for (const { edge, across } of [...likely, ...clearEdges(rows).map(cutAt)]) {
    // Where the rows that cross are many, the gaps are those of one column's short lines.
    if (across.size > rows.length / 4) continue;
    const bands = runsOf(rows, (row, last) => across.has(row) === across.has(last)).map((band) => ({
      band,
      sides:
        band.some((row) => across.has(row)) || band.length < rows.length / 4
          ? undefined
          : sidesOf(band, edge, across.size === 0),
    }));
    if (!bands.some(({ sides }) => sides)) continue;
    return runsOf(bands, (one, last) => !one.sides && !last.sides).flatMap((run) => {
      const sides = run[0]?.sides;
      if (!sides) return { rows: run.flatMap(({ band }) => band), x };
      return [...columnsOf(sides[0], x), ...columnsOf(sides[1], leftEdgeOf(sides[1]))];
    });
  }
  return [{ rows, x }];
}

/** Rows in columns that start at `edges`, if they leave room for those and a line starts at each. */
function columnsAt(rows: readonly Row[], x: number, edges: readonly number[]): Column[] {
  const isUsed = (edge: number): boolean =>
    !rows.some((row) => crosses(row, edge - 1)) && Math.abs(leftEdgeOf(splitAt(rows, edge - 1)[1]) - edge) < 1;
  const edge = edges.find((one) => one > x && isUsed(one));
  if (edge === undefined) return [{ rows, x }];
  const [left, right] = splitAt(rows, edge - 1);
  return [{ rows: left, x }, ...columnsAt(right, edge, edges)];
}

/** The columns of a document. A page with too few lines to show its own, as the last often is, has its neighbours'. */
export function columnsOfPages(pages: readonly (readonly Row[])[], mayHaveColumns: boolean): Column[] {
  const left = leftEdgeOf(pages.flat());
  const found = pages.map((rows) => (mayHaveColumns ? columnsOf(rows, left) : [{ rows, x: left }]));
  return found.flatMap((columns, at) => {
    const edges = [found[at - 1] ?? [], found[at + 1] ?? []].flat().map(({ x }) => x);
    return columns.length > 1 ? columns : columnsAt(pages[at] ?? [], left, edges);
  });
}
