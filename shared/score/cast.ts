// The first half of a reading: what each line is, and who plays it. No bars are made yet.
import { C_MAJOR, intervalFrom, transposeKey } from "../music/key.ts";
import type { Meter, Tempo } from "../music/meter.ts";
import { info, type Problem } from "../syntax/diagnostic.ts";
import { dialectOf, type Dialect } from "../syntax/dialect.ts";
import { gatherFacts, type Facts } from "../syntax/facts.ts";
import { LimitReached } from "../syntax/limits.ts";
import type { Line } from "../syntax/line.ts";
import { DEFAULT_OPTIONS, mergeOptions } from "../syntax/option-table.ts";
import type { Options } from "../syntax/options.ts";
import type { Scan } from "../syntax/scan.ts";
import { findsKey, formBand, type Member } from "./band.ts";
import { foreseeLimits } from "./foresight.ts";
import type { Score, TextLine } from "./model.ts";
import { outline } from "./outline.ts";
import { handOutSheets } from "./sheets.ts";
import { shapeSong } from "./song-form.ts";
import { takeTitle } from "./title.ts";

export interface Cast extends Pick<Score, "options" | "staves" | "shapes"> {
  readonly lines: readonly Line[];
  readonly band: readonly Member[];
  readonly meter: Meter;
  /** The opening tempo, if one was typed. */
  readonly tempo: Tempo | undefined;
  /** Text that belongs to no staff. */
  readonly loose: readonly TextLine[];
  readonly problems: readonly Problem[];
  /** What the reading has to say of itself. */
  readonly notices: readonly Problem[];
  /** The dialect before any option is typed, in which headings are told from remarks. */
  readonly opening: Dialect;
  readonly findsKey: boolean;
  readonly hasTabs: boolean;
  /** How many notes and signs are typed, with groups written out. */
  readonly size: number;
}

/** Says once which sense `7+` was taken in. */
function explainSevenPlus(lines: readonly Line[], { style }: Facts): Problem[] {
  const sound = lines.find(({ kind, look }) => kind === "chords" && look.music?.chords?.sevenPlus)?.look.music?.chords
    ?.sevenPlus;
  if (!sound?.chord) return [];
  const isMajor = style.plusIsMajor || sound.chord.naming === "latin";
  const message = `7+ is read as ${isMajor ? "a major seventh" : "a seventh with a sharp fifth"} in this file`;
  return [info("seven-plus", sound.place, message, `for the other meaning, write ${isMajor ? "7#5" : "maj7"}`)];
}

/** `intern` gives the object that an equal value had after the last edit. */
export function castLines(scans: readonly Scan[], overrides: Partial<Options>, intern: <T>(value: T) => T): Cast {
  const facts = gatherFacts(scans);
  const outlined = outline(scans, facts, overrides);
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
  const key = given.key === "auto" ? (band[0]?.player.autoKey ?? C_MAJOR) : given.key;
  const shared = { time_signature: meter, tempo: tempo ?? given.tempo };
  const loose = shapeSong(steps.get(undefined) ?? [], new Set()).flatMap((step): TextLine[] =>
    step.type === "text" ? [step.text] : [],
  );
  return {
    options: intern({ ...given, ...shared, key: transposeKey(key, intervalFrom(key, given.transpose)) }),
    staves: intern(band.map(({ staff }) => ({ ...staff, options: { ...staff.options, ...shared } }))),
    shapes: intern(sheets.shapes),
    lines,
    band,
    meter,
    tempo,
    loose,
    problems: sheets.problems,
    notices: explainSevenPlus(lines, facts),
    opening: dialectOf(facts, overrides, false),
    findsKey: findsKey(sheets, given),
    hasTabs: lines.some((line) => line.tab),
    size: foreseeLimits(band, meter),
  };
}
