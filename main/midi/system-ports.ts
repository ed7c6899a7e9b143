// The system's MIDI ports, through JZZ's native driver.
import { existsSync } from "node:fs";
import JZZ from "jzz";
import { MidiPorts } from "../../shared/playback/index.ts";
import { silenceMessages } from "../../shared/perform/index.ts";

/** The milliseconds that a driver needs to deliver the last releases, before the process ends. */
export const DRAIN_TIME = 50;
const CHANNELS = 16;

const lacksSequencer = (): boolean => process.platform === "linux" && !existsSync("/dev/snd/seq");

export const systemPorts = new MidiPorts(
  // With no sequencer the native driver only complains on standard error, which would clutter what `nft` prints.
  () => JZZ({ engine: lacksSequencer() && !process.versions.electron ? "none" : "node" }),
  () => (lacksSequencer() ? "there is no ALSA sequencer (/dev/snd/seq)" : undefined),
);

/** Silences every channel of an output, after a crash has left notes on with no record of which. */
export async function silencePort(name: string): Promise<void> {
  const port = await systemPorts.openOutput(name);
  for (let channel = 1; channel <= CHANNELS; channel++) for (const bytes of silenceMessages(channel)) port.send(bytes);
  port.close();
}
