import { add } from "../../music/fraction.ts";
import { quartersPerMinute } from "../../music/meter.ts";
import type { Bar, Note, Score } from "../../score/index.ts";
import type { PlayedBar, PlayedTempo, TickRange } from "../performance.ts";
import { byTick, inForceAt, secondsAt, ticksOf } from "./ticks.ts";

const FERMATA_SPEED = 0.5;
/** In quarters a minute: about the slowest that a MIDI file can hold. */
const SLOWEST = 4;

type BarTempo = Omit<PlayedTempo, "seconds">;

const hasFermata = ({ marks }: Note): boolean => marks?.includes("fermata") ?? false;

/** The parts of a bar that fermatas hold, in order: each from the last note that any staff starts under it. */
function fermataRanges(bar: Bar): TickRange[] {
  if (!bar.staves.some(({ voices }) => voices.some((voice) => voice.some(hasFermata)))) return [];
  const notes = bar.staves.flatMap(({ voices }) => voices.flat()).filter((note) => !note.grace);
  const starts = notes.flatMap((note) => (note.filler ? [] : { tick: ticksOf(note.start) })).sort(byTick);
  return notes
    .filter(hasFermata)
    .map((note) => ticksOf(add(note.start, note.length)))
    .sort((a, b) => a - b)
    .map((end) => ({ tick: inForceAt(starts, end - 1)?.tick ?? 0, end }));
}

/** The tempos of a bar, timed from its start. */
function temposIn(bar: Bar, opening: number): BarTempo[] {
  const typed = (bar.tempos ?? []).map(({ start, tempo }) => ({
    tick: ticksOf(start),
    quartersPerMinute: quartersPerMinute(tempo),
  }));
  const held = fermataRanges(bar);
  const changes = new Set([0, ...typed.map(({ tick }) => tick), ...held.flatMap(({ tick, end }) => [tick, end])]);
  return [...changes]
    .filter((tick) => tick < ticksOf(bar.length))
    .sort((a, b) => a - b)
    .map((tick) => {
      const speed = tick < (inForceAt(held, tick)?.end ?? 0) ? FERMATA_SPEED : 1;
      const written = inForceAt(typed, tick)?.quartersPerMinute ?? opening;
      return { tick, quartersPerMinute: Math.max(SLOWEST, written * speed) };
    });
}

/** The tempo map. A bar has the tempo that is written for it, however it is reached. */
export function tempoMap(score: Score, bars: readonly PlayedBar[]): PlayedTempo[] {
  const first = quartersPerMinute(score.options.tempo);
  let opening = first;
  const barTempos = score.bars.map((bar) => {
    const inBar = temposIn(bar, opening);
    const last = bar.tempos?.at(-1);
    if (last) opening = quartersPerMinute(last.tempo);
    return inBar;
  });
  const tempos: PlayedTempo[] = [];
  for (const played of bars) {
    for (const barTempo of barTempos[played.index] ?? []) {
      if (barTempo.quartersPerMinute === tempos.at(-1)?.quartersPerMinute) continue;
      const tick = played.tick + barTempo.tick;
      tempos.push({ ...barTempo, tick, seconds: secondsAt(tempos, tick) });
    }
  }
  return tempos.length > 0 ? tempos : [{ tick: 0, seconds: 0, quartersPerMinute: first }];
}
