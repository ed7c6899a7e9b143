// How the length of a note is spelled.
import { fraction, multiply, type Fraction } from "../../music/fraction.ts";

const SHORTEST = 1024;

/** Reads `4`, `4..`, `12` or `3/8` as a fraction of a whole note. */
export function parseLength(text: string): Fraction | undefined {
  const [, count = "1", value, dots = ""] = /^(?:([1-9]\d{0,3})\/)?([1-9]\d{0,3})(\.{0,4})$/.exec(text) ?? [];
  if (value === undefined || Number(value) > SHORTEST) return undefined;
  const halves = 2 ** dots.length;
  return fraction(Number(count) * (2 * halves - 1), Number(value) * halves);
}

/** `4`, `8.`, `12` or `5/16`. */
export function lengthText(length: Fraction): string {
  for (const [dots, share] of [fraction(1), fraction(2, 3), fraction(4, 7)].entries()) {
    const { n, d } = multiply(length, share);
    if (n === 1 && (dots === 0 || (d & (d - 1)) === 0)) return d + ".".repeat(dots);
  }
  return `${length.n}/${length.d}`;
}
