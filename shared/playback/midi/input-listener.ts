import type { Clock } from "../sequencer.ts";
import { hasPort, PORT_SCAN_INTERVAL, type OpenPort, type MidiPorts } from "./ports.ts";

/** A key that goes down or up on a MIDI input. */
export interface PlayedKey {
  readonly pitch: number;
  readonly down: boolean;
}

/** Reports the keys played on some MIDI inputs, whenever they are connected. */
export class InputListener {
  readonly #open = new Map<string, OpenPort>();
  #queue = Promise.resolve();
  #stopWatching: (() => void) | undefined;

  constructor(
    private readonly ports: MidiPorts,
    private readonly clock: Clock,
    private readonly played: (port: string, key: PlayedKey) => void,
  ) {}

  /** Listens to these inputs and no others. It never rejects. */
  listen(names: readonly string[]): Promise<void> {
    this.#stopWatching?.();
    if (names.length > 0) this.#stopWatching = this.clock.after(PORT_SCAN_INTERVAL, () => void this.listen(names));
    return (this.#queue = this.#queue.then(() => this.#connect(names)));
  }

  async #connect(names: readonly string[]): Promise<void> {
    const inputs = names.length > 0 && (await this.ports.list("inputs"));
    const present = names.filter((name) => inputs && hasPort(inputs, name));
    for (const [name, port] of this.#open) if (!present.includes(name) && this.#open.delete(name)) port.close();
    // An input that another program holds is tried again at the next scan.
    for (const name of present) if (!this.#open.has(name)) await this.#openInput(name).catch(() => undefined);
  }

  async #openInput(name: string): Promise<void> {
    const held = new Set<number>();
    const port = await this.ports.openInput(name, ([status = 0, pitch = 0, velocity = 0]) => {
      const down = status >> 4 === 9 && velocity > 0;
      if (down) held.add(pitch);
      if (down || ((status >> 4 === 8 || status >> 4 === 9) && held.delete(pitch))) this.played(name, { pitch, down });
    });
    const close = (): void => {
      port.close();
      for (const pitch of held) this.played(name, { pitch, down: false });
    };
    this.#open.set(name, { close });
  }
}
