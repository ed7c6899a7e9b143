// An edit changes one range of a long list, such as a score's bars, and only that range is gone through again.
import { ITEMS_PER_STEP, type Steps } from "../../util/steps.ts";

/** The indexes of a list that an edit has changed. The items from `to` on were there before, `moved` places earlier. */
export interface ChangedRange {
  readonly from: number;
  readonly to: number;
  readonly moved: number;
}

/** The range between the items that two lists start and end with. `isSame` compares the items at two indexes. */
export function changedRange(
  oldLength: number,
  length: number,
  isSame: (oldIndex: number, index: number) => boolean,
): ChangedRange {
  const moved = length - oldLength;
  let [from, to] = [0, length];
  while (from < to && from < oldLength && isSame(from, from)) from++;
  while (to > from && to - moved > from && isSame(to - 1 - moved, to - 1)) to--;
  return { from, to, moved };
}

export const changedItems = <T>(old: readonly T[], items: readonly T[]): ChangedRange =>
  changedRange(old.length, items.length, (oldIndex, index) => old[oldIndex] === items[index]);

/** A list, and how it differs from the one before. */
export interface Remade<T> {
  readonly items: readonly T[];
  readonly changed: ChangedRange;
}

/**
 * Makes a list anew in which each item depends on the one before: the changed range, and then on until an item hands
 * on what it did before. `make` and `handsOnSame` get no item in place of the one before the first.
 */
export function* remakeRange<T>(
  old: readonly T[],
  { from, to, moved }: ChangedRange,
  make: (index: number, before: T | undefined) => T,
  handsOnSame: (a: T | undefined, b: T | undefined) => boolean,
): Steps<Remade<T>> {
  const items = old.slice(0, from);
  const isDone = (next: number): boolean =>
    next === old.length + moved || (next >= to && handsOnSame(items.at(-1), old[next - 1 - moved]));
  while (!isDone(items.length)) {
    items.push(make(items.length, items.at(-1)));
    if (items.length % ITEMS_PER_STEP === 0) yield;
  }
  return { items: items.concat(old.slice(items.length - moved)), changed: { from, to: items.length, moved } };
}
