// The system's MIDI outputs, through JZZ.
import { existsSync } from "node:fs";
import JZZ from "jzz";
import type { Output } from "../../shared/perform/instrument.ts";
import type { OutputList } from "../../shared/perform/playback.ts";

export interface Port extends Output {
  close(): void;
}

interface EngineInfo {
  readonly engine: string;
  readonly outputs: readonly { readonly name: string }[];
}

/** JZZ has this function, but its types leave it out. */
interface VirtualPorts {
  addMidiOut(name: string, widget: unknown): boolean;
}

const lacksSequencer = (): boolean => process.platform === "linux" && !existsSync("/dev/snd/seq");

/** With no sequencer the native driver is not loaded: it would only complain on standard error. */
const engine = (): ReturnType<typeof JZZ> => JZZ({ engine: lacksSequencer() ? "none" : "node" });

/** Adds an output that only this process sees, and that hands each message to `receive`. */
export function addVirtualOutput(name: string, receive: (bytes: number[]) => void): void {
  const widget = JZZ.Widget({ _receive: (message: ArrayLike<number>) => receive(Array.from(message)) });
  (JZZ as unknown as VirtualPorts).addMidiOut(name, widget);
}

/** Scans for outputs. JZZ tells of no device that comes or goes, so every call looks again. */
export async function listOutputs(): Promise<OutputList> {
  const info = (await engine().refresh()).info() as EngineInfo;
  const names = [...new Set(info.outputs.map(({ name }) => name))];
  if (names.length > 0) return { kind: "found", names };
  if (info.engine !== "none")
    return { kind: "none", message: "No MIDI devices were found. Connect one and try again." };
  const cause = lacksSequencer() ? "there is no ALSA sequencer (/dev/snd/seq)" : "its driver could not be loaded";
  return { kind: "unavailable", message: `MIDI is unavailable on this system: ${cause}.` };
}

/** Opens the output with exactly this name, or rejects with a message for the user. */
export async function openOutput(name: string): Promise<Port> {
  const outputs = await listOutputs();
  if (outputs.kind !== "found") throw new Error(outputs.message);
  if (!outputs.names.includes(name)) throw new Error(`The MIDI device "${name}" is not connected.`);
  try {
    // A bare name such as "1" would be taken for a place in the list.
    const port = await engine().openMidiOut({ name });
    return { send: (bytes) => void port.send([...bytes]), close: () => void port.close() };
  } catch (cause) {
    throw new Error(`The MIDI device "${name}" could not be opened. Another program may be using it.`, { cause });
  }
}
