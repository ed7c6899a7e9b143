// Cuts the voices of a staff into bars, and into lengths that a musician would write.
import { gcd, tupletFactor } from "../../../music/fraction.ts";
import type { Key } from "../../../music/pitch/key.ts";
import type { Mark } from "../../../music/marks.ts";
import type { Stretch } from "../../../perform/performance.ts";
import { countWhile, inForce } from "../../../perform/time.ts";
import type { Head, Note, StaffSetting, StaffBar, Syllable } from "../../../score/model.ts";
import { NOWHERE } from "../../../syntax/diagnostic.ts";
import type { BarFrame } from "./bars.ts";
import { holdTo } from "./file.ts";
import { spell } from "./keys.ts";
import type { Line } from "./parts.ts";
import type { Stack } from "./quantise.ts";
import type { Played } from "./recording.ts";
import { changesOf, fractionOf, QUARTER, WHOLE, type Timed } from "./time.ts";
import type { Pedalling } from "./underlay.ts";

/** What all staves have in common. */
export interface Sheet {
  readonly bars: readonly BarFrame[];
  readonly beatAt: (tick: number) => Stretch;
  readonly keys: readonly Timed<Key>[];
  /** The pitches that start at each tick, on any staff. */
  readonly struck: ReadonlyMap<number, readonly number[]>;
  readonly syllables: ReadonlyMap<Stack, readonly Syllable[]>;
  readonly pedal: ReadonlyMap<Stack, Pedalling>;
  readonly dynamics: ReadonlyMap<Stack, readonly Mark[]>;
  readonly tally: { heads: number };
}

const FINEST = QUARTER / 32;
const midisOf = (notes: readonly Played[] = []): number[] => notes.map(({ midi }) => midi);

/** Whether one note value or rest shows a stretch of a bar. */
function isOneValue(from: number, to: number, isRest: boolean, bar: BarFrame, { beatAt }: Sheet): boolean {
  const [{ n, d }, beat] = [fractionOf(to - from), beatAt(from)];
  if (from % FINEST !== 0 || to % FINEST !== 0)
    return (
      (to <= beat.end && n <= 3 && tupletFactor({ n, d }) > 1) ||
      (n === 1 && d % 3 === 0 && (from - bar.tick) % (to - from) === 0)
    );
  if (n !== 1 && n !== 3 && !(n === 2 && d === 1)) return n === 7 && !isRest && from === beat.tick;
  if (to <= beat.end) return true;
  if (!isRest) return from === beat.tick || (from - beat.tick) % (QUARTER / 2) === 0;
  return from === beat.tick && beatAt(to).tick === to && (from - bar.tick) % (to - from) === 0;
}

/** The points at which a stretch of a bar is cut, and its end. */
function cutsIn(from: number, to: number, isRest: boolean, bar: BarFrame, sheet: Sheet): number[] {
  const cuts: number[] = [];
  for (let at = from; at < to; at = cuts.at(-1) ?? to) {
    const beat = sheet.beatAt(at);
    const inside = [1 / 4, 1 / 3, 1 / 2, 2 / 3, 3 / 4].map(
      (share) => beat.tick + Math.round(share * (beat.end - beat.tick)),
    );
    // A cut inside the beat must keep to the division that the note is in.
    const step = gcd(gcd(at - beat.tick, Math.min(to, beat.end) - beat.tick), beat.end - beat.tick);
    const ends = [
      ...inside.filter((end) => end > at && end < to && (end - beat.tick) % step === 0),
      Math.min(to, beat.end),
    ];
    for (let end = beat.end; at === beat.tick && end < Math.min(to, at + 2 * WHOLE); end = sheet.beatAt(end).end)
      ends.push(end);
    const isWholeBar = isRest && at === bar.tick && to === bar.end;
    cuts.push(
      isWholeBar
        ? to
        : ([...ends, to].findLast((end) => isOneValue(at, end, isRest, bar, sheet)) ?? Math.min(to, beat.end)),
    );
  }
  return cuts;
}

function headsOf(notes: readonly Played[], next: readonly Played[] | undefined, tick: number, sheet: Sheet): Head[] {
  const midis = midisOf(notes);
  const { value: key } = inForce(sheet.keys, tick) as Timed<Key>;
  return spell(midis, midisOf(next), sheet.struck.get(tick) ?? [], key).map((pitch, index) => ({
    pitch,
    midi: midis[index] ?? 0,
  }));
}

function voiceIn(bar: BarFrame, voice: readonly Stack[], gap: "rest" | "silence", sheet: Sheet): Note[] {
  const notes: Note[] = [];
  let at = bar.tick;
  const upTo = (end: number): Pick<Note, "start" | "length" | "place"> => {
    const time = { start: fractionOf(at - bar.tick), length: fractionOf(end - at), place: NOWHERE };
    at = end;
    return time;
  };
  const restUntil = (tick: number): void => {
    for (const end of cutsIn(at, tick, true, bar, sheet)) {
      // A tuplet shows its rests in every voice.
      const kind = at % FINEST === 0 && end % FINEST === 0 ? gap : "rest";
      notes.push({ kind, heads: [], ...upTo(end) });
    }
  };
  for (let index = countWhile(voice, ({ end }) => end <= bar.tick); ; index++) {
    const stack = voice[index];
    if (!stack || stack.tick >= bar.end) break;
    restUntil(stack.tick);
    for (const grace of stack.tick === at ? stack.graces : []) {
      const heads = headsOf(grace, stack.notes, at, sheet);
      notes.push({
        kind: "note",
        grace: true,
        heads,
        ...upTo(at),
        length: fractionOf(QUARTER / (stack.graces.length > 1 ? 4 : 2)),
      });
    }
    const spelled = headsOf(stack.notes, voice[index + 1]?.notes, stack.tick, sheet);
    for (const end of cutsIn(at, Math.min(stack.end, bar.end), false, bar, sheet)) {
      const isFirst = at === stack.tick;
      const heads = spelled.map((head): Head => ({
        ...head,
        ...(end < stack.end && { tie: true }),
        ...(!isFirst && { tiedFrom: true }),
      }));
      const lyrics = isFirst ? sheet.syllables.get(stack) : undefined;
      const marks = isFirst ? sheet.dynamics.get(stack) : undefined;
      holdTo("notes", (sheet.tally.heads += heads.length));
      notes.push({
        kind: "note",
        heads,
        ...upTo(end),
        ...(lyrics && { lyrics }),
        ...(marks && { marks }),
        ...(isFirst && sheet.pedal.get(stack)),
      });
    }
  }
  restUntil(bar.end);
  return notes;
}

export function staffBarsOf({ take, clef, voices }: Line, sheet: Sheet): StaffBar[] {
  const played = (voices[0] ?? []).map(({ tick, notes }, index) => ({
    tick: index === 0 ? 0 : tick,
    value: notes[0]?.program ?? 0,
  }));
  const programs = changesOf(played);
  const settingAt = (tick: number): StaffSetting => ({
    clef,
    key: (inForce(sheet.keys, tick) as Timed<Key>).value,
    program: inForce(programs, tick)?.value ?? 0,
    volume: take.volume,
    pattern: "block",
    swing: false,
  });
  return sheet.bars.map((bar) => {
    const written = voices.map((voice, index) => voiceIn(bar, voice, index === 0 ? "rest" : "silence", sheet));
    const used = written.findLastIndex((notes) => notes.some(({ kind }) => kind === "note"));
    const inside = programs.slice(
      countWhile(programs, ({ tick }) => tick <= bar.tick),
      countWhile(programs, ({ tick }) => tick < bar.end),
    );
    return {
      setting: settingAt(bar.tick),
      changes: inside.map(({ tick }) => ({ start: fractionOf(tick - bar.tick), setting: settingAt(tick) })),
      voices: written.slice(0, Math.max(0, used) + 1),
      symbols: [],
      remarks: [],
      openSpans: [],
    };
  });
}
