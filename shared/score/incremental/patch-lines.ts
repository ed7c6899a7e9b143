// Follows the commonest edits without going through all the lines: a melody's notes, chords, words or options retyped
// on one line, a comment, a blank line. Where that could change how another line is read, the score is planned afresh.
import {
  classifyLine,
  findConventions,
  LIMITS,
  parsedLineOf,
  sameConventions,
  type LineChange,
  type ParsedLine,
  type ScannedLine,
} from "../../syntax/index.ts";
import { deepEqual } from "../../util/deep-equal.ts";
import { finish } from "../../util/steps.ts";
import { guessKey } from "../structure/keys/auto-key.ts";
import type { StaffStep } from "../structure/passages.ts";
import type { ScorePlan } from "../structure/score-plan.ts";
import { LARGEST_LINE, plainNotes, retypedLine, type LineSwap, type RetypedLine } from "./retyped-line.ts";

export interface PatchedPlan {
  readonly plan: ScorePlan;
  /** What has changed in the music: nothing, a line of notes, or the chords, words or options round one. */
  readonly change?: LineSwap | "other";
}

/** A score near its limit is left to the checks of a whole reading. */
const LARGEST_SCORE = LIMITS.notes / 4;

/** The steps with a retyped line in them, and how often that line is played. */
function withLine(old: readonly StaffStep[], { putInto }: RetypedLine): { steps: readonly StaffStep[]; uses: number } {
  let steps: StaffStep[] | undefined;
  let uses = 0;
  old.forEach((step, index) => {
    const passage = step.type === "passage" && putInto(step);
    if (!passage) return;
    (steps ??= old.slice())[index] = passage;
    uses++;
  });
  return { steps: steps ?? old, uses };
}

function patchRetypedLine(plan: ScorePlan, at: number, scan: ScannedLine): PatchedPlan | undefined {
  const before = plan.lines[at]?.content.scan;
  const retyped = plan.findsCapo || plan.size > LARGEST_SCORE ? undefined : retypedLine(plan, at, scan);
  if (!before || !retyped) return undefined;
  const [first, second] = [classifyLine(before, plan.openingDialect), classifyLine(scan, plan.openingDialect)];
  if (first.body !== second.body || first.music?.guess !== second.music?.guess) return undefined;
  // A staff with no heading takes its place from its first line.
  if (plan.plannedStaves.some(({ place }) => place.line === before.line.id)) return undefined;
  const lines = plan.lines.with(at, retyped.line);
  const conventions = (): object => finish(findConventions(lines.map(({ content }) => content.scan)));
  if (!sameConventions(before, scan) && !deepEqual(conventions(), plan.conventions)) return undefined;

  let uses = 0;
  const plannedStaves = plan.plannedStaves.map((planned) => {
    const own = withLine(planned.steps, retyped);
    uses += own.uses;
    return own.uses > 0 ? { ...planned, steps: own.steps } : planned;
  });
  const { swap } = retyped;
  const size = plan.size + (swap ? uses * (swap.to.size - swap.from.size) : 0);
  if (uses === 0 || size > LARGEST_SCORE) return undefined;
  const keySteps = plan.keySteps && withLine(plan.keySteps, retyped).steps;
  if (keySteps && !deepEqual(finish(guessKey(keySteps)).key, plannedStaves[0]?.setup.autoKey)) return undefined;
  return { plan: { ...plan, lines, plannedStaves, size, keySteps }, change: swap ?? "other" };
}

const isBlankOrComment = ({ form }: ScannedLine): boolean => form === "blank" || form === "comment";
const isComment = ({ form }: ScannedLine): boolean => form === "comment";

/** The nearest line from an index on, or back, that is not blank or a comment. */
function nearest(lines: readonly ParsedLine[], index: number, way: 1 | -1): ParsedLine | undefined {
  for (let line = lines[index]; line; line = lines[(index += way)])
    if (!isBlankOrComment(line.content.scan)) return line;
  return undefined;
}

/** Whether two lines mean the same with or without a gap between them. */
function standApart(above: ParsedLine | undefined, below: ParsedLine | undefined): boolean {
  if (!below || below.kind === "heading") return true;
  const music = plainNotes(below);
  if (!music?.readsAsNotes || !music.notes.evidence.lengths) return false;
  return !above || above.kind === "heading" || above.kind === "options" || plainNotes(above) !== undefined;
}

function patchSpacing(plan: ScorePlan, { at, removed, added }: LineChange): ScorePlan | undefined {
  const { lines } = plan;
  const gone = lines.slice(at, at + removed).map(({ content }) => content.scan);
  if (!added.every(isBlankOrComment) || !gone.every(isBlankOrComment) || added.length > LARGEST_LINE) return undefined;
  if (plan.mayPrintComments) return undefined;
  const isReworded = added.length === removed && added.every(isComment) && gone.every(isComment);
  if (!isReworded && (plan.hasTabs || !standApart(nearest(lines, at - 1, -1), nearest(lines, at + removed, 1))))
    return undefined;
  const newLines = added.map((scan) => parsedLineOf(classifyLine(scan, plan.openingDialect), undefined));
  return { ...plan, lines: lines.toSpliced(at, removed, ...newLines) };
}

/** The plan after an edit, if it can be told from the one before. */
export function patchLines(plan: ScorePlan, change: LineChange): PatchedPlan | undefined {
  const { at, removed, added } = change;
  const spaced = patchSpacing(plan, change);
  if (spaced) return { plan: spaced };
  return removed === 1 && added.length === 1 && added[0] ? patchRetypedLine(plan, at, added[0]) : undefined;
}
