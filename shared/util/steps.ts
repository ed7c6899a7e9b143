// Long work that can pause, so that the page can answer a key in the middle of it.

/** Work that yields wherever it may pause. It may be dropped at any of those places, and must leave its caches sound. */
export type Steps<Result = void> = Generator<void, Result, void>;

/** Does all that is left of the work, with no pause. */
export function finish<Result>(steps: Steps<Result>): Result {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}

/** Like `items.map(make)`, with a step for each item. */
export function* mapInSteps<Item, Made>(
  items: readonly Item[],
  make: (item: Item, index: number) => Made,
): Steps<Made[]> {
  const made: Made[] = [];
  for (const item of items) {
    made.push(make(item, made.length));
    yield;
  }
  return made;
}
