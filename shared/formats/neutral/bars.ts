// Finds what all parts share in each bar: its length, jumps, sections and tempos.
import { compare, equal, fraction, max, toNumber, ZERO, type Fraction } from "../../music/fraction.ts";
import { standsAtStart, type Jump } from "../../music/marks.ts";
import { quartersPerMinute } from "../../music/meter.ts";
import { groupBy } from "../../util/lists.ts";
import type { Losses } from "../losses.ts";
import type { MeasuredBar, NeutralBar, NeutralNote, NeutralPart, PlacedSign } from "./form.ts";
import { byTime, endOf, FINEST_GRID, groupByBar, isWritable, roundTime, tupletEdge } from "./time.ts";

/** A bar is as long as its longest part. `notes` are those of all parts in it. */
function barLength({ meter, filled: given }: NeutralBar, notes: readonly NeutralNote[]): Fraction {
  const reached = notes.reduce((most, note) => (note.fillsBar ? most : max(most, endOf(note))), ZERO);
  const filled = given ?? reached;
  const resting = notes.find(({ fillsBar }) => fillsBar)?.length;
  // Time past the bar line with no note in it makes no bar longer, and nor does a rest that stands for the bar.
  let length = compare(filled, meter.length) > 0 ? max(reached, meter.length) : filled;
  if (resting && (length.n === 0 || equal(resting, meter.length)))
    length = max(length, resting.n === resting.d ? meter.length : resting);
  if (length.n === 0) length = meter.length;
  if (!isWritable(length)) length = max(roundTime(toNumber(length)), fraction(1, FINEST_GRID));
  // A bar cannot end inside a tuplet.
  return tupletEdge(length, Math.ceil);
}

/** Puts a jump on a bar, unless it is there. */
export function addJump(scoreBar: NeutralBar, jump: Jump): void {
  if (!scoreBar.jumps?.includes(jump)) scoreBar.jumps = [...(scoreBar.jumps ?? []), jump];
}

/** Moves a sign that stands at the very end of its bar to the start of the next. */
export function pastBarLine<T extends PlacedSign>(sign: T, scoreBars: readonly MeasuredBar[]): T {
  const isPast = compare(sign.start, scoreBars[sign.bar]?.length ?? ZERO) >= 0 && sign.bar + 1 < scoreBars.length;
  return isPast ? { ...sign, bar: sign.bar + 1, start: ZERO } : sign;
}

function putJumps(signs: readonly PlacedSign[], scoreBars: readonly MeasuredBar[]): void {
  for (const sign of signs.filter((one) => one.type === "jump")) {
    const scoreBar = scoreBars[standsAtStart(sign.jump) ? pastBarLine(sign, scoreBars).bar : sign.bar];
    if (scoreBar) addJump(scoreBar, sign.jump);
  }
  // Of two coda signs with nothing to say which is which, the first is where to leave.
  const codas = scoreBars.filter(({ jumps }) => jumps?.includes("coda"));
  const [first] = codas;
  if (!first || codas.length !== 2 || scoreBars.some(({ jumps }) => jumps?.includes("tocoda"))) return;
  first.jumps = first.jumps?.filter((jump) => jump !== "coda");
  addJump(scoreBars[scoreBars.indexOf(first) - 1] ?? first, "tocoda");
}

/** The small unprinted steps that play a rit. or a pause are left out, since those words and signs are heard. */
function putTempos(signs: readonly PlacedSign[], scoreBars: readonly MeasuredBar[], losses: Losses): void {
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
    scoreBar.tempos = [
      ...(scoreBar.tempos ?? []).slice(0, 64),
      { start, tempo: printed ? tempo : { ...tempo, hidden: true } },
    ];
    speed = quartersPerMinute(tempo);
  });
}

/** The bars with their lengths, and with those of the parts' signs that belong to the whole score. */
export function measureBars(bars: readonly NeutralBar[], parts: readonly NeutralPart[], losses: Losses): MeasuredBar[] {
  const notes = groupByBar(parts.flatMap((part) => part.notes));
  const scoreBars = bars.map((bar, index): MeasuredBar => ({ ...bar, length: barLength(bar, notes.get(index) ?? []) }));
  for (const bar of scoreBars)
    if (bar.repeatTimes && bar.ending)
      bar.repeatTimes = Math.max(bar.repeatTimes, ...bar.ending.passes.map((pass) => pass + 1));
  const signs = parts.flatMap((part) => part.signs);
  putJumps(signs, scoreBars);
  putTempos(signs, scoreBars, losses);
  for (const sign of signs) {
    const scoreBar = scoreBars[pastBarLine(sign, scoreBars).bar];
    if (sign.type === "section" && sign.text && scoreBar) scoreBar.section ??= sign.text;
  }
  return scoreBars;
}
