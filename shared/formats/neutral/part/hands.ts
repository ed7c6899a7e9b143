// What a file prints between a piano's staves goes to the hand for which Nifty prints it there.
import { directionOf, followsDynamic } from "../../../engrave/index.ts";
import { readFigures } from "../../../music/figures.ts";
import type { NeutralPart, PlacedSign, StaffPoint } from "../form.ts";
import type { PairedLine } from "../staff/spans.ts";
import { byTime, countBefore, timeOf } from "../time.ts";

const timesOn = (staff: number, points: readonly StaffPoint[]): Set<number> =>
  new Set(points.filter((one) => one.staff === staff).map(timeOf));

/** Dynamics, hairpins and the words that stand with them go to the right hand, and other words to the left. */
export function keepBetweenHands({ staves, notes, signs }: NeutralPart, lines: readonly PairedLine[]): void {
  if (staves.length !== 2 || notes.some(({ lyrics }) => lyrics.length > 0)) return;
  const printed = notes.filter(({ kind }) => kind !== "silence");
  const played = [timesOn(0, printed), timesOn(1, printed)];
  const move = (sign: PlacedSign, staff: number): void => {
    if (sign.side === (sign.staff === 0 ? "below" : "above") && played[staff]?.has(timeOf(sign))) sign.staff = staff;
  };
  const dynamics = signs.filter(({ type }) => type === "dynamic");
  const taken = timesOn(0, dynamics);
  for (const sign of dynamics) if (!taken.has(timeOf(sign))) move(sign, 0);
  const marked = timesOn(0, dynamics);
  for (const sign of signs) {
    if (sign.type !== "words" || readFigures(sign.text)) continue;
    const isDynamic = directionOf(sign.text) === "loudness" || (followsDynamic(sign.text) && marked.has(timeOf(sign)));
    move(sign, isDynamic ? 0 : 1);
  }

  const hairpins = lines.filter(({ span }) => span === "cresc" || span === "dim");
  const upper = hairpins.filter(({ from }) => from.staff === 0);
  const [starts, ends] = [upper.map(({ from }) => from).sort(byTime), upper.map(({ to }) => to).sort(byTime)];
  for (const { from, to } of hairpins)
    if (countBefore(starts, timeOf(to)) === countBefore(ends, timeOf(from) + 1e-6)) move(from, 0);
}
