import QuickLRU from "quick-lru";
import { deepEqual } from "../../util/deep-equal.ts";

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

/** Remembers only the last result, and makes no key. It goes before a `memoize` that is asked the same at most bars. */
export function memoizeLast<Args extends unknown[], Result>(
  make: (...args: Args) => Result,
): (...args: Args & Data<Args>) => Result {
  let last: { readonly args: Args; readonly result: Result } | undefined;
  return (...args) => {
    if (!last || !deepEqual(args, last.args)) last = { args, result: make(...args) };
    return last.result;
  };
}

type Primitive = string | number | boolean | undefined;

/** The results for the arguments that lead here. */
interface Branch<Result> {
  result?: Result;
  next?: Map<Primitive, Branch<Result>>;
}

/**
 * Like `memoize`, for what is asked for at every note, where writing the arguments as JSON would be most of the cost.
 * It forgets all results at once, when it has `size` of them. The argument that varies most should come first.
 */
export function memoizePrimitives<Args extends Primitive[], Result>(
  size: number,
  make: (...args: Args) => Result,
): (...args: Args) => Result {
  let root: Branch<Result> = {};
  let count = 0;
  return (...args) => {
    let branch = root;
    for (let at = args.length - 1; at >= 0; at--) {
      branch.next ??= new Map();
      let next = branch.next.get(args[at]);
      if (!next) branch.next.set(args[at], (next = {}));
      branch = next;
    }
    if (branch.result === undefined && ++count > size) [root, count] = [{}, 0];
    return (branch.result ??= make(...args));
  };
}
