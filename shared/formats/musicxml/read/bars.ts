// Reads what MusicXML states in each part and the whole score shares: meters, repeats, endings and bar lines.
import { equal, max, ZERO } from "../../../music/fraction.ts";
import { FOUR_FOUR } from "../../../music/meter.ts";
import { range } from "../../../util/lists.ts";
import type { Losses } from "../../losses.ts";
import { addJump } from "../../neutral/bars.ts";
import type { NeutralBar } from "../../neutral/form.ts";
import { groupByBar } from "../../neutral/time.ts";
import type { PartReader } from "./part.ts";
import { child, children, numberIn, textOf, within, type Element } from "./xml.ts";

function passesOf(ending: Element): number[] {
  const text = /\d/.test(ending.attributes.number ?? "") ? (ending.attributes.number ?? "") : textOf(ending);
  const passes = text.match(/\d+/g)?.map((pass) => within(Number(pass), 1, 99)) ?? [1];
  return [...new Set(passes)].sort((a, b) => a - b).slice(0, 16);
}

/** Reads one part's bar lines into the bars. */
function readBarLines(measures: readonly (Element | undefined)[], bars: readonly NeutralBar[], losses: Losses): void {
  const hasEndings = bars.some(({ ending }) => ending);
  let open: { readonly from: number; readonly passes: number[] } | undefined;
  const close = (last: number): void => {
    if (open && !hasEndings) {
      const { from, passes } = open;
      for (const [at, each] of bars.slice(from, last + 1).entries())
        each.ending = { passes, first: at === 0, last: from + at === last };
    }
    open = undefined;
  };
  for (const [bar, measure] of measures.entries()) {
    for (const line of children(measure, "barline")) {
      const { location = "right" } = line.attributes;
      const [repeat, ending, style] = [child(line, "repeat"), child(line, "ending"), textOf(line, "bar-style")];
      const [before, after] = location === "left" ? [bar - 1, bar] : [bar, bar + 1];
      const [ended, begun] = [bars[before], bars[after]];
      if (location === "middle") {
        losses.add("bar lines inside a bar were left out");
        continue;
      }
      if (ending?.attributes.type === "start") {
        close(bar - 1);
        open = { from: bar, passes: passesOf(ending) };
      } else if (ending) close(bar);
      if (repeat?.attributes.direction === "forward") {
        // Some files leave out that it stands on the left.
        const first = line.attributes.location ? begun : bars[bar];
        if (first) first.repeatStart = true;
      } else if (repeat && ended) {
        ended.repeatTimes = within(numberIn(repeat.attributes.times) ?? 2, 2, 99);
        close(before);
      } else if (/^(?:light|heavy)-/.test(style)) {
        if (ended && (begun || style === "light-light")) ended.doubleBar = true;
      } else if (style && style !== "regular") losses.add("dashed, short and hidden bar lines became plain ones");
      for (const jump of ["segno", "coda"] as const) if (begun && child(line, jump)) addJump(begun, jump);
    }
  }
  if (open) close(open.from);
}

export function readBars(parts: readonly PartReader[], count: number, losses: Losses): NeutralBar[] {
  const meters = groupByBar(parts.flatMap((part) => part.meters));
  let meter = FOUR_FOUR;
  const bars = range(0, count).map((bar): NeutralBar => {
    const given = meters.get(bar) ?? [];
    meter = given[0]?.meter ?? meter;
    if (given.some((one) => !equal(one.meter.length, meter.length)))
      losses.add("meters that differ between staves became the top one's");
    return { meter, filled: parts.reduce((most, { filled }) => max(most, filled[bar] ?? ZERO), ZERO) };
  });
  for (const { measures } of parts) readBarLines(measures, bars, losses);
  return bars;
}
