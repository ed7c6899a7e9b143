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
  type Options,
  type ParsedLine,
} from "../syntax/index.ts";
import { deepEqual } from "../util/deep-equal.ts";
import { finish, type Steps } from "../util/steps.ts";
import { Arranger } from "./arrange/arrange.ts";
import { dedupeDiagnostics } from "./checks/dedupe-diagnostics.ts";
import { findHints } from "./checks/hints.ts";
import { checkSlurEnds } from "./checks/lone-slur-ends.ts";
import { Interner } from "./incremental/interner.ts";
import { patchBars } from "./incremental/patch-bars.ts";
import { patchLines } from "./incremental/patch-lines.ts";
import type { Score } from "./model.ts";
import { toDiagnostics } from "./query/line-numbers.ts";
import { buildBars, type ScoreBars } from "./score-bars.ts";
import { readSheet } from "./sheet/read-sheet.ts";
import type { CreditLine } from "./structure/credits/credits.ts";
import type { PlannedStaff } from "./structure/plan-staves.ts";
import { planScore, type ScorePlan } from "./structure/score-plan.ts";
import { BarJoiner } from "./timeline/bar-joiner.ts";

/** Options from outside the text, such as the command line's. They win over the title's. */
export type Overrides = readonly (readonly [name: string, value: string])[];

/** A text as it was read: its score, its mistakes, and what the editor needs to know of its lines. */
export interface Reading {
  readonly score: Score;
  readonly diagnostics: readonly Diagnostic[];
  /** How each line of the text was read. Empty for a text that is past a limit. */
  readonly lines: readonly ParsedLine[];
  /** Each staff with the lines that it plays, for commands that rewrite them. */
  readonly plannedStaves: readonly PlannedStaff[];
  /** The options that were typed for the whole piece. */
  readonly typedOptions?: Partial<Options>;
  /** The lines of plain text that were taken for the title or the artist. */
  readonly creditLines?: readonly CreditLine[];
  /** What its book's head gave it, and an edited copy of its text must be read with. */
  readonly defaults?: Partial<Options>;
}

export const EMPTY_SCORE: Score = { options: DEFAULT_OPTIONS, staves: [], bars: [], textAfter: [], shapes: [] };

/** The name of an override that no text can set: semitones that are added to whatever `transpose` says. */
export const SHIFT_KEY = "+transpose";

const readOverride = ([name, value]: Overrides[number]): Partial<Options> =>
  name === SHIFT_KEY ? { keyShift: Number(value) } : (readOption(name, value) ?? {});

const readOverrides = (overrides: Overrides): Partial<Options> =>
  overrides.reduce<Partial<Options>>((all, override) => mergeOptions(all, readOverride(override)), {});

/** Reads one text again and again as it is edited. Whatever an edit leaves alone keeps its identity. */
export class ScoreReader {
  private readonly source = new SourceText();
  private readonly arranger = new Arranger();
  private readonly joiner = new BarJoiner();
  private readonly interner = new Interner();
  private last: { readonly given: object; readonly plan: ScorePlan; readonly bars: ScoreBars } | undefined;
  private readingsBegun = 0;
  /** How often all the lines, and all the bars, have been gone through. An ordinary keystroke does neither. */
  readonly fullPasses = { lines: 0, bars: 0 };

  /** How many lines have been scanned so far. */
  get linesScanned(): number {
    return this.source.scanned;
  }

  /** It never throws: what is wrong with the text is in the diagnostics. `defaults` give way to what is typed. */
  read(text: string, overrides: Overrides = [], defaults: Partial<Options> = {}): Reading {
    return finish(this.readInSteps(text, overrides, defaults));
  }

  /** The same in steps. What a reading has scanned and written is of use to the next, even if it is dropped. */
  *readInSteps(text: string, overrides: Overrides = [], defaults: Partial<Options> = {}): Steps<Reading> {
    const [own, steps] = [++this.readingsBegun, this.follow(text, overrides, defaults)];
    while (own === this.readingsBegun) {
      const step = steps.next();
      if (step.done) return step.value;
      yield;
    }
    // Another text was read during a pause, and this one's lines are gone.
    return this.read(text, overrides, defaults);
  }

  private *follow(text: string, overrides: Overrides, defaults: Partial<Options>): Steps<Reading> {
    const given = { overrides, defaults };
    const last = deepEqual(this.last?.given, given) ? this.last : undefined;
    // A reading that is dropped, or ends at a limit, leaves nothing to build on.
    this.last = undefined;
    try {
      const change = yield* this.source.update(text, overrides.map((option) => option.join(" = ")).join("\n"));
      const patched = last && patchLines(last.plan, change);
      const plan = patched?.plan ?? (yield* this.planAll(overrides, defaults));
      const bars = (patched && patchBars(last.bars, patched)) ?? (yield* this.buildAll(plan));
      this.joiner.keep(bars.bars);
      this.last = { given, plan, bars };
      return { ...(yield* this.toReading(plan, bars, text)), defaults };
    } catch (thrown) {
      if (!(thrown instanceof LimitReached)) throw thrown;
      return this.refusal(thrown);
    }
  }

  private *planAll(overrides: Overrides, defaults: Partial<Options>): Steps<ScorePlan> {
    this.fullPasses.lines++;
    const plan = yield* planScore(this.source.scans, readOverrides(overrides), this.interner.intern, defaults);
    this.interner.dropUnused();
    return plan;
  }

  private buildAll(plan: ScorePlan): Steps<ScoreBars> {
    this.fullPasses.bars++;
    return buildBars(plan, this.arranger, this.joiner);
  }

  private *toReading(
    plan: ScorePlan,
    { bars, timeline, problems, lengthProblems }: ScoreBars,
    text: string,
  ): Steps<Reading> {
    const { options, staves, shapes, lines, plannedStaves, typedOptions, creditLines } = plan;
    const textAfter = this.interner.intern([...plan.looseText, ...timeline.signs.textAfter]);
    const sheet = yield* readSheet(plan);
    const score: Score = { options, staves, bars, textAfter, shapes, sheet, lineIds: this.source.ids };
    yield;
    const hints = findHints(plan, text);
    yield;
    const diagnostics = toDiagnostics(
      score,
      plan.problems.concat(problems, lengthProblems, checkSlurEnds(score), plan.notices, hints),
    );
    return {
      score,
      diagnostics: dedupeDiagnostics(diagnostics, lines),
      lines,
      plannedStaves,
      typedOptions,
      creditLines,
    };
  }

  private refusal({ limit, place = NOWHERE }: LimitReached): Reading {
    const diagnostics = toDiagnostics({ lineIds: this.source.ids }, [error("limit", place, ...LIMIT_MESSAGES[limit])]);
    return { score: EMPTY_SCORE, diagnostics, lines: [], plannedStaves: [] };
  }
}

/** Reads a text once. It never throws: what is wrong with the text is in the diagnostics. */
export const readScore = (text: string, overrides?: Overrides, defaults?: Partial<Options>): Reading =>
  new ScoreReader().read(text, overrides, defaults);
