// Finds what all parts share in each bar: its meter and length, repeats, endings, jumps, sections and tempos.
import { compare, equal, max, toNumber, ZERO, type Fraction } from "../../music/fraction.ts";
import type { Jump } from "../../music/marks.ts";
import { FOUR_FOUR, quartersPerMinute } from "../../music/meter.ts";
import type { Bar, Mutable } from "../../score/index.ts";
import type { Losses } from "../losses.ts";
import { isWritable, rounded, tupletEdge } from "../musicxml/read/clock.ts";
import { byTime, endOf, groupBy, type NeutralPart, type PlacedSign } from "./form.ts";
import { child, children, numberIn, textOf, within, type Element } from "../musicxml/read/xml.ts";

export type NeutralBar = Mutable<Omit<Bar, "staves">>;

/** Bars with their meters, each as long as its longest part. */
export function measureBars(parts: readonly NeutralPart[], count: number, losses: Losses): NeutralBar[] {
  const meters = groupBy(
    parts.flatMap(({ signs }) => signs.filter((sign) => sign.type === "meter")),
    ({ bar, start }) => bar + Number(start.n > 0),
  );
  const notes = groupBy(
    parts.flatMap((part) => part.notes),
    ({ bar }) => bar,
  );
  let meter = FOUR_FOUR;
  return Array.from({ length: count }, (_, bar) => {
    const [given, own] = [meters.get(bar) ?? [], notes.get(bar) ?? []];
    meter = given[0]?.meter ?? meter;
    if (given.some((one) => !equal(one.meter.length, meter.length)))
      losses.add("meters that differ between staves became the top one's");
    const filled = parts.reduce((most, { lengths }) => max(most, lengths[bar] ?? ZERO), ZERO);
    const reached = own.reduce((most, note) => (note.fillsBar ? most : max(most, endOf(note))), ZERO);
    const resting = own.find(({ fillsBar }) => fillsBar)?.length;
    // A move past the bar line with no note after it makes no bar longer, and nor does a rest that stands for the bar.
    let length: Fraction = compare(filled, meter.length) > 0 ? max(reached, meter.length) : filled;
    if (resting && (length.n === 0 || equal(resting, meter.length)))
      length = max(length, resting.n === resting.d ? meter.length : resting);
    if (length.n === 0) length = meter.length;
    if (!isWritable(length)) length = max(rounded(toNumber(length)), rounded(1 / 768));
    // A bar cannot end inside a tuplet.
    return { meter, length: tupletEdge(length, Math.ceil) };
  });
}

function passesOf(ending: Element): number[] {
  const text = /\d/.test(ending.attributes.number ?? "") ? (ending.attributes.number ?? "") : textOf(ending);
  const passes = text.match(/\d+/g)?.map((pass) => within(Number(pass), 1, 99)) ?? [1];
  return [...new Set(passes)].sort((a, b) => a - b).slice(0, 16);
}

/** Reads one part's bar lines into the bars. */
export function readBarLines(
  measures: readonly (Element | undefined)[],
  scoreBars: readonly NeutralBar[],
  losses: Losses,
): void {
  const hasEndings = scoreBars.some(({ ending }) => ending);
  let open: { readonly from: number; readonly passes: number[] } | undefined;
  const close = (last: number): void => {
    if (open && !hasEndings) {
      const { from, passes } = open;
      for (const [at, scoreBar] of scoreBars.slice(from, last + 1).entries())
        scoreBar.ending = { passes, first: at === 0, last: from + at === last };
    }
    open = undefined;
  };
  for (const [bar, measure] of measures.entries()) {
    for (const line of children(measure, "barline")) {
      const { location = "right" } = line.attributes;
      const [repeat, ending, style] = [child(line, "repeat"), child(line, "ending"), textOf(line, "bar-style")];
      const [before, after] = location === "left" ? [bar - 1, bar] : [bar, bar + 1];
      const [ended, begun] = [scoreBars[before], scoreBars[after]];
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
        const first = line.attributes.location ? begun : scoreBars[bar];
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
  for (const scoreBar of scoreBars)
    if (scoreBar.repeatTimes && scoreBar.ending)
      scoreBar.repeatTimes = Math.max(scoreBar.repeatTimes, ...scoreBar.ending.passes.map((pass) => pass + 1));
}

function addJump(scoreBar: NeutralBar, jump: Jump): void {
  if (!scoreBar.jumps?.includes(jump)) scoreBar.jumps = [...(scoreBar.jumps ?? []), jump];
}

/** Moves a sign that stands at the very end of its bar to the start of the next. */
export function pastBarLine<T extends PlacedSign>(sign: T, scoreBars: readonly NeutralBar[]): T {
  const isPast = compare(sign.start, scoreBars[sign.bar]?.length ?? ZERO) >= 0 && sign.bar + 1 < scoreBars.length;
  return isPast ? { ...sign, bar: sign.bar + 1, start: ZERO } : sign;
}

function putJumps(signs: readonly PlacedSign[], scoreBars: readonly NeutralBar[]): void {
  for (const sign of signs.filter((one) => one.type === "jump")) {
    const scoreBar =
      scoreBars[sign.jump === "segno" || sign.jump === "coda" ? pastBarLine(sign, scoreBars).bar : sign.bar];
    if (scoreBar) addJump(scoreBar, sign.jump);
  }
  // Of two coda signs with nothing to say which is which, the first is where to leave.
  const codas = scoreBars.filter(({ jumps }) => jumps?.includes("coda"));
  const [first] = codas;
  if (!first || codas.length !== 2 || scoreBars.some(({ jumps }) => jumps?.includes("tocoda"))) return;
  first.jumps = first.jumps?.filter((jump) => jump !== "coda");
  addJump(scoreBars[scoreBars.indexOf(first) - 1] ?? first, "tocoda");
}

/** Every tempo is printed here, so the small unprinted steps that play a rit. or a pause are left out. */
function putTempos(signs: readonly PlacedSign[], scoreBars: readonly NeutralBar[], losses: Losses): void {
  const all = signs.filter((sign) => sign.type === "tempo").map((sign) => pastBarLine(sign, scoreBars));
  const tempos = [...groupBy(all.sort(byTime), ({ bar, start }) => `${bar} ${toNumber(start)}`).values()].flatMap(
    (same) => same.find(({ printed }) => printed) ?? same.slice(-1),
  );
  let speed: number | undefined;
  tempos.forEach(({ bar, start, tempo, printed }, index) => {
    const scoreBar = scoreBars[bar];
    if (!scoreBar || (!printed && quartersPerMinute(tempo) === speed)) return;
    const lasts = (tempos[index + 1]?.bar ?? scoreBars.length) - bar > 2;
    if (!printed && !lasts && speed !== undefined)
      return losses.add("brief changes of tempo that are not printed were left out");
    scoreBar.tempos = [...(scoreBar.tempos ?? []).slice(0, 64), { start, tempo }];
    speed = quartersPerMinute(tempo);
  });
}

/** Puts the signs that belong to the whole score on its bars. */
export function putScoreSigns(parts: readonly NeutralPart[], scoreBars: readonly NeutralBar[], losses: Losses): void {
  const signs = parts.flatMap((part) => part.signs);
  putJumps(signs, scoreBars);
  putTempos(signs, scoreBars, losses);
  for (const sign of signs) {
    const scoreBar = scoreBars[pastBarLine(sign, scoreBars).bar];
    if (sign.type === "section" && sign.text && scoreBar) scoreBar.section ??= sign.text;
  }
}
