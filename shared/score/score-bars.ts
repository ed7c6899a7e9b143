// The second half of a reading: the planned music, in bars.
import { ZERO } from "../music/fraction.ts";
import type { Tempo } from "../music/meter.ts";
import type { Problem } from "../syntax/index.ts";
import type { Steps } from "../util/steps.ts";
import type { Arranger } from "./arrange/arrange.ts";
import { checkBars } from "./checks/bar-checks.ts";
import { checkFollowerSize } from "./checks/limit-estimate.ts";
import { checkPlayedSize } from "./checks/played-size.ts";
import type { Bar } from "./model.ts";
import type { PlannedStaff } from "./structure/plan-staves.ts";
import type { ScorePlan } from "./structure/score-plan.ts";
import type { BarJoiner } from "./timeline/bar-joiner.ts";
import { trackProblems } from "./timeline/staff-track.ts";
import { buildTimeline, type Timeline } from "./timeline/timeline.ts";

export interface ScoreBars {
  readonly timeline: Timeline;
  readonly bars: readonly Bar[];
  /** How many notes may be added before the score has to be counted against its limit again. */
  readonly room: number;
  readonly problems: readonly Problem[];
  /** Bars that do not add up. */
  readonly lengthProblems: readonly Problem[];
}

/** A tempo among the options is printed over the first bar, unless the music starts with one. */
function addOpeningTempo({ signs, meters }: Timeline, tempo: Tempo | undefined): void {
  const typed = signs.at(0)?.tempos ?? [];
  if (tempo && meters.length > 0 && typed[0]?.start.n !== 0) signs.edit(0).tempos = [{ start: ZERO, tempo }, ...typed];
}

/** Whether a staff gets no notes beyond those that were typed: it voices no chord, and follows no other staff. */
const isAsTyped = ({ follows, steps }: PlannedStaff): boolean =>
  !follows && !steps.some((step) => step.type === "passage" && step.kind === "chords");

/** Makes all the bars of a score. It throws `LimitReached` for one that is too large. */
export function* buildBars(
  { plannedStaves, meter, tempo, options }: ScorePlan,
  arranger: Arranger,
  joiner: BarJoiner,
): Steps<ScoreBars> {
  const timeline = yield* buildTimeline(plannedStaves, meter);
  checkFollowerSize(plannedStaves, timeline);
  addOpeningTempo(timeline, tempo);
  const bars = yield* joiner.join(timeline, yield* arranger.arrange(plannedStaves, timeline));
  const most = plannedStaves.every(isAsTyped) ? timeline.noteCount + bars.length : Infinity;
  const room = checkPlayedSize(bars, options.play_times, most);
  yield;
  const problems = timeline.tracks.flatMap(trackProblems);
  return { timeline, bars, room, problems, lengthProblems: checkBars(timeline) };
}
