// Plays a chord in a strum that the user typed.
import { strokesInBar, type Stroke, type Strum } from "../../music/strum.ts";
import { TICKS_PER_QUARTER, type PlayedBar, type TickRange } from "../performance.ts";
import { slotsIn } from "../time/slots.ts";

/** A note of a strum or pattern. One that is left to ring is cut when its pitch is struck again. */
export interface PatternNote extends TickRange {
  readonly pitch: number;
  readonly velocityChange: number;
}

/** How long a pick takes from one string to the next. */
export const SWEEP_SECONDS = 0.009;
/** In ticks: how long a muted string sounds. */
const MUTED = TICKS_PER_QUARTER / 16;
const VELOCITY_CHANGES = { D: 0, U: -14, X: -20 };

/**
 * One stroke across `pitches`, lowest first. An upstroke catches only the top strings. The hand has `room` ticks
 * before its next stroke, and takes `sweep` from one string to the next if that fits.
 */
export function strokeNotes(
  stroke: Exclude<Stroke, "-">,
  pitches: readonly number[],
  { tick, end }: TickRange,
  room: number,
  sweep: number,
): PatternNote[] {
  const strings = stroke === "U" && pitches.length > 1 ? pitches.slice(1).slice(-4).reverse() : pitches;
  const gap = Math.min(sweep, room / (3 * strings.length));
  return strings.map((pitch, string) => {
    const start = tick + Math.round(string * gap);
    const stop = stroke === "X" ? Math.min(end, start + MUTED) : end;
    return { tick: start, end: stop, pitch, velocityChange: VELOCITY_CHANGES[stroke] };
  });
}

/** The strokes of a strum during one chord, which rings until a muted one. A chord that no stroke meets gets one down. */
export function strumNotes(
  strum: Strum,
  pitches: readonly number[],
  played: PlayedBar,
  chord: TickRange,
  swung: boolean,
  sweep: number,
): PatternNote[] {
  const { strokes, value } = strokesInBar(strum, played.bar.meter);
  const typed = slotsIn(played, chord, strokes.length, (4 * TICKS_PER_QUARTER) / value, swung).flatMap(
    ({ index, tick }) => {
      const stroke = strokes[index] ?? "-";
      return stroke === "-" || tick < chord.tick ? [] : { stroke, tick };
    },
  );
  const struck = typed.length > 0 ? typed : [{ stroke: "D" as const, tick: chord.tick }];
  return struck.flatMap(({ stroke, tick }, index) => {
    const end = struck.find((later) => later.tick > tick && later.stroke === "X")?.tick ?? chord.end;
    return strokeNotes(stroke, pitches, { tick, end }, (struck[index + 1]?.tick ?? end) - tick, sweep);
  });
}
