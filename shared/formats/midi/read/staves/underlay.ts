// Finds the notes that syllables and pedal marks belong to.
import { countWhile } from "../../../../perform/index.ts";
import { spanOf, type Note, type Syllable } from "../../../../score/index.ts";
import { NOWHERE } from "../../../../syntax/index.ts";
import { cheapest, mean } from "../../../../util/lists.ts";
import type { QuantisedChord } from "../rhythm/quantise.ts";
import { changesOf, QUARTER_TICKS, roundTo } from "../time.ts";
import type { TimedSyllable } from "../words.ts";
import type { MidiStaff } from "./parts.ts";
import { withTuneFirst } from "./voices.ts";

function nearest(voice: readonly QuantisedChord[], tick: number): QuantisedChord {
  const index = countWhile(voice, (chord) => chord.tick <= tick);
  return cheapest(voice.slice(Math.max(0, index - 1), index + 1), (chord) => Math.abs(chord.tick - tick));
}

/** Each track's words go to the staff whose notes start with them. Syllables with no note of their own share one. */
export function underlay(
  staves: readonly MidiStaff[],
  lyrics: ReadonlyMap<number, readonly TimedSyllable[]>,
): Map<QuantisedChord, Syllable[]> {
  const placed = new Map<QuantisedChord, Syllable[]>();
  const verses = new Map<MidiStaff, number>();
  for (const [track, syllables] of lyrics) {
    if (syllables.length === 0) continue;
    const staff = cheapest(staves, (each) => {
      const { take, voices } = each;
      const gaps = syllables.map(({ tick }) => Math.abs(nearest(voices[0] ?? [], tick).tick - tick));
      const miss = mean(gaps.map((gap) => Math.min(1, (4 * gap) / QUARTER_TICKS)));
      const spare = Math.max(0, 1 - syllables.length / take.notes.length);
      const elsewhere = take.track === track ? 0 : 0.5;
      return miss + 0.3 * spare + Number(take.isDrums) + elsewhere + (verses.has(each) ? 0.1 : 0);
    });
    const verse = verses.get(staff) ?? 0;
    verses.set(staff, verse + 1);
    if (verse === 0) {
      const sung = new Set(syllables.map(({ tick }) => roundTo(tick, QUARTER_TICKS / 4)));
      staff.voices = withTuneFirst(staff.voices, ({ tick }) => sung.has(roundTo(tick, QUARTER_TICKS / 4)));
    }
    for (const { tick, value, hyphen } of syllables) {
      const chord = nearest(staff.voices[0] ?? [], tick);
      const own = placed.get(chord) ?? [];
      const before = own[verse];
      const text = before ? before.text + (before.hyphen ? "" : " ") + value : value;
      own[verse] = { text, place: NOWHERE, ...(hyphen && { hyphen }) };
      placed.set(chord, own);
    }
  }
  return placed;
}

const PEDAL = [spanOf("pedal", 0)];

export type Pedalling = Pick<Note, "opens" | "closes">;

/** Pedal marks, on the lowest staff of each part. A foot goes down just after the note that it is to catch. */
export function pedalMarks(staves: readonly MidiStaff[]): Map<QuantisedChord, Pedalling> {
  const marks = new Map<QuantisedChord, Pedalling>();
  staves.forEach(({ take, part, voices: [voice = []] }, index) => {
    if (take.isDrums || staves[index + 1]?.part === part) return;
    const moves = changesOf(take.channel.pedal);
    let free = 0;
    moves.forEach(({ tick, value: isDown }, at) => {
      if (!isDown) return;
      const up = moves[at + 1]?.tick ?? Infinity;
      const sounding = countWhile(voice, (chord) => chord.tick <= tick + QUARTER_TICKS / 8) - 1;
      const first = Math.max(free, sounding + Number((voice[sounding]?.end ?? 0) <= tick));
      const last = countWhile(voice, (chord) => chord.tick < up - QUARTER_TICKS / 4) - 1;
      // A mark ends on a later note than it begins on, so a pedal for one note is changed on the next.
      const [from, to] = [voice[first], voice[Math.max(last, first + 1)]];
      if (!from || !to || last < first) return;
      marks.set(from, { ...marks.get(from), opens: PEDAL }).set(to, { closes: PEDAL });
      free = Math.max(last, first + 1);
    });
  });
  return marks;
}
