import QuickLRU from "quick-lru";

/** Values that JSON shows in full. A function, or an object with methods, does not fit. */
export type Data<T> = T extends (...args: never[]) => unknown ? never : { [Key in keyof T]: Data<T[Key]> };

/**
 * Remembers at least the latest `size` results of `make`, and gives the same object again for equal arguments.
 * The key is derived from the arguments, so `make` must read nothing else that can change.
 */
export function memoize<Args extends unknown[], Result>(
  size: number,
  make: (...args: Args) => Result,
): (...args: Args & Data<Args>) => Result {
  const results = new QuickLRU<string, Result>({ maxSize: size });
  return (...args) => {
    const key = JSON.stringify(args);
    let result = results.get(key);
    if (result === undefined) results.set(key, (result = make(...args)));
    return result;
  };
}
