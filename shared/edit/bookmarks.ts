// Ties points of the music to the text, so that they stay with their notes while bars come and go around them.
import { toNumber } from "../music/fraction.ts";
import type { Moment } from "../playback/index.ts";
import {
  lineNumber,
  lastLineOf,
  notesOnLine,
  type Bar,
  type LocatedNote,
  type Note,
  type Score,
} from "../score/index.ts";
import { getOrAdd } from "../util/get-or-add.ts";
import type { TextPosition, TextRange } from "./edits.ts";

/** Text put in the place of a range. Of several, each points into the text that the one before it left. */
export interface TextChange {
  readonly range: TextRange;
  readonly text: string;
}

/** Which side of a note a position belongs to. Text typed at the position goes outside the note. */
type Side = "start" | "end";
type Point = Pick<Moment, "bar" | "start">;

/** A point of the music, named by the text of the last note to have begun there. */
export interface Bookmark {
  readonly position: TextPosition;
  readonly side: Side;
  /** One piece of text may be many notes, as in a chorus that comes again. This is which of them, from 0. */
  readonly copy: number;
  /** How far the point is past that note's start. In a later bar, `start` counts from the bar line. */
  readonly past: Point;
}

export const comparePositions = (a: TextPosition, b: TextPosition): number => a.line - b.line || a.column - b.column;

/** Gives where a position is after a change. Inside text that was replaced it keeps its place, as far as it can. */
function moverOf({ range: { start, end }, text }: TextChange): (position: TextPosition, side: Side) => TextPosition {
  const lines = text.split("\n");
  const column = (lines.length > 1 ? 0 : start.column) + (lines.at(-1)?.length ?? 0);
  const newEnd = { line: start.line + lines.length - 1, column };
  return (position, side) => {
    if (comparePositions(position, start) < (side === "end" ? 1 : 0)) return position;
    if (comparePositions(position, end) < 0) return comparePositions(position, newEnd) < 0 ? position : newEnd;
    const along = position.line === end.line ? newEnd.column - end.column : 0;
    return { line: position.line + newEnd.line - end.line, column: position.column + along };
  };
}

export function moveBookmark(bookmark: Bookmark, changes: readonly TextChange[]): Bookmark {
  const position = changes.reduce((at, change) => moverOf(change)(at, bookmark.side), bookmark.position);
  return { ...bookmark, position };
}

const isTyped = ({ filler, continued }: Note): boolean => !filler && !continued;

/** Each time that the text of a note is played. */
function copiesOf(onLine: readonly LocatedNote[], column: number): Point[] {
  const points = onLine
    .filter(({ place }) => place.from === column)
    .map(({ bar, note }) => ({ bar, start: toNumber(note.start) }));
  return [...new Map(points.map((point) => [`${point.bar} ${point.start}`, point])).values()];
}

/** Marks a point by a note of `staff`, or of the top staff that has one. A `start` of `Infinity` is the bar's end. */
export function bookmarkAt(score: Score, point: Point, staff = 0): Bookmark | undefined {
  const side = point.start === Infinity ? "end" : "start";
  for (let bar = point.bar; bar >= 0; bar--) {
    const staves = score.bars[bar]?.staves ?? [];
    const begun = (note: Note): boolean => isTyped(note) && (bar < point.bar || toNumber(note.start) <= point.start);
    const note = [staves[staff], ...staves].map((one) => one?.voices[0]?.findLast(begun)).find(Boolean);
    if (!note) continue;
    const [line, start] = [lineNumber(score, note.place.line), toNumber(note.start)];
    const copies = copiesOf(notesOnLine(score, line), note.place.from);
    return {
      position: { line, column: side === "end" ? note.place.to : note.place.from },
      side,
      copy: copies.findIndex((copy) => copy.bar === bar && copy.start === start),
      past: { bar: point.bar - bar, start: point.start - (bar === point.bar ? start : 0) },
    };
  }
  return undefined;
}

/** The note that a bookmark touches. If that is gone: the next one for a start, and the one before for an end. */
function markedCopies(score: Score, { position, side }: Bookmark): Point[] {
  const step = side === "start" ? 1 : -1;
  for (let line = position.line; line > 0 && line <= lastLineOf(score); line += step) {
    const onLine = notesOnLine(score, line).filter(({ place, note }) => place === note.place);
    const column = line === position.line ? position.column : -step * Infinity;
    const places = onLine.map(({ place }) => place).sort((a, b) => a.from - b.from);
    const place = step > 0 ? places.find(({ to }) => to >= column) : places.findLast(({ from }) => from < column);
    if (place) return copiesOf(onLine, place.from);
  }
  return [];
}

/** Where a bookmark is in the score of the text that it has been moved to. Nowhere, if the score has no bars. */
export function findBookmark(score: Score, bookmark: Bookmark): Point | undefined {
  const { side, copy, past } = bookmark;
  const last = score.bars.length - 1;
  const copies = markedCopies(score, bookmark);
  const { bar, start } = copies[copy] ?? copies.at(-1) ?? { bar: side === "start" ? last : 0, start: 0 };
  if (last < 0) return undefined;
  return { bar: Math.min(last, bar + past.bar), start: past.start + (past.bar > 0 ? 0 : start) };
}

/** Where each note of the top staff that has any in a bar was typed. */
function positionsIn(score: Score, bar: Bar | undefined): TextPosition[] {
  const notes = bar?.staves.find(({ voices }) => voices[0]?.some(({ filler }) => !filler))?.voices[0] ?? [];
  return notes.flatMap(({ place, filler }) =>
    filler ? [] : { line: lineNumber(score, place.line), column: place.from },
  );
}

/** For each bar of a score, which bar it was before some changes of the text. A new bar was none. */
export function formerBars(before: Score, after: Score, changes: readonly TextChange[]): (number | undefined)[] {
  const movers = changes.map(moverOf);
  const isRemoved = (position: TextPosition, { range, text }: TextChange): boolean =>
    text === "" && comparePositions(range.start, position) <= 0 && comparePositions(position, range.end) < 0;
  const move = (position: TextPosition): TextPosition | undefined =>
    changes.reduce<TextPosition | undefined>(
      (at, change, index) => (at && !isRemoved(at, change) ? movers[index]?.(at, "start") : undefined),
      position,
    );
  const isSame = (old: number, bar: number): boolean => {
    const [[was], [is]] = [positionsIn(before, before.bars[old]), positionsIn(after, after.bars[bar])];
    const moved = was && move(was);
    return moved && is ? comparePositions(moved, is) === 0 : was === is;
  };
  const grown = after.bars.length - before.bars.length;
  let [from, to] = [0, after.bars.length];
  while (from < Math.min(to, to - grown) && isSame(from, from)) from++;
  while (from < Math.min(to, to - grown) && isSame(to - 1 - grown, to - 1)) to--;
  const former = after.bars.map((_, bar) => (bar < from ? bar : bar < to ? undefined : bar - grown));

  // Between those, a bar is found by the first of its notes that is still there.
  const keyOf = (position: TextPosition | undefined): string => `${position?.line} ${position?.column}`;
  const barsAt = new Map<string, number[]>();
  for (let bar = from; bar < to; bar++)
    for (const position of positionsIn(after, after.bars[bar])) getOrAdd(barsAt, keyOf(position), () => []).push(bar);
  for (let [old, next] = [from, from]; old < to - grown; old++) {
    const candidates = positionsIn(before, before.bars[old]).flatMap((one) => barsAt.get(keyOf(move(one))) ?? []);
    const found = candidates.find((bar) => bar >= next);
    if (found === undefined) continue;
    former[found] = old;
    next = found + 1;
  }
  // A bar whose notes were all typed anew is the one that stood in its place.
  const taken = new Set(former);
  for (let bar = from; bar < to; bar++) {
    const old = (bar === 0 ? -1 : (former[bar - 1] ?? Infinity)) + 1;
    if (former[bar] === undefined && old < before.bars.length && !taken.has(old)) former[bar] = old;
  }
  return former;
}
