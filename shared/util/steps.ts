// Long work that can pause, so that the page can answer a key in the middle of it.

/** Work that yields wherever it may pause. It may be dropped at any of those places, and must leave its caches sound. */
export type Steps<Result = void> = Generator<void, Result, void>;

/** Does all that is left of the work, with no pause. `onStep` is called where it could have paused. */
export function finish<Result>(steps: Steps<Result>, onStep?: () => void): Result {
  let step = steps.next();
  for (; !step.done; step = steps.next()) onStep?.();
  return step.value;
}

/** A pause costs more than looking up a line or a bar that has not changed. Larger items need a `yield` each. */
export const ITEMS_PER_STEP = 16;

/** Like `items.forEach(visit)`, for small items such as lines or bars. */
export function* eachInSteps<Item>(items: readonly Item[], visit: (item: Item, index: number) => void): Steps {
  for (let index = 0; index < items.length; index++) {
    visit(items[index] as Item, index);
    if ((index + 1) % ITEMS_PER_STEP === 0) yield;
  }
}

/** Like `items.map(make)`, for small items such as lines or bars. */
export function* mapInSteps<Item, Made>(
  items: readonly Item[],
  make: (item: Item, index: number) => Made,
): Steps<Made[]> {
  const made: Made[] = [];
  yield* eachInSteps(items, (item, index) => made.push(make(item, index)));
  return made;
}
