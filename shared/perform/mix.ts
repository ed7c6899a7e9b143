// Programs and volumes. They belong to a channel, which several staves may share.
import type { Score, StaffSetting } from "../score/model.ts";
import type { Control, PlayedBar, Sound } from "./performance.ts";
import { byTick, inForce, ticksOf } from "./time.ts";

interface Fader {
  readonly tick: number;
  readonly staff: number;
  readonly program: number;
  readonly volume: number;
}

/** A staff's first program and volume, and each change of them. */
function fadersOf(bars: readonly PlayedBar[], staff: number): Fader[] {
  const faders: Fader[] = [];
  const set = (tick: number, { clef, volume, ...setting }: StaffSetting): void => {
    // On the drum channel another program would choose another kit.
    const program = clef === "percussion" ? 0 : setting.program;
    const last = faders.at(-1);
    if (last?.program !== program || last.volume !== volume) faders.push({ tick, staff, program, volume });
  };
  for (const { bar, tick } of bars) {
    const staffBar = bar.staves[staff];
    if (!staffBar) continue;
    set(tick, staffBar.setting);
    for (const { start, setting } of staffBar.changes) set(tick + ticksOf(start), setting);
  }
  return faders;
}

/** A channel has the program of its top staff until one of them changes it, and the volume of the loudest. */
function controlsOf(channel: number, staves: readonly (readonly Fader[])[]): Control[] {
  const controls: Control[] = [];
  const now = new Map<number, Fader>();
  let volume: number | undefined;
  staves
    .flat()
    .sort(byTick)
    .forEach((fader, index, all) => {
      const { tick, staff, program } = fader;
      const changed = index === 0 || program !== (now.get(staff) ?? fader).program;
      if (changed) controls.push({ kind: "program", tick, channel, value: program });
      now.set(staff, fader);
      if (all[index + 1]?.tick === tick) return;
      const loudest = Math.max(...[...now.values()].map((each) => each.volume));
      if (loudest !== volume) controls.push({ kind: "volume", tick, channel, value: (volume = loudest) });
    });
  return controls;
}

/** Gives each channel's programs and volumes, and softens the `sounds` of staves that are quieter than theirs. */
export function mix(score: Score, bars: readonly PlayedBar[], sounds: readonly Sound[]): Control[] {
  const faders = score.staves.map((_, staff) => fadersOf(bars, staff));
  const volumes = new Map<number, Control[]>();
  const controls = [...new Set(score.staves.map(({ channel }) => channel))].flatMap((channel) => {
    const sharing = faders.filter((_, staff) => score.staves[staff]?.channel === channel);
    const own = controlsOf(channel, sharing);
    const levels = own.filter(({ kind }) => kind === "volume");
    volumes.set(channel, levels);
    return own;
  });
  for (const sound of sounds) {
    const wanted = inForce(faders[sound.staff] ?? [], sound.tick)?.volume ?? 0;
    const actual = inForce(volumes.get(sound.channel) ?? [], sound.tick)?.value ?? 0;
    const velocity = Math.max(12, Math.min(127, sound.velocity));
    sound.velocity = wanted < actual ? Math.round((velocity * wanted) / actual) : velocity;
  }
  return controls;
}
