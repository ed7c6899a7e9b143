// The system's MIDI ports, through JZZ.
import { existsSync } from "node:fs";
import JZZ from "jzz";
import { hush } from "../../shared/perform/events.ts";
import type { Output } from "../../shared/perform/keys.ts";
import type { OutputList } from "../../shared/perform/playback.ts";
import type { Side } from "./messages.ts";

export interface Port {
  close(): void;
}

type EngineInfo = { readonly engine: string } & Readonly<Record<Side, readonly { readonly name: string }[]>>;

/** The milliseconds that a driver needs to deliver the last releases, before the process ends. */
export const DRAIN = 50;
/** How often to look whether a device is still there, in milliseconds. Using a missing one does not fail. */
export const WATCH = 1000;
const CHANNELS = 16;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

const lacksSequencer = (): boolean => process.platform === "linux" && !existsSync("/dev/snd/seq");

/** With no sequencer the native driver only complains on standard error, which would clutter what `nft` prints. */
const engine = (): ReturnType<typeof JZZ> =>
  JZZ({ engine: lacksSequencer() && !process.versions.electron ? "none" : "node" });

const unavailable = (cause: string): OutputList => {
  return { kind: "unavailable", message: `MIDI is unavailable on this system: ${cause}.` };
};

/** Scans for ports, and never rejects. JZZ tells of no device that comes or goes, so every call looks again. */
export async function listPorts(side: Side): Promise<OutputList> {
  try {
    const info = (await engine().refresh()).info() as EngineInfo;
    const names = [...new Set(info[side].map(({ name }) => name))];
    if (names.length > 0) return { kind: "found", names };
    if (lacksSequencer()) return unavailable("there is no ALSA sequencer (/dev/snd/seq)");
    if (info.engine === "none") return unavailable("its driver could not be loaded");
    return { kind: "none", message: "No MIDI devices were found. Connect one and try again." };
  } catch (error) {
    return unavailable(messageOf(error));
  }
}

export const isListed = (list: OutputList, name: string): boolean => list.kind === "found" && list.names.includes(name);

/** Opens the output with exactly this name, or rejects with a message for the user. */
export async function openOutput(name: string): Promise<Port & Output> {
  const outputs = await listPorts("outputs");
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

export async function openInput(name: string, receive: (bytes: readonly number[]) => void): Promise<Port> {
  const port = await engine().openMidiIn({ name });
  void port.connect((message: ArrayLike<number>) => receive(Array.from(message)));
  return { close: () => void port.close() };
}

/** Silences every channel of an output, after a crash has left notes on that nobody remembers. */
export async function silencePort(name: string): Promise<void> {
  const port = await openOutput(name);
  for (let channel = 1; channel <= CHANNELS; channel++) for (const bytes of hush(channel)) port.send(bytes);
  port.close();
}
