// Programs and volumes. They belong to a channel, which several staves may share.
import { isStrum, type Strum } from "../../music/strum.ts";
import type { Score, StaffSetting } from "../../score/index.ts";
import type { ChannelControl, PlayedBar, MutableNote } from "../performance.ts";
import { byTick, inForceAt, ticksOf } from "../time/ticks.ts";

interface StaffMix {
  readonly tick: number;
  readonly staff: number;
  readonly program: number;
  readonly volume: number;
}

const STEEL_GUITAR = 25;

/** A staff's first program and volume, and each change of them. */
function mixChangesOf(score: Score, bars: readonly PlayedBar[], staff: number): StaffMix[] {
  // A sheet that names no instrument is strummed on a guitar.
  const isSheet = score.staves[staff]?.partName === "" && !score.options.instrument;
  const mixes: StaffMix[] = [];
  const set = (tick: number, { clef, volume, pattern, ...setting }: StaffSetting, row: Strum | undefined): void => {
    const strums = isSheet && setting.program === 0 && (pattern === "block" ? row !== undefined : isStrum(pattern));
    // On the drum channel another program would choose another kit.
    const program = clef === "percussion" ? 0 : strums ? STEEL_GUITAR : setting.program;
    const last = mixes.at(-1);
    if (last?.program !== program || last.volume !== volume)
      mixes.push({ tick: last ? tick : 0, staff, program, volume });
  };
  for (const { bar, tick, strum } of bars) {
    const staffBar = bar.staves[staff];
    if (!staffBar) continue;
    set(tick, staffBar.setting, strum);
    for (const { start, setting } of staffBar.changes) set(tick + ticksOf(start), setting, strum);
  }
  return mixes;
}

/** A channel has the program of its top staff until one of them changes it, and the volume of the loudest. */
function controlsOf(channel: number, staves: readonly (readonly StaffMix[])[]): ChannelControl[] {
  const controls: ChannelControl[] = [];
  const now = new Map<number, StaffMix>();
  let volume: number | undefined;
  const all = staves.flat().sort(byTick);
  all.forEach((mix, index) => {
    const { tick, staff, program } = mix;
    const changed = index === 0 || program !== (now.get(staff) ?? mix).program;
    if (changed) controls.push({ kind: "program", tick, channel, value: program });
    now.set(staff, mix);
    if (all[index + 1]?.tick === tick) return;
    const loudest = Math.max(...[...now.values()].map((each) => each.volume));
    if (loudest !== volume) controls.push({ kind: "volume", tick, channel, value: (volume = loudest) });
  });
  return controls;
}

/** Gives each channel's programs and volumes, and softens the `sounds` of staves that are quieter than it. */
export function mixChannels(
  score: Score,
  bars: readonly PlayedBar[],
  sounds: readonly MutableNote[],
): ChannelControl[] {
  const mixes = score.staves.map((_, staff) => mixChangesOf(score, bars, staff));
  const volumes = new Map<number, ChannelControl[]>();
  const controls = [...new Set(score.staves.map(({ channel }) => channel))].flatMap((channel) => {
    const sharing = mixes.filter((_, staff) => score.staves[staff]?.channel === channel);
    const own = controlsOf(channel, sharing);
    const levels = own.filter(({ kind }) => kind === "volume");
    volumes.set(channel, levels);
    return own;
  });
  for (const sound of sounds) {
    const wanted = inForceAt(mixes[sound.staff] ?? [], sound.tick)?.volume ?? 0;
    const actual =
      inForceAt(volumes.get(score.staves[sound.staff]?.channel ?? sound.channel) ?? [], sound.tick)?.value ?? 0;
    const velocity = Math.max(12, Math.min(127, sound.velocity));
    sound.velocity = wanted < actual ? Math.round((velocity * wanted) / actual) : velocity;
  }
  return controls;
}
