import type { Score } from "../score/index.ts";
import { barOrder } from "./time/bar-order.ts";
import { readDynamics } from "./notes/dynamics.ts";
import { techniqueControls } from "./controls/guitar-techniques.ts";
import { mixChannels } from "./controls/channel-mix.ts";
import { ornamentNotes } from "./notes/ornaments.ts";
import { pedalControls } from "./controls/pedal.ts";
import type { ChannelControl, Performance, PlayedBar, PlayedTempo, MutableNote } from "./performance.ts";
import { assignPerformers, performersOf } from "./performers.ts";
import { tempoMap } from "./time/tempo-map.ts";
import { byTick, ticksOf } from "./time/ticks.ts";
import { joinUnisons } from "./notes/unisons.ts";
import { MAX_EVENTS, VoicePlayer, type Decoration } from "./notes/voice-player.ts";

function unroll(score: Score): PlayedBar[] {
  const passes = new Uint32Array(score.bars.length);
  let tick = 0;
  return barOrder(score.bars).flatMap((index) => {
    const [bar, pass = 0] = [score.bars[index], passes[index]];
    passes[index] = pass + 1;
    return bar ? { bar, index, pass, tick, end: (tick += Math.max(1, ticksOf(bar.length))) } : [];
  });
}

interface PlayedStaves {
  readonly tempos: readonly PlayedTempo[];
  readonly sounds: MutableNote[];
  readonly decorations: Map<MutableNote, Decoration>;
}

function playStaves(score: Score, bars: readonly PlayedBar[], tempos: readonly PlayedTempo[]): PlayedStaves {
  const staves: PlayedStaves = { tempos, sounds: [], decorations: new Map() };
  readDynamics(score).forEach((loudness, staff) => {
    const { channel = 1, role } = score.staves[staff] ?? {};
    const context = { ...staves, staff, channel, loudness, isBass: role === "bass" };
    const voices: VoicePlayer[] = [];
    for (const played of bars) {
      const staffBar = played.bar.staves[staff];
      staffBar?.voices.forEach((_, index) =>
        (voices[index] ??= new VoicePlayer(context, index)).play(played, staffBar),
      );
    }
  });
  return staves;
}

/** Writes out the ornaments among the sounds, and gives the controls of the guitar techniques. */
function decorate({ tempos, sounds, decorations }: PlayedStaves): ChannelControl[] {
  const controls: ChannelControl[] = [];
  for (const [sound, decoration] of decorations) {
    if (sounds.length + controls.length > MAX_EVENTS) break;
    controls.push(...techniqueControls(sound, decoration, tempos));
    const [first, ...others] = ornamentNotes(sound, decoration, tempos);
    Object.assign(sound, first);
    sounds.push(...others);
  }
  return controls;
}

/**
 * Plays a score in the mind: every note and control at its time, with repeats and jumps unrolled. `silent` players only
 * rest. Those who are kept `apart` each have their own note where they meet, so that any can be muted later.
 */
export function perform(score: Score, silent: readonly number[] = [], apart = false): Performance {
  const bars = unroll(score);
  const tempos = tempoMap(score, bars);
  const staves = playStaves(score, bars, tempos);
  const techniques = decorate(staves);
  const levels = mixChannels(score, bars, staves.sounds);
  const pedals = score.staves.flatMap(({ channel }, staff) => pedalControls(bars, staff, channel));
  assignPerformers(staves.sounds, performersOf(score.staves));
  const audible = staves.sounds.filter(
    ({ pitch, velocity, performer }) => pitch >= 0 && pitch <= 127 && velocity > 0 && !silent.includes(performer),
  );
  for (const sound of audible) sound.end = Math.max(sound.end, sound.tick + 1);
  const notes = joinUnisons(audible, apart);
  const end = notes.reduce((latest, note) => Math.max(latest, note.end), bars.at(-1)?.end ?? 0);
  return { bars, notes, controls: [...levels, ...pedals, ...techniques].sort(byTick), tempos, end };
}
