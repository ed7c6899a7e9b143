// MIDI ports through JZZ, on whichever engine the runtime has.
import type JZZ from "jzz";
import type { MidiOutput } from "../tracked-output.ts";
import { messageOf } from "../../syntax/index.ts";

export type PortDirection = "outputs" | "inputs";

/** The MIDI outputs, or inputs, at this moment. `none` means that MIDI works but nothing is connected. */
export type MidiPortList =
  | { readonly kind: "found"; readonly names: readonly string[] }
  | { readonly kind: "none" | "unavailable"; readonly message: string };

export interface OpenPort {
  close(): void;
}

/** Where to look whether a device is still there. No list means that it could not be told. */
export interface WatchedPorts {
  list(direction: PortDirection): Promise<MidiPortList | undefined>;
}

type EngineInfo = { readonly engine: string } & Readonly<Record<PortDirection, readonly { readonly name: string }[]>>;

/** How often to look whether a device is still there, in milliseconds. Using a missing one does not fail. */
export const PORT_SCAN_INTERVAL = 1000;

export const hasPort = (list: MidiPortList, name: string): boolean =>
  list.kind === "found" && list.names.includes(name);

export const couldNotOpen = (name: string): string =>
  `The MIDI device "${name}" could not be opened. Another program may be using it.`;

const unavailable = (cause: string): MidiPortList => {
  return { kind: "unavailable", message: `MIDI is unavailable on this system: ${cause}.` };
};

/** Lists and opens the ports of one JZZ engine. */
export class MidiPorts {
  constructor(
    private readonly engine: () => ReturnType<typeof JZZ>,
    /** What the system lacks for MIDI, where its driver would only find no devices. */
    private readonly missingSupport = (): string | undefined => undefined,
  ) {}

  /** Scans for ports, and never rejects. JZZ tells of no device that comes or goes, so every call looks again. */
  async scan(): Promise<Record<PortDirection, MidiPortList>> {
    try {
      const info = (await this.engine().refresh()).info() as EngineInfo;
      return { outputs: this.#listIn(info, "outputs"), inputs: this.#listIn(info, "inputs") };
    } catch (error) {
      const list = unavailable(messageOf(error));
      return { outputs: list, inputs: list };
    }
  }

  async list(direction: PortDirection): Promise<MidiPortList> {
    return (await this.scan())[direction];
  }

  #listIn(info: EngineInfo, direction: PortDirection): MidiPortList {
    const names = [...new Set(info[direction].map(({ name }) => name))];
    if (names.length > 0) return { kind: "found", names };
    const cause = this.missingSupport() ?? (info.engine === "none" && "its driver could not be loaded");
    if (cause) return unavailable(cause);
    return { kind: "none", message: "No MIDI devices were found. Connect one and try again." };
  }

  /** Opens the output with exactly this name, or rejects with a message for the user. */
  async openOutput(name: string): Promise<OpenPort & MidiOutput> {
    const outputs = await this.list("outputs");
    if (outputs.kind !== "found") throw new Error(outputs.message);
    if (!outputs.names.includes(name)) throw new Error(`The MIDI device "${name}" is not connected.`);
    try {
      // A bare name such as "1" would be taken for a place in the list.
      const port = await this.engine().openMidiOut({ name });
      return { send: (bytes) => void port.send([...bytes]), close: () => void port.close() };
    } catch (cause) {
      throw new Error(couldNotOpen(name), { cause });
    }
  }

  async openInput(name: string, receive: (bytes: readonly number[]) => void): Promise<OpenPort> {
    const port = await this.engine().openMidiIn({ name });
    void port.connect((message: ArrayLike<number>) => receive(Array.from(message)));
    return { close: () => void port.close() };
  }
}
