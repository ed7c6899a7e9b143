import { fraction, type Fraction } from "../../music/fraction.ts";

const SHORTEST = 1024;

/** Reads `4`, `4..`, `12` or `3/8` as a fraction of a whole note. */
export function parseLength(text: string): Fraction | undefined {
  const [, count = "1", value, dots = ""] = /^(?:([1-9]\d{0,3})\/)?([1-9]\d{0,3})(\.{0,4})$/.exec(text) ?? [];
  if (value === undefined || Number(value) > SHORTEST) return undefined;
  const halves = 2 ** dots.length;
  return fraction(Number(count) * (2 * halves - 1), Number(value) * halves);
}
