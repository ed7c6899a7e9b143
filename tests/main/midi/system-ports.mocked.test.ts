import { afterEach, expect, test, vi } from "vitest";
import { systemPorts } from "../../../main/midi/system-ports.ts";

// Whether this computer has a driver or a device must not decide the result.
const system = vi.hoisted(() => ({ sequencer: true, driver: "node" }));
vi.mock("node:fs", () => ({ existsSync: () => system.sequencer }));
vi.mock("jzz", () => ({
  default: ({ engine }) => ({
    refresh: async () => ({
      info: () => ({ engine: engine === "none" ? engine : system.driver, outputs: [], inputs: [] }),
    }),
  }),
}));
afterEach(() => vi.restoreAllMocks());

test.each([
  ["linux", true, "node", "none", /No MIDI devices/],
  ["linux", false, "node", "unavailable", /no ALSA sequencer/],
  ["win32", false, "node", "none", /No MIDI devices/],
  ["darwin", false, "none", "unavailable", /driver could not be loaded/],
])("on %s, with sequencer %s and driver %s, the list is %s", async (platform, sequencer, driver, kind, message) => {
  Object.assign(system, { sequencer, driver });
  vi.spyOn(process, "platform", "get").mockReturnValue(platform);
  vi.spyOn(process, "arch", "get").mockReturnValue("x64");
  expect(await systemPorts.list("outputs")).toEqual({ kind, message: expect.stringMatching(message) });
});

test.each(["linux", "win32"])("%s on ARM is told that it has no driver, and what to use", async (platform) => {
  Object.assign(system, { sequencer: false, driver: "none" });
  vi.spyOn(process, "platform", "get").mockReturnValue(platform);
  vi.spyOn(process, "arch", "get").mockReturnValue("arm64");
  expect((await systemPorts.list("outputs")).message).toMatch(/no driver for its arm64 processor. The web page/);
});
