// Finds the part of each slur, hairpin, pedal and octave line that lies on one line of a staff.
import { hasSpan, slurNumber, slursOf, type SpanRef } from "../../score/index.ts";
import { groupBy } from "../../util/lists.ts";
import { isHairpin } from "../staff/lane-items.ts";
import { bottomHead, isRest, topHead, touchesTie, type PrintedNote } from "../staff/printed-note.ts";
import type { StaffLayout } from "../staff/staff-layout.ts";

/** A note, and its bar's index on the line. */
export interface NoteAnchor {
  readonly bar: number;
  readonly printed: PrintedNote;
}

export const inOneColumn = (a: NoteAnchor | undefined, b: NoteAnchor): boolean =>
  a?.bar === b.bar && a.printed.column === b.printed.column;

/** The part of a span on one line. An end is absent where the span runs on to another line. */
export interface SpanSegment extends SpanRef {
  readonly voice: number;
  readonly from: NoteAnchor | undefined;
  to: NoteAnchor | undefined;
  /** Of a slur: how many others lie one over another under it, and whether it has notes on another staff. */
  layers: number;
  crosses: boolean;
  /** Of one of two slurs between the same two chords: whether it is the one above them. */
  pairedAbove?: boolean;
  /** Of a slur that ends in another staff's voice on this line: that staff and its note. It has no `to` of its own. */
  readonly goesOn?: { readonly staff: number; readonly to: NoteAnchor };
}

export function spanSegments(bars: readonly StaffLayout[]): SpanSegment[] {
  const carried = bars[0]?.source.openSpans ?? [];
  const all = carried.map(({ kind, id, voice }): SpanSegment => ({
    kind,
    id,
    voice,
    from: undefined,
    to: undefined,
    layers: 0,
    crosses: false,
  }));
  let open = [...all];
  let latest: NoteAnchor | undefined;
  const close = (chosen: (segment: SpanSegment) => boolean, to: NoteAnchor | undefined): void => {
    for (const segment of open.filter(chosen)) segment.to = to;
    open = open.filter((segment) => !chosen(segment));
  };
  bars.forEach(({ voices, source }, bar) => {
    close((segment) => !hasSpan(source.openSpans, segment), latest);
    for (const printed of voices
      .slice(0, source.voices.length)
      .flat()
      .sort((a, b) => a.column - b.column)) {
      const { note, first, last } = printed.written;
      const here = (latest = { bar, printed });
      // A span that ends and starts on one note, with none open before, lasts for that note.
      const alone = note.closes?.filter((span) => hasSpan(note.opens, span) && !open.some(({ id }) => id === span.id));
      for (const span of note.closes ?? [])
        if (hasSpan(note.opens, span) ? first : last) close(({ id }) => id === span.id, here);
      for (const { kind, id } of first ? (note.opens ?? []) : []) {
        // A hairpin also ends one that goes the other way.
        close((other) => other.id === id || (isHairpin(kind) && isHairpin(other.kind)), here);
        const end = hasSpan(alone, { id }) && voices[printed.voice]?.findLast(({ written }) => written.note === note);
        const segment = {
          kind,
          id,
          voice: printed.voice,
          from: here,
          to: end ? { bar, printed: end } : undefined,
          layers: 0,
          crosses: false,
        };
        all.push(segment);
        if (!end) open.push(segment);
      }
    }
  });
  const slurs = slursOf(all);
  if (bars.some(({ source }) => source.ways))
    for (const slur of slurs) slur.crosses = notesUnder(slur, bars).some(({ printed }) => printed.offset !== 0);
  if (slurs.some((slur) => slurNumber(slur) > 0)) {
    pairSlurs(slurs, bars);
    countLayers(slurs);
  }
  return all;
}

/** A number that puts the notes of a line in order. Grace notes come before their column. */
const orderOf = ({ bar, printed }: NoteAnchor): number => bar * 2 ** 20 + printed.column - (printed.grace ? 0.5 : 0);
const startOf = ({ from }: SpanSegment): number => (from ? orderOf(from) : -1);
const endOf = ({ to }: SpanSegment): number => (to ? orderOf(to) : 2 ** 40);

/** Whether two slurs of one voice have more than a note in common. */
export const overlaps = (a: SpanSegment, b: SpanSegment): boolean =>
  a.voice === b.voice && startOf(a) < endOf(b) && startOf(b) < endOf(a);

/** Two slurs between the same two chords go one above and one below, where no other voice is in the way. */
function pairSlurs(slurs: readonly SpanSegment[], bars: readonly StaffLayout[]): void {
  for (const alike of groupBy(slurs, (slur) => `${slur.voice} ${startOf(slur)} ${endOf(slur)}`).values()) {
    const [upper, lower] = alike;
    if (!upper || !lower || alike.length > 2 || upper.crosses) continue;
    const onChord = [upper.from, upper.to].some((end) => end && end.printed.heads.length > 1);
    if (!onChord || notesUnder(upper, bars).some(({ printed }) => printed.shared)) continue;
    upper.pairedAbove = true;
    lower.pairedAbove = false;
  }
}

const arePaired = (a: SpanSegment, b: SpanSegment): boolean =>
  a.pairedAbove !== undefined && b.pairedAbove === !a.pairedAbove;

/** A slur passes over the shorter ones that it overlaps. */
function countLayers(slurs: readonly SpanSegment[]): void {
  const sorted = slurs.toSorted((a, b) => endOf(a) - startOf(a) - (endOf(b) - startOf(b)));
  sorted.forEach((slur, index) => {
    for (const inner of sorted.slice(0, index))
      if (overlaps(slur, inner) && !arePaired(slur, inner)) slur.layers = Math.max(slur.layers, inner.layers + 1);
  });
}

/** The notes of a slur's voice on this line, from its first note to its last, which may be in another voice. */
export function notesUnder(slur: SpanSegment, bars: readonly StaffLayout[]): NoteAnchor[] {
  const between = bars
    .flatMap(({ voices, source }, bar) =>
      (slur.voice < source.voices.length ? (voices[slur.voice] ?? []) : []).map((printed) => ({ bar, printed })),
    )
    .filter((anchor) => orderOf(anchor) > startOf(slur) && orderOf(anchor) < endOf(slur));
  return [slur.from ?? [], between, slur.to ?? []].flat();
}

/** Visits each column that a segment covers. */
export function eachColumn(
  { from, to }: SpanSegment,
  bars: readonly StaffLayout[],
  visit: (staff: StaffLayout, bar: number, column: number) => void,
): void {
  bars.forEach((staff, bar) => {
    if (bar < (from?.bar ?? 0) || bar > (to?.bar ?? Infinity)) return;
    const last = bar === to?.bar ? to.printed.column : staff.times.length - 1;
    for (let column = bar === from?.bar ? from.printed.column : 0; column <= last; column++) visit(staff, bar, column);
  });
}

/** The highest that a slur arches over the furthest of its notes, and a slur of a few notes. */
export const SLUR_ARCH = 15;
const SHORT_ARCH = 11;
/** Between a slur and what it passes over. */
export const SLUR_GAP = 4;

interface SlurSide {
  readonly above: boolean;
  /** The furthest that the notes under it reach on its side. */
  readonly furthest: number;
  /** How far it may arch beyond that. */
  readonly arch: number;
}

/** From the middle of a head to where a slur has to start, to pass over its tie. */
const OVER_TIE = 11;

/** How far a column reaches on one side, with the ties of its notes: all of it, or only `atHeads`. */
export function reachOf({ extents, voices }: StaffLayout, column: number, above: boolean, atHeads = false): number {
  const side = atHeads ? (above ? "over" : "under") : above ? "top" : "bottom";
  let reach = extents[column]?.[side] ?? (above ? Infinity : -Infinity);
  for (const voice of voices) {
    for (const printed of voice) {
      if (printed.column !== column || isRest(printed) || !touchesTie(printed)) continue;
      reach = above ? Math.min(reach, topHead(printed) - OVER_TIE) : Math.max(reach, bottomHead(printed) + OVER_TIE);
    }
  }
  return reach;
}

/** Whether a slur only joins grace notes to their main note. */
export const isGraceSlur = ({ from, to }: SpanSegment): boolean =>
  from !== undefined && from.printed.grace && inOneColumn(to, from);

/**
 * A slur goes on the side of the heads, or above if the stems differ. One that is broken by a line's end goes above,
 * so that its halves agree. Among several voices it keeps to its voice's side.
 */
export function slurSide(slur: SpanSegment, bars: readonly StaffLayout[]): SlurSide {
  let [top, bottom, down] = [Infinity, -Infinity, false];
  let columns = 0;
  let shared: PrintedNote | undefined;
  eachColumn(slur, bars, (staff, _, column) => {
    top = Math.min(top, reachOf(staff, column, true));
    bottom = Math.max(bottom, reachOf(staff, column, false));
    columns++;
    for (const printed of staff.voices[slur.voice] ?? []) {
      if (printed.column !== column || isRest(printed)) continue;
      if (printed.shared) shared ??= printed;
      down ||= !printed.up;
    }
  });
  const above = slur.pairedAbove ?? (shared ? shared.up : !isGraceSlur(slur) && (down || !slur.from || !slur.to));
  const furthest = (top > bottom ? 20 : above ? top : bottom) + (above ? -1 : 1) * slur.layers * SHORT_ARCH;
  return { above, furthest, arch: columns > 4 ? SLUR_ARCH : SHORT_ARCH };
}
