import type { MidiPortList, PortDirection } from "../../shared/playback/index.ts";
import { CRASHED, DRIVER_TIMEOUT, type PortsProcess, type Scan } from "./messages.ts";

/** CoreMIDI tells a process of changes only when its run loop turns, which jazz-midi's does not (its issue 8). */
export const keepsFirstPorts = (): boolean => process.platform === "darwin";

/** Where each scan takes a new process, one that the user did not ask for is made this seldom, in milliseconds. */
const NEW_PROCESS_INTERVAL = 5000;

/** Lists ports in a process of its own, since a scan of real sound cards takes long enough to make a note late. */
export class PortScanner {
  #process: PortsProcess | undefined;
  #pending: Promise<Scan | undefined> | undefined;
  #answer: ((scan: Scan | undefined) => void) | undefined;
  #last: { readonly scan: Scan; readonly time: number } | undefined;

  constructor(
    private readonly start: () => PortsProcess,
    private readonly outputsChanged = (): void => undefined,
  ) {}

  /** Scans afresh. It never rejects. */
  async list(direction: PortDirection): Promise<MidiPortList> {
    return (await this.#scan())?.[direction] ?? { kind: "unavailable", message: CRASHED };
  }

  /** For looking again and again whether a device is there. A scan that fails is no sign that it has gone. */
  async watch(direction: PortDirection): Promise<MidiPortList | undefined> {
    const last = this.#last;
    if (last && keepsFirstPorts() && performance.now() - last.time < NEW_PROCESS_INTERVAL) return last.scan[direction];
    return (await this.#scan())?.[direction];
  }

  /** Ends the process. The next scan starts another. */
  close(): void {
    this.#process?.kill();
    this.#process = undefined;
    this.#answer?.(undefined);
  }

  #scan(): Promise<Scan | undefined> {
    return (this.#pending ??= this.#ask().finally(() => (this.#pending = undefined)));
  }

  async #ask(): Promise<Scan | undefined> {
    (this.#process ??= this.#launch()).postMessage({ kind: "scan" });
    const timer = setTimeout(() => this.close(), DRIVER_TIMEOUT);
    const scan = await new Promise<Scan | undefined>((resolve) => (this.#answer = resolve));
    clearTimeout(timer);
    if (keepsFirstPorts()) this.close();
    if (!scan) return undefined;
    if (JSON.stringify(scan.outputs) !== JSON.stringify(this.#last?.scan.outputs)) this.outputsChanged();
    this.#last = { scan, time: performance.now() };
    return scan;
  }

  #launch(): PortsProcess {
    const child = this.start();
    child.on("message", (reply) => reply.kind === "scan" && this.#answer?.(reply.scan));
    child.on("exit", () => this.#process === child && this.close());
    return child;
  }
}
