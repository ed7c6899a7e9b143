import type { Clock } from "../sequencer.ts";
import { couldNotOpen, hasPort, PORT_SCAN_INTERVAL, type OpenPort, type WatchedPorts } from "./ports.ts";

/** A key that goes down or up on a MIDI input. */
export interface PlayedKey {
  readonly pitch: number;
  readonly down: boolean;
}

export type Pedal = "sustain" | "sostenuto" | "soft";

const PEDAL_CONTROLLERS: Partial<Record<number, Pedal>> = { 64: "sustain", 66: "sostenuto", 67: "soft" };

/** An input has been opened, or has not, for the reason in `problem`. */
export interface InputOpening {
  readonly port: string;
  readonly problem?: string;
}

export interface InputEvents {
  played(port: string, key: PlayedKey): void;
  /** A pedal has gone down. */
  pedalled(port: string, pedal: Pedal): void;
  tried(opening: InputOpening): void;
}

interface InputPorts extends WatchedPorts {
  /** `lost` is called if the port closes by itself. */
  openInput(name: string, receive: (bytes: readonly number[]) => void, lost: () => void): Promise<OpenPort>;
}

/** Reports the keys and pedals played on some MIDI inputs, whenever they are connected. */
export class InputListener {
  readonly #open = new Map<string, OpenPort>();
  /** Trying a busy input can crash its driver, so these wait for `listen`, or to be plugged in again. */
  readonly #refused = new Set<string>();
  #names: readonly string[] = [];
  #queue = Promise.resolve();
  #stopWatching: (() => void) | undefined;

  constructor(
    private readonly ports: InputPorts,
    private readonly clock: Clock,
    private readonly events: InputEvents,
  ) {}

  /** Listens to these inputs and no others. It never rejects. */
  listen(names: readonly string[]): Promise<void> {
    this.#names = names;
    this.#refused.clear();
    return this.#watch();
  }

  #watch(): Promise<void> {
    return (this.#queue = this.#queue.then(async () => {
      this.#stopWatching?.();
      await this.#connect();
      if (this.#names.length > 0) this.#stopWatching = this.clock.after(PORT_SCAN_INTERVAL, () => void this.#watch());
    }));
  }

  async #connect(): Promise<void> {
    const inputs = this.#names.length > 0 ? await this.ports.list("inputs") : undefined;
    const present = this.#names.filter((name) => (inputs ? hasPort(inputs, name) : this.#open.has(name)));
    for (const [name, port] of this.#open) if (!present.includes(name)) port.close();
    for (const name of this.#refused) if (!present.includes(name)) this.#refused.delete(name);
    for (const name of present) {
      if (this.#open.has(name) || this.#refused.has(name)) continue;
      try {
        await this.#openInput(name);
        this.events.tried({ port: name });
      } catch {
        this.#refused.add(name);
        this.events.tried({ port: name, problem: couldNotOpen(name) });
      }
    }
  }

  async #openInput(name: string): Promise<void> {
    const held = new Set<number>();
    const pedalsDown = new Set<Pedal>();
    // A pedal that senses how far it is pressed sends many values on its way.
    const movePedal = (pedal: Pedal | undefined, value: number): void => {
      if (!pedal) return;
      if (value < 32) pedalsDown.delete(pedal);
      if (value < 64 || pedalsDown.has(pedal)) return;
      pedalsDown.add(pedal);
      this.events.pedalled(name, pedal);
    };
    const receive = ([status = 0, pitch = 0, velocity = 0]: readonly number[]): void => {
      if (status >> 4 === 0xb) return movePedal(PEDAL_CONTROLLERS[pitch], velocity);
      const down = status >> 4 === 9 && velocity > 0;
      if (down) held.add(pitch);
      if (down || ((status >> 4 === 8 || status >> 4 === 9) && held.delete(pitch)))
        this.events.played(name, { pitch, down });
    };
    const port = await this.ports.openInput(name, receive, () => this.#open.get(name)?.close());
    const close = (): void => {
      this.#open.delete(name);
      port.close();
      for (const pitch of held) this.events.played(name, { pitch, down: false });
    };
    this.#open.set(name, { close });
  }
}
