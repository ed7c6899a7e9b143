// Finds what all parts share in each bar: its meter and length, repeats, endings, jumps, sections and tempos.
import { compare, equal, max, toNumber, ZERO, type Fraction } from "../../../music/fraction.ts";
import type { Jump } from "../../../music/marks.ts";
import { FOUR_FOUR, quartersPerMinute } from "../../../music/meter.ts";
import type { Mutable } from "../../../score/bars/bar-draft.ts";
import type { Bar } from "../../../score/model.ts";
import type { Losses } from "../../losses.ts";
import { isWritable, rounded, tupletEdge } from "./clock.ts";
import { byTime, endOf, groupBy, type Part, type PlacedSign } from "./found.ts";
import { child, children, numberIn, textOf, within, type Element } from "./xml.ts";

export type Frame = Mutable<Omit<Bar, "staves">>;

/** Bars with their meters, each as long as its longest part. */
export function frameBars(parts: readonly Part[], count: number, losses: Losses): Frame[] {
  const meters = groupBy(
    parts.flatMap(({ signs }) => signs.filter((sign) => sign.type === "meter")),
    ({ bar, start }) => bar + Number(start.n > 0),
  );
  const sounds = groupBy(
    parts.flatMap((part) => part.sounds),
    ({ bar }) => bar,
  );
  let meter = FOUR_FOUR;
  return Array.from({ length: count }, (_, bar) => {
    const [given, own] = [meters.get(bar) ?? [], sounds.get(bar) ?? []];
    meter = given[0]?.meter ?? meter;
    if (given.some((one) => !equal(one.meter.length, meter.length)))
      losses.add("meters that differ between staves became the top one's");
    const filled = parts.reduce((most, { lengths }) => max(most, lengths[bar] ?? ZERO), ZERO);
    const reached = own.reduce((most, sound) => (sound.fillsBar ? most : max(most, endOf(sound))), ZERO);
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
  frames: readonly Frame[],
  losses: Losses,
): void {
  const hasEndings = frames.some(({ ending }) => ending);
  let open: { readonly from: number; readonly passes: number[] } | undefined;
  const close = (last: number): void => {
    if (open && !hasEndings) {
      const { from, passes } = open;
      for (const [at, frame] of frames.slice(from, last + 1).entries())
        frame.ending = { passes, first: at === 0, last: from + at === last };
    }
    open = undefined;
  };
  for (const [bar, measure] of measures.entries()) {
    for (const line of children(measure, "barline")) {
      const { location = "right" } = line.attributes;
      const [repeat, ending, style] = [child(line, "repeat"), child(line, "ending"), textOf(line, "bar-style")];
      const [before, after] = location === "left" ? [bar - 1, bar] : [bar, bar + 1];
      const [ended, begun] = [frames[before], frames[after]];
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
        const first = line.attributes.location ? begun : frames[bar];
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
  for (const frame of frames)
    if (frame.repeatTimes && frame.ending)
      frame.repeatTimes = Math.max(frame.repeatTimes, ...frame.ending.passes.map((pass) => pass + 1));
}

function addJump(frame: Frame, jump: Jump): void {
  if (!frame.jumps?.includes(jump)) frame.jumps = [...(frame.jumps ?? []), jump];
}

/** Moves a sign that stands at the very end of its bar to the start of the next. */
export function carried<T extends PlacedSign>(sign: T, frames: readonly Frame[]): T {
  const isPast = compare(sign.start, frames[sign.bar]?.length ?? ZERO) >= 0 && sign.bar + 1 < frames.length;
  return isPast ? { ...sign, bar: sign.bar + 1, start: ZERO } : sign;
}

function putJumps(signs: readonly PlacedSign[], frames: readonly Frame[]): void {
  for (const sign of signs.filter((one) => one.type === "jump")) {
    const frame = frames[sign.jump === "segno" || sign.jump === "coda" ? carried(sign, frames).bar : sign.bar];
    if (frame) addJump(frame, sign.jump);
  }
  // Of two coda signs with nothing to say which is which, the first is where to leave.
  const codas = frames.filter(({ jumps }) => jumps?.includes("coda"));
  const [first] = codas;
  if (!first || codas.length !== 2 || frames.some(({ jumps }) => jumps?.includes("tocoda"))) return;
  first.jumps = first.jumps?.filter((jump) => jump !== "coda");
  addJump(frames[frames.indexOf(first) - 1] ?? first, "tocoda");
}

/** Every tempo is printed here, so the small unprinted steps that play a rit. or a pause are left out. */
function putTempos(signs: readonly PlacedSign[], frames: readonly Frame[], losses: Losses): void {
  const all = signs.filter((sign) => sign.type === "tempo").map((sign) => carried(sign, frames));
  const tempos = [...groupBy(all.sort(byTime), ({ bar, start }) => `${bar} ${toNumber(start)}`).values()].flatMap(
    (same) => same.find(({ printed }) => printed) ?? same.slice(-1),
  );
  let speed: number | undefined;
  tempos.forEach(({ bar, start, tempo, printed }, index) => {
    const frame = frames[bar];
    if (!frame || (!printed && quartersPerMinute(tempo) === speed)) return;
    const lasts = (tempos[index + 1]?.bar ?? frames.length) - bar > 2;
    if (!printed && !lasts && speed !== undefined)
      return losses.add("brief changes of tempo that are not printed were left out");
    frame.tempos = [...(frame.tempos ?? []).slice(0, 64), { start, tempo }];
    speed = quartersPerMinute(tempo);
  });
}

/** Puts the signs that belong to the whole score on its bars. */
export function putScoreSigns(parts: readonly Part[], frames: readonly Frame[], losses: Losses): void {
  const signs = parts.flatMap((part) => part.signs);
  putJumps(signs, frames);
  putTempos(signs, frames, losses);
  for (const sign of signs) {
    const frame = frames[carried(sign, frames).bar];
    if (sign.type === "section" && sign.text && frame) frame.section ??= sign.text;
  }
}
