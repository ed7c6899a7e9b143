import type { Clock } from "../../shared/perform/deck.ts";

/** Node takes a longer delay than this for one millisecond. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** The process's monotonic clock, which a change of the time of day does not move. */
export const systemClock: Clock = {
  now: () => performance.now(),
  after(delay, callback) {
    const timer = setTimeout(callback, Math.min(LONGEST_DELAY, Math.round(delay)));
    return () => clearTimeout(timer);
  },
};
