/**
 * Binary search: the first index below `length` that passes `test`, or `length` if none does.
 * Every index after one that passes must pass too.
 */
export function firstIndex(length: number, test: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
