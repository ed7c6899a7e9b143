// Deals the sounds of a staff into lanes, which are the language's voices. A file's voices come and go and may
// overlap; a lane holds one sound at a time, and tied notes must share one.
import { compare } from "../../../music/fraction.ts";
import type { Losses } from "../../losses.ts";
import { byTime, countBefore, endOf, groupBy, timeOf, type NeutralNote } from "../form.ts";
import type { NotePair } from "./spans.ts";
import { nextTied, previousTied } from "../part/ties.ts";

const MOST_LANES = 16;
const EVERY_LANE = Array.from({ length: MOST_LANES }, (_, lane) => lane);

/** By bar, then by lane, then in order of time. */
export type Lanes = NeutralNote[][][];

const isSung = (notes: readonly NeutralNote[]): boolean =>
  notes.some(({ lyrics, kind }) => lyrics.length > 0 && kind === "note");

const pitchOf = ({ heads }: NeutralNote): number => heads.reduce((sum, { midi }) => sum + midi, 0) / heads.length;

/** Whether a voice stands over another where they sound together: by their stems if those differ, else by pitch. */
function standsOver(voice: readonly NeutralNote[], other: readonly NeutralNote[]): boolean {
  const notesOf = (notes: readonly NeutralNote[]): NeutralNote[] =>
    notes.filter(({ kind }) => kind === "note").slice(0, 64);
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
function voicesOf(notes: readonly NeutralNote[]): NeutralNote[][] {
  const voices = [...groupBy(notes, ({ voice }) => voice)]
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
function followLinks(bars: readonly NeutralNote[][][], links: readonly NotePair[]): void {
  const partners = groupBy(
    links.flatMap(([from, to]) => (from.bar === to.bar ? [] : [[from, to] as const, [to, from] as const])),
    ([own]) => own.bar,
  );
  const moves = bars.flatMap(([voice = [], other]) => {
    const lanes = new Set(partners.get(voice[0]?.bar ?? -1)?.map(([, partner]) => partner.lane));
    return !other && lanes.size === 1 && !isSung(voice) ? [{ voice, lane: [...lanes][0] ?? 0 }] : [];
  });
  for (const { voice, lane } of moves) for (const note of voice) note.lane = lane;
}

function chainFrom(first: NeutralNote): NeutralNote[] {
  const chain = [];
  for (let note: NeutralNote | undefined = first; note?.staff === first.staff; note = nextTied(note)) chain.push(note);
  return chain;
}

/** Sets the `lane` of each sound that finds room. `sounds` are those of one staff. */
export function assignVoices(notes: readonly NeutralNote[], slurs: readonly NotePair[], losses: Losses): Lanes {
  const bars = [...groupBy(notes, ({ bar }) => bar).values()].map(voicesOf);
  for (const voices of bars)
    voices.forEach((voice, lane) => voice.forEach((note) => (note.lane = Math.min(lane, MOST_LANES - 1))));
  const ties = notes.flatMap((note): NotePair[] => (nextTied(note) ? [[note, nextTied(note) as NeutralNote]] : []));
  followLinks(bars, [...ties, ...slurs.filter(([from, to]) => from.staff === to.staff)]);

  const lanes: Lanes = [];
  const laneAt = ({ bar }: NeutralNote, lane: number): NeutralNote[] => ((lanes[bar] ??= [])[lane] ??= []);
  const hasRoom = (note: NeutralNote, lane: number): boolean => {
    const list = lanes[note.bar]?.[lane] ?? [];
    const at = countBefore(list, timeOf(note));
    const [before, after] = [list[at - 1], list[at]];
    return (!before || compare(endOf(before), note.start) <= 0) && (!after || compare(endOf(note), after.start) <= 0);
  };
  const put = (chain: readonly NeutralNote[], choices: readonly number[]): boolean => {
    const lane = choices.find((one) => chain.every((note) => hasRoom(note, one)));
    if (lane === undefined) return false;
    for (const note of chain) {
      const list = laneAt(note, (note.lane = lane));
      list.splice(countBefore(list, timeOf(note)), 0, note);
    }
    return true;
  };

  const firsts = notes.filter((note) => note.kind === "note" && previousTied(note)?.staff !== note.staff);
  const chains = firsts.sort(byTime).map(chainFrom);
  const preferredVoices = (chain: readonly NeutralNote[]): number[] =>
    [...new Set(chain.map(({ lane }) => lane))].sort((a, b) => a - b);
  // Words come first, then notes that know their lane, then those that are tied from one lane to another.
  const byPriority = groupBy(chains, (chain) =>
    isSung(chain) && chain[0]?.lane === 0 ? 0 : Math.min(preferredVoices(chain).length, 2),
  );
  const unplaced = [0, 1, 2]
    .flatMap((priority) => byPriority.get(priority) ?? [])
    .filter((chain) => !put(chain, preferredVoices(chain)));
  for (const chain of unplaced)
    if (!put(chain, EVERY_LANE)) losses.add("notes past the 16 voices of a staff were left out", chain.length);
  for (const note of notes) {
    if (note.kind === "note" || (note.kind === "silence" && note.marks.length + note.graces.length === 0)) continue;
    if (!put([note], note.graces.length > 0 ? [note.lane, ...EVERY_LANE] : [note.lane]) && note.marks.length > 0)
      put([note], EVERY_LANE);
  }
  return lanes;
}
