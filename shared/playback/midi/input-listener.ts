import type { Clock } from "../sequencer.ts";
import type { PlayedKey } from "./port-list.ts";
import { hasPort, PORT_SCAN_INTERVAL, type OpenPort, type MidiPorts } from "./ports.ts";

/** Hears the keys of some MIDI inputs, whenever they are connected. */
export class InputListener {
  readonly #open = new Map<string, OpenPort>();
  #turn = Promise.resolve();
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
    return (this.#turn = this.#turn.then(() => this.#connect(names)));
  }

  async #connect(names: readonly string[]): Promise<void> {
    const inputs = names.length > 0 && (await this.ports.list("inputs"));
    const present = names.filter((name) => inputs && hasPort(inputs, name));
    for (const [name, port] of this.#open) if (!present.includes(name) && this.#open.delete(name)) port.close();
    // An input that another program holds is tried again at the next look.
    for (const name of present) if (!this.#open.has(name)) await this.#hear(name).catch(() => undefined);
  }

  async #hear(name: string): Promise<void> {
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
