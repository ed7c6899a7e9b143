// Gives every staff a bar for each bar of the score: its own, one that follows another staff's chords, or a rest.
import { transposeChord } from "../../music/chords/chord-name.ts";
import type { Fraction } from "../../music/fraction.ts";
import { intervalFrom } from "../../music/pitch/key.ts";
import { pickOptions, type Options } from "../../syntax/index.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
import { Memo } from "../../util/memo.ts";
import { mapInSteps, type Steps } from "../../util/steps.ts";
import type { FinishedBar } from "../bars/bar-draft.ts";
import type { ChordSymbol, StaffBar } from "../model.ts";
import { PLAYER_OPTIONS } from "../structure/outline.ts";
import type { PlannedStaff } from "../structure/plan-staves.ts";
import { staffStateOf, type StaffSetup, type StaffState } from "../structure/staff-state.ts";
import { fitBar, silentBar } from "../timeline/fit-bar.ts";
import type { Timeline } from "../timeline/timeline.ts";
import { chordsAsNotes, followBar, voiceBar, type VoicedBar } from "./accompany.ts";
import { drumBeat } from "./drum-beat.ts";

/** The staff whose chords hold in a bar, and the symbol that it holds over from the bar before. */
interface ChordSource {
  readonly finished: FinishedBar;
  readonly bar: StaffBar;
  readonly held: ChordSymbol | undefined;
}

const voicedBars = new WeakMap<StaffSetup, Memo<VoicedBar>>();
const sheetChanges = new Memo<Partial<Options>>();

/** The changes that describe a shared sheet, and so hold for all who play from it. */
const sheetOptions = (changed: Partial<Options>): Partial<Options> =>
  sheetChanges.get(changed, [], () => pickOptions(changed, PLAYER_OPTIONS, false));

/** A symbol lasts until the next one, or until its staff's music stops. */
function findChordSources(
  { tracks, lengths, pickups }: Timeline,
  staves: readonly number[],
): Steps<(ChordSource | undefined)[]> {
  let [leader, held]: [number | undefined, ChordSymbol | undefined] = [undefined, undefined];
  let heldAbove = 0;
  return mapInSteps(lengths, (length, index) => {
    leader = staves.find((staff) => tracks[staff]?.bars[index]?.bar.symbols.length) ?? leader;
    const finished = tracks[leader ?? staves[0] ?? 0]?.bars[index];
    const { setting, soundsAbove = 0 } = finished?.state ?? {};
    // Under another capo, the same sound has another name.
    if (held && setting && soundsAbove !== heldAbove) {
      const by = intervalFrom(setting.key, heldAbove - soundsAbove);
      held = { ...held, chord: transposeChord(held.chord, by, setting.key) };
    }
    heldAbove = soundsAbove;
    const source = finished && {
      finished,
      bar: fitBar(finished, length, pickups.has(index)),
      held: finished.chordal ? undefined : held,
    };
    held = !source || source.finished.chordal ? undefined : (source.bar.symbols.at(-1) ?? held);
    return source;
  });
}

function arrangeStaff(
  planned: PlannedStaff,
  staff: number,
  timeline: Timeline,
  sources: readonly (ChordSource | undefined)[] | undefined,
  anyChords: boolean,
): Steps<StaffBar[]> {
  const { setup, accompanist, place, sharesSheet } = planned;
  const { role, hasBass, topOfPart } = accompanist;
  const { meters, pickups } = timeline;
  const own = timeline.tracks[staff]?.bars ?? [];
  const memo = getOrAdd(voicedBars, setup, () => new Memo());
  let state: StaffState = own.find(Boolean)?.state ?? staffStateOf(setup);
  let hand = "";

  const follow = ({ finished, bar, held }: ChordSource, length: Fraction): VoicedBar => {
    if (sharesSheet) state = staffStateOf(setup, sheetOptions(finished.state.changed));
    return memo.get(bar, [state, role, hasBass, topOfPart, held?.chord, held?.place, hand], () => {
      const harmony = chordsAsNotes(bar, finished.chordal, held, length);
      const followed = followBar(bar, harmony, finished.state, accompanist, state);
      return voiceBar(followed, accompanist, state, finished.meter, length, hand);
    });
  };

  return mapInSteps(timeline.lengths, (length, index) => {
    const finished = own[index];
    const source = sources?.[index];
    const meter = meters[index];
    let result: VoicedBar;
    if (finished) {
      ({ state } = finished);
      const bar = fitBar(finished, length, pickups.size > 0 && pickups.has(index));
      if (!finished.chordal) return bar;
      const changedRole = { ...accompanist, role: state.changed.role ?? role };
      result = memo.get(bar, [changedRole.role, hasBass, hand], () =>
        voiceBar(bar, changedRole, state, finished.meter, length, hand),
      );
    } else if (sources && role === "drums" && !anyChords && meter && !pickups.has(index)) {
      const bar = silentBar(state, length, place);
      result = memo.get(bar, [meter.name], () => ({ bar: { ...bar, voices: [drumBeat(meter, length, place)] }, hand }));
    } else if (source) result = follow(source, length);
    else return silentBar(state, length, place);
    ({ hand } = result);
    return result.bar;
  });
}

/** For each staff, one bar for each bar of the timeline. */
export function* arrange(plannedStaves: readonly PlannedStaff[], timeline: Timeline): Steps<StaffBar[][]> {
  const sources = new Map<string, (ChordSource | undefined)[]>();
  const anyChords =
    plannedStaves.some(({ follows }) => follows) &&
    timeline.tracks.some(({ bars }) => bars.some((bar) => bar?.bar.symbols.length));
  const staves: StaffBar[][] = [];
  for (const [staff, planned] of plannedStaves.entries()) {
    const { follows } = planned;
    if (follows && !sources.has(follows.join()))
      sources.set(follows.join(), yield* findChordSources(timeline, follows));
    staves.push(yield* arrangeStaff(planned, staff, timeline, follows && sources.get(follows.join()), anyChords));
  }
  return staves;
}
