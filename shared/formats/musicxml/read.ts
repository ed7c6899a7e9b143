// MusicXML to a Score that is fit to be written as text.
import type { Staff, StaffBar } from "../../score/index.ts";
import { DEFAULT_OPTIONS, LIMIT_MESSAGES, LIMITS } from "../../syntax/index.ts";
import type { ImportedScore } from "../import/import-file.ts";
import { Losses } from "../losses.ts";
import { Refusal } from "../refusal.ts";
import { measureBars, putScoreSigns, readBarLines, type NeutralBar } from "../neutral/bars.ts";
import { readCredits } from "./read/credits.ts";
import { measuresByPart, openDocument } from "./read/document.ts";
import type { NeutralPart } from "../neutral/form.ts";
import { fitToBars } from "../neutral/staff/gaps.ts";
import { keepBetweenHands } from "../neutral/part/hands.ts";
import { readPartListEntry } from "./read/part-list.ts";
import { readPart } from "./read/part.ts";
import { joinSlashes } from "../neutral/part/slashes.ts";
import { pairLines, pairSlurs } from "../neutral/staff/spans.ts";
import { staffBars, withGraces } from "../neutral/staff/staff-bars.ts";
import { foldTabs, keepVoicesOnOneStaff, separateSingers } from "../neutral/part/staves.ts";
import { joinTies } from "../neutral/part/ties.ts";
import { child, children, numberOf, within, type Element } from "./read/xml.ts";

function checkLimit(limit: "staves" | "bars" | "notes", count: number): void {
  if (count > LIMITS[limit]) throw new Refusal(LIMIT_MESSAGES[limit][0]);
}

/** The bars of each staff of a part. */
function arrange(part: NeutralPart, scoreBars: readonly NeutralBar[], losses: Losses): StaffBar[][] {
  foldTabs(part, losses);
  fitToBars(part, scoreBars, losses);
  joinSlashes(part, scoreBars, losses);
  joinTies(part, scoreBars, losses);
  keepVoicesOnOneStaff(part, losses);
  separateSingers(part, losses);
  for (const { graces, bar, start, staff } of part.notes)
    for (const grace of graces) Object.assign(grace, { bar, start, staff });
  const links = { slurs: pairSlurs(withGraces(part.notes), losses), lines: pairLines(part.signs, scoreBars, losses) };
  keepBetweenHands(part, links.lines);
  return part.staves.map((_, staff) => staffBars(part, staff, scoreBars, links, losses));
}

/** Whether one staff of a grand staff rests for a bar while the other plays. Hiding it would cut the pair in half. */
function restsOneHand([upper, lower, third]: readonly StaffBar[][]): boolean {
  const plays = (bar: StaffBar | undefined): boolean =>
    bar?.voices.some((voice) => voice.some(({ kind }) => kind === "note")) ?? false;
  return (
    upper !== undefined && lower !== undefined && !third && upper.some((bar, at) => plays(bar) !== plays(lower[at]))
  );
}

/** A score of many staves keeps their size if it is small, or its pages would be half empty. */
function scaleOf(root: Element, staves: number): number {
  const scaling = child(child(root, "defaults"), "scaling");
  const height = (40 * (numberOf(scaling, "millimeters") ?? 7)) / (numberOf(scaling, "tenths") || 40);
  return staves < 4 || height > 6.5 ? 1 : within((20 * height) / 7, 12, 20) / 20;
}

/** Reads a file that is partwise or timewise, zipped or not. It throws a `Refusal` if the file is no whole score. */
export function readMusicXml(bytes: Uint8Array): ImportedScore {
  const losses = new Losses();
  const root = openDocument(bytes, losses);
  const found = measuresByPart(root);
  const count = found.reduce((most, [, measures]) => Math.max(most, measures.length), 0);
  if (count === 0) throw new Refusal("the score has no bars");
  checkLimit("bars", count);
  checkLimit("staves", found.length);

  const listed = children(child(root, "part-list"), "score-part");
  const parts = found.map(([id, measures], index) => {
    const entry = id === undefined ? listed[index] : listed.find(({ attributes }) => attributes.id === id);
    return readPart(measures, readPartListEntry(entry), losses);
  });
  const staffCount = (): number => parts.reduce((sum, { staves }) => sum + staves.length, 0);
  checkLimit("staves", staffCount());
  // Each bar of each staff holds a rest at least.
  checkLimit("notes", staffCount() * count);

  const scoreBars = measureBars(parts, count, losses);
  for (const [, measures] of found) readBarLines(measures, scoreBars, losses);
  putScoreSigns(parts, scoreBars, losses);
  const arranged = parts.map((part) => arrange(part, scoreBars, losses));
  const music = arranged.flat();
  checkLimit("staves", staffCount());

  const options = { ...DEFAULT_OPTIONS, ...readCredits(root, losses), scale: scaleOf(root, staffCount()) };
  // Slashes are silent beside other music. Alone, they are a chord sheet.
  const role = parts.some(({ notes }) => notes.some(({ kind }) => kind === "note")) ? "lead" : "chords";
  const staves = parts.flatMap(({ name, staves: own }, part) =>
    own.map(({ lines = 5, tuning }): Staff => {
      const staff_size = tuning ? 5 : lines;
      const hide_rests = !restsOneHand(arranged[part] ?? []);
      return { name, part, partName: name, role, channel: 1, options: { ...options, staff_size, hide_rests } };
    }),
  );
  const bars = scoreBars.map((scoreBar, bar) => ({
    ...scoreBar,
    staves: music.map((staff) => staff[bar] as StaffBar),
  }));
  return { score: { options, staves, bars, textAfter: [], shapes: [] }, warnings: losses.warnings };
}
