import { afterEach, expect, test, vi } from "vitest";
import { exactClock } from "../../../main/midi/clock.ts";

const TICK = 15.625;

afterEach(() => void vi.restoreAllMocks());

test.each([3, 17, 40, 125, 333])("on Windows, a note due in %d ms does not wait for the timer's next tick", (delay) => {
  let [time, calledAt] = [0, NaN];
  const sleep = (milliseconds) => (time = Math.ceil((time + milliseconds) / TICK) * TICK);
  vi.spyOn(process, "platform", "get").mockReturnValue("win32");
  vi.spyOn(performance, "now").mockImplementation(() => (time += 0.01));
  vi.spyOn(Atomics, "wait").mockImplementation((_array, _index, _value, milliseconds) => sleep(milliseconds));
  vi.spyOn(globalThis, "setTimeout").mockImplementation((callback, milliseconds) => callback(sleep(milliseconds)));
  vi.spyOn(globalThis, "setImmediate").mockImplementation((callback) => callback());
  exactClock.after(delay, () => (calledAt = time));
  vi.restoreAllMocks();
  expect(calledAt).toBeCloseTo(delay, 0);
});
