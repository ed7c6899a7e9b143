// Wraps a line of words, of chords, or of both, into rows.
import type { SheetLine, Stretch } from "../../../score/index.ts";
import { hasRightToLeft, isRightToLeft, lettersIn, RIGHT_TO_LEFT_MARK } from "../../fonts/scripts.ts";
import { Pen, type Stamp } from "../../ink/pen.ts";
import type { ScoreFonts } from "../../ink/score-fonts.ts";
import { endColumn, formatOf, stackLanes, stampOf, type Anchor, type Lane, type TypedRow } from "./typed-row.ts";
import { withEmphasis } from "./emphasis.ts";
import { inReadingOrder, type Cluster } from "./reading-order.ts";
import { filled } from "./fillers.ts";
import { placeWords } from "./place-words.ts";
import type { Placed } from "./placed.ts";
import { isSectionName } from "./section-names.ts";
import { TURN_OVER } from "../wrap-fragments.ts";

function clustersOf(chords: readonly Placed[], words: readonly Placed[], room: number): Cluster[] {
  const all = [...words.map((one) => ({ one, isWord: true })), ...chords.map((one) => ({ one, isWord: false }))];
  const clusters: Cluster[] = [];
  for (const { one, isWord } of all.sort((a, b) => a.one.stretch.column - b.one.stretch.column)) {
    const last = clusters.at(-1);
    const isOver = last?.word && one.stretch.column < endColumn(last.word.stretch) && one.right - last.left < room;
    if (isWord || !isOver) {
      clusters.push({ chords: isWord ? [] : [one], word: isWord ? one : undefined, left: one.x, right: one.right });
    } else {
      last.chords.push(one);
      last.right = Math.max(last.right, one.right);
    }
  }
  return clusters;
}

/** The index of the cluster that starts the next row: after punctuation if it can be, and leaving no word alone. */
function rowEnd(clusters: readonly Cluster[], from: number, origin: number, room: number): number {
  const total = (clusters.at(-1)?.right ?? 0) - origin;
  let best = { at: from + 1, cost: Infinity };
  for (let at = from + 1; at <= clusters.length; at++) {
    const [before, next] = [clusters[at - 1] as Cluster, clusters[at]];
    const width = before.right - origin;
    if (width > room + 0.01) break;
    if (!next) return at;
    const isLastCut = total - (next.left - origin) + TURN_OVER <= room;
    const [ending, start] = [(before.word ?? before.chords[0])?.stretch, (next.word ?? next.chords[0])?.stretch];
    const partsChord = Boolean(before.word) !== Boolean(next.word) || (!next.word && start?.kind !== "chord");
    const partsWord =
      ending && start && start.column === endColumn(ending) && formatOf(ending).style !== formatOf(start).style;
    const cost =
      (isLastCut ? Math.abs(width - total * 0.55) : room * 1.4 - width) +
      ((partsChord || partsWord) && !start?.text.startsWith("|") ? room / 2 : 0) -
      (/[,.;:!?，。、]$/.test(ending?.text ?? "") ? room * 0.22 : 0);
    if (cost < best.cost) best = { at, cost };
  }
  return best.at;
}

/** Words at their natural distance are set as one run, so that they can be searched for. */
function laneOf(fonts: ScoreFonts, row: readonly Placed[], origin: number): Stamp {
  const isOneStamp = (stretch: Stretch): boolean => stretch.chord !== undefined || isSectionName(stretch);
  const runs: { stretch: Stretch; x: number; tracking: number; isTurned?: boolean }[] = [];
  for (const { stretch, stamp, x, tracking, isTurned } of row) {
    const run = runs.at(-1);
    const isAlike = run?.stretch.kind === stretch.kind && !isOneStamp(stretch) && !isTurned && !run.isTurned;
    if (isAlike && !run.tracking && !tracking && formatOf(run.stretch).style === formatOf(stretch).style) {
      const text = run.stretch.text + (stretch.column > endColumn(run.stretch) ? " " : "") + stretch.text;
      const joined = { ...run.stretch, text, place: { ...run.stretch.place, to: stretch.place.to } };
      const isAsTyped = stretch.place.to - run.stretch.place.from === text.length;
      if (isAsTyped && Math.abs(run.x + stampOf(fonts, joined).width - x - stamp.width) < 0.01) {
        run.stretch = joined;
        continue;
      }
    }
    runs.push({ stretch, x, tracking, isTurned });
  }
  const pen = new Pen();
  for (const { stretch, x, tracking, isTurned } of runs) {
    const { role, style, size } = formatOf(stretch);
    const isBackwards = isTurned && !stretch.chord && (isRightToLeft(stretch.text) || !/\p{L}/u.test(stretch.text));
    const parts = tracking ? lettersIn(stretch.text) : [stretch.text];
    let left = x - origin;
    for (const part of isBackwards && hasRightToLeft(stretch.text) ? parts.reverse() : parts) {
      const text = isBackwards ? RIGHT_TO_LEFT_MARK + part : part;
      const stamp = isOneStamp(stretch) ? stampOf(fonts, stretch) : fonts.words(text, role, style, size);
      pen.stamp(stamp, left, 0, stretch.place);
      left += stamp.width + tracking;
    }
  }
  return pen.toStamp();
}

const rowsOfChords = (chords: readonly Placed[]): Placed[][] => [
  chords.filter(({ isUpper }) => isUpper),
  chords.filter(({ isUpper }) => !isUpper),
];

/** A chord stands for its word too, up to the next chord over it. */
const anchorsOf = ({ chords, left, right }: Cluster, origin: number): Anchor[] =>
  rowsOfChords(chords).flatMap((row) =>
    row.map((chord, at) => ({
      place: chord.stretch.place,
      left: (chord.isTurned ? (row[at + 1]?.right ?? left) : chord.x) - origin,
      right: (chord.isTurned ? chord.right : (row[at + 1]?.x ?? right)) - origin,
    })),
  );

/** A remark is in narrower type than the words, so its end may stand left of the word that it was typed over. */
const leftOf = (clusters: readonly Cluster[]): number =>
  clusters.reduce((least, { left, chords }) => Math.min(least, left, chords[0]?.x ?? left), Infinity);

function wrap(fonts: ScoreFonts, chords: readonly Placed[], words: readonly Placed[], room: number): TypedRow[] {
  const clusters = clustersOf(chords, words, room - TURN_OVER);
  const rows: TypedRow[] = [];
  const text = words.map(({ stretch }) => (stretch.kind === "label" ? "" : stretch.text)).join(" ");
  const isMixed = [...chords, ...words].some(({ stretch }) => hasRightToLeft(stretch.text));
  const left = clusters[0]?.left ?? 0;
  // An indent gives way before the line wraps.
  let origin = Math.max(0, Math.min(left, (clusters.at(-1)?.right ?? 0) - room));
  for (let from = 0; from < clusters.length;) {
    const to = rowEnd(clusters, from, origin, room);
    const typed = clusters.slice(from, to);
    const row = isMixed ? inReadingOrder(typed, isRightToLeft(text), origin, origin + room) : typed;
    const over = row.flatMap((cluster) => cluster.chords);
    const under = row.flatMap((cluster) => cluster.word ?? []);
    const anchors = row.flatMap((cluster) => anchorsOf(cluster, origin));
    const chordLanes = rowsOfChords(over).map((lane): Lane => {
      const drawn = words.length > 0 ? filled(fonts, lane, origin + room) : lane;
      return [laneOf(fonts, drawn, origin), 20, under.length > 0 ? 2 : 7];
    });
    const stacked = stackLanes([...chordLanes, [laneOf(fonts, under, origin), 19, 7]], anchors);
    rows.push(from === 0 && !isMixed ? { ...stacked, indent: { typed: left, lost: origin } } : stacked);
    from = to;
    origin = leftOf(clusters.slice(to)) - (words.length > 0 ? TURN_OVER : 0);
  }
  return rows;
}

/**
 * Words, under up to two rows of chords. A remark after the last chord goes under them, if that leaves them whole.
 */
export function wordRows(fonts: ScoreFonts, lines: readonly SheetLine[], room: number): TypedRow[] {
  const [wordLine = [], chordLine = [], upperLine = []] = lines.toReversed();
  const rowsWith = (over: SheetLine): TypedRow[] => {
    const [[upper], [lower, sung]] = [withEmphasis(upperLine, []), withEmphasis(over, wordLine)];
    const { chords, words } = placeWords(fonts, [upper, lower], sung, room - TURN_OVER);
    const marked = chords.flatMap((lane, at) => lane.map((one) => ({ ...one, isUpper: at === 0 })));
    return wrap(fonts, marked, words, room);
  };
  const rows = rowsWith(chordLine);
  const lastChord = chordLine.findLastIndex(({ chord }) => chord);
  const start = chordLine.findIndex(({ kind }, at) => at > lastChord && kind === "remark");
  const isOwnLine = chordLine[0]?.place.line !== wordLine[0]?.place.line;
  if (rows.length === 1 || start < 1 || !isOwnLine) return rows;
  const whole = rowsWith(chordLine.slice(0, start));
  return whole.length === 1 ? [...whole, ...wordRows(fonts, [chordLine.slice(start)], room)] : rows;
}

/** Chords with no words, once they are placed. */
export const chordRows = (fonts: ScoreFonts, chords: readonly Placed[], room: number): TypedRow[] =>
  wrap(fonts, chords, [], room);
