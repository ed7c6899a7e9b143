import { ZERO } from "../music/fraction.ts";
import { C_MAJOR, intervalFrom, transposeKey } from "../music/key.ts";
import { NOWHERE, error, info, type Diagnostic, type Problem } from "../syntax/diagnostic.ts";
import { gatherFacts, type Facts } from "../syntax/facts.ts";
import { LIMIT_WORDS, LimitReached } from "../syntax/limits.ts";
import type { Line } from "../syntax/line.ts";
import { DEFAULT_OPTIONS, mergeOptions, readOption } from "../syntax/option-table.ts";
import type { Options } from "../syntax/options.ts";
import { Source } from "../syntax/source.ts";
import { arrange } from "./arrange.ts";
import { formBand, type Member } from "./band.ts";
import { checkBars } from "./bar-checks.ts";
import { Columns } from "./columns.ts";
import { withoutEchoes } from "./echoes.ts";
import { foreseeFollowers, foreseeLimits } from "./foresight.ts";
import { toDiagnostics } from "./lines.ts";
import type { Score, TextLine } from "./model.ts";
import { outline } from "./outline.ts";
import { checkPlayedSize } from "./played-size.ts";
import { handOutSheets } from "./sheets.ts";
import { shapeSong } from "./song-form.ts";
import { layTimeline } from "./timeline.ts";
import { takeTitle } from "./title.ts";

export type Overrides = readonly (readonly [name: string, value: string])[];

export interface Reading {
  readonly score: Score;
  readonly diagnostics: readonly Diagnostic[];
  /** How each line of the text was read. Empty for a text that is past a limit. */
  readonly lines: readonly Line[];
  /** Each staff with the lines that it plays, for commands that rewrite them. */
  readonly band: readonly Member[];
}

export const EMPTY_SCORE: Score = { options: DEFAULT_OPTIONS, staves: [], bars: [], textAfter: [], shapes: [] };

/** Says once which sense `7+` was taken in. */
function explainSevenPlus(lines: readonly Line[], { style }: Facts): Problem[] {
  const sound = lines.find(({ kind, look }) => kind === "chords" && look.music?.chords?.sevenPlus)?.look.music?.chords
    ?.sevenPlus;
  if (!sound?.chord) return [];
  const isMajor = style.plusIsMajor || sound.chord.naming === "latin";
  const message = `7+ is read as ${isMajor ? "a major seventh" : "a seventh with a sharp fifth"} in this file`;
  return [info("seven-plus", sound.place, message, `for the other meaning, write ${isMajor ? "7#5" : "maj7"}`)];
}

/** Reads one text again and again as it is edited. Whatever an edit leaves alone keeps its identity. */
export class ScoreReader {
  private readonly source = new Source();
  private readonly columns = new Columns();
  private interned = new Map<string, unknown>();

  /** How many lines have been scanned so far. */
  get linesScanned(): number {
    return this.source.scanned;
  }

  read(text: string, overrides: Overrides = []): Reading {
    try {
      this.source.update(text);
      return this.build(
        overrides.reduce<Partial<Options>>(
          (all, [name, value]) => mergeOptions(all, readOption(name, value) ?? {}),
          {},
        ),
      );
    } catch (thrown) {
      if (!(thrown instanceof LimitReached)) throw thrown;
      const { limit, place = NOWHERE } = thrown;
      const diagnostics = toDiagnostics({ lineIds: this.source.ids }, [error("limit", place, ...LIMIT_WORDS[limit])]);
      return { score: EMPTY_SCORE, diagnostics, lines: [], band: [] };
    }
  }

  private build(overrides: Partial<Options>): Reading {
    const before = this.interned;
    const now = (this.interned = new Map<string, unknown>());
    const intern = <T>(value: T): T => {
      const key = JSON.stringify(value);
      now.set(key, now.get(key) ?? before.get(key) ?? value);
      return now.get(key) as T;
    };

    const facts = gatherFacts(this.source.scans);
    const outlined = outline(this.source.scans, facts, overrides);
    const { lines, parts, runs } = outlined;
    const sheets = handOutSheets(outlined);
    const tooDeep = lines.find(({ kind, look }) => kind === "notes" && look.music?.notes.tooDeep)?.look.music?.notes
      .tooDeep;
    if (tooDeep) throw new LimitReached("groupDepth", tooDeep);

    const opener = [...sheets.steps.keys()].find(
      (staff) =>
        !staff || (runs[0]?.staves.includes(staff) && sheets.steps.get(staff)?.some((step) => step.type !== "meeting")),
    );
    const [title, rest] = takeTitle(sheets.steps.get(opener) ?? [], outlined.title.title);
    const steps = new Map(sheets.steps).set(opener, rest);
    const isPlainSheet =
      !parts.some((part) => part.declared || part.staves.length > 1) &&
      !lines.some(({ kind, look }) => kind === "notes" && look.music?.leaning !== "signs");
    const given = mergeOptions<Options>(
      { ...DEFAULT_OPTIONS, key: isPlainSheet ? "auto" : C_MAJOR },
      { ...outlined.title, ...(title !== undefined && { title }) },
    );
    const band = formBand({ ...sheets, steps }, given, facts, intern);

    // Meter and tempo belong to the score, so one staff having them is enough.
    const typed = [overrides, ...sheets.staves.flatMap(({ part, own }) => [own, part.own]), outlined.title];
    const meter = typed.find((options) => options.time_signature)?.time_signature ?? given.time_signature;
    const tempo = typed.find((options) => options.tempo)?.tempo;
    foreseeLimits(band, meter);
    const timeline = layTimeline(band, meter);
    foreseeFollowers(band, timeline);
    const { signs, tracks, meters } = timeline;
    if (tempo && meters.length > 0 && signs.at(0)?.tempos?.[0]?.start.n !== 0)
      signs.edit(0).tempos = [{ start: ZERO, tempo }, ...(signs.at(0)?.tempos ?? [])];

    const key = given.key === "auto" ? (band[0]?.player.autoKey ?? C_MAJOR) : given.key;
    const shared = { time_signature: meter, tempo: tempo ?? given.tempo };
    const loose = shapeSong(steps.get(undefined) ?? [], new Set()).flatMap((step): TextLine[] =>
      step.type === "text" ? [step.text] : [],
    );
    const score: Score = {
      options: intern({ ...given, ...shared, key: transposeKey(key, intervalFrom(key, given.transpose)) }),
      staves: intern(band.map(({ staff }) => ({ ...staff, options: { ...staff.options, ...shared } }))),
      bars: this.columns.join(timeline, arrange(band, timeline)),
      textAfter: intern([...loose, ...signs.textAfter]),
      shapes: intern(sheets.shapes),
      lineIds: this.source.ids,
    };
    checkPlayedSize(score.bars);
    const problems = [
      sheets.problems,
      ...tracks.map((track) => track.problems),
      checkBars(timeline),
      explainSevenPlus(lines, facts),
    ].flat();
    return { score, diagnostics: withoutEchoes(toDiagnostics(score, problems), lines), lines, band };
  }
}

/** Reads a text once. It never throws: what is wrong with the text is in the diagnostics. */
export const readScore = (text: string, overrides?: Overrides): Reading => new ScoreReader().read(text, overrides);
