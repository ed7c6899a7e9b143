/** An exact number in lowest terms, with a positive denominator. Times and lengths are fractions of a whole note. */
export interface Fraction {
  readonly n: number;
  readonly d: number;
}

export function gcd(a: number, b: number): number {
  while (b > 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

function reduced(n: number, d: number): Fraction {
  const common = gcd(Math.abs(n), d) || 1;
  return { n: n / common, d: d / common };
}

/** Nearly all times are a few small fractions, so each of those is reduced and stored once. */
const SMALL = 128;
const small = new Array<Fraction | undefined>(SMALL * SMALL);

export function fraction(n: number, d = 1): Fraction {
  const isSmall = (n & (SMALL - 1)) === n && (d & (SMALL - 1)) === d;
  return isSmall ? (small[n * SMALL + d] ??= reduced(n | 0, d)) : reduced(n, d);
}

export const ZERO: Fraction = fraction(0);
export const WHOLE_NOTE: Fraction = fraction(1);

export function add(a: Fraction, b: Fraction): Fraction {
  if (b.d % a.d === 0) return fraction(a.n * (b.d / a.d) + b.n, b.d);
  if (a.d % b.d === 0) return fraction(a.n + b.n * (a.d / b.d), a.d);
  return fraction(a.n * b.d + b.n * a.d, a.d * b.d);
}

export const subtract = (a: Fraction, b: Fraction): Fraction => fraction(a.n * b.d - b.n * a.d, a.d * b.d);
export const multiply = (a: Fraction, b: Fraction): Fraction => fraction(a.n * b.n, a.d * b.d);
/** `b` must be positive. */
export const divide = (a: Fraction, b: Fraction): Fraction => fraction(a.n * b.d, a.d * b.n);

/** Negative if `a` is less than `b`, zero if they are equal, else positive. */
export const compare = (a: Fraction, b: Fraction): number => a.n * b.d - b.n * a.d;
export const equal = (a: Fraction, b: Fraction): boolean => a.n === b.n && a.d === b.d;
export const min = (a: Fraction, b: Fraction): Fraction => (compare(a, b) <= 0 ? a : b);
export const max = (a: Fraction, b: Fraction): Fraction => (compare(a, b) >= 0 ? a : b);
export const toNumber = (a: Fraction): number => a.n / a.d;

/** The odd factor of the denominator: 1 for a plain length, 3 inside a triplet, 5 inside a quintuplet. */
export const tupletFactor = (a: Fraction): number => a.d / (a.d & -a.d);

export const formatFraction = (a: Fraction): string => (a.d === 1 ? `${a.n}` : `${a.n}/${a.d}`);

/** Reads `3/8` or `2`. */
export function parseFraction(text: string): Fraction | undefined {
  const [, n, d = "1"] = /^(\d{1,9})(?:\/([1-9]\d{0,8}))?$/.exec(text) ?? [];
  return n === undefined ? undefined : fraction(Number(n), Number(d));
}
