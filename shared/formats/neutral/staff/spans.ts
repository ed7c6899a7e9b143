// Pairs the ends of slurs, hairpins, pedals and octave lines, and puts them and the dynamics on notes.
import { DYNAMICS, isOneOf, type Span } from "../../../music/marks.ts";
import { freeSlur, numberedSlur, spanOf, type SpanRef } from "../../../score/index.ts";
import { groupBy } from "../../../util/lists.ts";
import type { Losses } from "../../losses.ts";
import { pastBarLine } from "../bars.ts";
import type { MeasuredBar, NeutralNote, PlacedSign, StaffPoint } from "../form.ts";
import { byTime, countBefore, endOf, indexAt, timeOf } from "../time.ts";

export type NotePair = readonly [from: NeutralNote, to: NeutralNote];

const ONE_END_ONLY = "slurs and lines with only one end were left out";

const MOST_OPEN_SLURS = 16;

function putSpan(span: SpanRef, from: NeutralNote, to: NeutralNote): void {
  (from.opens ??= []).push({ ...span });
  (to.closes ??= []).push({ ...span });
}

/** The slurs of a part. `notes` has the grace notes in their places. */
export function pairSlurs(notes: readonly NeutralNote[], losses: Losses): NotePair[] {
  const slurs: NotePair[] = [];
  const open = new Map<string, NeutralNote[]>();
  for (const note of notes.filter((one) => one.slurs.length > 0).sort(byTime)) {
    for (const { id, starts } of note.slurs.toSorted((a, b) => Number(a.starts) - Number(b.starts))) {
      const waiting = open.get(id) ?? [];
      open.set(id, waiting);
      // Voices may use the same id at once.
      const own = waiting.findLastIndex(({ voiceId }) => voiceId === note.voiceId);
      if (starts) {
        if (own >= 0 || waiting.length > 32) losses.add(ONE_END_ONLY, waiting.splice(Math.max(own, 0), 1).length);
        waiting.push(note);
        continue;
      }
      const [from] = waiting.splice(own, 1);
      if (from) slurs.push([from, note]);
      else losses.add(ONE_END_ONLY);
    }
  }
  for (const waiting of open.values()) losses.add(ONE_END_ONLY, waiting.length);
  return slurs;
}

/** Marks the ends of the slurs from one staff's voice to another's, and gives the rest. */
export function markSlursBetweenStaves(slurs: readonly NotePair[]): NotePair[] {
  return slurs.filter(([from, to]) => {
    const isBetween = from.staff !== to.staff && byTime(from, to) < 0 && from.kind === "note" && to.kind === "note";
    if (!isBetween || from.marks.includes("slurout") || to.marks.includes("slurin")) return true;
    from.marks.push("slurout");
    to.marks.push("slurin");
    return false;
  });
}

/** `voices` has each voice's notes in order, grace notes among them. */
export function attachSlurs(slurs: readonly NotePair[], voices: readonly NeutralNote[][], losses: Losses): void {
  const sounding = voices.map((voice) => voice.filter(({ kind }) => kind === "note"));
  const voiceOf = new Map(sounding.flatMap((notes, voice) => notes.map((note) => [note, voice] as const)));
  // This is the order in which the ends of spans are read.
  const notes = sounding.flat().sort(byTime);
  const places = new Map(notes.map((note, index) => [note, index]));
  const ends = slurs.flatMap(([from, end]) => {
    const [first, voice] = [places.get(from), voiceOf.get(from) ?? 0];
    const own = sounding[voice] ?? [];
    // One that ends on another staff, and could not be marked so, goes as far as it can in its own voice.
    const to = places.has(end) ? end : (own[indexAt(own, end)] ?? from);
    return first === undefined ? [] : { from, to, voice, first, last: places.get(to) ?? first };
  });
  let open: (SpanRef & { last: number })[] = [];
  for (const { from, to, voice, first, last } of ends.sort((a, b) => a.first - b.first || b.last - a.last)) {
    open = open.filter((slur) => slur.last > first);
    if (last <= first) losses.add("slurs from one staff's voice to another's were left out");
    else if (open.length >= MOST_OPEN_SLURS) losses.add(`slurs inside ${MOST_OPEN_SLURS} others were left out`);
    else {
      const slur = freeSlur(voiceOf.get(to) === voice ? spanOf("slur", voice) : numberedSlur(1), open);
      putSpan(slur, from, to);
      open.push({ ...slur, last });
    }
  }
}

/** The note that starts nearest to a point, in its bar. Of two at once, a note comes before a rest. */
function nearest(
  notes: readonly NeutralNote[],
  point: StaffPoint,
  fits: (note: NeutralNote) => boolean = () => true,
): NeutralNote | undefined {
  const time = timeOf(point);
  const at = countBefore(notes, time);
  const distance = (note: NeutralNote): number => Math.abs(timeOf(note) - time) + (note.kind === "note" ? 0 : 1e-4);
  const near = notes.slice(Math.max(0, at - 16), at + 16).filter((note) => note.bar === point.bar && fits(note));
  return near.sort((a, b) => distance(a) - distance(b))[0];
}

/** `notes` are in order of time, then of voice. */
export function attachDynamics(signs: readonly PlacedSign[], notes: readonly NeutralNote[], losses: Losses): void {
  for (const sign of signs.filter((one) => one.type === "dynamic")) {
    const { dynamic } = sign;
    const isFree = ({ marks }: NeutralNote): boolean =>
      marks.includes(dynamic) || !marks.some((mark) => isOneOf(DYNAMICS, mark));
    const note = nearest(notes, sign, isFree) ?? nearest(notes, sign);
    if (!note) losses.add("dynamics with no note to stand on were left out");
    else if (!note.marks.includes(dynamic)) note.marks.push(dynamic);
  }
}

export interface PairedLine {
  readonly span: Span;
  readonly from: PlacedSign;
  readonly to: StaffPoint;
}

/** The hairpins, pedals and octave lines of a part. Each belongs to the staff where it starts. */
export function pairLines(
  signs: readonly PlacedSign[],
  scoreBars: readonly MeasuredBar[],
  losses: Losses,
): PairedLine[] {
  const lines: PairedLine[] = [];
  const ends = signs.filter((sign) => sign.type === "span").map((sign) => pastBarLine(sign, scoreBars));
  for (const same of groupBy(ends, ({ id }) => id).values()) {
    const open = new Map<number, { span: Span; from: PlacedSign }>();
    for (const sign of same.sort((a, b) => byTime(a, b) || Number(b.stops) - Number(a.stops))) {
      const staff = open.has(sign.staff) || !sign.stops ? sign.staff : ([...open.keys()][0] ?? 0);
      const begun = open.get(staff);
      if (begun && (sign.stops || begun.span === "pedal")) lines.push({ ...begun, to: sign });
      else if (begun ?? !sign.starts) losses.add(ONE_END_ONLY);
      open.delete(staff);
      if (sign.starts) open.set(sign.staff, { span: sign.starts, from: sign });
    }
    losses.add(ONE_END_ONLY, open.size);
  }
  return lines;
}

/** `notes` are in order of time, then of voice, which is the order that spans are read in. */
export function attachLines(lines: readonly PairedLine[], notes: readonly NeutralNote[], losses: Losses): void {
  const places = new Map(notes.map((note, index) => [note, index]));
  for (const [span, all] of groupBy(lines, (line) => line.span)) {
    const isOctave = span === "8va" || span === "8vb";
    // An octave line over notes that were left out would move the next one.
    const same = all
      .filter(({ from, to }) => !isOctave || countBefore(notes, timeOf(from)) < countBefore(notes, timeOf(to)))
      .sort((a, b) => byTime(a.from, b.from));
    losses.add("octave lines over no note were left out", all.length - same.length);
    const starts = same.map(({ from, to }) => {
      const isInside = (note: NeutralNote): boolean => byTime(note, to) < 0 && (!isOctave || byTime(note, from) >= 0);
      return places.get(nearest(notes, from, isInside) as NeutralNote) ?? countBefore(notes, timeOf(from));
    });
    let [reached, wasAlone] = [-1, false];
    same.forEach(({ to }, index) => {
      const [first = 0, next] = [starts[index], same[index + 1]];
      let last = Math.max(first, countBefore(notes, timeOf(to)) - 1);
      // Of the notes that start last, the line ends with one that is a note and does not outlast it.
      const overhang = (note: NeutralNote): number =>
        Number(note.kind !== "note") + Number(timeOf({ bar: note.bar, start: endOf(note) }) > timeOf(to)) / 2;
      for (let at = last - 1; at >= first && byTime(notes[at] as NeutralNote, notes[last] as NeutralNote) === 0; at--)
        if (overhang(notes[at] as NeutralNote) <= overhang(notes[last] as NeutralNote)) last = at;
      if (span === "pedal" && next && byTime(next.from, to) === 0) last = Math.max(last, starts[index + 1] ?? 0);
      const [opener, closer] = [notes[first], notes[last]];
      if (!opener || !closer || first < reached || (first === reached && (wasAlone || first === last)))
        return losses.add("hairpins, pedals and octave lines that overlap were left out");
      putSpan(spanOf(span, 0), opener, closer);
      [reached, wasAlone] = [last, first === last];
    });
  }
}
