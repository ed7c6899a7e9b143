// Which MIDI channel each staff plays on. There are fifteen besides the drums', and each has one instrument.
import { DRUM_CHANNEL, PITCHED_CHANNELS } from "../../music/instruments/midi-channels.ts";
import { PROGRAM_NAMES } from "../../music/instruments/midi-programs.ts";
import { info, quote, warning, type Problem } from "../../syntax/index.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
import type { PlannedStaff } from "./plan-staves.ts";

/** From `low` to `high`, both included. */
const programs = (low: number, high: number): number[] => Array.from({ length: high - low + 1 }, (_, at) => low + at);

/** What decides a staff's MIDI channel. `channel` is one that its options ask for. */
export interface ChannelRequest {
  readonly part: number;
  readonly program: number;
  readonly drums: boolean;
  readonly channel: number | undefined;
}

/** One instrument in several sizes or tones: pianos, guitars, basses, bowed strings, voices, saxophones, oboes, flutes. */
const SIBLINGS = [
  programs(0, 3),
  [24, 25],
  programs(26, 30),
  programs(32, 35),
  programs(40, 43),
  programs(48, 51),
  programs(52, 54),
  programs(64, 67),
  [68, 69],
  [72, 73],
];
/** Keyboards, mallets, plucked strings, basses and drums. General MIDI's own families put timpani among the strings. */
const STRUCK = [
  programs(0, 7),
  [...programs(8, 15), 108, 112, 113, 114],
  [...programs(24, 31), 45, 46, ...programs(104, 107)],
  programs(32, 39),
  [47, ...programs(115, 119)],
];
/** Organs, bowed strings, brass, reeds, pipes and synths. */
const HELD = [
  [...programs(16, 23), 109],
  [...programs(40, 44), ...programs(48, 51), 110],
  programs(56, 63),
  [...programs(64, 71), 111],
  programs(72, 79),
  programs(80, 95),
];
/** Groups of General MIDI programs, from the closest to the loosest. */
const LIKENESSES = [SIBLINGS, [...STRUCK, ...HELD], [STRUCK.flat(), [...HELD.flat(), ...programs(52, 54)]]];

/** How unlike two programs sound, from 0. Within a group, neighbours are the most alike. */
function unlikeness(a: number, b: number): number {
  if (a === b) return 0;
  const level = LIKENESSES.findIndex((groups) => groups.some((group) => group.includes(a) && group.includes(b)));
  return (level < 0 ? LIKENESSES.length : level) * PROGRAM_NAMES.length + Math.abs(a - b);
}

/** Staves that will have one channel. */
interface Sharers {
  readonly program: number;
  channel: number | undefined;
  joined?: Sharers;
}

const leaderOf = (sharers: Sharers): Sharers => (sharers.joined ? leaderOf(sharers.joined) : sharers);

/** Joins the most alike, until there is a channel for each that is left. */
function shareChannels(all: readonly Sharers[]): void {
  let excess = all.length - PITCHED_CHANNELS.length;
  if (excess <= 0) return;
  const pairs = all.flatMap((later, index) =>
    all.slice(0, index).map((earlier) => ({ earlier, later, cost: unlikeness(earlier.program, later.program) })),
  );
  for (const { earlier, later } of pairs.sort((a, b) => a.cost - b.cost)) {
    const [one, other] = [leaderOf(earlier), leaderOf(later)];
    if (one === other || (one.channel && other.channel)) continue;
    one.channel ??= other.channel;
    other.joined = one;
    if (--excess === 0) return;
  }
}

/** A channel for each staff: one to a part, and 10 for drums alone. When they run out, the most alike parts share. */
export function assignChannels(staves: readonly ChannelRequest[]): number[] {
  const byKey = new Map<string, Sharers>();
  const sharers = staves.map(({ part, program, drums, channel = drums ? DRUM_CHANNEL : undefined }) => {
    const key = channel ? `${channel}` : `${part} ${program}`;
    return getOrAdd(byKey, key, () => ({ program, channel }));
  });
  const pitched = [...byKey.values()].filter(({ channel }) => channel !== DRUM_CHANNEL);
  shareChannels(pitched);
  const free = PITCHED_CHANNELS.filter((number) => !pitched.some(({ channel }) => channel === number));
  return sharers.map((one) => (leaderOf(one).channel ??= free.shift()) ?? 1);
}

/** Names each part that had to share a channel. It is a warning if the part sounds as another instrument for that. */
export function explainSharedChannels(staves: readonly PlannedStaff[]): Problem[] {
  const programOf = ({ setup }: PlannedStaff): number => setup.instrument.program;
  const isSameSound = (a: PlannedStaff, b: PlannedStaff): boolean =>
    a.staff.channel === b.staff.channel && a.staff.part === b.staff.part && programOf(a) === programOf(b);
  const nameOf = (one: PlannedStaff): string =>
    quote(one.staff.partName || one.staff.name || one.setup.instrument.name);
  return staves.flatMap((one) => {
    const { channel } = one.staff;
    const top = staves.find(({ staff }) => staff.channel === channel) ?? one;
    const wasAsked = one.setup.options.channel !== undefined && top.setup.options.channel !== undefined;
    if (top === one || channel === DRUM_CHANNEL || wasAsked || staves.find((other) => isSameSound(other, one)) !== one)
      return [];
    const message = `MIDI has ${PITCHED_CHANNELS.length} channels for instruments, so ${nameOf(one)} shares one with ${nameOf(top)}`;
    const hint = "to choose which parts share, give them the same channel, as in { channel = 3 }";
    return programOf(one) === programOf(top)
      ? info("shared-channel", one.place, message, hint)
      : warning("shared-channel", one.place, `${message}, and sounds as ${PROGRAM_NAMES[programOf(top)]}`, hint);
  });
}
