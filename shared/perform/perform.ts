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
import { MAX_EVENTS, VoicePlayer, type VoiceContext } from "./notes/voice-player.ts";

function unrollRepeats(score: Score): PlayedBar[] {
  const passes = new Uint32Array(score.bars.length);
  let tick = 0;
  return barOrder(score.bars).flatMap((index) => {
    const [bar, pass = 0] = [score.bars[index], passes[index]];
    passes[index] = pass + 1;
    return bar ? { bar, index, pass, tick, end: (tick += Math.max(1, ticksOf(bar.length))) } : [];
  });
}

type PlayedStaves = Pick<VoiceContext, "sounds" | "decorations">;

function playStaves(score: Score, bars: readonly PlayedBar[], tempos: readonly PlayedTempo[]): PlayedStaves {
  const staves: PlayedStaves = { sounds: [], decorations: new Map() };
  readDynamics(score).forEach((loudness, staff) => {
    const { channel = 1, role } = score.staves[staff] ?? {};
    const context = { ...staves, tempos, staff, channel, loudness, isBass: role === "bass" };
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
function playDecorations(
  sounds: MutableNote[],
  decorations: PlayedStaves["decorations"],
  tempos: readonly PlayedTempo[],
): ChannelControl[] {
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

/** The sounds that MIDI can play and that a listener is to hear, each at least a tick long. */
function audible(sounds: readonly MutableNote[], silent: readonly number[]): MutableNote[] {
  const kept = sounds.filter(
    ({ pitch, velocity, performer }) => pitch >= 0 && pitch <= 127 && velocity > 0 && !silent.includes(performer),
  );
  for (const sound of kept) sound.end = Math.max(sound.end, sound.tick + 1);
  return kept;
}

/**
 * Works out every note and control of a score at its time, with repeats and jumps unrolled. `silent` performers only
 * rest. With `keepApart`, performers who meet on a pitch each keep their own note, so that any can be muted later.
 */
export function perform(score: Score, silent: readonly number[] = [], keepApart = false): Performance {
  const bars = unrollRepeats(score);
  const tempos = tempoMap(score, bars);
  const { sounds, decorations } = playStaves(score, bars, tempos);
  const techniques = playDecorations(sounds, decorations, tempos);
  const levels = mixChannels(score, bars, sounds);
  const pedals = score.staves.flatMap(({ channel }, staff) => pedalControls(bars, staff, channel));
  assignPerformers(sounds, performersOf(score.staves));
  const notes = joinUnisons(audible(sounds, silent), keepApart);
  const end = notes.reduce((latest, note) => Math.max(latest, note.end), bars.at(-1)?.end ?? 0);
  return { bars, notes, controls: [...levels, ...pedals, ...techniques].sort(byTick), tempos, end };
}
