// The gaps between columns are springs: each has a length that suits its time, and a least length that its ink needs.

/** The length of gaps `from` up to `to` when their ideal lengths are multiplied by `stretch`. */
export function lengthAt(
  least: readonly number[],
  ideal: readonly number[],
  stretch: number,
  from = 0,
  to = least.length,
): number {
  let length = 0;
  for (let i = from; i < to; i++) length += Math.max(least[i] ?? 0, (ideal[i] ?? 0) * stretch);
  return length;
}

/** The stretch at which gaps `from` up to `to` are `length` long, or as short as they can be. */
export function stretchFor(
  least: readonly number[],
  ideal: readonly number[],
  length: number,
  from = 0,
  to = least.length,
): number {
  // Each round sets aside the gaps that are as short as their ink allows, so the stretch only falls.
  let stretch = Number.MAX_SAFE_INTEGER;
  for (;;) {
    let fixed = 0;
    let free = 0;
    for (let i = from; i < to; i++) {
      if ((ideal[i] ?? 0) * stretch > (least[i] ?? 0)) free += ideal[i] ?? 0;
      else fixed += least[i] ?? 0;
    }
    if (free === 0) return stretch === Number.MAX_SAFE_INTEGER ? 0 : stretch;
    const next = (length - fixed) / free;
    if (!(next < stretch)) return stretch;
    stretch = next;
  }
}

/** The gaps of one bar, while their least lengths are found. */
export class Gaps {
  /** The number of columns. */
  readonly end: number;
  private readonly least: number[];
  /** The least lengths that several gaps must have together, from the fewest gaps up. */
  private readonly long: { from: number; to: number; length: number }[] = [];

  constructor(private readonly ideal: readonly number[]) {
    this.end = ideal.length - 1;
    this.least = ideal.map(() => 0);
  }

  /** Keeps two columns `length` apart: -1 stands for the start of the bar, and `end` for its end. */
  keepApart(from: number, to: number, length: number): void {
    const { least, long } = this;
    if (to === from + 1) least[to] = Math.max(least[to] ?? 0, length);
    // Gaps only grow, so a length that is met already stays met.
    if (to <= from + 1 || lengthAt(least, this.ideal, 0, from + 1, to + 1) >= length) return;
    const run = { from: from + 1, to: to + 1, length };
    long.splice(long.findLastIndex((one) => one.to - one.from <= to - from) + 1, 0, run);
  }

  /** The least length of each gap. Gaps that are too short together grow in proportion to their time. */
  leastLengths(): readonly number[] {
    const { least, ideal } = this;
    for (const { from, to, length } of this.long) {
      if (lengthAt(least, ideal, 0, from, to) >= length) continue;
      const stretch = stretchFor(least, ideal, length, from, to);
      for (let i = from; i < to; i++) least[i] = Math.max(least[i] ?? 0, (ideal[i] ?? 0) * stretch);
    }
    return least;
  }
}
