// Sees from a staff's steps that it will be past a limit, before time and memory go into its bars.
// Each figure is the least that it can turn out to be. The exact ones are checked as the bars are made.
import { toNumber } from "../../music/fraction.ts";
import type { Meter } from "../../music/meter.ts";
import {
  flattenGroups,
  isSound,
  LimitReached,
  LIMITS,
  type Options,
  type PhraseItem,
  type Place,
} from "../../syntax/index.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
import { expandGroups } from "../bars/groups.ts";
import { isTab, type Passage } from "../structure/passages.ts";
import type { PlannedStaff } from "../structure/plan-staves.ts";
import { passageSize } from "../structure/song-form.ts";
import type { Timeline } from "../timeline/timeline.ts";

/** A smaller score is read quickly enough, and its keystrokes are spared the count. */
const LARGE = 100_000;

interface NoteCount {
  readonly notes: number;
  /** In whole notes, of the lengths that are typed. */
  readonly time: number;
  /** The same, with a stack counted once for each of its heads. */
  readonly headTime: number;
  readonly hasVoices: boolean;
}

interface PhraseEstimate extends NoteCount {
  readonly longestBar: number;
  /** How often it is played, if it is all one repeat. */
  readonly passes: number;
}

function countNotes(items: readonly PhraseItem[], isGrace = false): NoteCount {
  let [notes, time, headTime, hasVoices] = [0, 0, 0, false];
  for (const item of items) {
    if (item.type === "group") {
      const inner = countNotes(item.items, isGrace || item.marking?.grace);
      notes += item.times * inner.notes;
      time += item.times * inner.time;
      headTime += item.times * inner.headTime;
      hasVoices ||= inner.hasVoices;
    } else if (isSound(item)) {
      notes += item.heads.length || 1;
      const takesTime = !isGrace && !item.marking?.grace && !item.heads.some(({ marking }) => marking?.grace);
      const length = item.length && takesTime ? toNumber(item.length) : 0;
      time += length;
      headTime += length * (item.heads.length || 1);
    } else hasVoices ||= item.type === "voice";
  }
  return { notes, time, headTime, hasVoices };
}

function computeEstimate(items: readonly PhraseItem[]): PhraseEstimate {
  let [longestBar, signs] = [0, 0];
  const [first, last] = [items[0], items.at(-1)];
  for (const item of flattenGroups(items)) {
    if (item.type === "options") longestBar = Math.max(longestBar, longestOf(item.options));
    if (item.type === "ending" || (item.type === "barline" && item.style === "repeat" && item !== first)) signs++;
  }
  const passes = signs === 1 && last?.type === "barline" ? (last.repeatTimes ?? 1) : 1;
  return { ...countNotes(items), longestBar, passes };
}

const estimates = new WeakMap<readonly PhraseItem[], PhraseEstimate>();
const estimatePhrase = (items: readonly PhraseItem[]): PhraseEstimate => getOrAdd(estimates, items, computeEstimate);

const longestOf = ({ time_signature, bar_length }: Partial<Options>): number =>
  Math.max(time_signature ? toNumber(time_signature.length) : 0, bar_length ? toNumber(bar_length) : 0);

const itemsOf = ({ music }: Passage): readonly PhraseItem[] => (isTab(music) ? [] : music.items);
const placeOf = (passage: Passage): Place | undefined => (passage.above?.items ?? itemsOf(passage))[0]?.place;

/** The notes that `%` copies on a staff whose bars are all `barLength` long, as far as its bar lines tell. */
function copiedNotes(passages: readonly Passage[], barLength: number): number {
  let [copied, last] = [0, 0];
  let bar: PhraseItem[] = [];
  for (const item of passages.flatMap((passage) => expandGroups(itemsOf(passage)))) {
    if (item.type !== "barline" && item.type !== "same-bar") bar.push(item);
    else {
      const { notes, time } = countNotes(bar);
      const isOneBar = time <= barLength && bar.every((one) => !isSound(one) || one.length);
      if (notes > 0) last = isOneBar ? notes : 0;
      if (item.type === "same-bar") copied += last;
      bar = [];
    }
  }
  return copied;
}

/** Refuses music that must pass a limit. Otherwise gives how many notes and signs are typed. */
export function checkTypedSize(plannedStaves: readonly PlannedStaff[], meter: Meter): number {
  let [size, copies] = [0, 0];
  for (const { steps } of plannedStaves)
    for (const step of steps) {
      if (step.type !== "passage") continue;
      // Chords over a melody are written out too, though they are not notes.
      if (step.above && step.above.size > LIMITS.notes) throw new LimitReached("notes", placeOf(step));
      size += passageSize(step);
      if (!isTab(step.music)) copies += step.music.barRepeats ?? 0;
    }
  if (size < LARGE && size * copies < LIMITS.notes) return size;

  const staves = plannedStaves.map(({ steps }) => steps.filter((step) => step.type === "passage"));
  let longestBar = Math.max(toNumber(meter.length), ...plannedStaves.map(({ setup }) => longestOf(setup.options)));
  for (const passage of staves.flat())
    for (const items of [itemsOf(passage), ...(passage.beside ?? []).map((phrase) => phrase.items)])
      longestBar = Math.max(longestBar, estimatePhrase(items).longestBar);

  let notes = 0;
  const isOneMeter = staves.flat().every((passage) => estimatePhrase(itemsOf(passage)).longestBar === 0);
  for (const passages of staves) {
    let time = 0;
    if (copies > 0 && isOneMeter && size < LARGE) notes += copiedNotes(passages, toNumber(meter.length));
    for (const passage of passages) {
      const own = estimatePhrase(itemsOf(passage));
      notes += isTab(passage.music)
        ? passageSize(passage)
        : Math.max(own.notes, own.headTime / longestBar) * own.passes;
      time += own.hasVoices ? 0 : own.time;
      if (notes > LIMITS.notes) throw new LimitReached("notes", placeOf(passage));
      if (time / longestBar > LIMITS.bars + 1) throw new LimitReached("bars", placeOf(passage));
    }
  }
  return size;
}

/** Refuses a score whose accompanying staves must pass the limit on notes, counting one chord for each bar. */
export function checkFollowerSize(plannedStaves: readonly PlannedStaff[], { tracks, lengths }: Timeline): void {
  if (plannedStaves.length * lengths.length < LARGE) return;
  let notes = 0;
  plannedStaves.forEach(({ follows, accompanist, place }, staff) => {
    if (accompanist.role !== "chords") return;
    const leaders = follows?.map((leader) => tracks[leader]?.bars);
    for (let bar = 0; bar < lengths.length; bar++) {
      const own = tracks[staff]?.bars[bar];
      const led = own ? (own.chordal ? own : undefined) : leaders?.find((bars) => bars?.[bar]?.bar.symbols[0])?.[bar];
      notes += Math.min(3, led?.bar.symbols[0]?.chord.tones.length ?? 0);
    }
    if (notes > LIMITS.notes) throw new LimitReached("notes", place);
  });
}
