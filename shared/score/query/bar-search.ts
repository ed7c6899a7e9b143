import { changedItems } from "../incremental/changed-range.ts";
import type { Bar, Score, StaffBar } from "../model.ts";

/**
 * Makes a search for the indexes of the bars in which some staff passes a test. It follows the score last asked about,
 * so after an edit it tests only the bars that have changed.
 */
export function barSearch(test: (bar: StaffBar) => boolean): (score: Pick<Score, "bars">) => readonly number[] {
  let searched: WeakRef<readonly Bar[]> | undefined;
  let found: readonly number[] = [];
  return ({ bars }) => {
    const old = searched?.deref();
    if (old === bars) return found;
    const { from, to, moved } = changedItems(old ?? [], bars);
    const known = old ? found : [];
    const indexes = known.filter((index) => index < from);
    for (let index = from; index < to; index++) if (bars[index]?.staves.some(test)) indexes.push(index);
    for (const index of known) if (index + moved >= to) indexes.push(index + moved);
    searched = new WeakRef(bars);
    return (found = indexes);
  };
}
