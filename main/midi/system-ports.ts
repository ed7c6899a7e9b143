// The system's MIDI ports, through JZZ's native driver.
import { existsSync } from "node:fs";
import JZZ from "jzz";
import { MidiPorts } from "../../shared/playback/index.ts";
import { silenceMessages } from "../../shared/perform/index.ts";

/** The milliseconds that a driver needs to deliver the last releases, before the process ends. */
export const DRAIN_TIME = 50;
const CHANNELS = 16;

const lacksSequencer = (): boolean => process.platform === "linux" && !existsSync("/dev/snd/seq");

/** The processors that jazz-midi ships a driver for. */
const DRIVERS: Partial<Record<NodeJS.Platform, readonly string[]>> = {
  darwin: ["x64", "arm64"],
  linux: ["x64", "arm"],
  win32: ["x64", "ia32"],
};

function missingSupport(): string | undefined {
  const { platform, arch } = process;
  if (!DRIVERS[platform]?.includes(arch))
    return `Nifty has no driver for its ${arch} processor. The web page can use MIDI devices, in Chrome or Edge`;
  return lacksSequencer() ? "there is no ALSA sequencer (/dev/snd/seq)" : undefined;
}

export const systemPorts = new MidiPorts(
  // With no sequencer the native driver only complains on standard error, which would clutter what `nft` prints.
  () => JZZ({ engine: lacksSequencer() && !process.versions.electron ? "none" : "node" }),
  missingSupport,
);

/** Silences every channel of an output, after a crash has left notes on with no record of which. */
export async function silencePort(name: string): Promise<void> {
  const port = await systemPorts.openOutput(name);
  for (let channel = 1; channel <= CHANNELS; channel++) for (const bytes of silenceMessages(channel)) port.send(bytes);
  port.close();
}
