// What all tracks share: meters, repeats, endings, jumps, tempos, sections and swing.
import { model } from "@coderline/alphatab";
import { fraction, max, toNumber, ZERO, type Fraction } from "../../../music/fraction.ts";
import type { Jump } from "../../../music/marks.ts";
import { FOUR_FOUR, parseMeter, parseTempo, type Meter } from "../../../music/meter.ts";
import { range } from "../../../util/lists.ts";
import type { Losses } from "../../losses.ts";
import { EVERY_STAFF, type NeutralBar, type NeutralPart, type PlacedSign } from "../../neutral/form.ts";
import { endOf, groupByBar } from "../../neutral/time.ts";

const { Direction, TripletFeel } = model;

/** The language has one segno and one coda, so the double ones are missing. */
const JUMPS: Partial<Record<model.Direction, Jump>> = {
  [Direction.TargetFine]: "fine",
  [Direction.TargetSegno]: "segno",
  [Direction.TargetCoda]: "coda",
  [Direction.JumpDaCoda]: "tocoda",
  [Direction.JumpDaCapo]: "dc",
  [Direction.JumpDaCapoAlCoda]: "dc",
  [Direction.JumpDaCapoAlFine]: "dc",
  [Direction.JumpDalSegno]: "ds",
  [Direction.JumpDalSegnoAlCoda]: "ds",
  [Direction.JumpDalSegnoAlFine]: "ds",
};

export function meterOf(bar: model.MasterBar): Meter {
  const name = `${bar.timeSignatureNumerator}/${bar.timeSignatureDenominator}`;
  const sign = bar.timeSignatureCommon ? { "4/4": "C", "2/2": "C|" }[name] : undefined;
  return parseMeter(sign ?? name) ?? FOUR_FOUR;
}

/** The time that lies a share of the way through a bar, to the nearest sixteenth. */
export const timeAt = (bar: model.MasterBar, share: number): Fraction =>
  fraction(Math.round(share * toNumber(meterOf(bar).length) * 16), 16);

/** The last bar of the ending that starts at `first`. Older files mark only the first, however far off the repeat sign is. */
function lastOfEnding(masters: readonly model.MasterBar[], first: number, passes: number): number {
  let marked = first;
  while (!masters[marked]?.isRepeatEnd && masters[marked + 1]?.alternateEndings === passes) marked++;
  for (let at = marked; at < masters.length; at++) {
    const bar = masters[at];
    if (at > marked && (bar?.alternateEndings || bar?.isRepeatStart)) break;
    if (bar?.isRepeatEnd) return passes & 1 || masters[at + 1]?.alternateEndings ? at : marked;
  }
  return marked;
}

function putEndings(masters: readonly model.MasterBar[], bars: readonly NeutralBar[]): void {
  for (const [first, { alternateEndings }] of masters.entries()) {
    if (alternateEndings === 0 || bars[first]?.ending) continue;
    const passes = range(1, model.MasterBar.MaxAlternateEndings + 1).filter(
      (pass) => alternateEndings & (1 << (pass - 1)),
    );
    const own = bars.slice(first, lastOfEnding(masters, first, alternateEndings) + 1);
    for (const [at, bar] of own.entries()) bar.ending = { passes, first: at === 0, last: at === own.length - 1 };
  }
}

export function readBars(
  masters: readonly model.MasterBar[],
  parts: readonly NeutralPart[],
  losses: Losses,
): NeutralBar[] {
  const sounding = groupByBar(parts.flatMap(({ notes }) => notes.filter(({ kind }) => kind === "note")));
  const bars = masters.map((master, index): NeutralBar => {
    const meter = meterOf(master);
    const directions = [...(master.directions ?? [])];
    const jumps = directions.flatMap((direction) => JUMPS[direction] ?? []);
    losses.add("double segnos and codas, and the jumps to them, were left out", directions.length - jumps.length);
    // A bar that its notes do not fill still lasts as long as its meter.
    const filled = (sounding.get(index) ?? []).map(endOf).reduce(max, meter.length);
    return {
      meter,
      ...(!master.isAnacrusis && { filled }),
      ...(master.isRepeatStart && { repeatStart: true }),
      ...(master.repeatCount > 1 && { repeatTimes: master.repeatCount }),
      ...(master.isDoubleBar && { doubleBar: true }),
      ...(jumps.length > 0 && { jumps }),
    };
  });
  putEndings(masters, bars);
  return bars;
}

const swings = (bar: model.MasterBar | null): boolean =>
  bar?.tripletFeel === TripletFeel.Triplet8th || bar?.tripletFeel === TripletFeel.Dotted8th;

/** The signs that the bars give a part. Only the top one needs the tempos and sections. */
export function readBarSigns(masters: readonly model.MasterBar[], isTop: boolean, losses: Losses): PlacedSign[] {
  const signs: PlacedSign[] = [];
  let speed: number | undefined;
  for (const [bar, master] of masters.entries()) {
    const point = { bar, start: ZERO, staff: EVERY_STAFF };
    const swing = swings(master);
    if (swing !== swings(master.previousMasterBar)) signs.push({ ...point, type: "swing", swing });
    if (!isTop) continue;
    if (!swing && master.tripletFeel !== TripletFeel.NoTripletFeel)
      losses.add("bars with swung sixteenths or a Scotch snap are played straight");
    const text = master.section?.text.trim() || master.section?.marker.trim();
    if (text) signs.push({ ...point, type: "section", text });
    for (const { value, ratioPosition } of master.tempoAutomations) {
      const tempo = parseTempo(`${Math.round(value)}`);
      const start = timeAt(master, ratioPosition);
      if (tempo && value !== speed) signs.push({ ...point, start, type: "tempo", tempo, printed: true });
      speed = value;
    }
  }
  return signs;
}
