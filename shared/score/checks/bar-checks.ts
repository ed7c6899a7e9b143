// Warns of bars that do not add up, and of staves that disagree on the meter.
import { add, compare, formatFraction, fraction, multiply, subtract, type Fraction } from "../../music/fraction.ts";
import type { Meter } from "../../music/meter.ts";
import { warning, type Problem } from "../../syntax/index.ts";
import type { FinishedBar } from "../bars/bar-draft.ts";
import type { Timeline } from "../timeline/timeline.ts";

function beats(length: Fraction, { unit }: Meter): string {
  const { n, d } = multiply(length, fraction(unit));
  const part = n % d ? formatFraction(fraction(n % d, d)) : "";
  return [n >= d || !part ? Math.floor(n / d) : "", part].filter((piece) => piece !== "").join(" ");
}

const beatsText = (length: Fraction, meter: Meter): string =>
  `${beats(length, meter)} ${compare(length, fraction(1, meter.unit)) > 0 ? "beats" : "beat"}`;

function checkLength({ meter, length, filled, close }: FinishedBar, number: number): Problem | undefined {
  if (!close?.checked) return undefined;
  const holds = `${compare(length, meter.length) === 0 ? meter.name : "it"} holds ${beats(length, meter)}`;
  if (close.overflow) {
    const message = `bar ${number - 1} has ${beatsText(add(length, filled), meter)}, but ${holds}`;
    const hint = "this note runs into the next bar: shorten a note, or move the bar line";
    return warning("bar-too-long", close.overflow, message, hint);
  }
  const missing = subtract(length, filled);
  const rest = `${missing.n === 1 ? missing.d : `${missing.n}/${missing.d}`}R`;
  const hint = `add notes or a rest (${rest}), or end the bar with || to fill it with silence`;
  return warning("bar-too-short", close.place, `bar ${number} has ${beatsText(filled, meter)}, but ${holds}`, hint);
}

/** Counts the beats of bars that a plain bar line ended early, and looks for staves that disagree on the meter. */
export function checkBars({ tracks, meters, lengths, pickups, mayBeShort }: Timeline): Problem[] {
  const problems: Problem[] = [];
  for (const { bars } of tracks) {
    bars.forEach((bar, index) => {
      if (!bar?.meterChange && !bar?.close) return;
      const [meter, length] = [meters[index], lengths[index]];
      if (!meter || !length) return;
      if (bar.meterChange && bar.meterChange.meter.name !== meter.name) {
        const message = `another staff has ${meter.name} in this bar`;
        const hint = "all staves share one meter, so set it in one of them";
        problems.push(warning("meter-conflict", bar.meterChange.place, message, hint));
      }
      const isShort = bar.close && !mayBeShort.has(index) && compare(bar.filled, length) < 0;
      const problem = isShort ? checkLength(bar, index + (pickups.has(0) ? 0 : 1)) : undefined;
      if (problem) problems.push(problem);
    });
  }
  return problems;
}
