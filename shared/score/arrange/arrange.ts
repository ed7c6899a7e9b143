// Gives every staff a bar for each bar of the score: its own, one that follows another staff's chords, or a rest.
import { moveChordInto } from "../../music/chords/chord-name.ts";
import { equal, ZERO, type Fraction } from "../../music/fraction.ts";
import { pickOptions, type Options } from "../../syntax/index.ts";
import { deepEqual } from "../../util/deep-equal.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
import { Memo } from "../../util/memo.ts";
import type { Steps } from "../../util/steps.ts";
import type { FinishedBar } from "../bars/bar-draft.ts";
import { changedRange, remakeRange, type ChangedRange, type Remade } from "../incremental/changed-range.ts";
import type { ChordSymbol, StaffBar } from "../model.ts";
import { PLAYER_OPTIONS } from "../structure/outline.ts";
import type { PlannedStaff } from "../structure/plan-staves.ts";
import { staffStateOf, type StaffSetup, type StaffState } from "../structure/staff-state.ts";
import { fitBar, silentBar } from "../timeline/fit-bar.ts";
import type { Timeline } from "../timeline/timeline.ts";
import { chordsAsNotes, followBar, voiceBar, type VoicedBar } from "./accompany.ts";
import { drumBeat } from "./drum-beat.ts";

/** The bar whose chords hold, and the symbol that it holds over from the bar before. */
interface ChordSource {
  readonly finished: FinishedBar;
  readonly bar: StaffBar;
  readonly held: ChordSymbol | undefined;
}

/** Where the chords of a bar come from, and what it hands on: the staff that leads, and its last symbol. */
interface Harmony {
  readonly source: ChordSource | undefined;
  readonly leader: number | undefined;
  readonly last: ChordSymbol | undefined;
}

interface ArrangedBar extends VoicedBar {
  readonly state: StaffState;
}

const voicedBars = new WeakMap<StaffSetup, Memo<VoicedBar>>();
const sheetChanges = new Memo<Partial<Options>>();

/** The changes that describe a shared sheet, and so hold for all who play from it. */
const sheetOptions = (changed: Partial<Options>): Partial<Options> =>
  sheetChanges.get(changed, [], () => pickOptions(changed, PLAYER_OPTIONS, false));

const soundsAboveIn = (harmony: Harmony | undefined): number => harmony?.source?.finished.state.soundsAbove ?? 0;

/** A symbol lasts until the next one, or until its staff's music stops. */
function harmonyAt(
  { tracks, lengths, pickups }: Timeline,
  staves: readonly number[],
  index: number,
  before: Harmony | undefined,
): Harmony {
  const leader = staves.find((staff) => tracks[staff]?.bars[index]?.bar.symbols.length) ?? before?.leader;
  const finished = tracks[leader ?? staves[0] ?? 0]?.bars[index];
  if (!finished) return { source: undefined, leader, last: undefined };
  const { setting, soundsAbove } = finished.state;
  let held = finished.chordal ? undefined : before?.last;
  // Under another capo, the same sound has another name.
  if (held && soundsAbove !== soundsAboveIn(before))
    held = { ...held, chord: moveChordInto(held.chord, soundsAboveIn(before) - soundsAbove, setting.key) };
  const bar = fitBar(finished, lengths[index] ?? ZERO, pickups.has(index));
  return { source: { finished, bar, held }, leader, last: finished.chordal ? undefined : (bar.symbols.at(-1) ?? held) };
}

const handsOnSameHarmony = (a: Harmony | undefined, b: Harmony | undefined): boolean =>
  a?.leader === b?.leader && a?.last === b?.last && soundsAboveIn(a) === soundsAboveIn(b);

const handsOnSameVoicing = (a: ArrangedBar | undefined, b: ArrangedBar | undefined): boolean =>
  a?.state === b?.state && a?.hand === b?.hand;

/** All that a staff's bars depend on, but the timeline. */
interface Player extends Omit<PlannedStaff, "staff" | "steps"> {
  readonly firstState: StaffState;
  /** It is drums that have no chords to follow. */
  readonly keepsTime: boolean;
}

function playersOf(plannedStaves: readonly PlannedStaff[], { tracks }: Timeline): Player[] {
  const hasChords = (): boolean => tracks.some(({ bars }) => bars.some((bar) => bar?.bar.symbols.length));
  return plannedStaves.map(({ setup, accompanist, place, follows, sharesSheet }, staff) => {
    const firstState = tracks[staff]?.bars.find(Boolean)?.state ?? staffStateOf(setup);
    const keepsTime = follows !== undefined && accompanist.role === "drums" && !hasChords();
    return { setup, accompanist, place, follows, sharesSheet, firstState, keepsTime };
  });
}

/** Results are remembered by the identity of a setup and a state, so equal ones will not do. */
const samePlayers = (old: readonly Player[] | undefined, players: readonly Player[]): boolean =>
  players.every(
    ({ setup, firstState }, staff) => old?.[staff]?.setup === setup && old[staff].firstState === firstState,
  ) && deepEqual(old, players);

/** Gives the function that arranges one bar of a staff, after the bar before. */
function barArranger(
  { setup, accompanist, place, sharesSheet, firstState, keepsTime }: Player,
  own: readonly (FinishedBar | undefined)[],
  { lengths, meters, pickups }: Timeline,
  harmonies: readonly Harmony[] | undefined,
): (index: number, before: ArrangedBar | undefined) => ArrangedBar {
  const { role, hasBass, topOfPart } = accompanist;
  const memo = getOrAdd(voicedBars, setup, () => new Memo());

  const play = (finished: FinishedBar, length: Fraction, isPickup: boolean, hand: string): VoicedBar => {
    const { state, meter, chordal } = finished;
    const bar = fitBar(finished, length, isPickup);
    if (!chordal) return { bar, hand };
    const changedRole = { ...accompanist, role: state.changed.role ?? role };
    return memo.get(bar, [changedRole.role, hasBass, hand], () =>
      voiceBar(bar, changedRole, state, meter, length, hand),
    );
  };

  const follow = ({ finished, bar, held }: ChordSource, length: Fraction, state: StaffState, hand: string): VoicedBar =>
    memo.get(bar, [state, role, hasBass, topOfPart, held?.chord, held?.place, hand], () => {
      const harmony = chordsAsNotes(bar, finished.chordal, held, length);
      const followed = followBar(bar, harmony, finished.state, accompanist, state);
      return voiceBar(followed, accompanist, state, finished.meter, length, hand);
    });

  return (index, before) => {
    const finished = own[index];
    const source = harmonies?.[index]?.source;
    const meter = meters[index];
    const length = lengths[index] ?? ZERO;
    const hand = before?.hand ?? "";
    let state = finished?.state ?? before?.state ?? firstState;
    let voiced: VoicedBar;
    if (finished) voiced = play(finished, length, pickups.has(index), hand);
    else if (keepsTime && meter && !pickups.has(index)) {
      const bar = silentBar(state, length, place);
      voiced = memo.get(bar, [meter.name], () => ({ bar: { ...bar, voices: [drumBeat(meter, length, place)] }, hand }));
    } else if (source) {
      if (sharesSheet) state = staffStateOf(setup, sheetOptions(source.finished.state.changed));
      voiced = follow(source, length, state, hand);
    } else voiced = { bar: silentBar(state, length, place), hand };
    return { bar: voiced.bar, hand: voiced.hand, state };
  };
}

/** The bars in which a staff's music, the meter or the length has changed. */
function changedBars(old: Timeline | undefined, { tracks, lengths, meters, pickups }: Timeline): ChangedRange {
  return changedRange(old?.lengths.length ?? 0, lengths.length, (was, index) => {
    for (let staff = 0; staff < tracks.length; staff++)
      if (old?.tracks[staff]?.bars[was] !== tracks[staff]?.bars[index]) return false;
    return (
      old?.meters[was]?.name === meters[index]?.name &&
      equal(old?.lengths[was] ?? ZERO, lengths[index] ?? ZERO) &&
      old?.pickups.has(was) === pickups.has(index)
    );
  });
}

interface Arrangement {
  readonly players: readonly Player[];
  readonly timeline: Timeline;
  /** By the staves that are followed. */
  readonly harmonies: ReadonlyMap<string, Remade<Harmony>>;
  readonly staves: readonly (readonly ArrangedBar[])[];
}

/** Arranges one score again and again as it is edited, from the first bar that has changed until the change has died out. */
export class Arranger {
  private last: Arrangement | undefined;

  /** For each staff, one bar for each bar of the timeline. */
  *arrange(plannedStaves: readonly PlannedStaff[], timeline: Timeline): Steps<StaffBar[][]> {
    const players = playersOf(plannedStaves, timeline);
    const last = samePlayers(this.last?.players, players) ? this.last : undefined;
    const changed = changedBars(last?.timeline, timeline);
    const harmonies = new Map<string, Remade<Harmony>>();
    for (const { follows } of players) {
      if (!follows || harmonies.has(follows.join())) continue;
      const old = last?.harmonies.get(follows.join())?.items ?? [];
      const make = (index: number, before?: Harmony): Harmony => harmonyAt(timeline, follows, index, before);
      harmonies.set(follows.join(), yield* remakeRange(old, changed, make, handsOnSameHarmony));
    }
    const staves: (readonly ArrangedBar[])[] = [];
    for (const [staff, player] of players.entries()) {
      const followed = player.follows && harmonies.get(player.follows.join());
      const make = barArranger(player, timeline.tracks[staff]?.bars ?? [], timeline, followed?.items);
      const old = last?.staves[staff] ?? [];
      staves.push((yield* remakeRange(old, followed?.changed ?? changed, make, handsOnSameVoicing)).items);
    }
    this.last = { players, timeline, harmonies, staves };
    return staves.map((bars) => bars.map(({ bar }) => bar));
  }
}
