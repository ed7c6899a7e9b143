import type { StaffBar } from "../score/model.ts";
import { QUARTER, type Control, type PlayedBar } from "./performance.ts";
import { byTick } from "./time.ts";
import { timeVoice } from "./timing.ts";

const [UP, DOWN] = [0, 127];
/** The dampers need a moment to stop the old notes when the pedal is changed. */
const CHANGE = QUARTER / 8;

interface Move {
  readonly tick: number;
  readonly value: number;
}

function movesIn(played: PlayedBar, staffBar: StaffBar): Move[] {
  const moves: Move[] = [];
  for (const voice of staffBar.voices) {
    if (!voice.some(({ opens, closes }) => opens ?? closes)) continue;
    for (const { note, tick, end } of timeVoice(played, staffBar, voice)) {
      const [opens, closes] = [note.opens?.includes("pedal"), note.closes?.includes("pedal")];
      if (closes) moves.push({ tick: opens ? tick : end, value: UP });
      if (opens) moves.push({ tick: closes ? tick + Math.min(CHANGE, (end - tick) >> 2) : tick, value: DOWN });
    }
  }
  return moves.sort((a, b) => byTick(a, b) || a.value - b.value);
}

/** A staff's sustain pedal. Each bar starts with it as written, however the bar is reached, and it ends up. */
export function playPedal(bars: readonly PlayedBar[], staff: number, channel: number): Control[] {
  const controls: Control[] = [];
  const move = ({ tick, value }: Move): void => {
    if (value !== (controls.at(-1)?.value ?? UP)) controls.push({ kind: "pedal", tick, channel, value });
  };
  for (const played of bars) {
    const staffBar = played.bar.staves[staff];
    if (!staffBar) continue;
    move({ tick: played.tick, value: staffBar.openSpans.some(({ span }) => span === "pedal") ? DOWN : UP });
    movesIn(played, staffBar).forEach(move);
  }
  move({ tick: bars.at(-1)?.end ?? 0, value: UP });
  return controls;
}
