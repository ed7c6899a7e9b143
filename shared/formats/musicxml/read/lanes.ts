// Deals the sounds of a staff into lanes, which are the language's voices. A file's voices come and go and may
// overlap; a lane holds one sound at a time, and tied notes must share one.
import { compare } from "../../../music/fraction.ts";
import type { Losses } from "../../losses.ts";
import { byTime, countBefore, endOf, groupBy, timeOf, type Sound } from "./found.ts";
import type { Slur } from "./spans.ts";
import { nextOf, previousOf } from "./ties.ts";

const MOST_LANES = 16;
const EVERY_LANE = Array.from({ length: MOST_LANES }, (_, lane) => lane);

/** By bar, then by lane, then in order of time. */
export type Lanes = Sound[][][];

const isSung = (sounds: readonly Sound[]): boolean =>
  sounds.some(({ lyrics, kind }) => lyrics.length > 0 && kind === "note");

const pitchOf = ({ heads }: Sound): number => heads.reduce((sum, { midi }) => sum + midi, 0) / heads.length;

/** Whether a voice stands over another where they sound together: by their stems if those differ, else by pitch. */
function standsOver(voice: readonly Sound[], other: readonly Sound[]): boolean {
  const notesOf = (sounds: readonly Sound[]): Sound[] => sounds.filter(({ kind }) => kind === "note").slice(0, 64);
  const others = notesOf(other);
  let [stems, pitches] = [0, 0];
  for (const one of notesOf(voice)) {
    for (const two of others) {
      if (compare(one.start, endOf(two)) >= 0 || compare(two.start, endOf(one)) >= 0) continue;
      stems += one.stem * two.stem < 0 ? one.stem : 0;
      pitches += Math.sign(pitchOf(one) - pitchOf(two));
    }
  }
  return (stems || pitches) > 0;
}

/** The voices of a bar from the first down. The first has the words, and its stems go up. */
function voicesOf(sounds: readonly Sound[]): Sound[][] {
  const voices = [...groupBy(sounds, ({ voice }) => voice)]
    .sort(([a], [b]) => Number(a) - Number(b) || 0)
    .map(([, voice]) => voice)
    .filter((voice) => voice.some(({ kind }) => kind !== "silence"));
  const lead = (index: number): void => void (index > 0 && voices.unshift(...voices.splice(index, 1)));
  for (let index = 1; index < Math.min(voices.length, MOST_LANES); index++)
    if (standsOver(voices[index] ?? [], voices[0] ?? [])) lead(index);
  lead(voices.findIndex(isSung));
  return voices;
}

/** A voice that is alone in its bar stays in a lower lane if its ties and slurs all lead there. */
function followLinks(bars: readonly Sound[][][], links: readonly Slur[]): void {
  const partners = groupBy(
    links.flatMap(([from, to]) => (from.bar === to.bar ? [] : [[from, to] as const, [to, from] as const])),
    ([own]) => own.bar,
  );
  const moves = bars.flatMap(([voice = [], other]) => {
    const lanes = new Set(partners.get(voice[0]?.bar ?? -1)?.map(([, partner]) => partner.lane));
    return !other && lanes.size === 1 && !isSung(voice) ? [{ voice, lane: [...lanes][0] ?? 0 }] : [];
  });
  for (const { voice, lane } of moves) for (const sound of voice) sound.lane = lane;
}

function chainFrom(first: Sound): Sound[] {
  const chain = [];
  for (let sound: Sound | undefined = first; sound?.staff === first.staff; sound = nextOf(sound)) chain.push(sound);
  return chain;
}

/** Sets the `lane` of each sound that finds room. `sounds` are those of one staff. */
export function dealLanes(sounds: readonly Sound[], slurs: readonly Slur[], losses: Losses): Lanes {
  const bars = [...groupBy(sounds, ({ bar }) => bar).values()].map(voicesOf);
  for (const voices of bars)
    voices.forEach((voice, lane) => voice.forEach((sound) => (sound.lane = Math.min(lane, MOST_LANES - 1))));
  const ties = sounds.flatMap((sound): Slur[] => (nextOf(sound) ? [[sound, nextOf(sound) as Sound]] : []));
  followLinks(bars, [...ties, ...slurs.filter(([from, to]) => from.staff === to.staff)]);

  const lanes: Lanes = [];
  const laneAt = ({ bar }: Sound, lane: number): Sound[] => ((lanes[bar] ??= [])[lane] ??= []);
  const hasRoom = (sound: Sound, lane: number): boolean => {
    const list = lanes[sound.bar]?.[lane] ?? [];
    const at = countBefore(list, timeOf(sound));
    const [before, after] = [list[at - 1], list[at]];
    return (!before || compare(endOf(before), sound.start) <= 0) && (!after || compare(endOf(sound), after.start) <= 0);
  };
  const put = (chain: readonly Sound[], choices: readonly number[]): boolean => {
    const lane = choices.find((one) => chain.every((sound) => hasRoom(sound, one)));
    if (lane === undefined) return false;
    for (const sound of chain) {
      const list = laneAt(sound, (sound.lane = lane));
      list.splice(countBefore(list, timeOf(sound)), 0, sound);
    }
    return true;
  };

  const firsts = sounds.filter((sound) => sound.kind === "note" && previousOf(sound)?.staff !== sound.staff);
  const chains = firsts.sort(byTime).map(chainFrom);
  const wishesOf = (chain: readonly Sound[]): number[] =>
    [...new Set(chain.map(({ lane }) => lane))].sort((a, b) => a - b);
  // Words come first, then notes that know their lane, then those that are tied from one lane to another.
  const turns = groupBy(chains, (chain) =>
    isSung(chain) && chain[0]?.lane === 0 ? 0 : Math.min(wishesOf(chain).length, 2),
  );
  const crowded = [0, 1, 2].flatMap((turn) => turns.get(turn) ?? []).filter((chain) => !put(chain, wishesOf(chain)));
  for (const chain of crowded)
    if (!put(chain, EVERY_LANE)) losses.add("notes past the 16 voices of a staff were left out", chain.length);
  for (const sound of sounds) {
    if (sound.kind === "note" || (sound.kind === "silence" && sound.marks.length + sound.graces.length === 0)) continue;
    if (!put([sound], sound.graces.length > 0 ? [sound.lane, ...EVERY_LANE] : [sound.lane]) && sound.marks.length > 0)
      put([sound], EVERY_LANE);
  }
  return lanes;
}
