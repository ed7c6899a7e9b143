// The band, which plays from a score's chords in a style, and prints nothing.
//
// style.ts is the form of a style, and styles/ has the data. lineup.ts says who plays. changes.ts reads the chords and
// form.ts the sections, and segments.ts puts the two together. Each of players/ then turns the segments into notes.
import { findInstrument } from "../../music/instruments/instruments.ts";
import { DRUM_CHANNEL, PITCHED_CHANNELS } from "../../music/instruments/midi-channels.ts";
import type { Score } from "../../score/index.ts";
import { type ChannelControl, type PlayedBar, type PlayedTempo, type Sound } from "../performance.ts";
import type { Performers } from "../performers.ts";
import type { BandPlayer } from "./lineup.ts";
import { playBass } from "./players/bass.ts";
import { playComping } from "./players/comping.ts";
import { playDrums } from "./players/drums.ts";
import { seeded } from "./seeded.ts";
import { segmentsOf, type Segment } from "./segments.ts";
import type { BandNote } from "./steps.ts";
import type { Style } from "./style.ts";

/** By how much a velocity may stray either way, as a player's does. */
const UNEVENNESS = 4;
const SOFTEST = 12;

const PLAYERS: Record<BandPlayer, (segments: readonly Segment[], tempos: readonly PlayedTempo[]) => BandNote[]> = {
  drums: playDrums,
  bass: playBass,
  guitar: (segments, tempos) => playComping("guitar", segments, tempos),
  keys: (segments, tempos) => playComping("keys", segments, tempos),
};

const programOf = (player: BandPlayer, style: Style | undefined): number =>
  style && player !== "drums" ? (findInstrument(style.instruments[player])?.program ?? 0) : 0;

/** A player's volume and first instrument, and each change of instrument that a change of style brings. */
function controlsOf(player: BandPlayer, channel: number, bars: readonly PlayedBar[], volume: number): ChannelControl[] {
  const programs: ChannelControl[] = [];
  for (const { style, tick } of bars) {
    const [value, last] = [programOf(player, style), programs.at(-1)];
    if (style && value !== last?.value) programs.push({ kind: "program", tick: last ? tick : 0, channel, value });
  }
  return [...programs, { kind: "volume", tick: 0, channel, value: volume }];
}

/** For when MIDI has no channel left: that of the part whose instrument is the nearest. */
function sharedChannel({ staves }: Score, program: number): number {
  const distance = ({ options }: Score["staves"][number]): number =>
    Math.abs((options.instrument?.program ?? 0) - program);
  const pitched = staves.filter(({ channel }) => channel !== DRUM_CHANNEL);
  return pitched.toSorted((a, b) => distance(a) - distance(b))[0]?.channel ?? 1;
}

/** The band's notes and controls. Each player takes a MIDI channel that the score has left free. */
export function playBand(
  score: Score,
  bars: readonly PlayedBar[],
  tempos: readonly PlayedTempo[],
  { band }: Performers,
): { sounds: Sound[]; controls: ChannelControl[] } {
  const segments = band.length > 0 ? segmentsOf(score, bars) : [];
  const isFree = (channel: number): boolean => !score.staves.some((staff) => staff.channel === channel);
  const free = PITCHED_CHANNELS.filter(isFree);
  const parts = band.map(({ player, performer }) => {
    const own = player === "drums" ? DRUM_CHANNEL : free.shift();
    const channel = own ?? sharedChannel(score, programOf(player, segments[0]?.bar.style));
    const sounds = PLAYERS[player](segments, tempos).map(({ segment, ...note }): Sound => {
      const stray = Math.round(UNEVENNESS * (2 * seeded(note.tick, note.pitch) - 1));
      const velocity = Math.max(SOFTEST, Math.min(127, note.velocity + segment.velocityChange(note.tick) + stray));
      return { ...note, velocity, channel, performer, bar: segment.bar.played };
    });
    return { sounds, controls: isFree(channel) ? controlsOf(player, channel, bars, score.options.volume) : [] };
  });
  return { sounds: parts.flatMap(({ sounds }) => sounds), controls: parts.flatMap(({ controls }) => controls) };
}
