// The order in which bars are played. It reads only their signs.
import type { BarSigns, Ending } from "../../score/index.ts";

/** Where unrolling gives up, so that no set of signs can hang it. */
const MAX_STEPS = 4_000_000;

/** The adjacent endings of one repeat. */
interface Endings {
  readonly start: number;
  readonly passes: Set<number>;
  /** The pass that is being played. */
  pass: number;
  /** The pass to play when a jump comes through again. */
  finalPass: number;
}

/** A bar's signs, the bars that they lead to, and how often they have been followed. */
interface BarRoute {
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

function routesOf(bars: readonly BarSigns[]): BarRoute[] {
  let [repeatFrom, afterRepeat, segno] = [0, 0, 0];
  let endings: Endings | undefined;
  const routes = bars.map((signs, index): BarRoute => {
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
  for (const [index, route] of [...routes.entries()].reverse()) {
    route.coda = coda;
    if (route.signs.jumps?.includes("coda")) coda = index;
  }
  return routes;
}

/** Whether the bar's repeat sign sends the player back this time. Each sign does so only so often. */
function takeRepeat(route: BarRoute): boolean {
  const { signs, endings } = route;
  if (signs.repeatTimes === undefined) return false;
  if (!endings || !signs.ending || route.repeatFrom > endings.start) return ++route.repeatsTaken < signs.repeatTimes;
  // A count beyond the numbered passes, as in `[1.] … :|| x3 [2.]`, plays this ending again.
  const numbered = Math.max(highest(endings.passes), highest(signs.ending.passes) + 1);
  if (++route.repeatsTaken > signs.repeatTimes - numbered) {
    const later = [...endings.passes].filter((pass) => pass > endings.pass);
    endings.pass = later.length > 0 ? lowest(later) : endings.pass + 1;
  }
  return true;
}

/**
 * The indexes of the bars in the order played. Bars that a `dc` or `ds` brings round again take no repeats and
 * only their last ending; bars heard for the first time, such as a coda, keep theirs. It always ends.
 */
function onceThrough(bars: readonly BarSigns[]): number[] {
  const routes = routesOf(bars);
  const order: number[] = [];
  let [index, jumpedFrom] = [0, -1];
  for (let step = 0, route = routes[0]; route && step < MAX_STEPS; step++, route = routes[index]) {
    const { endings, signs } = route;
    const again = (endings?.start ?? index) <= jumpedFrom;
    if (endings && !signs.ending?.passes.includes(again ? endings.finalPass : endings.pass)) {
      index++;
      continue;
    }
    order.push(index);
    const jumps = signs.jumps ?? [];
    if (again && jumps.includes("fine")) break;
    if (again && jumps.includes("tocoda") && route.coda !== undefined) index = route.coda;
    else if (!again && takeRepeat(route)) index = route.repeatFrom;
    else if (!route.jumpTaken && (jumps.includes("dc") || jumps.includes("ds"))) {
      route.jumpTaken = true;
      jumpedFrom = Math.max(jumpedFrom, index);
      index = jumps.includes("ds") ? route.segno : 0;
    } else index++;
  }
  return order;
}

const startsCoda = ({ jumps, section }: BarSigns): boolean =>
  jumps?.includes("coda") === true || /^coda\b/i.test(section ?? "");

/** The indexes of the bars in the order played, `times` over. Only the last time goes on to the coda. */
export function barOrder(bars: readonly BarSigns[], times = 1): number[] {
  const order = onceThrough(bars);
  if (times === 1) return order;
  const coda = order.findIndex((index, at) => at > 0 && startsCoda(bars[index] ?? {}));
  const body = coda < 0 ? order : order.slice(0, coda);
  // With no `dc` or `ds` to bring it round, the sign for the coda waits for the last time.
  const leaves = coda < 0 ? -1 : body.findLastIndex((index) => bars[index]?.jumps?.includes("tocoda"));
  const last = leaves < 0 ? order : [...body.slice(0, leaves + 1), ...order.slice(coda)];
  const rounds = Math.min(times - 1, Math.floor(MAX_STEPS / Math.max(1, body.length)));
  return [...Array<number[]>(rounds).fill(body), last].flat();
}
