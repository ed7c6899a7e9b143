import type { Score } from "../score/model.ts";
import { barOrder } from "./bar-order.ts";
import { readDynamics } from "./dynamics.ts";
import { inflect } from "./guitar.ts";
import { mix } from "./mix.ts";
import { ornament } from "./ornaments.ts";
import { playPedal } from "./pedal.ts";
import type { Control, Performance, PlayedBar, PlayedTempo, Sound } from "./performance.ts";
import { castSounds, playersOf } from "./players.ts";
import { playTempos } from "./tempo.ts";
import { byTick, ticksOf } from "./time.ts";
import { joinUnisons } from "./unisons.ts";
import { MOST_EVENTS, Voice, type Decoration } from "./voice.ts";

function unroll(score: Score): PlayedBar[] {
  const passes = new Uint32Array(score.bars.length);
  let tick = 0;
  return barOrder(score.bars).flatMap((index) => {
    const [bar, pass = 0] = [score.bars[index], passes[index]];
    passes[index] = pass + 1;
    return bar ? { bar, index, pass, tick, end: (tick += Math.max(1, ticksOf(bar.length))) } : [];
  });
}

interface Playing {
  readonly tempos: readonly PlayedTempo[];
  readonly sounds: Sound[];
  readonly decorations: Map<Sound, Decoration>;
}

function playStaves(score: Score, bars: readonly PlayedBar[], tempos: readonly PlayedTempo[]): Playing {
  const playing: Playing = { tempos, sounds: [], decorations: new Map() };
  readDynamics(score).forEach((loudness, staff) => {
    const { channel = 1, role } = score.staves[staff] ?? {};
    const desk = { ...playing, staff, channel, loudness, isBass: role === "bass" };
    const voices: Voice[] = [];
    for (const played of bars) {
      const staffBar = played.bar.staves[staff];
      staffBar?.voices.forEach((_, index) => (voices[index] ??= new Voice(desk, index)).play(played, staffBar));
    }
  });
  return playing;
}

/** Writes out the ornaments among the sounds, and gives the controls of the guitar techniques. */
function decorate({ tempos, sounds, decorations }: Playing): Control[] {
  const controls: Control[] = [];
  for (const [sound, decoration] of decorations) {
    if (sounds.length + controls.length > MOST_EVENTS) break;
    controls.push(...inflect(sound, decoration, tempos));
    const [first, ...others] = ornament(sound, decoration, tempos);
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
  const tempos = playTempos(score, bars);
  const playing = playStaves(score, bars, tempos);
  const techniques = decorate(playing);
  const levels = mix(score, bars, playing.sounds);
  const pedals = score.staves.flatMap(({ channel }, staff) => playPedal(bars, staff, channel));
  castSounds(playing.sounds, playersOf(score.staves));
  const audible = playing.sounds.filter(
    ({ pitch, velocity, player }) => pitch >= 0 && pitch <= 127 && velocity > 0 && !silent.includes(player),
  );
  for (const sound of audible) sound.end = Math.max(sound.end, sound.tick + 1);
  const notes = joinUnisons(audible, apart);
  const end = notes.reduce((latest, note) => Math.max(latest, note.end), bars.at(-1)?.end ?? 0);
  return { bars, notes, controls: [...levels, ...pedals, ...techniques].sort(byTick), tempos, end };
}
