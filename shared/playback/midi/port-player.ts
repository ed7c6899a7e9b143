import { Transport, type BuildBuffer } from "../transport.ts";
import type { PlayerCommand, PlayerReport } from "../commands.ts";
import { Sequencer, type Clock } from "../sequencer.ts";
import { messageOf } from "../../syntax/index.ts";
import { hasPort, type MidiPorts, PORT_SCAN_INTERVAL, type WatchedPorts } from "./ports.ts";

declare function queueMicrotask(callback: () => void): void;

interface Device {
  readonly name: string;
  readonly transport: Transport;
  /** Releases everything and closes the port. */
  close(): void;
}

/** Runs commands on one MIDI output at a time. An idle port is closed, as some systems let only one program open it. */
export class PortPlayer {
  #device: Device | undefined;

  constructor(
    private readonly ports: WatchedPorts & Pick<MidiPorts, "openOutput">,
    private readonly clock: Clock,
    private readonly buildBuffer: BuildBuffer,
    private readonly report: (report: PlayerReport) => void,
    /** A more exact clock for the notes alone. */
    private readonly noteClock = clock,
  ) {}

  /** Wait for one command before giving the next. It never rejects. */
  async run(name: string, command: PlayerCommand): Promise<void> {
    if (this.#device?.name !== name) this.close();
    try {
      if (command.kind === "play" || command.kind === "audition") this.#device ??= await this.#open(name);
      this.#device?.transport.run(command);
    } catch (error) {
      // An audition comes with every typed note, and would repeat the error.
      if (command.kind === "play") this.report({ kind: "failed", message: messageOf(error) });
    }
  }

  /** Releases every note and the pedal, and closes the port. */
  close(): void {
    this.#device?.close();
  }

  async #open(name: string): Promise<Device> {
    const port = await this.ports.openOutput(name);
    let [lost, used] = [false, false];
    const disconnect = (): void => {
      lost = true;
      device.close();
    };
    const send = (bytes: readonly number[]): void => {
      used = true;
      try {
        port.send(bytes);
      } catch {
        queueMicrotask(disconnect);
      }
    };
    const message = `The MIDI device "${name}" was disconnected.`;
    const report = (original: PlayerReport): void => this.report(lost ? { kind: "failed", message } : original);
    const sequencer = new Sequencer(this.noteClock, { send }, report);
    const transport = new Transport(sequencer, this.buildBuffer, report, this.clock);
    const watch = (): void => {
      if (!transport.busy && !used) return device.close();
      used = false;
      stopWatching = this.clock.after(PORT_SCAN_INTERVAL, watch);
      void this.ports.list("outputs").then((outputs) => !outputs || hasPort(outputs, name) || disconnect());
    };
    let stopWatching = this.clock.after(PORT_SCAN_INTERVAL, watch);
    const device: Device = {
      name,
      transport,
      close: () => {
        if (this.#device !== device) return;
        this.#device = undefined;
        stopWatching();
        transport.run({ kind: "stop" });
        port.close();
      },
    };
    return device;
  }
}
