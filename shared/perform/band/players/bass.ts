import type { Harmony } from "../changes.ts";
import type { Segment } from "../segments.ts";
import { stepsIn, struckAtStart, type BandNote, type Step } from "../steps.ts";
import { bassTone, degreeTone, pitchFrom } from "./tones.ts";
import { BASS_RANGE, walkLine } from "./walk.ts";

const VELOCITIES = { first: 90, other: 82 };
/** The share of its step that a note is held, so that the next is heard to start. */
const DETACHED = 0.92;
/** A chord's bass note is no higher than this, so that there is room for its octave. A walk may start higher. */
const HIGHEST_ROOT = { usual: 43, walking: 50 };
const MIDDLE = 37;

/** What the bass does in a segment, and the pitch of the chord's bass note there. */
interface BassPlan {
  readonly segment: Segment;
  readonly harmony: Harmony;
  readonly steps: readonly Step[];
  readonly root: number;
}

const walks = (steps: readonly Step[] = []): boolean => steps.filter(({ sign }) => sign === "w").length > 1;

/** Each bass note lies near the one before. A walk under a chord that stays goes to its other octave. */
function rootAfter(before: BassPlan | undefined, tone: number, steps: readonly Step[]): number {
  const low = pitchFrom(BASS_RANGE.low, tone);
  const high = low + 12 <= HIGHEST_ROOT[walks(steps) ? "walking" : "usual"] ? low + 12 : low;
  if (walks(before?.steps) && before?.root === low) return high;
  if (walks(before?.steps) && before?.root === high) return low;
  const aim = ((before?.root ?? MIDDLE) + MIDDLE) / 2;
  return Math.abs(high - aim) < Math.abs(low - aim) ? high : low;
}

function stepsOf(segment: Segment, isSameChord: boolean): Step[] {
  const { tick, end, manner, bar } = segment;
  if (manner === "hit") return [{ sign: "1", tick, end }];
  const steps = struckAtStart(stepsIn(bar.groove.bass, segment), segment, "1");
  return steps.map((step, at) => (at > 0 || (isSameChord && step.sign === "5") ? step : { ...step, sign: "1" }));
}

function planBass(segments: readonly Segment[]): BassPlan[] {
  const plans: BassPlan[] = [];
  for (const segment of segments) {
    const [{ harmony }, before] = [segment, plans.at(-1)];
    if (!harmony) continue;
    const steps = stepsOf(
      segment,
      before?.segment.end === segment.tick && before.harmony.chord.name === harmony.chord.name,
    );
    plans.push({ segment, harmony, steps, root: rootAfter(before, bassTone(harmony), steps) });
  }
  return plans;
}

/** The fifth is under the root where there is room, unless the line climbs to it. A slash chord keeps its bass note. */
function degreePitch(sign: string, { harmony, root }: BassPlan, last: number): number {
  if (sign === "8" && root + 12 <= BASS_RANGE.high) return root + 12;
  if (harmony.chord.bass || (sign !== "3" && sign !== "5")) return root;
  const above = pitchFrom(root, degreeTone(harmony, sign === "3" ? 3 : 5));
  const goesUnder = sign === "5" && last <= root && above > root && above - 12 >= BASS_RANGE.low;
  return goesUnder || above > BASS_RANGE.high ? above - 12 : above;
}

function pitchesOf(plan: BassPlan, next: BassPlan | undefined): number[] {
  const { segment, harmony, steps, root } = plan;
  const to = next?.segment.tick === segment.end ? next.root : root;
  const chromatic = segment.bar.style.chromatic ?? false;
  const pitches: number[] = [];
  for (let step = steps[0]; step; step = steps[pitches.length]) {
    const [{ sign, tick }, from = root] = [step, pitches.at(-1)];
    const count = [...steps.slice(pitches.length), undefined].findIndex((later) => later?.sign !== "w");
    const isLast = pitches.length + Math.max(1, count) === steps.length;
    const walk = { harmony, from, to: isLast ? to : root, chromatic, seed: tick };
    if (count > 0) pitches.push(...walkLine(walk, count));
    // With no new note to lead to, there is nothing to say but the chord.
    else if (sign === ">") pitches.push(...(walk.to === root ? [degreePitch("5", plan, from)] : walkLine(walk, 1)));
    else pitches.push(degreePitch(sign, plan, from));
  }
  return pitches;
}

export function playBass(segments: readonly Segment[]): BandNote[] {
  const plans = planBass(segments);
  return plans.flatMap((plan, index) => {
    const { segment, steps, root } = plan;
    const pitches = pitchesOf(plan, plans[index + 1]);
    return steps.map(({ tick, end }, at) => ({
      tick,
      end: segment.manner === "hit" ? end : tick + Math.round((end - tick) * DETACHED),
      pitch: pitches[at] ?? root,
      velocity: at === 0 ? VELOCITIES.first : VELOCITIES.other,
      segment,
    }));
  });
}
