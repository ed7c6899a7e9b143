// Follows the commonest edits without going through all the lines: notes retyped on one line, a comment, a blank line.
// Each test here stands for a rule that looks at a line's neighbours. Where one fails, the score is planned afresh.
import {
  classifyLine,
  flattenGroups,
  LIMITS,
  parsedLineOf,
  sameConventions,
  type LineChange,
  type MusicLine,
  type NoteLine,
  type ParsedLine,
  type ScannedLine,
} from "../../syntax/index.ts";
import type { StaffStep } from "../structure/passages.ts";
import type { PlannedStaff } from "../structure/plan-staves.ts";
import type { ScorePlan } from "../structure/score-plan.ts";

/** A line of notes that has taken the place of another. */
export interface LineSwap {
  readonly from: NoteLine;
  readonly to: NoteLine;
}

/** A larger line, or a score near its limit, is left to the checks of a whole reading. */
const LARGEST_LINE = 2000;
const LARGEST_SCORE = LIMITS.notes / 4;

/** The music of a line that is notes whatever stands round it, and that says nothing about other lines. */
function plainNotes({ kind, tab, content }: ParsedLine): MusicLine | undefined {
  const { music, scan } = content;
  if (kind !== "notes" || music?.guess !== "notes" || tab || scan.row || scan.label || scan.mark || music.options)
    return undefined;
  if (scan.beats) return undefined;
  const { evidence, items, tooDeep, size } = music.notes;
  const isChordName = music.chords?.chords[0]?.chord.name === scan.line.text.trim();
  return evidence.letters > 0 && items[0]?.type !== "voice" && !tooDeep && size < LARGEST_LINE && !isChordName
    ? music
    : undefined;
}

const repeatsOf = ({ items }: NoteLine): string =>
  flattenGroups(items)
    .flatMap((item) => (item.type === "barline" && item.style === "repeat" ? Number(item.repeatStart ?? 0) : []))
    .join();

/** The staves with one line swapped, and how often that line is played. */
function withSwap(staves: readonly PlannedStaff[], { from, to }: LineSwap): [PlannedStaff[], uses: number] {
  let uses = 0;
  const plannedStaves = staves.map((planned) => {
    let steps: StaffStep[] | undefined;
    for (let index = 0; index < planned.steps.length; index++) {
      const step = planned.steps[index];
      if (step?.type !== "passage" || step.music !== from) continue;
      (steps ??= planned.steps.slice())[index] = { ...step, music: to };
      uses++;
    }
    return steps ? { ...planned, steps } : planned;
  });
  return [plannedStaves, uses];
}

function patchRetypedLine(plan: ScorePlan, at: number, scan: ScannedLine): ReturnType<typeof patchLines> {
  const old = plan.lines[at];
  const was = old && plainNotes(old);
  if (!was || plan.findsKey || plan.findsCapo || plan.size > LARGEST_SCORE || scan.form !== "music-or-words")
    return undefined;
  const line = parsedLineOf(classifyLine(scan, was.dialect), undefined);
  const [from, to] = [was.notes, plainNotes(line)?.notes];
  if (!to || to.times !== from.times || repeatsOf(to) !== repeatsOf(from)) return undefined;
  const before = old.content.scan;
  const [first, second] = [classifyLine(before, plan.openingDialect), classifyLine(scan, plan.openingDialect)];
  if (first.body !== second.body || first.music?.guess !== second.music?.guess) return undefined;
  // A staff with no heading takes its place from its first line.
  if (!sameConventions(before, scan) || plan.plannedStaves.some(({ place }) => place.line === before.line.id))
    return undefined;

  const swap = { from, to };
  const [plannedStaves, uses] = withSwap(plan.plannedStaves, swap);
  const size = plan.size + uses * (to.size - from.size);
  if (uses === 0 || size > LARGEST_SCORE) return undefined;
  return { plan: { ...plan, lines: plan.lines.with(at, line), plannedStaves, size }, swap };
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

/** The plan after an edit, if it can be told from the one before. With no `swap`, the music is as it was. */
export function patchLines(plan: ScorePlan, change: LineChange): { plan: ScorePlan; swap?: LineSwap } | undefined {
  const { at, removed, added } = change;
  const spaced = patchSpacing(plan, change);
  if (spaced) return { plan: spaced };
  return removed === 1 && added.length === 1 && added[0] ? patchRetypedLine(plan, at, added[0]) : undefined;
}
