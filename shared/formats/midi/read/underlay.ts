// Finds the notes that syllables and pedal marks belong to.
import { countWhile } from "../../../perform/time.ts";
import type { Note, Syllable } from "../../../score/model.ts";
import { NOWHERE } from "../../../syntax/diagnostic.ts";
import type { Line } from "./parts.ts";
import type { Stack } from "./quantise.ts";
import { changesOf, cheapest, mean, QUARTER, roundTo } from "./time.ts";
import { withTuneFirst } from "./voices.ts";
import type { Sung } from "./words.ts";

function nearest(voice: readonly Stack[], tick: number): Stack {
  const index = countWhile(voice, (stack) => stack.tick <= tick);
  return cheapest(voice.slice(Math.max(0, index - 1), index + 1), (stack) => Math.abs(stack.tick - tick));
}

/** Each track's words go to the staff whose notes start with them. Syllables with no note of their own share one. */
export function underlay(lines: readonly Line[], lyrics: ReadonlyMap<number, readonly Sung[]>): Map<Stack, Syllable[]> {
  const placed = new Map<Stack, Syllable[]>();
  const verses = new Map<Line, number>();
  for (const [track, syllables] of lyrics) {
    if (syllables.length === 0) continue;
    const line = cheapest(lines, (each) => {
      const {
        take,
        voices: [voice = []],
      } = each;
      const miss = mean(
        syllables.map(({ tick }) => Math.min(1, (4 * Math.abs(nearest(voice, tick).tick - tick)) / QUARTER)),
      );
      const spare = Math.max(0, 1 - syllables.length / take.notes.length);
      return (
        miss + 0.3 * spare + Number(take.isDrums) + (take.track === track ? 0 : 0.5) + (verses.has(each) ? 0.1 : 0)
      );
    });
    const verse = verses.get(line) ?? 0;
    verses.set(line, verse + 1);
    if (verse === 0) {
      const sung = new Set(syllables.map(({ tick }) => roundTo(tick, QUARTER / 4)));
      line.voices = withTuneFirst(line.voices, ({ tick }) => sung.has(roundTo(tick, QUARTER / 4)));
    }
    for (const { tick, value, hyphen } of syllables) {
      const stack = nearest(line.voices[0] ?? [], tick);
      const own = placed.get(stack) ?? [];
      const before = own[verse];
      const text = before ? before.text + (before.hyphen ? "" : " ") + value : value;
      own[verse] = { text, place: NOWHERE, ...(hyphen && { hyphen }) };
      placed.set(stack, own);
    }
  }
  return placed;
}

export type Pedalling = Pick<Note, "opens" | "closes">;

/** Pedal marks, on the lowest staff of each part. A foot goes down just after the note that it is to catch. */
export function pedalMarks(lines: readonly Line[]): Map<Stack, Pedalling> {
  const marks = new Map<Stack, Pedalling>();
  lines.forEach(({ take, part, voices: [voice = []] }, index) => {
    if (take.isDrums || lines[index + 1]?.part === part) return;
    const moves = changesOf(take.channel.pedal);
    let free = 0;
    moves.forEach(({ tick, value: isDown }, at) => {
      if (!isDown) return;
      const up = moves[at + 1]?.tick ?? Infinity;
      const sounding = countWhile(voice, (stack) => stack.tick <= tick + QUARTER / 8) - 1;
      const first = Math.max(free, sounding + Number((voice[sounding]?.end ?? 0) <= tick));
      const last = countWhile(voice, (stack) => stack.tick < up - QUARTER / 4) - 1;
      // A mark ends on a later note than it begins on, so a pedal for one note is changed on the next.
      const [from, to] = [voice[first], voice[Math.max(last, first + 1)]];
      if (!from || !to || last < first) return;
      marks.set(from, { ...marks.get(from), opens: ["pedal"] }).set(to, { closes: ["pedal"] });
      free = Math.max(last, first + 1);
    });
  });
  return marks;
}
