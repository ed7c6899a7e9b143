import { DRUM_NAMES, isDrumName, type DrumName } from "../../../music/instruments/drums.ts";
import { TICKS_PER_QUARTER } from "../../performance.ts";
import { ticksBeforePickup } from "../../time/voice-timing.ts";
import type { Segment } from "../segments.ts";
import { stepsIn, type BandNote } from "../steps.ts";
import type { DrumRows } from "../style.ts";

const VELOCITIES: Readonly<Record<string, number>> = { o: 52, x: 76, X: 92 };
/** They cut through, and so are played more lightly. */
const CYMBALS: readonly DrumName[] = ["hihat", "pedalhat", "openhat", "ride", "crash"];
const CYMBAL_SOFTER = 10;
/** In ticks. A drum rings by itself, however short its note. */
const STROKE_LENGTH = TICKS_PER_QUARTER / 4;

interface DrumStroke {
  readonly drum: DrumName;
  readonly sign: string;
  readonly tick: number;
}

const strokesOf = (rows: DrumRows, segment: Segment): DrumStroke[] =>
  Object.entries(rows).flatMap(([drum, row]) =>
    isDrumName(drum)
      ? stepsIn(row, segment).flatMap(({ sign, tick }) => (sign === "-" ? [] : { drum, sign, tick }))
      : [],
  );

/** The groove, until the fill's first stroke in the bar. */
function grooveAndFill(segment: Segment): DrumStroke[] {
  const { groove, fill, played } = segment.bar;
  const strokes = strokesOf(groove.drums, segment);
  if (!fill) return strokes;
  const whole = strokesOf(fill, { ...segment, tick: played.tick, end: played.end });
  const from = whole.reduce((first, { tick }) => Math.min(first, tick), Infinity);
  return [...strokes.filter(({ tick }) => tick < from), ...strokesOf(fill, segment)];
}

function strokesIn(segment: Segment, isFirst: boolean): DrumStroke[] {
  const { tick, manner, isNew, bar } = segment;
  const { style, played, count } = bar;
  const kick: DrumStroke = { drum: "kick", sign: "X", tick };
  const together = [kick, { ...kick, drum: style.cymbal }];
  if (manner === "hit") return together;
  const strokes = grooveAndFill(segment);
  const startsPhrase = count === 0 && tick === played.tick && !played.bar.pickup && !isFirst;
  if (manner === "accent" || startsPhrase)
    return [...together, ...strokes.filter((one) => one.tick > tick || !CYMBALS.includes(one.drum))];
  // A chord that comes between two beats is pushed.
  const isPushed =
    isNew && played.bar.meter.unit <= 4 && (tick - played.tick + ticksBeforePickup(played.bar)) % TICKS_PER_QUARTER > 0;
  return isPushed ? [kick, ...strokes] : strokes;
}

export const playDrums = (segments: readonly Segment[]): BandNote[] =>
  segments.flatMap((segment, at) =>
    strokesIn(segment, at === 0).map(({ drum, sign, tick }) => ({
      tick,
      end: Math.min(segment.end, tick + STROKE_LENGTH),
      pitch: DRUM_NAMES[drum],
      velocity: (VELOCITIES[sign] ?? 0) - (CYMBALS.includes(drum) ? CYMBAL_SOFTER : 0),
      segment,
    })),
  );
