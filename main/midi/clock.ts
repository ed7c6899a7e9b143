import type { Clock } from "../../shared/playback/index.ts";

/** Node treats a longer delay than this as one millisecond. */
const MAX_DELAY = 2 ** 31 - 1;
/** A timer is coarse, and waits behind other work. So it is set this many milliseconds early, and the rest is slept. */
const EARLY_BY = 20;
/** By how many milliseconds a sleep may overrun: Windows wakes a thread only at a tick of its timer, 64 to a second. */
const sleepStep = (): number => (process.platform === "win32" ? 16 : 0);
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
    function callWhenDue(): void {
      const until = Math.min(due, performance.now() + 2 * EARLY_BY);
      const sleep = until - performance.now() - sleepStep();
      if (sleep > 0) Atomics.wait(NEVER_SET, 0, 0, sleep);
      while (sleepStep() > 0 && performance.now() < until);
      callback();
    }
    if (delay > EARLY_BY || sleepStep() === 0) return systemClock.after(Math.max(0, delay - EARLY_BY), callWhenDue);
    // Even the shortest timer would wait for a tick.
    const immediate = setImmediate(callWhenDue);
    return () => clearImmediate(immediate);
  },
};
