import { ZERO } from "../music/fraction.ts";
import { NOWHERE, error, type Diagnostic, type Problem } from "../syntax/diagnostic.ts";
import { LIMIT_WORDS, LimitReached } from "../syntax/limits.ts";
import type { Line } from "../syntax/line.ts";
import { DEFAULT_OPTIONS, mergeOptions, readOption } from "../syntax/option-table.ts";
import type { Options } from "../syntax/options.ts";
import { Source, type LineChange } from "../syntax/source.ts";
import { arrange } from "./arrange.ts";
import type { Member } from "./band.ts";
import { checkBars } from "./bar-checks.ts";
import { castLines, type Cast } from "./cast.ts";
import { Columns } from "./columns.ts";
import { withoutEchoes } from "./echoes.ts";
import { foreseeFollowers } from "./foresight.ts";
import { toDiagnostics } from "./lines.ts";
import type { Score } from "./model.ts";
import { checkPlayedSize } from "./played-size.ts";
import { recast } from "./recast.ts";
import { relay, type Barring } from "./relay.ts";
import { layTimeline } from "./timeline.ts";

export type Overrides = readonly (readonly [name: string, value: string])[];

export interface Reading {
  readonly score: Score;
  readonly diagnostics: readonly Diagnostic[];
  /** How each line of the text was read. Empty for a text that is past a limit. */
  readonly lines: readonly Line[];
  /** Each staff with the lines that it plays, for commands that rewrite them. */
  readonly band: readonly Member[];
}

interface Walked {
  readonly cast: Cast;
  readonly barring: Barring;
}

export const EMPTY_SCORE: Score = { options: DEFAULT_OPTIONS, staves: [], bars: [], textAfter: [], shapes: [] };

/** Reads one text again and again as it is edited. Whatever an edit leaves alone keeps its identity. */
export class ScoreReader {
  private readonly source = new Source();
  private readonly columns = new Columns();
  private interned = new Map<string, unknown>();
  private internedBefore = new Map<string, unknown>();
  private last: (Walked & { readonly overrides: string }) | undefined;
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
      const diagnostics = toDiagnostics({ lineIds: this.source.ids }, [error("limit", place, ...LIMIT_WORDS[limit])]);
      return { score: EMPTY_SCORE, diagnostics, lines: [], band: [] };
    }
  }

  private walk(change: LineChange, overrides: Overrides): Walked {
    const key = JSON.stringify(overrides);
    const last = this.last?.overrides === key ? this.last : undefined;
    // A reading that ends at a limit leaves nothing to build on.
    this.last = undefined;
    const edited = last && recast(last.cast, change);
    const cast = edited?.cast ?? this.castAll(overrides);
    const barring =
      (edited && (edited.swap ? relay(last.barring, cast.band, edited.swap) : last.barring)) ?? this.barAll(cast);
    this.last = { overrides: key, cast, barring };
    return this.last;
  }

  private build({ cast, barring }: Walked): Reading {
    const { options, staves, shapes, lines, band } = cast;
    const { bars } = barring;
    this.columns.keep(bars);
    const textAfter = this.intern([...cast.loose, ...barring.timeline.signs.textAfter]);
    const score: Score = { options, staves, bars, textAfter, shapes, lineIds: this.source.ids };
    const problems = cast.problems.concat(barring.problems, barring.miscounts, cast.notices);
    return { score, diagnostics: withoutEchoes(toDiagnostics(score, problems), lines), lines, band };
  }

  private intern<T>(value: T): T {
    const key = JSON.stringify(value);
    const kept = this.interned.get(key) ?? this.internedBefore.get(key) ?? value;
    this.interned.set(key, kept);
    return kept as T;
  }

  private castAll(overrides: Overrides): Cast {
    this.walks.lines++;
    [this.internedBefore, this.interned] = [this.interned, new Map<string, unknown>()];
    const options = overrides.reduce<Partial<Options>>(
      (all, [name, value]) => mergeOptions(all, readOption(name, value) ?? {}),
      {},
    );
    return castLines(this.source.scans, options, (value) => this.intern(value));
  }

  private barAll({ band, meter, tempo }: Cast): Barring {
    this.walks.bars++;
    const timeline = layTimeline(band, meter);
    foreseeFollowers(band, timeline);
    const { signs, tracks, meters } = timeline;
    if (tempo && meters.length > 0 && signs.at(0)?.tempos?.[0]?.start.n !== 0)
      signs.edit(0).tempos = [{ start: ZERO, tempo }, ...(signs.at(0)?.tempos ?? [])];
    const bars = this.columns.join(timeline, arrange(band, timeline));
    // Where no chord is voiced and no staff follows another, the score has just the notes that were laid.
    const isAsLaid = band.every(
      ({ follows, steps }) => !follows && !steps.some((step) => step.type === "passage" && step.kind === "chords"),
    );
    const room = checkPlayedSize(bars, isAsLaid ? (tracks[0]?.laid.notes ?? 0) + bars.length : Infinity);
    const problems = tracks.flatMap((track): Problem[] => track.problems);
    return { timeline, bars, room, problems, miscounts: checkBars(timeline) };
  }
}

/** Reads a text once. It never throws: what is wrong with the text is in the diagnostics. */
export const readScore = (text: string, overrides?: Overrides): Reading => new ScoreReader().read(text, overrides);
