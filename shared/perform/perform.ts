import type { Score } from "../score/index.ts";
import { playBand } from "./band/band.ts";
import { givesWayToBand } from "./band/lineup.ts";
import { swellControls } from "./controls/swells.ts";
import { countInClicks, countInTicks } from "./time/count-in.ts";
import { playedBars, timesForEveryVerse } from "./time/played-bars.ts";
import { readDynamics, type Loudness } from "./notes/dynamics.ts";
import { moveGlides, withSpares } from "./controls/spare-channels.ts";
import { keyShiftOf, techniqueControls } from "./controls/guitar-techniques.ts";
import { mixChannels } from "./controls/channel-mix.ts";
import { ornamentNotes } from "./notes/ornaments.ts";
import { pedalControls } from "./controls/pedal.ts";
import type { ChannelControl, Performance, PlayedBar, PlayedTempo, MutableNote, Sound } from "./performance.ts";
import { assignPerformers, performersOf } from "./performers.ts";
import { tempoMap } from "./time/tempo-map.ts";
import { byTick } from "./time/ticks.ts";
import { joinUnisons } from "./notes/unisons.ts";
import { MAX_EVENTS, VoicePlayer, type VoiceContext } from "./notes/voice-player.ts";

export interface PerformOptions {
  /** For each performer, 1 to play as written, which is the default, and 0 to rest. */
  readonly levels?: readonly number[];
  /** Performers who meet on a pitch each keep their own note, so that any can be muted later. */
  readonly keepApart?: boolean;
  /** It starts with a count-in, and goes round until every verse has been sung. */
  readonly forPractice?: boolean;
}

type PlayedStaves = Pick<VoiceContext, "sounds" | "decorations">;

function playStaves(
  score: Score,
  bars: readonly PlayedBar[],
  tempos: readonly PlayedTempo[],
  dynamics: readonly Loudness[],
): PlayedStaves {
  const staves: PlayedStaves = { sounds: [], decorations: new Map() };
  dynamics.forEach((loudness, staff) => {
    const own = score.staves[staff];
    if (!own) return;
    const roles = { isBass: own.role === "bass", isChords: own.role === "chords", givesWay: givesWayToBand(own) };
    const context = { ...staves, ...roles, tempos, staff, channel: own.channel, loudness };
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
    sound.pitch += keyShiftOf(decoration);
    const [first, ...others] = ornamentNotes(sound, decoration, tempos);
    Object.assign(sound, first);
    sounds.push(...others);
  }
  return controls;
}

/** The sounds that MIDI can play and that a listener is to hear, each at its level and at least a tick long. */
function audible(sounds: readonly Sound[], levels: readonly number[]): Sound[] {
  for (const sound of sounds) {
    sound.velocity = Math.min(127, Math.ceil(sound.velocity * (levels[sound.performer] ?? 1)));
    sound.end = Math.max(sound.end, sound.tick + 1);
  }
  return sounds.filter(({ pitch, velocity }) => pitch >= 0 && pitch <= 127 && velocity > 0);
}

/** Works out every note and control of a score at its time, with repeats and jumps unrolled. */
export function perform(
  score: Score,
  { levels = [], keepApart = false, forPractice }: PerformOptions = {},
): Performance {
  const times = forPractice ? timesForEveryVerse(score) : score.options.play_times;
  const bars = playedBars(score, times, forPractice && score.bars[0] ? countInTicks(score.bars[0]) : 0);
  const tempos = tempoMap(score, bars);
  const dynamics = readDynamics(score);
  const performers = performersOf(score);

  const { sounds, decorations } = playStaves(score, bars, tempos, dynamics);
  const band = playBand(score, bars, tempos, performers);
  const spares = moveGlides(
    sounds,
    decorations,
    [...score.staves, ...band.controls].map(({ channel }) => channel),
  );
  const techniques = playDecorations(sounds, decorations, tempos);
  const swells = swellControls(sounds, dynamics, bars);
  const mix = mixChannels(score, bars, sounds);
  const pedals = score.staves.flatMap(({ channel }, staff) => pedalControls(bars, staff, channel));
  assignPerformers(sounds, performers);
  const clicks = bars[0] ? countInClicks(bars[0]) : [];

  const notes = joinUnisons(audible([...clicks, ...sounds, ...band.sounds], levels), keepApart);
  const controls = [...withSpares([...mix, ...pedals], spares), ...band.controls, ...techniques, ...swells].sort(
    byTick,
  );
  const end = notes.reduce((latest, note) => Math.max(latest, note.end), bars.at(-1)?.end ?? 0);
  return { bars, notes, controls, tempos, end };
}
