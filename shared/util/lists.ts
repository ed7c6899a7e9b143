// What arrays lack. Nothing here spreads a list into arguments, so a list may be of any length.

/** The items by key, in the order in which each key first comes. Node 20 lacks `Map.groupBy`. */
export function groupBy<T, K>(items: readonly T[], key: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const own = key(item);
    if (!groups.get(own)?.push(item)) groups.set(own, [item]);
  }
  return groups;
}

/** The item that costs least: the first, on a tie. There must be one. */
export function cheapest<T>(items: readonly T[], cost: (item: T) => number): T {
  let [best, least] = [items[0] as T, Infinity];
  for (const item of items) {
    const own = cost(item);
    if (own < least) [best, least] = [item, own];
  }
  return best;
}

/** Cuts a list wherever an item does not go on from the run before it. */
export function runsOf<T>(items: readonly T[], goesOn: (item: T, last: T, run: readonly T[]) => boolean): T[][] {
  const runs: T[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && goesOn(item, run.at(-1) as T, run)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

/** The highest value of any item, and at least 0. */
export const maxOf = <T>(items: readonly T[], value: (item: T) => number): number =>
  items.reduce((most, item) => Math.max(most, value(item)), 0);

export const sumOf = <T>(items: readonly T[], value: (item: T) => number): number =>
  items.reduce((sum, item) => sum + value(item), 0);

export const mean = (values: readonly number[]): number => sumOf(values, (value) => value) / values.length;

/** The whole numbers from `from`, up to but without `to`. */
export const range = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, at) => from + at);
