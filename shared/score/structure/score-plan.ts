// The first half of a reading: what each line is, and who plays it. No bars are made yet.
import { isBareNinth } from "../../music/chords/chord-name.ts";
import type { Meter, Tempo } from "../../music/meter.ts";
import { C_MAJOR, transposeKey } from "../../music/pitch/key.ts";
import {
  DEFAULT_OPTIONS,
  dialectOf,
  findConventions,
  info,
  isPlainSheet,
  LimitReached,
  mergeOptions,
  type Dialect,
  type FileConventions,
  type Options,
  type ParsedLine,
  type Problem,
  type ScannedLine,
} from "../../syntax/index.ts";
import type { Steps } from "../../util/steps.ts";
import { checkKindMarks } from "../checks/kind-marks.ts";
import { checkTypedSize } from "../checks/limit-estimate.ts";
import { checkChoir } from "../checks/missing-choir.ts";
import { checkStrumLengths } from "../checks/strum-lengths.ts";
import { findUnmovedWords } from "../checks/unmoved-words.ts";
import type { Score, TextLine } from "../model.ts";
import { assignMusic } from "./assign-music.ts";
import { takeCredits, type CreditLine } from "./credits/credits.ts";
import { keyOfShapes } from "./keys/key-of-shapes.ts";
import { explainSharedChannels } from "./channels.ts";
import { outlineScore } from "./outline.ts";
import { textsOf, type StaffStep } from "./passages.ts";
import { findsKey, planStaves, songKey, type PlannedStaff } from "./plan-staves.ts";
import { expandSongForm } from "./song-form.ts";
import { countTranspose, intervalUnder } from "./keys/transpose-option.ts";

export interface ScorePlan extends Pick<Score, "options" | "staves" | "shapes"> {
  readonly lines: readonly ParsedLine[];
  readonly plannedStaves: readonly PlannedStaff[];
  readonly meter: Meter;
  /** The opening tempo, if one was typed. */
  readonly tempo: Tempo | undefined;
  /** Text that belongs to no staff. */
  readonly looseText: readonly TextLine[];
  readonly problems: readonly Problem[];
  /** What the reading has to say of itself. */
  readonly notices: readonly Problem[];
  /** The dialect before any option is typed, in which headings are told from remarks. */
  readonly openingDialect: Dialect;
  readonly typedOptions: Partial<Options>;
  readonly creditLines: readonly CreditLine[];
  readonly conventions: FileConventions;
  /** The music as typed, if the key is worked out from it. */
  readonly keySteps: readonly StaffStep[] | undefined;
  readonly findsCapo: boolean;
  readonly hasTabs: boolean;
  /** It is a chord sheet, in which what looks like a comment may be sung or printed. */
  readonly mayPrintComments: boolean;
  /** How many notes and signs are typed, with groups written out. */
  readonly size: number;
}

/** Says once which sense `7+` was taken in. */
function explainSevenPlus(lines: readonly ParsedLine[], { style }: FileConventions): Problem[] {
  const sound = lines.find(({ kind, content }) => kind === "chords" && content.music?.chords?.sevenPlus)?.content.music
    ?.chords?.sevenPlus;
  if (!sound) return [];
  const isMajor = style.plusIsMajor || sound.chord.naming === "latin";
  const message = `7+ is read as ${isMajor ? "a major seventh" : "a seventh with a sharp fifth"} in this file`;
  return [info("seven-plus", sound.place, message, `for the other meaning, write ${isMajor ? "7#5" : "maj7"}`)];
}

/** Says once that a bare 9 was taken in Brazil's sense. */
function explainAddedNine(lines: readonly ParsedLine[], { style }: FileConventions): Problem[] {
  if (!style.nineIsAdded) return [];
  const sound = lines
    .flatMap(({ kind, content }) => (kind === "chords" ? (content.music?.chords?.chords ?? []) : []))
    .find(({ chord }) => isBareNinth(chord.quality));
  const message = "9 is read as an added ninth, with no seventh, in this file";
  return sound ? [info("added-nine", sound.place, message, "for the other meaning, write 7(9)")] : [];
}

/** Plans a score from its scanned lines. `intern` gives the object that an equal value had after the last edit. */
export function* planScore(
  scans: readonly ScannedLine[],
  overrides: Partial<Options>,
  intern: <T>(value: T) => T,
  defaults: Partial<Options> = {},
): Steps<ScorePlan> {
  const conventions = yield* findConventions(scans);
  const outlined = yield* outlineScore(scans, conventions, overrides, defaults);
  const { lines, parts, runs } = outlined;
  const assigned = yield* assignMusic(outlined);
  const tooDeep = lines.find(({ kind, content }) => kind === "notes" && content.music?.notes.tooDeep)?.content.music
    ?.notes.tooDeep;
  if (tooDeep) throw new LimitReached("groupDepth", tooDeep);

  const opener = [...assigned.steps.keys()].find(
    (staff) =>
      !staff || (runs[0]?.staves.includes(staff) && assigned.steps.get(staff)?.some((step) => step.type !== "sync")),
  );
  const isPasted =
    !parts.some((part) => part.hasHeading || part.staves.length > 1) &&
    !lines.some(({ kind, content }) => kind === "notes" && content.music?.guess !== "signs" && !content.scan.mark);
  const wantsArtist = isPasted && outlined.title.artist === undefined;
  const { credits, creditLines, rest } = takeCredits(
    assigned.steps.get(opener) ?? [],
    outlined.title.title,
    wantsArtist,
    lines.some(
      ({ content: { scan } }) => scan.heading && !scan.heading.list && scan.heading.name === outlined.title.title,
    ),
  );
  const steps = new Map(assigned.steps).set(opener, rest);
  const titleOptions = mergeOptions<Options>(
    { ...DEFAULT_OPTIONS, key: isPasted ? "auto" : C_MAJOR },
    { ...outlined.title, ...credits },
  );
  const staffOptions = { ...titleOptions, key: keyOfShapes(titleOptions, lines) };
  const plannedStaves = yield* planStaves({ ...assigned, steps }, staffOptions, conventions, intern);
  yield;

  // Meter and tempo belong to the score, so one staff having them is enough.
  const typed = [overrides, ...assigned.staves.flatMap(({ part, own }) => [own, part.own]), outlined.title];
  const meter = typed.find((options) => options.time_signature)?.time_signature ?? titleOptions.time_signature;
  const tempo = typed.find((options) => options.tempo)?.tempo;
  const { options: firstStaff, autoKey = C_MAJOR } = plannedStaves[0]?.setup ?? {};
  const key = titleOptions.key === "auto" ? autoKey : titleOptions.key;
  const options = countTranspose(titleOptions, songKey(titleOptions, firstStaff, autoKey));
  const openingDialect = dialectOf(conventions, overrides, false);
  const shared = { time_signature: meter, tempo: tempo ?? titleOptions.tempo };
  return {
    options: intern({ ...options, ...shared, key: transposeKey(key, intervalUnder(options, key, options.transpose)) }),
    staves: intern(plannedStaves.map(({ staff }) => ({ ...staff, options: { ...staff.options, ...shared } }))),
    shapes: intern(assigned.shapes),
    lines,
    plannedStaves,
    meter,
    tempo,
    looseText: textsOf(yield* expandSongForm(steps.get(undefined) ?? [], new Set())),
    problems: assigned.problems,
    notices: [
      ...[
        ...explainSevenPlus(lines, conventions),
        ...explainAddedNine(lines, conventions),
        ...findUnmovedWords(lines, plannedStaves),
      ],
      ...checkKindMarks(lines),
      ...checkStrumLengths(lines, meter),
      ...(options.choir || options.reduction
        ? checkChoir(
            lines,
            plannedStaves.map(({ staff }) => staff),
          )
        : []),
      ...explainSharedChannels(plannedStaves),
    ],
    openingDialect,
    typedOptions: outlined.title,
    creditLines,
    conventions,
    keySteps: findsKey(assigned, titleOptions) ? assigned.staves.flatMap((staff) => steps.get(staff) ?? []) : undefined,
    findsCapo: typed.some(({ use_capo }) => use_capo === "auto"),
    mayPrintComments: yield* isPlainSheet(scans, openingDialect),
    hasTabs: lines.some((line) => line.tab),
    size: checkTypedSize(plannedStaves, meter),
  };
}
