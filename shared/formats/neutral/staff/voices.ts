// Sorts the notes of a staff into written voices. A file's own voices come and go and may
// overlap themselves. A written voice holds one note at a time, and tied notes must share one.
import { compare } from "../../../music/fraction.ts";
import { groupBy, mean, range } from "../../../util/lists.ts";
import type { Losses } from "../../losses.ts";
import type { NeutralNote } from "../form.ts";
import { nextTied, previousTied } from "../part/ties.ts";
import { byTime, countBefore, endOf, groupByBar, timeOf } from "../time.ts";
import type { NotePair } from "./spans.ts";
import { MOST_VOICES } from "../../../score/index.ts";

const EVERY_VOICE = range(0, MOST_VOICES);

/** By bar, then by voice, then in order of time. */
type VoicesByBar = NeutralNote[][][];

const isSung = (notes: readonly NeutralNote[]): boolean =>
  notes.some(({ lyrics, kind }) => lyrics.length > 0 && kind === "note");

const meanPitch = ({ heads }: NeutralNote): number => mean(heads.map(({ midi }) => midi));

/** Whether a file's voice stands over another where they sound together: by their stems if those differ, else by pitch. */
function standsOver(fileVoice: readonly NeutralNote[], other: readonly NeutralNote[]): boolean {
  const notesOf = (notes: readonly NeutralNote[]): NeutralNote[] =>
    notes.filter(({ kind }) => kind === "note").slice(0, 64);
  const others = notesOf(other);
  let [stems, pitches] = [0, 0];
  for (const one of notesOf(fileVoice)) {
    for (const two of others) {
      if (compare(one.start, endOf(two)) >= 0 || compare(two.start, endOf(one)) >= 0) continue;
      stems += one.stem && two.stem && one.stem !== two.stem ? (one.stem === "up" ? 1 : -1) : 0;
      pitches += Math.sign(meanPitch(one) - meanPitch(two));
    }
  }
  return (stems || pitches) > 0;
}

/** The file's voices in a bar from the first down. The first has the words, and its stems go up. */
function fileVoicesOf(notes: readonly NeutralNote[]): NeutralNote[][] {
  const fileVoices = [...groupBy(notes, ({ voiceId }) => voiceId)]
    .sort(([a], [b]) => Number(a) - Number(b) || 0)
    .map(([, fileVoice]) => fileVoice)
    .filter((fileVoice) => fileVoice.some(({ kind }) => kind !== "silence"));
  const lead = (index: number): void => void (index > 0 && fileVoices.unshift(...fileVoices.splice(index, 1)));
  for (let index = 1; index < Math.min(fileVoices.length, MOST_VOICES); index++)
    if (standsOver(fileVoices[index] ?? [], fileVoices[0] ?? [])) lead(index);
  lead(fileVoices.findIndex(isSung));
  return fileVoices;
}

/** A file's voice that is alone in its bar stays in a lower voice if its ties and slurs all lead there. */
function followLinks(bars: readonly NeutralNote[][][], links: readonly NotePair[]): void {
  const partners = groupBy(
    links.flatMap(([from, to]) => (from.bar === to.bar ? [] : [[from, to] as const, [to, from] as const])),
    ([own]) => own.bar,
  );
  const moves = bars.flatMap(([fileVoice = [], other]) => {
    const voices = new Set(partners.get(fileVoice[0]?.bar ?? -1)?.map(([, partner]) => partner.voice));
    return !other && voices.size === 1 && !isSung(fileVoice) ? [{ fileVoice, voice: [...voices][0] ?? 0 }] : [];
  });
  for (const { fileVoice, voice } of moves) for (const note of fileVoice) note.voice = voice;
}

function chainFrom(first: NeutralNote): NeutralNote[] {
  const chain = [];
  for (let note: NeutralNote | undefined = first; note?.staff === first.staff; note = nextTied(note)) chain.push(note);
  return chain;
}

/** Sets the `voice` of each note that finds room. `notes` are those of one staff. */
export function assignVoices(notes: readonly NeutralNote[], slurs: readonly NotePair[], losses: Losses): VoicesByBar {
  const bars = [...groupByBar(notes).values()].map(fileVoicesOf);
  for (const fileVoices of bars)
    for (const [voice, fileVoice] of fileVoices.entries())
      for (const note of fileVoice) note.voice = Math.min(voice, MOST_VOICES - 1);
  const ties = notes.flatMap((note): NotePair[] => (nextTied(note) ? [[note, nextTied(note) as NeutralNote]] : []));
  followLinks(bars, [...ties, ...slurs.filter(([from, to]) => from.staff === to.staff)]);

  const voices: VoicesByBar = [];
  const hasRoom = (note: NeutralNote, voice: number): boolean => {
    const list = voices[note.bar]?.[voice] ?? [];
    const at = countBefore(list, timeOf(note));
    const [before, after] = [list[at - 1], list[at]];
    return (!before || compare(endOf(before), note.start) <= 0) && (!after || compare(endOf(note), after.start) <= 0);
  };
  const put = (chain: readonly NeutralNote[], choices: readonly number[]): boolean => {
    const voice = choices.find((one) => chain.every((note) => hasRoom(note, one)));
    if (voice === undefined) return false;
    for (const note of chain) {
      note.voice = voice;
      const list = ((voices[note.bar] ??= [])[voice] ??= []);
      list.splice(countBefore(list, timeOf(note)), 0, note);
    }
    return true;
  };

  const firsts = notes.filter((note) => note.kind === "note" && previousTied(note)?.staff !== note.staff);
  const chains = firsts.sort(byTime).map(chainFrom);
  const preferredVoices = (chain: readonly NeutralNote[]): number[] =>
    [...new Set(chain.map(({ voice }) => voice))].sort((a, b) => a - b);
  // Words come first, then notes that know their voice, then those that are tied from one voice to another.
  const byPriority = groupBy(chains, (chain) =>
    isSung(chain) && chain[0]?.voice === 0 ? 0 : Math.min(preferredVoices(chain).length, 2),
  );
  const unplaced = [0, 1, 2]
    .flatMap((priority) => byPriority.get(priority) ?? [])
    .filter((chain) => !put(chain, preferredVoices(chain)));
  for (const chain of unplaced)
    if (!put(chain, EVERY_VOICE)) losses.add("notes past the 16 voices of a staff were left out", chain.length);
  for (const note of notes) {
    if (note.kind === "note" || (note.kind === "silence" && note.marks.length + note.graces.length === 0)) continue;
    if (!put([note], note.graces.length > 0 ? [note.voice, ...EVERY_VOICE] : [note.voice]) && note.marks.length > 0)
      put([note], EVERY_VOICE);
  }
  return voices;
}
