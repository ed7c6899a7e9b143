import type { Clock } from "../../shared/playback/index.ts";

/** Node treats a longer delay than this as one millisecond. */
const MAX_DELAY = 2 ** 31 - 1;
/** A timer is coarse, and waits behind other work. So it is set this many milliseconds early, and the rest is slept. */
const EARLY_BY = 20;
const NEVER_SET = new Int32Array(new SharedArrayBuffer(4));

/** The process's monotonic clock, which a change of the time of day does not move. */
export const systemClock: Clock = {
  now: () => performance.now(),
  after(delay, callback) {
    const timer = setTimeout(callback, Math.min(MAX_DELAY, delay));
    return () => clearTimeout(timer);
  },
};

/** The same clock, for notes. It holds up the thread for a moment before each call, so nothing else should use it. */
export const exactClock: Clock = {
  ...systemClock,
  after(delay, callback) {
    const due = performance.now() + delay;
    return systemClock.after(Math.max(0, delay - EARLY_BY), () => {
      Atomics.wait(NEVER_SET, 0, 0, Math.min(2 * EARLY_BY, due - performance.now()));
      callback();
    });
  },
};
