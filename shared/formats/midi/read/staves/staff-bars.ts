// Cuts the voices of a staff into bars, and into lengths that a musician would write.
import { gcd, tupletFactor } from "../../../../music/fraction.ts";
import type { Mark } from "../../../../music/marks.ts";
import type { Key } from "../../../../music/pitch/key.ts";
import { countWhile, inForceAt, type TickRange } from "../../../../perform/index.ts";
import type { Head, Note, StaffBar, StaffSetting, Syllable } from "../../../../score/index.ts";
import { NOWHERE } from "../../../../syntax/index.ts";
import { checkLimit } from "../../../import/limits.ts";
import { midisOf } from "../recording.ts";
import type { TimedBar } from "../rhythm/bars.ts";
import type { QuantisedChord } from "../rhythm/quantise.ts";
import { changesOf, QUARTER_TICKS, ticksToLength, WHOLE_TICKS, type Timed } from "../time.ts";
import { spellChord } from "./keys.ts";
import type { MidiStaff } from "./parts.ts";
import type { Pedalling } from "./underlay.ts";

/** What all staves have in common. */
export interface StaffInput {
  readonly bars: readonly TimedBar[];
  readonly beatAt: (tick: number) => TickRange;
  readonly keys: readonly Timed<Key>[];
  /** The pitches that start at each tick, on any staff. */
  readonly struck: ReadonlyMap<number, readonly number[]>;
  readonly syllables: ReadonlyMap<QuantisedChord, readonly Syllable[]>;
  readonly pedal: ReadonlyMap<QuantisedChord, Pedalling>;
  readonly dynamics: ReadonlyMap<QuantisedChord, readonly Mark[]>;
  /** How many have been written so far. */
  headCount: number;
}

const FINEST = QUARTER_TICKS / 32;

/** Whether one note value or rest shows a stretch of a bar. */
function isOneValue(from: number, to: number, isRest: boolean, bar: TimedBar, { beatAt }: StaffInput): boolean {
  const [{ n, d }, beat] = [ticksToLength(to - from), beatAt(from)];
  if (from % FINEST !== 0 || to % FINEST !== 0)
    return (
      (to <= beat.end && n <= 3 && tupletFactor({ n, d }) > 1) ||
      (n === 1 && d % 3 === 0 && (from - bar.tick) % (to - from) === 0)
    );
  if (n !== 1 && n !== 3 && !(n === 2 && d === 1)) return n === 7 && !isRest && from === beat.tick;
  if (to <= beat.end) return true;
  if (!isRest) return from === beat.tick || (from - beat.tick) % (QUARTER_TICKS / 2) === 0;
  return from === beat.tick && beatAt(to).tick === to && (from - bar.tick) % (to - from) === 0;
}

/** The points at which a stretch of a bar is cut, and its end. */
function cutsIn(from: number, to: number, isRest: boolean, bar: TimedBar, input: StaffInput): number[] {
  if (isRest && from === bar.tick && to === bar.end) return [to];
  const cuts: number[] = [];
  for (let at = from; at < to; at = cuts.at(-1) ?? to) {
    const beat = input.beatAt(at);
    const inside = [1 / 4, 1 / 3, 1 / 2, 2 / 3, 3 / 4].map(
      (share) => beat.tick + Math.round(share * (beat.end - beat.tick)),
    );
    const inBeat = Math.min(to, beat.end);
    // A cut inside the beat must keep to the division that the note is in.
    const step = gcd(gcd(at - beat.tick, inBeat - beat.tick), beat.end - beat.tick);
    const ends = inside.filter((end) => end > at && end < to && (end - beat.tick) % step === 0);
    ends.push(inBeat);
    for (let end = beat.end; at === beat.tick && end < Math.min(to, at + 2 * WHOLE_TICKS); end = input.beatAt(end).end)
      ends.push(end);
    cuts.push([...ends, to].findLast((end) => isOneValue(at, end, isRest, bar, input)) ?? inBeat);
  }
  return cuts;
}

const keyAt = ({ keys }: StaffInput, tick: number): Key => (inForceAt(keys, tick) as Timed<Key>).value;

function headsOf(midis: number[], next: number[], tick: number, input: StaffInput): Head[] {
  const pitches = spellChord(midis, next, input.struck.get(tick) ?? [], keyAt(input, tick));
  return pitches.map((pitch, index) => ({ pitch, midi: midis[index] ?? 0 }));
}

function voiceIn(bar: TimedBar, voice: readonly QuantisedChord[], gap: "rest" | "silence", input: StaffInput): Note[] {
  const notes: Note[] = [];
  let at = bar.tick;
  const upTo = (end: number): Pick<Note, "start" | "length" | "place"> => {
    const time = { start: ticksToLength(at - bar.tick), length: ticksToLength(end - at), place: NOWHERE };
    at = end;
    return time;
  };
  const restUntil = (tick: number): void => {
    for (const end of cutsIn(at, tick, true, bar, input)) {
      // A tuplet shows its rests in every voice.
      const kind = at % FINEST === 0 && end % FINEST === 0 ? gap : "rest";
      notes.push({ kind, heads: [], ...upTo(end) });
    }
  };
  for (let index = countWhile(voice, ({ end }) => end <= bar.tick); ; index++) {
    const chord = voice[index];
    if (!chord || chord.tick >= bar.end) break;
    restUntil(chord.tick);
    for (const grace of chord.tick === at ? chord.graces : []) {
      const heads = headsOf(midisOf(grace), midisOf(chord.notes), at, input);
      const length = ticksToLength(QUARTER_TICKS / (chord.graces.length > 1 ? 4 : 2));
      notes.push({ kind: "note", grace: true, heads, ...upTo(at), length });
    }
    const spelled = headsOf(midisOf(chord.notes), midisOf(voice[index + 1]?.notes), chord.tick, input);
    const onFirst = { lyrics: input.syllables.get(chord), marks: input.dynamics.get(chord), ...input.pedal.get(chord) };
    for (const end of cutsIn(at, Math.min(chord.end, bar.end), false, bar, input)) {
      const isFirst = at === chord.tick;
      const ties = { tie: end < chord.end || undefined, tiedFrom: !isFirst || undefined };
      const heads = spelled.map((head): Head => ({ ...head, ...ties }));
      checkLimit("notes", (input.headCount += heads.length));
      notes.push({ kind: "note", heads, ...upTo(end), ...(isFirst && onFirst) });
    }
  }
  restUntil(bar.end);
  return notes;
}

type VoicedStaff = Pick<MidiStaff, "clef" | "voices"> & { readonly take: Pick<MidiStaff["take"], "volume"> };

export function staffBarsOf({ take, clef, voices }: VoicedStaff, input: StaffInput): StaffBar[] {
  const played = (voices[0] ?? []).map(({ tick, notes }, index) => ({
    tick: index === 0 ? 0 : tick,
    value: notes[0]?.program ?? 0,
  }));
  const programs = changesOf(played);
  const settingAt = (tick: number): StaffSetting => ({
    clef,
    key: keyAt(input, tick),
    program: inForceAt(programs, tick)?.value ?? 0,
    volume: take.volume,
    pattern: "block",
    swing: false,
  });
  return input.bars.map((bar) => {
    const written = voices.map((voice, index) => voiceIn(bar, voice, index === 0 ? "rest" : "silence", input));
    const used = written.findLastIndex((notes) => notes.some(({ kind }) => kind === "note"));
    const inside = programs.slice(
      countWhile(programs, ({ tick }) => tick <= bar.tick),
      countWhile(programs, ({ tick }) => tick < bar.end),
    );
    return {
      setting: settingAt(bar.tick),
      changes: inside.map(({ tick }) => ({ start: ticksToLength(tick - bar.tick), setting: settingAt(tick) })),
      voices: written.slice(0, Math.max(0, used) + 1),
      symbols: [],
      remarks: [],
      openSpans: [],
    };
  });
}
