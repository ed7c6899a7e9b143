// Finds the size of type for the `pages` option.
import type { Steps } from "../../util/steps.ts";
import type { Page } from "../pages.ts";

/** In per cent of the usual size. */
const [SMALLEST, LARGEST, STEP] = [70, 160, 5];

/** The most sizes that one search tries. */
export const SIZES_TRIED = Math.ceil(Math.log2((LARGEST - SMALLEST) / STEP + 1)) + 1;

/** The pages in the largest type that needs no more than `wanted`, or else in the smallest. */
export function* fitPages(wanted: number, engraveAt: (size: number) => Steps<readonly Page[]>): Steps<readonly Page[]> {
  let [low, high] = [SMALLEST / STEP, LARGEST / STEP];
  let fitting: readonly Page[] | undefined;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    const pages = yield* engraveAt((middle * STEP) / 100);
    if (pages.length <= wanted) [low, fitting] = [middle, pages];
    else high = middle - 1;
  }
  return fitting ?? (yield* engraveAt(SMALLEST / 100));
}
