// Hairpins on held notes. A note's velocity is fixed once it is struck, so it is struck as loud as it will get, and
// its channel's expression holds it back.
import { DRUM_CHANNEL } from "../../music/instruments/midi-channels.ts";
import { isSustained } from "../../music/instruments/midi-programs.ts";
import { hasSpanOfKind } from "../../score/index.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
import type { Loudness } from "../notes/dynamics.ts";
import { TICKS_PER_QUARTER, type ChannelControl, type MutableNote, type PlayedBar } from "../performance.ts";
import { byTick, countWhile, inForceAt } from "../time/ticks.ts";

const FULL = 127;
const STEP = TICKS_PER_QUARTER / 8;
const MOST_STEPS = 256;
/** A shorter note is over before a swell could be heard. */
const SHORTEST = TICKS_PER_QUARTER;

/** The level at even steps from the start of a note, or of several that overlap, to its end. */
type Swell = { readonly tick: number; readonly level: number }[];

function levelsIn(from: number, end: number, loudness: Loudness, bars: readonly PlayedBar[]): Swell {
  const step = Math.max(STEP, Math.ceil((end - from) / MOST_STEPS));
  return Array.from({ length: Math.ceil((end - from) / step) }, (_, count) => {
    const tick = from + count * step;
    const bar = inForceAt(bars, tick);
    return { tick, level: bar ? loudness(bar.index, tick - bar.tick) : 0 };
  });
}

/** The controls of one channel, whose `sounds` are in order. It raises their velocities to make up for them. */
function swellChannel(
  sounds: readonly MutableNote[],
  loudness: readonly Loudness[],
  bars: readonly PlayedBar[],
): ChannelControl[] {
  const runs: { tick: number; end: number; loudness: Loudness }[] = [];
  for (const { tick, end, staff, bar } of sounds) {
    const [own, last] = [loudness[staff], runs.at(-1)];
    if (!own || end - tick < SHORTEST || !isSustained(bar.bar.staves[staff]?.setting.program ?? 0)) continue;
    // A sudden dynamic gives two levels, and only a hairpin more.
    if (new Set(levelsIn(tick, end, own, bars).map(({ level }) => level)).size < 3) continue;
    if (last && tick < last.end) last.end = Math.max(last.end, end);
    else runs.push({ tick, end, loudness: own });
  }
  const channel = sounds[0]?.channel ?? 1;
  const values = new Map<number, number>();
  for (const run of runs) {
    const levels = levelsIn(run.tick, run.end, run.loudness, bars);
    const peak = Math.max(...levels.map(({ level }) => level));
    for (const { tick, level } of levels) values.set(tick, Math.round((FULL * level) / peak));
    // The note dies away at the level that it has reached.
    values.set(sounds[countWhile(sounds, ({ tick }) => tick < run.end)]?.tick ?? bars.at(-1)?.end ?? run.end, FULL);
  }
  const controls = [...values]
    .map(([tick, value]): ChannelControl => ({ kind: "expression", tick, channel, value }))
    .sort(byTick)
    .filter(({ value }, index, all) => value !== (all[index - 1]?.value ?? FULL));
  for (const sound of controls.length > 0 ? sounds : [])
    sound.velocity = Math.round((sound.velocity * FULL) / (inForceAt(controls, sound.tick)?.value ?? FULL));
  return controls;
}

/** Swells and fades the held notes under hairpins, on instruments that are blown, bowed or sung. */
export function swellControls(
  sounds: readonly MutableNote[],
  loudness: readonly Loudness[],
  bars: readonly PlayedBar[],
): ChannelControl[] {
  const hasHairpin = bars.some(({ bar }) =>
    bar.staves.some(({ voices }) =>
      voices.some((voice) => voice.some(({ opens }) => hasSpanOfKind(opens, "cresc") || hasSpanOfKind(opens, "dim"))),
    ),
  );
  if (!hasHairpin) return [];
  const channels = new Map<number, MutableNote[]>();
  for (const sound of sounds)
    if (sound.channel !== DRUM_CHANNEL) getOrAdd(channels, sound.channel, () => []).push(sound);
  return [...channels.values()].flatMap((own) => swellChannel(own.sort(byTick), loudness, bars));
}
