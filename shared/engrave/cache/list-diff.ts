// Finds the part of a list that an edit changed, so that each step redoes only that part.
/** How a list differs from the one before it: its items `from` up to `to` stand where `from` up to `oldTo` stood. */
interface ListDiff {
  readonly from: number;
  readonly to: number;
  readonly oldTo: number;
}

/** What lies between the start and the end that two lists share. Items are compared by identity. */
export function diffLists<T>(old: readonly T[], now: readonly T[]): ListDiff {
  const most = Math.min(old.length, now.length);
  let from = old === now ? most : 0;
  while (from < most && old[from] === now[from]) from++;
  let to = now.length;
  let oldTo = old.length;
  while (to > from && oldTo > from && old[oldTo - 1] === now[to - 1]) {
    to--;
    oldTo--;
  }
  return { from, to, oldTo };
}

export const isUnchanged = ({ from, to, oldTo }: ListDiff): boolean => from === to && from === oldTo;

/** The same difference with the item after it, for work that depends on the item before. `length` is the new list's. */
export const withNextItem = (diff: ListDiff, length: number): ListDiff =>
  diff.to < length ? { from: diff.from, to: diff.to + 1, oldTo: diff.oldTo + 1 } : diff;

/** Updates a list that has one result for each old item. `items` are the results for the changed part. */
export const applyDiff = <T>(old: readonly T[], { from, oldTo }: ListDiff, items: readonly T[]): T[] =>
  old.slice(0, from).concat(items, old.slice(oldTo));
