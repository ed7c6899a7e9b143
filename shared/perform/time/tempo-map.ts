import { add } from "../../music/fraction.ts";
import { quartersPerMinute } from "../../music/meter.ts";
import type { Bar, Note, Score } from "../../score/index.ts";
import type { PlayedBar, PlayedTempo, TickRange } from "../performance.ts";
import { writtenTempos, type TempoStep } from "./tempo-words.ts";
import { byTick, countWhile, inForceAt, secondsAt, ticksOf } from "./ticks.ts";

const FERMATA_SPEED = 0.5;
/** In quarters a minute: about the slowest that a MIDI file can hold. */
const SLOWEST = 4;

const hasFermata = ({ marks }: Note): boolean => marks?.includes("fermata") ?? false;

/** The parts of a bar that fermatas hold, in order: each from the last note that any staff starts under it. */
export function fermataRanges(bar: Bar): TickRange[] {
  if (!bar.staves.some(({ voices }) => voices.some((voice) => voice.some(hasFermata)))) return [];
  const notes = bar.staves.flatMap(({ voices }) => voices.flat()).filter((note) => !note.grace);
  const starts = notes.flatMap((note) => (note.filler ? [] : { tick: ticksOf(note.start) })).sort(byTick);
  return notes
    .filter(hasFermata)
    .map((note) => ticksOf(add(note.start, note.length)))
    .sort((a, b) => a - b)
    .map((end) => ({ tick: inForceAt(starts, end - 1)?.tick ?? 0, end }));
}

/** The tempos of a bar, timed from its start, which is at `from` among the `written` ones. */
function temposIn(bar: Bar, from: number, written: readonly TempoStep[]): TempoStep[] {
  const countBefore = (limit: number): number => countWhile(written, ({ tick }) => tick < limit);
  const inside = written
    .slice(countBefore(from), countBefore(from + ticksOf(bar.length)))
    .map(({ tick }) => tick - from);
  const held = fermataRanges(bar);
  const changes = new Set([0, ...inside, ...held.flatMap(({ tick, end }) => [tick, end])]);
  return [...changes]
    .filter((tick) => tick < ticksOf(bar.length))
    .sort((a, b) => a - b)
    .map((tick) => {
      const speed = tick < (inForceAt(held, tick)?.end ?? 0) ? FERMATA_SPEED : 1;
      const tempo = inForceAt(written, from + tick)?.quartersPerMinute ?? SLOWEST;
      return { tick, quartersPerMinute: Math.max(SLOWEST, tempo * speed) };
    });
}

/** The tempo map. A bar has the tempo that is written for it, however it is reached. */
export function tempoMap(score: Score, bars: readonly PlayedBar[]): PlayedTempo[] {
  const first = quartersPerMinute(score.options.tempo);
  let end = 0;
  const starts = score.bars.map((bar) => (end += ticksOf(bar.length)) - ticksOf(bar.length));
  const written = writtenTempos(score, starts, end);
  const barTempos = score.bars.map((bar, index) => temposIn(bar, starts[index] ?? 0, written));
  const tempos: PlayedTempo[] = [];
  for (const played of bars) {
    for (const barTempo of barTempos[played.index] ?? []) {
      if (barTempo.quartersPerMinute === tempos.at(-1)?.quartersPerMinute) continue;
      // The first tempo is also that of a count-in.
      const tick = tempos.length > 0 ? played.tick + barTempo.tick : 0;
      if (tick < played.end) tempos.push({ ...barTempo, tick, seconds: secondsAt(tempos, tick) });
    }
  }
  return tempos.length > 0 ? tempos : [{ tick: 0, seconds: 0, quartersPerMinute: first }];
}
