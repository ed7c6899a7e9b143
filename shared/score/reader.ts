import { ZERO } from "../music/fraction.ts";
import {
  DEFAULT_OPTIONS,
  error,
  LIMIT_MESSAGES,
  LimitReached,
  mergeOptions,
  NOWHERE,
  readOption,
  SourceText,
  type Diagnostic,
  type LineChange,
  type Options,
  type ParsedLine,
  type Problem,
} from "../syntax/index.ts";
import { arrange } from "./arrange/arrange.ts";
import type { PlannedStaff } from "./structure/plan-staves.ts";
import { checkBars } from "./checks/bar-checks.ts";
import { planScore, type ScorePlan } from "./structure/score-plan.ts";
import { BarJoiner } from "./timeline/bar-joiner.ts";
import { dedupeDiagnostics } from "./checks/dedupe-diagnostics.ts";
import { checkFollowerSize } from "./checks/limit-estimate.ts";
import { toDiagnostics } from "./query/line-numbers.ts";
import type { Score } from "./model.ts";
import { checkPlayedSize } from "./checks/played-size.ts";
import { patchLines } from "./incremental/patch-lines.ts";
import { patchBars, type ScoreBars } from "./incremental/patch-bars.ts";
import { buildTimeline } from "./timeline/timeline.ts";

export type Overrides = readonly (readonly [name: string, value: string])[];

export interface Reading {
  readonly score: Score;
  readonly diagnostics: readonly Diagnostic[];
  /** How each line of the text was read. Empty for a text that is past a limit. */
  readonly lines: readonly ParsedLine[];
  /** Each staff with the lines that it plays, for commands that rewrite them. */
  readonly plannedStaves: readonly PlannedStaff[];
}

interface ReadingState {
  readonly plan: ScorePlan;
  readonly scoreBars: ScoreBars;
}

export const EMPTY_SCORE: Score = { options: DEFAULT_OPTIONS, staves: [], bars: [], textAfter: [], shapes: [] };

/** Reads one text again and again as it is edited. Whatever an edit leaves alone keeps its identity. */
export class ScoreReader {
  private readonly source = new SourceText();
  private readonly joiner = new BarJoiner();
  private interned = new Map<string, unknown>();
  private internedBefore = new Map<string, unknown>();
  private last: (ReadingState & { readonly overrides: string }) | undefined;
  /** How often all the lines, and all the bars, have been gone through. An ordinary keystroke does neither. */
  readonly walks = { lines: 0, bars: 0 };

  /** How many lines have been scanned so far. */
  get linesScanned(): number {
    return this.source.scanned;
  }

  read(text: string, overrides: Overrides = []): Reading {
    try {
      return this.build(this.walk(this.source.update(text), overrides));
    } catch (thrown) {
      if (!(thrown instanceof LimitReached)) throw thrown;
      const { limit, place = NOWHERE } = thrown;
      const diagnostics = toDiagnostics({ lineIds: this.source.ids }, [
        error("limit", place, ...LIMIT_MESSAGES[limit]),
      ]);
      return { score: EMPTY_SCORE, diagnostics, lines: [], plannedStaves: [] };
    }
  }

  private walk(change: LineChange, overrides: Overrides): ReadingState {
    const key = JSON.stringify(overrides);
    const last = this.last?.overrides === key ? this.last : undefined;
    // A reading that ends at a limit leaves nothing to build on.
    this.last = undefined;
    const edited = last && patchLines(last.plan, change);
    const plan = edited?.plan ?? this.planAll(overrides);
    const scoreBars =
      (edited && (edited.swap ? patchBars(last.scoreBars, plan.plannedStaves, edited.swap) : last.scoreBars)) ??
      this.fillAll(plan);
    this.last = { overrides: key, plan, scoreBars };
    return this.last;
  }

  private build({ plan, scoreBars }: ReadingState): Reading {
    const { options, staves, shapes, lines, plannedStaves } = plan;
    const { bars } = scoreBars;
    this.joiner.keep(bars);
    const textAfter = this.intern([...plan.looseText, ...scoreBars.timeline.signs.textAfter]);
    const score: Score = { options, staves, bars, textAfter, shapes, lineIds: this.source.ids };
    const problems = plan.problems.concat(scoreBars.problems, scoreBars.lengthProblems, plan.notices);
    return { score, diagnostics: dedupeDiagnostics(toDiagnostics(score, problems), lines), lines, plannedStaves };
  }

  private intern<T>(value: T): T {
    const key = JSON.stringify(value);
    const kept = this.interned.get(key) ?? this.internedBefore.get(key) ?? value;
    this.interned.set(key, kept);
    return kept as T;
  }

  private planAll(overrides: Overrides): ScorePlan {
    this.walks.lines++;
    [this.internedBefore, this.interned] = [this.interned, new Map<string, unknown>()];
    const options = overrides.reduce<Partial<Options>>(
      (all, [name, value]) => mergeOptions(all, readOption(name, value) ?? {}),
      {},
    );
    return planScore(this.source.scans, options, (value) => this.intern(value));
  }

  private fillAll({ plannedStaves, meter, tempo }: ScorePlan): ScoreBars {
    this.walks.bars++;
    const timeline = buildTimeline(plannedStaves, meter);
    checkFollowerSize(plannedStaves, timeline);
    const { signs, tracks, meters } = timeline;
    if (tempo && meters.length > 0 && signs.at(0)?.tempos?.[0]?.start.n !== 0)
      signs.edit(0).tempos = [{ start: ZERO, tempo }, ...(signs.at(0)?.tempos ?? [])];
    const bars = this.joiner.join(timeline, arrange(plannedStaves, timeline));
    // Where no chord is voiced and no staff follows another, the score has just the notes that were laid.
    const isAsTyped = plannedStaves.every(
      ({ follows, steps }) => !follows && !steps.some((step) => step.type === "passage" && step.kind === "chords"),
    );
    const room = checkPlayedSize(bars, isAsTyped ? (tracks[0]?.laid.notes ?? 0) + bars.length : Infinity);
    const problems = tracks.flatMap((track): Problem[] => track.problems);
    return { timeline, bars, room, problems, lengthProblems: checkBars(timeline) };
  }
}

/** Reads a text once. It never throws: what is wrong with the text is in the diagnostics. */
export const readScore = (text: string, overrides?: Overrides): Reading => new ScoreReader().read(text, overrides);
