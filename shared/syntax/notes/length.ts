import { fraction, type Fraction } from "../../music/fraction.ts";

const SHORTEST = 1024;

const lengthCache = new Map<string, Fraction>();

/** Reads `4`, `4..`, `12` or `3/8` as a fraction of a whole note. */
export function parseLength(text: string): Fraction | undefined {
  const remembered = lengthCache.get(text);
  if (remembered) return remembered;
  const [, count = "1", value, dots = ""] = /^(?:([1-9]\d{0,3})\/)?([1-9]\d{0,3})(\.{0,4})$/.exec(text) ?? [];
  if (value === undefined || Number(value) > SHORTEST) return undefined;
  const halves = 2 ** dots.length;
  const length = fraction(Number(count) * (2 * halves - 1), Number(value) * halves);
  if (text.length <= 3) lengthCache.set(text, length);
  return length;
}
