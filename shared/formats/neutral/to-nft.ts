// The half of importing that all formats of notes share: from the neutral form (form.ts) to .nft text.
// The steps in part/ work on a whole part, and those in staff/ then make the bars of each of its staves.
import type { Score, Staff, StaffBar } from "../../score/index.ts";
import { DEFAULT_OPTIONS } from "../../syntax/index.ts";
import { sumOf } from "../../util/lists.ts";
import { checkLimit } from "../import/limits.ts";
import type { Losses } from "../losses.ts";
import { canHaveCapo } from "../nft/fretting.ts";
import { writeNft } from "../nft/write.ts";
import { Refusal } from "../refusal.ts";
import { measureBars } from "./bars.ts";
import { withGraces, type MeasuredBar, type NeutralPart, type NeutralScore } from "./form.ts";
import { markCourtesies } from "./part/courtesies.ts";
import { takeCapo } from "./part/capo.ts";
import { keepBetweenHands } from "./part/hands.ts";
import { fitToBars } from "./part/lengths.ts";
import { joinSlashes } from "./part/slashes.ts";
import { foldTabs, keepVoicesOnOneStaff, markCrossings, separateSingers } from "./part/staves.ts";
import { joinTies } from "./part/ties.ts";
import { markSlursBetweenStaves, pairLines, pairSlurs } from "./staff/spans.ts";
import { staffBars } from "./staff/staff-bars.ts";
import { closeVerseGaps } from "./staff/verses.ts";
import { checkBarTime, endOf } from "./time.ts";

/** In millimetres, at a `scale` of 1. */
const STAFF_HEIGHT = 7;

const countStaves = (parts: readonly NeutralPart[]): number => sumOf(parts, ({ staves }) => staves.length);

function checkSize({ bars, parts }: NeutralScore): void {
  if (bars.length === 0) throw new Refusal("the score has no bars");
  checkLimit("bars", bars.length);
  checkLimit("staves", countStaves(parts));
  // Each bar of each staff holds a rest at least.
  checkLimit("notes", countStaves(parts) * bars.length);
  for (const { notes } of parts) for (const { start } of notes) checkBarTime(start);
}

/** The bars of each staff of a part, which may gain or lose staves on the way. */
function fitPart(part: NeutralPart, scoreBars: readonly MeasuredBar[], losses: Losses): StaffBar[][] {
  foldTabs(part, losses);
  fitToBars(part, scoreBars, losses);
  joinSlashes(part, scoreBars, losses);
  joinTies(part, scoreBars, losses);
  separateSingers(part, losses);
  const drawnOn = new Map(withGraces(part.notes).map((note) => [note, note.staff]));
  keepVoicesOnOneStaff(part);
  for (const note of part.notes) {
    const { graces, gracesAfter = [], bar, start, staff } = note;
    for (const grace of graces) Object.assign(grace, { bar, start, staff });
    for (const grace of gracesAfter) Object.assign(grace, { bar, start: endOf(note), staff });
  }
  markCrossings(drawnOn, losses);
  const spans = {
    slurs: markSlursBetweenStaves(pairSlurs(withGraces(part.notes), losses)),
    lines: pairLines(part.signs, scoreBars, losses),
  };
  keepBetweenHands(part, spans.lines);
  const staves = part.staves.map((_, staff) => staffBars(part, staff, scoreBars, spans, losses));
  markCourtesies(staves);
  return staves;
}

/** Whether one staff of a grand staff rests for a bar while the other plays. Hiding it would cut the pair in half. */
function restsOneHand([upper, lower, third]: readonly StaffBar[][]): boolean {
  const plays = (bar: StaffBar | undefined): boolean =>
    bar?.voices.some((voice) => voice.some(({ kind }) => kind === "note")) ?? false;
  if (!upper || !lower || third) return false;
  return upper.some((bar, at) => plays(bar) !== plays(lower[at]));
}

/** A score of many staves keeps their size if it is small, or its pages would be half empty. */
const scaleOf = (staves: number, height = STAFF_HEIGHT): number =>
  staves < 4 || height > 6.5 ? 1 : Math.max(12, Math.round((20 * height) / STAFF_HEIGHT)) / 20;

/** `music` has the bars of each staff of each part. */
function scoreOf(neutral: NeutralScore, scoreBars: readonly MeasuredBar[], music: readonly StaffBar[][][]): Score {
  const { credits, staffHeight, parts } = neutral;
  const options = { ...DEFAULT_OPTIONS, ...credits, scale: scaleOf(countStaves(parts), staffHeight) };
  // Slashes are silent beside other music. Alone, they are a chord sheet.
  const role = parts.some(({ notes }) => notes.some(({ kind }) => kind === "note")) ? "lead" : "chords";
  const staves = parts.flatMap(({ name, staves: own }, part) =>
    own.map(({ capo = 0 }): Staff => {
      const hide_rests = !restsOneHand(music[part] ?? []);
      return { name, part, partName: name, role, channel: 1, options: { ...options, hide_rests, capo } };
    }),
  );
  const byStaff = music.flat();
  const bars = scoreBars.map((bar, index) => ({ ...bar, staves: byStaff.map((staff) => staff[index] as StaffBar) }));
  return { options, staves, bars, textAfter: [], shapes: neutral.shapes ?? [] };
}

/**
 * A neutral score as text that reads with no diagnostics. What the language cannot say is added to `losses`, and
 * `neutral` is used up. It throws a `Refusal` if the score has no bars or is past a limit.
 */
export function neutralToNft(neutral: NeutralScore, losses: Losses): string {
  checkSize(neutral);
  const { bars, parts } = neutral;
  const scoreBars = measureBars(bars, parts, losses);
  closeVerseGaps(parts);
  for (const part of parts) if (canHaveCapo(part.name, part.program, countStaves(parts))) takeCapo(part);
  const music = parts.map((part) => fitPart(part, scoreBars, losses));
  checkLimit("staves", countStaves(parts));
  losses.add("other credits, such as a dedication, were left out", new Set(neutral.otherCredits).size);
  return writeNft(scoreOf(neutral, scoreBars, music));
}
