// What the shape of the song asks of the band in each bar: a verse or a chorus, a fill, a cymbal.
import { sectionKind } from "../../music/sections.ts";
import type { Score } from "../../score/index.ts";
import type { PlayedBar } from "../performance.ts";
import { seededChoice } from "./seeded.ts";
import type { DrumRows, Groove, Style } from "./style.ts";
import { groovesOf } from "./styles.ts";

/** A long section has a fill after this many bars, if at least half as many follow. */
const PHRASE_BARS = 8;

export interface BandBar {
  readonly played: PlayedBar;
  readonly style: Style;
  readonly groove: Groove;
  readonly isChorus: boolean;
  /** How many bars of its phrase have gone before. The first starts with the cymbal, unless the song does. */
  readonly count: number;
  readonly fill: DrumRows | undefined;
}

/** Whether each played bar starts a section, a style or another time through. A pickup leads to the bar that does. */
function sectionStarts(bars: readonly PlayedBar[]): boolean[] {
  let isDue = false;
  return bars.map(({ bar, index, style }, at) => {
    const before = bars[at - 1];
    isDue ||= !before || index === 0 || bar.section !== undefined || !!before.bar.doubleBar || style !== before.style;
    const starts = isDue && !bar.pickup;
    isDue &&= !starts;
    return starts;
  });
}

/** Counts the bars of each phrase from 0. A pickup has the count of the bar that it completes. */
function phraseCounts(bars: readonly PlayedBar[]): number[] {
  const starts = sectionStarts(bars);
  let count = 0;
  return bars.map(({ bar }, at) => {
    if (bar.pickup) return count;
    const goesOn = at + PHRASE_BARS / 2 <= bars.length && !starts.slice(at, at + PHRASE_BARS / 2).includes(true);
    return (count = starts[at] || (count + 1 === PHRASE_BARS && goesOn) ? 0 : count + 1);
  });
}

/** The bars in which a band plays. */
export function bandBars(score: Score, bars: readonly PlayedBar[]): BandBar[] {
  let inChorus = false;
  const choruses = score.bars.map(
    ({ section }) => (inChorus = section === undefined ? inChorus : sectionKind(section) === "chorus"),
  );
  const counts = phraseCounts(bars);
  return bars.flatMap((played, at) => {
    const { style, bar, index } = played;
    if (!style) return [];
    const { verse, chorus, fills } = groovesOf(style, bar.meter);
    const [isChorus = false, count = 0] = [choruses[index], counts[at]];
    const next = bars[at + 1]?.bar.pickup ? at + 2 : at + 1;
    const leadsOn = count > 0 && (counts[next] === 0 || next === bars.length - 1);
    const fill = leadsOn ? seededChoice(fills, next) : undefined;
    return { played, style, groove: isChorus ? { ...verse, ...chorus } : verse, isChorus, count, fill };
  });
}
