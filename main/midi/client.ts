import type {
  MidiPortList,
  PlayedKey,
  PlayerCommand,
  PlayerReport,
  PortDirection,
} from "../../shared/playback/index.ts";
import type { MidiReply, MidiRequest } from "./messages.ts";

/** The part of Electron's `UtilityProcess` that the client uses. */
export interface MidiProcess {
  postMessage(request: MidiRequest): void;
  on(event: "message", listener: (reply: MidiReply) => void): unknown;
  on(event: "exit", listener: () => void): unknown;
  kill(): unknown;
}

export interface MidiClientListener<Owner> {
  report(owner: Owner, report: PlayerReport): void;
  played(port: string, key: PlayedKey): void;
}

const CRASHED = "The MIDI driver stopped unexpectedly.";
/** How long a driver may keep us waiting, in milliseconds, before its process is ended. */
const TIMEOUTS = { list: 15_000, quit: 2000 };
/** A process that dies sooner than this, in milliseconds, is not started again only to listen. */
const MIN_UPTIME = 5000;

/** Starts the MIDI process when first needed, and again after a crash. One `Owner`, a window, plays at a time. */
export class MidiClient<Owner> {
  readonly #scans = new Map<number, (list: MidiPortList) => void>();
  #process: MidiProcess | undefined;
  #playing: { readonly id: number; readonly port: string; readonly owner: Owner } | undefined;
  /** The output that was last given notes. */
  #lastOutput: string | undefined;
  #inputs: readonly string[] = [];
  #lastId = 0;

  constructor(
    private readonly start: () => MidiProcess,
    private readonly listener: MidiClientListener<Owner>,
  ) {}

  /** Scans for ports afresh. It never rejects. */
  async list(direction: PortDirection): Promise<MidiPortList> {
    const id = ++this.#lastId;
    const child = this.#send({ kind: "list", id, direction });
    const timer = setTimeout(() => child.kill(), TIMEOUTS.list);
    const list = await new Promise<MidiPortList>((resolve) => this.#scans.set(id, resolve));
    clearTimeout(timer);
    this.#scans.delete(id);
    return list;
  }

  /** Only `play` takes over from another owner, which is told `stopped`. */
  run(owner: Owner, port: string, command: PlayerCommand): void {
    const old = this.#playing;
    if (command.kind === "play") {
      if (old) this.leave(old.owner);
      if (old && old.owner !== owner) this.listener.report(old.owner, { kind: "stopped" });
      this.#playing = { id: ++this.#lastId, port, owner };
    } else if (old?.owner !== owner && (command.kind !== "audition" || (old && old.port !== port))) return;
    if (command.kind === "play" || command.kind === "audition") this.#lastOutput = port;
    this.#send({ kind: "command", id: this.#playing?.id ?? 0, port, command });
  }

  /** Stops the music if it is this owner's. */
  leave(owner: Owner): void {
    if (this.#playing) this.run(owner, this.#playing.port, { kind: "stop" });
  }

  /** Listens to these inputs and no others. */
  listen(ports: readonly string[]): void {
    this.#inputs = ports;
    if (this.#process) this.#send({ kind: "listen", ports });
    else if (ports.length > 0) this.#launch();
  }

  /** Releases every note and ends the process, with no further report. Wait for it before quitting. */
  async shutdown(): Promise<void> {
    const child = this.#process;
    if (!child) return;
    child.postMessage({ kind: "quit" });
    this.#forget("MIDI has been shut down.");
    await new Promise<void>((resolve) => {
      const timer = setTimeout(() => {
        child.kill();
        resolve();
      }, TIMEOUTS.quit);
      child.on("exit", () => {
        clearTimeout(timer);
        resolve();
      });
    });
  }

  #send(request: MidiRequest): MidiProcess {
    const child = this.#process ?? this.#launch();
    child.postMessage(request);
    return child;
  }

  #launch(): MidiProcess {
    const [child, startedAt] = [(this.#process = this.start()), performance.now()];
    child.on("message", (reply) => this.#receive(reply));
    child.on("exit", () => {
      if (this.#process !== child) return;
      this.#recover();
      if (performance.now() - startedAt > MIN_UPTIME) this.listen(this.#inputs);
    });
    if (this.#inputs.length > 0) child.postMessage({ kind: "listen", ports: this.#inputs });
    return child;
  }

  #receive(reply: MidiReply): void {
    const playing = this.#playing;
    if (reply.kind === "list") this.#scans.get(reply.id)?.(reply.list);
    else if (reply.kind === "played") this.listener.played(reply.port, reply.key);
    else if (reply.id === playing?.id) {
      if (["ended", "stopped", "failed"].includes(reply.report.kind)) this.#playing = undefined;
      this.listener.report(playing.owner, reply.report);
    }
  }

  #forget(message: string): void {
    this.#process = this.#playing = this.#lastOutput = undefined;
    for (const answer of this.#scans.values()) answer({ kind: "unavailable", message });
  }

  #recover(): void {
    const [playing, port] = [this.#playing, this.#lastOutput];
    this.#forget(CRASHED);
    // The device still holds the notes that the dead process struck.
    if (port !== undefined) this.#send({ kind: "silence", port });
    const message = `${CRASHED} Press Play to try again.`;
    if (playing) this.listener.report(playing.owner, { kind: "failed", message });
  }
}
