// Hands the music of each run of lines to its staff, or to all the staves that share it.
import {
  optionsPhrase,
  settleChordsOrNotes,
  type OptionList,
  type ParsedLine,
  type Phrase,
  type Problem,
} from "../../syntax/index.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
import { Memo } from "../../util/memo.ts";
import type { Steps } from "../../util/steps.ts";
import type { ChordShape } from "../model.ts";
import { playsDrums, type LineRun, type ScoreOutline, type StaffOutline } from "./outline.ts";
import { gatherPassages } from "./gather-passages.ts";
import { isMusicStep, isTab, signsPassage, type StaffStep } from "./passages.ts";

export interface AssignedMusic {
  /** In the order of the score. */
  readonly staves: readonly StaffOutline[];
  readonly steps: ReadonlyMap<StaffOutline | undefined, readonly StaffStep[]>;
  /** For a staff that shares a sheet, the one that holds it. */
  readonly leaders: ReadonlyMap<StaffOutline, StaffOutline>;
  readonly shapes: readonly ChordShape[];
  readonly problems: readonly Problem[];
}

const changes = new Memo<Phrase>();

const changeStep = (list: OptionList): StaffStep =>
  signsPassage(changes.get(list, [], () => optionsPhrase(list.options, list.place)));

const isDrumTab = (step: StaffStep): boolean => step.type === "passage" && isTab(step.music) && step.music.drums;

function* settleKinds({ runs, title }: ScoreOutline): Steps {
  const lines = new Map<StaffOutline | undefined, ParsedLine[][]>();
  for (const run of runs) getOrAdd(lines, run.staves.at(-1), () => []).push(run.lines);
  for (const [staff, own] of lines) {
    const { capo = 0, pattern } = { ...title, ...staff?.part.own, ...staff?.own };
    yield* settleChordsOrNotes(own.length === 1 ? (own[0] ?? []) : own.flat(), capo > 0 || pattern !== undefined);
  }
}

/** The first staff holds a shared sheet, unless it has said that it only accompanies. */
function leaderOf({ staves }: LineRun, steps: readonly StaffStep[]): StaffOutline | undefined {
  const hasMelody = steps.some((step) => isMusicStep(step) && step.kind !== "chords");
  const leads = (staff: StaffOutline): boolean => {
    const options = { ...staff.part.own, ...staff.own };
    return !playsDrums(staff, options) && (!hasMelody || (options.role ?? "lead") === "lead");
  };
  return staves.find(leads) ?? staves[0];
}

/** A sheet may give the same shape at its top and again where the chord is played. */
function distinctShapes(shapes: readonly ChordShape[]): ChordShape[] {
  const first = new Map<string, ChordShape>();
  for (const shape of shapes) getOrAdd(first, `${shape.chord.name} ${shape.frets.join()}`, () => shape);
  return [...first.values()];
}

/** Each staff's steps as typed. Those under `undefined` are text that belongs to no staff. */
export function* assignMusic(outline: ScoreOutline): Steps<AssignedMusic> {
  yield* settleKinds(outline);
  const staves = outline.parts.flatMap((part) => part.staves);
  const steps = new Map<StaffOutline | undefined, StaffStep[]>();
  const leaders = new Map<StaffOutline, StaffOutline>();
  const shapes: ChordShape[] = [];
  const assign = (staff: StaffOutline | undefined, some: readonly StaffStep[]): void => {
    const own = getOrAdd(steps, staff, () => []);
    for (const step of some) own.push(step);
  };
  let drums: StaffOutline | undefined;

  for (const [index, run] of outline.runs.entries()) {
    const gathered = yield* gatherPassages(run.lines, outline.applied);
    for (const shape of gathered.shapes) shapes.push(shape);
    for (const [staff, { list }] of run.changes) if (list) assign(staff, [changeStep(list)]);
    const isShared =
      run.staves.length > 1 &&
      gathered.steps.some((step) => isMusicStep(step) && (step.kind === "chords" || step.above));
    // Text under a last heading with no music follows the music before it.
    const staff = isShared
      ? leaderOf(run, gathered.steps)
      : (run.hasMusic ? run : (outline.runs[index - 1] ?? run)).staves.at(-1);
    const sharers = isShared ? run.staves : [];
    for (const other of sharers) if (staff && other !== staff) leaders.set(other, staff);
    for (const other of sharers) assign(other, [{ type: "sync", name: `start ${index}` }]);

    // A drum tab in a sheet for something else gets a part of its own, and keeps its place in the song.
    const strayDrums =
      staff &&
      gathered.steps.some(isDrumTab) &&
      !playsDrums(staff, { ...outline.title, ...staff.part.own, ...staff.own });
    if (!strayDrums) assign(staff, gathered.steps);
    gathered.steps.forEach((step, at) => {
      if (!strayDrums) return;
      if (!isDrumTab(step)) return assign(staff, [step]);
      drums ??= { ...staff, name: "", own: {}, part: { name: "Drums", hasHeading: false, own: {}, staves: [] } };
      const sync = (edge: string): StaffStep => ({ type: "sync", name: `${edge} ${index} ${at}` });
      assign(drums, [sync("start"), step, sync("end")]);
      assign(staff, [sync("start"), sync("end")]);
    });
    for (const other of sharers) assign(other, [{ type: "sync", name: `end ${index}` }]);
  }

  const problems = [...outline.problems, ...[...outline.applied].flatMap(({ content }) => content.problems ?? [])];
  return { staves: drums ? [...staves, drums] : staves, steps, leaders, shapes: distinctShapes(shapes), problems };
}
