// The order in which bars are played. It reads only their signs.
import type { BarSigns, Ending } from "../score/model.ts";

/** Where unrolling gives up, so that no set of signs can hang it. */
const MOST_STEPS = 4_000_000;

/** The adjacent endings of one repeat. */
interface Endings {
  readonly start: number;
  readonly passes: Set<number>;
  /** The pass that is being played. */
  pass: number;
  /** The pass to play when a jump comes through again. */
  finalPass: number;
}

/** A bar's signs, with the places that they lead to. */
interface Signpost {
  readonly signs: BarSigns;
  readonly endings: Endings | undefined;
  readonly repeatFrom: number;
  readonly segno: number;
  coda?: number;
  repeatsTaken: number;
  jumpTaken: boolean;
}

const highest = (passes: Iterable<number>): number => [...passes].reduce((a, b) => Math.max(a, b), 0);
const lowest = (passes: Iterable<number>): number => [...passes].reduce((a, b) => Math.min(a, b), Infinity);

const continues = (endings: Endings | undefined, ending: Ending | undefined): boolean =>
  !!endings && !!ending && !(ending.first && ending.passes.some((pass) => endings.passes.has(pass)));

function signposts(bars: readonly BarSigns[]): Signpost[] {
  let [repeatFrom, afterRepeat, segno] = [0, 0, 0];
  let endings: Endings | undefined;
  const posts = bars.map((signs, index): Signpost => {
    if (!continues(endings, signs.ending)) {
      repeatFrom = Math.max(repeatFrom, afterRepeat);
      endings = signs.ending && { start: index, passes: new Set(), pass: Infinity, finalPass: 0 };
    }
    if (endings && signs.ending) {
      for (const pass of signs.ending.passes) endings.passes.add(pass);
      endings.pass = Math.min(endings.pass, lowest(signs.ending.passes));
      // A first ending with no second is left out the last time through.
      const alone = signs.repeatTimes !== undefined && afterRepeat <= endings.start;
      endings.finalPass = highest(signs.ending.passes) + (alone ? 1 : 0);
    }
    if (signs.repeatStart) repeatFrom = index;
    if (signs.jumps?.includes("segno")) segno = index;
    if (signs.repeatTimes !== undefined) afterRepeat = index + 1;
    return { signs, endings, repeatFrom, segno, repeatsTaken: 0, jumpTaken: false };
  });
  let coda: number | undefined;
  for (const [index, post] of [...posts.entries()].reverse()) {
    post.coda = coda;
    if (post.signs.jumps?.includes("coda")) coda = index;
  }
  return posts;
}

/** Whether the bar's repeat sign sends the player back this time. Each sign does so only so often. */
function takeRepeat(post: Signpost): boolean {
  const { signs, endings } = post;
  if (signs.repeatTimes === undefined) return false;
  if (!endings || !signs.ending || post.repeatFrom > endings.start) return ++post.repeatsTaken < signs.repeatTimes;
  // A count beyond the numbered passes, as in `[1.] … :|| x3 [2.]`, plays this ending again.
  const numbered = Math.max(highest(endings.passes), highest(signs.ending.passes) + 1);
  if (++post.repeatsTaken > signs.repeatTimes - numbered) {
    const later = [...endings.passes].filter((pass) => pass > endings.pass);
    endings.pass = later.length > 0 ? lowest(later) : endings.pass + 1;
  }
  return true;
}

/**
 * The indexes of the bars in the order played. Bars that a `dc` or `ds` brings round again take no repeats and
 * only their last ending; bars heard for the first time, such as a coda, keep theirs. It always ends.
 */
export function barOrder(bars: readonly BarSigns[]): number[] {
  const posts = signposts(bars);
  const order: number[] = [];
  let [index, jumpedFrom] = [0, -1];
  for (let step = 0, post = posts[0]; post && step < MOST_STEPS; step++, post = posts[index]) {
    const { endings, signs } = post;
    const again = (endings?.start ?? index) <= jumpedFrom;
    if (endings && !signs.ending?.passes.includes(again ? endings.finalPass : endings.pass)) {
      index++;
      continue;
    }
    order.push(index);
    const jumps = signs.jumps ?? [];
    if (again && jumps.includes("fine")) break;
    if (again && jumps.includes("tocoda") && post.coda !== undefined) index = post.coda;
    else if (!again && takeRepeat(post)) index = post.repeatFrom;
    else if (!post.jumpTaken && (jumps.includes("dc") || jumps.includes("ds"))) {
      post.jumpTaken = true;
      jumpedFrom = Math.max(jumpedFrom, index);
      index = jumps.includes("ds") ? post.segno : 0;
    } else index++;
  }
  return order;
}
