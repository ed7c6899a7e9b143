// The guitar and the keys, who play the chords.
import type { Chord } from "../../../music/chords/chord.ts";
import { voiceChord, type PitchRange } from "../../../music/chords/voicing.ts";
import { midiNumber, modulo } from "../../../music/pitch/pitch.ts";
import { strokeNotes, SWEEP_SECONDS, type PatternNote } from "../../notes/strums.ts";
import type { PlayedTempo } from "../../performance.ts";
import { ticksIn } from "../../time/ticks.ts";
import type { Harmony } from "../changes.ts";
import type { Segment } from "../segments.ts";
import { stepsIn, struckAtStart, type BandNote, type Step } from "../steps.ts";
import { bassTone, chordTones, degreeTone, pitchFrom } from "./tones.ts";

const RANGES = { guitar: { low: 52, high: 69 }, keys: { low: 55, high: 74 } } satisfies Record<string, PitchRange>;
/** A guitar's open E. */
const LOWEST = 40;
const VELOCITY = 60;
const ACCENT = 10;
const DETACHED = 0.9;
const STROKES = { D: "D", U: "U", m: "X" } as const;

/** At most four notes. The bass has the root of a larger chord, and a plain fifth is the next to go. */
function playedTones(chord: Chord): Chord {
  const [root, ...others] = chord.tones;
  if (!root || others.length < 4) return chord;
  const spare = (steps: number) => (tones: typeof others) =>
    tones.length > 4 ? tones.filter(({ step }) => modulo(step - root.step, 7) !== steps) : tones;
  return { ...chord, tones: spare(3)(spare(4)(others)).slice(0, 4) };
}

/** The pitches that sound, lowest first, as near to the last chord's as they can be. */
function voicingOf({ chord, soundsAbove }: Harmony, { low, high }: PitchRange, last: readonly number[]): number[] {
  const range = { low: low - soundsAbove, high: high - soundsAbove };
  const near = last.length > 0 ? last.map((pitch) => pitch - soundsAbove) : [range.low + 3, range.high - 5];
  return voiceChord(playedTones(chord), range, near).map((pitch) => midiNumber(pitch) + soundsAbove);
}

/** A chord that the row holds into, or has no stroke for, is struck as it starts. */
function stepsOf(segment: Segment, player: keyof typeof RANGES): Step[] {
  const { tick, end, manner, isNew, bar } = segment;
  const row = bar.groove[player];
  if (row === undefined) return [];
  const steps = stepsIn(row, segment);
  const stroke = /P/.test(String(row)) ? "P" : /[DU1]/.test(String(row)) ? "D" : manner === "groove" ? "x" : "X";
  if (manner === "hit") return [{ sign: stroke, tick, end }];
  const isDue = manner === "accent" || steps[0]?.sign === "-" || (isNew && steps.length === 0);
  return isDue ? struckAtStart(steps, segment, stroke) : steps;
}

function stepNotes(step: Step, segment: Segment, harmony: Harmony, voicing: number[], sweep: number): PatternNote[] {
  const { sign, tick, end } = step;
  const bass = pitchFrom(Math.max(LOWEST, (voicing[0] ?? 0) - 14), bassTone(harmony));
  if (sign === "D" || sign === "U" || sign === "m")
    return strokeNotes(STROKES[sign], [bass, ...voicing], step, end - tick, sweep);
  if (/\d/.test(sign)) {
    const pitch = [bass, ...voicing.slice(-3)][Number(sign) - 1] ?? (voicing[0] ?? bass) + 12;
    return [{ tick, end: segment.end, pitch, velocityChange: sign === "1" ? ACCENT : 0 }];
  }
  const root = pitchFrom(LOWEST, chordTones(harmony)[0] ?? 0);
  const pitches = sign === "P" ? [root, pitchFrom(root, degreeTone(harmony, 5)), root + 12] : voicing;
  const stop = end === segment.end && segment.manner === "hit" ? end : tick + Math.round((end - tick) * DETACHED);
  return pitches.map((pitch) => ({ tick, end: stop, pitch, velocityChange: sign === "X" ? ACCENT : 0 }));
}

export function playComping(
  player: keyof typeof RANGES,
  segments: readonly Segment[],
  tempos: readonly PlayedTempo[],
): BandNote[] {
  let voicing: number[] = [];
  return segments.flatMap((segment) => {
    const { harmony, isComped, manner } = segment;
    const steps = harmony && !isComped ? stepsOf(segment, player) : [];
    if (!harmony || steps.length === 0) return [];
    voicing = voicingOf(harmony, RANGES[player], voicing);
    const sweep = ticksIn(tempos, segment.tick, SWEEP_SECONDS);
    return steps.flatMap((step, at) =>
      stepNotes(step, segment, harmony, voicing, sweep).map(({ velocityChange, ...note }) => {
        const velocity = VELOCITY + velocityChange + (at === 0 && manner !== "groove" ? ACCENT : 0);
        return { ...note, velocity, segment };
      }),
    );
  });
}
