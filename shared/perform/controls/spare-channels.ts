// A bend moves every note of its MIDI channel, so a string that is bent while others sound borrows a channel of its own.
import { DRUM_CHANNEL, PITCHED_CHANNELS } from "../../music/instruments/midi-channels.ts";
import { groupBy } from "../../util/lists.ts";
import { MARK_SOUNDS, type Decoration } from "../notes/marks.ts";
import { type ChannelControl, type MutableNote } from "../performance.ts";
import { byTick } from "../time/ticks.ts";

/** A channel that no staff has, lent to the one that is its `home`. */
export interface SpareChannel {
  readonly channel: number;
  readonly home: number;
  busyUntil: number;
}

const isGlide = (mark: Decoration["marks"][number]): boolean => MARK_SOUNDS[mark].decoration === "glide";

/** Of one channel's sounds, the groups that glide together while something else sounds, in order of time. */
function crowdedGlides(sounds: MutableNote[], decorations: ReadonlyMap<MutableNote, Decoration>): MutableNote[][] {
  const glideOf = (sound: MutableNote): string => decorations.get(sound)?.marks.filter(isGlide).join() ?? "";
  const groups = [
    ...groupBy(
      sounds.sort(byTick),
      (sound) => `${sound.tick} ${glideOf(sound) && `${sound.end} ${glideOf(sound)}`}`,
    ).values(),
  ];
  let latest = 0;
  return groups.filter((group, index) => {
    const first = group[0] as MutableNote;
    const isCrowded = latest > first.tick || (groups[index + 1]?.[0]?.tick ?? Infinity) < first.end;
    for (const { end } of group) latest = Math.max(latest, end);
    return isCrowded && glideOf(first) !== "";
  });
}

/** Moves such sounds to channels that are not `taken`. Where none is left, the string is played straight. */
export function moveGlides(
  sounds: readonly MutableNote[],
  decorations: Map<MutableNote, Decoration>,
  taken: readonly number[],
): SpareChannel[] {
  const homes = new Set([...decorations].flatMap(([{ channel }, { marks }]) => (marks.some(isGlide) ? channel : [])));
  const free = PITCHED_CHANNELS.filter((channel) => !taken.includes(channel));
  const spares: SpareChannel[] = [];
  homes.delete(DRUM_CHANNEL);
  for (const home of homes) {
    for (const group of crowdedGlides(
      sounds.filter(({ channel }) => channel === home),
      decorations,
    )) {
      const { tick, end } = group[0] as MutableNote;
      let spare = spares.find((one) => one.home === home && one.busyUntil <= tick);
      const channel = spare ? undefined : free.pop();
      if (channel) spares.push((spare = { channel, home, busyUntil: end }));
      if (spare) spare.busyUntil = end;
      for (const sound of group) {
        const decoration = decorations.get(sound) as Decoration;
        if (spare) sound.channel = spare.channel;
        else decorations.set(sound, { ...decoration, marks: decoration.marks.filter((mark) => !isGlide(mark)) });
      }
    }
  }
  return spares;
}

/** The controls, with a copy of each for the channels that are lent to its own. */
export const withSpares = (controls: readonly ChannelControl[], spares: readonly SpareChannel[]): ChannelControl[] => [
  ...controls,
  ...spares.flatMap(({ channel, home }) =>
    controls.flatMap((one) => (one.channel === home ? { ...one, channel } : [])),
  ),
];
