// Finds the part of each slur, hairpin, pedal and octave line that lies on one line of a staff.
import type { Span } from "../../music/marks.ts";
import { bottomHead, isRest, topHead, touchesTie, type Figure } from "../measure/figure.ts";
import type { StaffLayout } from "../measure/staff-bar.ts";

/** A figure, and its bar's index on the line. */
export interface Anchor {
  readonly bar: number;
  readonly figure: Figure;
}

/** An end is absent where the span runs on to another line. */
export interface Stretch {
  readonly span: Span;
  readonly voice: number;
  readonly from: Anchor | undefined;
  to: Anchor | undefined;
}

export function stretchesOf(bars: readonly StaffLayout[]): Stretch[] {
  if (bars.length === 0) return [];
  const all: Stretch[] = (bars[0]?.source.openSpans ?? []).map(({ span, voice }) => ({
    span,
    voice,
    from: undefined,
    to: undefined,
  }));
  let open = [...all];
  let latest: Anchor | undefined;
  const close = (chosen: (stretch: Stretch) => boolean, to: Anchor | undefined): void => {
    for (const stretch of open.filter(chosen)) stretch.to = to;
    open = open.filter((stretch) => !chosen(stretch));
  };
  bars.forEach(({ voices, source }, bar) => {
    close((stretch) => !source.openSpans.some(({ span }) => span === stretch.span), latest);
    for (const figure of voices.flat().sort((a, b) => a.column - b.column)) {
      const { note, first, last } = figure.written;
      const here = (latest = { bar, figure });
      const owns = (span: Span) => (stretch: Stretch) =>
        stretch.span === span && (span !== "slur" || stretch.voice === figure.voice);
      const reopens = (span: Span): boolean => note.opens?.includes(span) ?? false;
      // A span that ends and starts on one note, with none open before, lasts for that note.
      const alone = first ? note.closes?.filter((span) => reopens(span) && !open.some(owns(span))) : undefined;
      for (const span of note.closes ?? []) if (reopens(span) ? first : last) close(owns(span), here);
      for (const span of first ? (note.opens ?? []) : []) {
        const rivals: Span[] = span === "cresc" || span === "dim" ? ["cresc", "dim"] : [span];
        for (const rival of rivals) close(owns(rival), here);
        const end = alone?.includes(span) && voices[figure.voice]?.findLast(({ written }) => written.note === note);
        const stretch = { span, voice: figure.voice, from: here, to: end ? { bar, figure: end } : undefined };
        all.push(stretch);
        if (!end) open.push(stretch);
      }
    }
  });
  return all;
}

/** Visits each column that a stretch covers. */
export function eachColumn(
  { from, to }: Stretch,
  bars: readonly StaffLayout[],
  visit: (staff: StaffLayout, bar: number, column: number) => void,
): void {
  bars.forEach((staff, bar) => {
    if (bar < (from?.bar ?? 0) || bar > (to?.bar ?? Infinity)) return;
    const last = bar === to?.bar ? to.figure.column : staff.times.length - 1;
    for (let column = bar === from?.bar ? from.figure.column : 0; column <= last; column++) visit(staff, bar, column);
  });
}

/** The highest that a slur arches over the furthest of its notes, and a slur of a few notes. */
const SLUR_ARCH = 15;
const SHORT_ARCH = 11;
/** Between a slur and what it passes over. */
export const SLUR_GAP = 4;

export interface SlurSide {
  readonly above: boolean;
  /** The furthest that the notes under it reach on its side. */
  readonly furthest: number;
  /** How far it may arch beyond that. */
  readonly arch: number;
}

/** From the middle of a head to where a slur has to start, to pass over its tie. */
const OVER_TIE = 11;

/** How far a column reaches on one side, with the ties of its notes: all of it, or only `atHeads`. */
export function reachOf({ outlines, voices }: StaffLayout, column: number, above: boolean, atHeads = false): number {
  const side = atHeads ? (above ? "over" : "under") : above ? "top" : "bottom";
  let reach = outlines[column]?.[side] ?? (above ? Infinity : -Infinity);
  for (const voice of voices) {
    for (const figure of voice) {
      if (figure.column !== column || isRest(figure) || !touchesTie(figure)) continue;
      reach = above ? Math.min(reach, topHead(figure) - OVER_TIE) : Math.max(reach, bottomHead(figure) + OVER_TIE);
    }
  }
  return reach;
}

/** Whether a slur only joins grace notes to their main note. */
export const leadsIn = ({ from, to }: Stretch): boolean =>
  from !== undefined && from.figure.size < 1 && from.bar === to?.bar && from.figure.column === to.figure.column;

/**
 * A slur goes on the side of the heads, or above if the stems differ. One that is broken by a line's end goes above,
 * so that its halves agree. Among several voices it keeps to its voice's side.
 */
export function slurSide(slur: Stretch, bars: readonly StaffLayout[]): SlurSide {
  let [top, bottom, down] = [Infinity, -Infinity, false];
  let columns = 0;
  let shared: Figure | undefined;
  eachColumn(slur, bars, (staff, _, column) => {
    top = Math.min(top, reachOf(staff, column, true));
    bottom = Math.max(bottom, reachOf(staff, column, false));
    columns++;
    for (const figure of staff.voices[slur.voice] ?? []) {
      if (figure.column !== column || isRest(figure)) continue;
      if (figure.shared) shared ??= figure;
      down ||= !figure.up;
    }
  });
  const above = shared ? shared.up : !leadsIn(slur) && (down || !slur.from || !slur.to);
  return { above, furthest: top > bottom ? 20 : above ? top : bottom, arch: columns > 4 ? SLUR_ARCH : SHORT_ARCH };
}
