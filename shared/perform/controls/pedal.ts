import { hasSpanOfKind, type StaffBar } from "../../score/index.ts";
import { TICKS_PER_QUARTER, type ChannelControl, type PlayedBar } from "../performance.ts";
import { byTick } from "../time/ticks.ts";
import { timeVoice } from "../time/voice-timing.ts";

const [UP, DOWN] = [0, 127];
/** The dampers need a moment to stop the old notes when the pedal is changed. */
const CHANGE = TICKS_PER_QUARTER / 8;

type PedalMove = Pick<ChannelControl, "tick" | "value">;

function movesIn(played: PlayedBar, staffBar: StaffBar): PedalMove[] {
  const moves: PedalMove[] = [];
  for (const voice of staffBar.voices) {
    if (!voice.some(({ opens, closes }) => opens ?? closes)) continue;
    for (const { note, tick, end } of timeVoice(played, staffBar, voice)) {
      const [opens, closes] = [hasSpanOfKind(note.opens, "pedal"), hasSpanOfKind(note.closes, "pedal")];
      if (closes) moves.push({ tick: opens ? tick : end, value: UP });
      if (opens) moves.push({ tick: closes ? tick + Math.min(CHANGE, (end - tick) >> 2) : tick, value: DOWN });
    }
  }
  return moves.sort((a, b) => byTick(a, b) || a.value - b.value);
}

/** A staff's sustain pedal. Each bar starts with it as written, however the bar is reached, and it ends up. */
export function pedalControls(bars: readonly PlayedBar[], staff: number, channel: number): ChannelControl[] {
  const controls: ChannelControl[] = [];
  const move = ({ tick, value }: PedalMove): void => {
    if (value !== (controls.at(-1)?.value ?? UP)) controls.push({ kind: "pedal", tick, channel, value });
  };
  for (const played of bars) {
    const staffBar = played.bar.staves[staff];
    if (!staffBar) continue;
    move({ tick: played.tick, value: hasSpanOfKind(staffBar.openSpans, "pedal") ? DOWN : UP });
    movesIn(played, staffBar).forEach(move);
  }
  move({ tick: bars.at(-1)?.end ?? 0, value: UP });
  return controls;
}
