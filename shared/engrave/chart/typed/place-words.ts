// Spaces a line of words, and the rows of chords over it, as if the row had no end.
import type { SheetLine, Stretch } from "../../../score/index.ts";
import { asWordStart, hasJoinedLetters, lettersIn, needsShaping } from "../../fonts/scripts.ts";
import type { ScoreFonts } from "../../ink/score-fonts.ts";
import { isFiller, shortened } from "./fillers.ts";
import { CHORD_GAP, GAP_COLUMN, gapsInRun, leastX, placedAt, runsOn, spaceIn, wordsOf } from "./placed.ts";
import type { Placed } from "./placed.ts";
import { isSectionName } from "./section-names.ts";
import { columnsIn, endColumn, formatOf } from "./typed-row.ts";

/** In units: the least space between two chords over one word. */
const LEAST_CHORD_GAP = 4.5;
/** A word that was spaced out further would fall apart, so its chords give way. */
const MOST_TRACKING = 2.5;

/**
 * What the words make way for: a chord, or the start of a remark. Signs and the rest of a remark only take the room
 * that is left between these.
 */
interface Pin {
  readonly stretch: Stretch;
  /** What follows it, up to the next pin. */
  readonly tail: Stretch[];
}

/** How many letters of a word stand before a column, and how wide they are. */
function lettersBefore(fonts: ScoreFonts, word: Stretch, column: number): { count: number; width: number } {
  const letters = lettersIn(word.text);
  let [count, at] = [0, word.column];
  while (count < letters.length - 1 && (at += columnsIn(letters[count] ?? "")) <= column) count++;
  const { style, size } = formatOf(word);
  const start = letters.slice(0, count).join("");
  if (needsShaping(word.text)) return { count, width: fonts.metrics.typeset(asWordStart(start), style, size).width };
  // The whole word decides which font its letters are in.
  const [run, ...others] = fonts.metrics.typeset(word.text, style, size).runs;
  if (!run || others.length > 0) return { count, width: fonts.metrics.typeset(start, style, size).width };
  return { count, width: fonts.metrics.measure(start, run.font, size).width };
}

/** A line cut into pins. Its first stretch is always one. */
function pinsOf(line: readonly Stretch[]): Pin[] {
  const pins: Pin[] = [];
  line.forEach((stretch, at) => {
    const last = pins.at(-1);
    const startsRemark = stretch.kind !== "sign" && !runsOn(line[at - 1], stretch);
    if (!last || stretch.chord || startsRemark) pins.push({ stretch, tail: [] });
    else last.tail.push(stretch);
  });
  return pins;
}

/** Where a pin stands and how little room it can do with: its tail close behind it, with the fillers cut short. */
function packed(fonts: ScoreFonts, { stretch, tail }: Pin, x: number): Placed[] {
  const placed = [shortened(fonts, placedAt(fonts, stretch, x))];
  for (const one of tail) {
    const least = leastX(fonts, placed.at(-1), one, LEAST_CHORD_GAP);
    placed.push(shortened(fonts, placedAt(fonts, one, least)));
  }
  return placed;
}

/** The least tracking of a word at which the chords over it keep apart. */
function trackingFor(fonts: ScoreFonts, word: Stretch, over: readonly Pin[]): number {
  let tracking = 0;
  let last: { end: Placed | undefined; count: number; width: number } | undefined;
  for (const pin of over.filter(({ stretch }) => stretch.chord)) {
    const needed = leastX(fonts, last?.end, pin.stretch, LEAST_CHORD_GAP);
    const { count, width } = lettersBefore(fonts, word, pin.stretch.column);
    if (last?.count === count) {
      last = { ...last, end: packed(fonts, pin, needed).at(-1) };
      continue;
    }
    if (last) tracking = Math.max(tracking, (needed - (width - last.width)) / (count - last.count));
    last = { end: packed(fonts, pin, 0).at(-1), count, width };
  }
  return Math.min(tracking, MOST_TRACKING);
}

/** Where the letter of a word that is at a column starts. */
function letterX(fonts: ScoreFonts, { stretch, x, tracking }: Placed, column: number): number {
  const { count, width } = lettersBefore(fonts, stretch, column);
  return x + width + count * tracking;
}

/** Where a column is that lies in the gap after a word, or before the first. */
function gapX(word: Placed | undefined, column: number): number {
  if (!word) return column * GAP_COLUMN;
  // A word that is spaced out needs a wider space after it.
  const edge = word.tracking ? word.right + word.tracking : word.x + word.stamp.width;
  return edge + (column - endColumn(word.stretch)) * GAP_COLUMN;
}

/** A row of chords, which is placed from left to right along with the words under it. */
class ChordLane {
  private readonly pins: readonly Pin[];
  /** For each pin so far: it and its tail, packed. */
  private readonly runs: Placed[][] = [];

  constructor(
    private readonly fonts: ScoreFonts,
    line: readonly Stretch[],
  ) {
    this.pins = pinsOf(line);
  }

  /** The pins before a column that have no place yet. */
  waitingBefore(column: number): Pin[] {
    let to = this.runs.length;
    while ((this.pins[to]?.stretch.column ?? Infinity) < column) to++;
    return this.pins.slice(this.runs.length, to);
  }

  leastX({ stretch }: Pin, gap: number): number {
    return leastX(this.fonts, this.runs.at(-1)?.at(-1), stretch, gap);
  }

  put(pin: Pin, x: number, gap: number): Placed {
    const run = packed(this.fonts, pin, Math.max(x, this.leastX(pin, gap)));
    this.runs.push(run);
    return run[0] as Placed;
  }

  /** The whole row, with each sign as near to `xOf` its column as the pins allow. */
  finish(xOf: (column: number) => number): Placed[] {
    return this.runs.flatMap((run, index) => {
      const next = this.runs[index + 1]?.[0];
      const spare = next ? next.x - leastX(this.fonts, run.at(-1), next.stretch, LEAST_CHORD_GAP) : Infinity;
      let shift = 0;
      return run.map((one, at) => {
        const { stretch } = one;
        const before = run[at - 1]?.stretch;
        const isFree = before ? isFiller(before) || !runsOn(before, stretch) : stretch.text === "(";
        // A bracket stays against the chord that it opens.
        const opensNext = next && at === run.length - 1 && !isFiller(stretch) && runsOn(stretch, next.stretch);
        if (isFree) shift = Math.max(shift, opensNext ? spare : Math.min(spare, xOf(stretch.column) - one.x));
        return { ...one, x: one.x + shift, right: one.right + shift };
      });
    });
  }
}

/** Places the chords over the gap before a word. Gives the least x at which the word leaves them ahead of it. */
function placeInGap(lane: ChordLane, before: Placed | undefined, word: Stretch): number {
  let least = 0;
  for (const pin of lane.waitingBefore(word.column)) {
    const { x, right } = lane.put(pin, gapX(before, pin.stretch.column), CHORD_GAP);
    if (pin.stretch.chord) least = Math.max(least, endColumn(pin.stretch) <= word.column ? right + 2 : x + 6);
  }
  return least;
}

/** Places a word after the one `before`, and the chords up to its end. */
function placeWord(fonts: ScoreFonts, lanes: readonly ChordLane[], before: Placed | undefined, word: Stretch): Placed {
  const end = before ? endColumn(before.stretch) : 0;
  const natural = word.column === end + 1 ? gapX(before, end) + spaceIn(fonts, word) : gapX(before, word.column);
  let x = Math.max(gapX(before, end), natural, ...lanes.map((lane) => placeInGap(lane, before, word)));
  const rows = lanes.map((lane) => ({ lane, over: lane.waitingBefore(endColumn(word)) }));
  const isSpaced = rows.some(({ over }) => over.length > 1) && !hasJoinedLetters(word.text) && !isSectionName(word);
  const tracking = isSpaced ? Math.max(...rows.map(({ over }) => trackingFor(fonts, word, over))) : 0;
  const atStart = placedAt(fonts, word, 0, tracking);
  const offsetOf = ({ stretch }: Pin): number => letterX(fonts, atStart, stretch.column);
  for (const { lane, over } of rows) {
    // The word makes way for its first chord, rather than for a remark in front of that.
    const first = over.findIndex(({ stretch }) => stretch.chord);
    for (const pin of over.splice(0, Math.max(0, first))) lane.put(pin, x + offsetOf(pin), CHORD_GAP);
    if (over[0]) x = Math.max(x, lane.leastX(over[0], CHORD_GAP) - offsetOf(over[0]));
  }
  for (const { lane, over } of rows) for (const pin of over) lane.put(pin, x + offsetOf(pin), LEAST_CHORD_GAP);
  return placedAt(fonts, word, x, tracking);
}

/** Each chord starts over the letter or the gap that it was typed over. Words move apart where chords would touch. */
export function placeWords(
  fonts: ScoreFonts,
  chordLines: readonly SheetLine[],
  wordLine: SheetLine,
  room: number,
): { chords: Placed[][]; words: Placed[] } {
  const lanes = chordLines.map((line) => new ChordLane(fonts, wordsOf(fonts, line, room)));
  const words: Placed[] = [];
  for (const word of wordsOf(fonts, wordLine, room)) words.push(placeWord(fonts, lanes, words.at(-1), word));
  const xOf = (column: number): number => {
    const word = words.findLast(({ stretch }) => stretch.column <= column);
    return word && column < endColumn(word.stretch) ? letterX(fonts, word, column) : gapX(word, column);
  };
  for (const lane of lanes) {
    const trailing = lane.waitingBefore(Infinity);
    const run = trailing.flatMap(({ stretch, tail }) => [stretch, ...tail]);
    const gaps = new Map(gapsInRun(run).map((gap, at) => [run[at], gap]));
    for (const pin of trailing) lane.put(pin, xOf(pin.stretch.column), gaps.get(pin.stretch) ?? CHORD_GAP);
  }
  return { chords: lanes.map((lane) => lane.finish(xOf)), words };
}
