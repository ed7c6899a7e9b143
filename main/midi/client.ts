import {
  InputListener,
  type InputEvents,
  type MidiPortList,
  type PlayerCommand,
  type PlayerReport,
  type PortDirection,
} from "../../shared/playback/index.ts";
import { systemClock } from "./clock.ts";
import { CRASHED, type PlayerProcess, type PlayerReply, type PlayerRequest, type PortsProcess } from "./messages.ts";
import { openInputIn } from "./open-input.ts";
import { keepsFirstPorts, PortScanner } from "./scanner.ts";

export interface MidiProcessStarters {
  readonly player: () => PlayerProcess;
  readonly ports: () => PortsProcess;
}

export interface MidiClientListener<Owner> extends InputEvents {
  report(owner: Owner, report: PlayerReport): void;
}

/** How long the player may take to release its notes, in milliseconds, before its process is ended. */
const QUIT_TIMEOUT = 2000;

/**
 * Plays, scans and listens in separate processes, each started when needed and again after a crash. One `Owner`, a
 * window, plays at a time.
 */
export class MidiClient<Owner> {
  readonly #scanner: PortScanner;
  readonly #inputs: InputListener;
  #player: PlayerProcess | undefined;
  /** Whether outputs have come or gone that the player's process cannot see. */
  #playerIsStale = false;
  #playing: { readonly id: number; readonly port: string; readonly owner: Owner } | undefined;
  /** The output that was last given notes. */
  #lastOutput: string | undefined;
  #lastId = 0;

  constructor(
    private readonly start: MidiProcessStarters,
    private readonly listener: MidiClientListener<Owner>,
  ) {
    this.#scanner = new PortScanner(start.ports, () => (this.#playerIsStale = keepsFirstPorts()));
    this.#inputs = new InputListener(
      {
        list: (direction) => this.#scanner.watch(direction),
        openInput: (port, receive, lost) => openInputIn(start.ports(), port, receive, lost),
      },
      systemClock,
      listener,
    );
  }

  /** Scans for ports afresh. It never rejects. */
  list(direction: PortDirection): Promise<MidiPortList> {
    return this.#scanner.list(direction);
  }

  /** Only `play` takes over from another owner, which is told `stopped`. */
  run(owner: Owner, port: string, command: PlayerCommand): void {
    const old = this.#playing;
    if (command.kind === "play") {
      if (old) this.leave(old.owner);
      if (old && old.owner !== owner) this.listener.report(old.owner, { kind: "stopped" });
      this.#playing = { id: ++this.#lastId, port, owner };
    } else if (old?.owner !== owner && (command.kind !== "audition" || (old && old.port !== port))) return;
    if (this.#playerIsStale && (command.kind === "play" || !old)) void this.#endPlayer();
    if (command.kind === "play" || command.kind === "audition") this.#lastOutput = port;
    this.#send({ kind: "command", id: this.#playing?.id ?? 0, port, command });
  }

  /** Stops the music if it is this owner's. */
  leave(owner: Owner): void {
    if (this.#playing) this.run(owner, this.#playing.port, { kind: "stop" });
  }

  /** Listens to these inputs and no others. One that could not be opened is tried again. */
  listen(ports: readonly string[]): void {
    void this.#inputs.listen(ports);
  }

  /** Releases every note and ends the processes, with no further report. Wait for it before quitting. */
  async shutdown(): Promise<void> {
    this.#playing = this.#lastOutput = undefined;
    const inputsClosed = this.#inputs.listen([]);
    this.#scanner.close();
    await Promise.all([inputsClosed, this.#endPlayer()]);
  }

  async #endPlayer(): Promise<void> {
    const child = this.#player;
    if (!child) return;
    this.#player = undefined;
    child.postMessage({ kind: "quit" });
    await new Promise<void>((resolve) => {
      const timer = setTimeout(() => {
        child.kill();
        resolve();
      }, QUIT_TIMEOUT);
      child.on("exit", () => {
        clearTimeout(timer);
        resolve();
      });
    });
  }

  #send(request: PlayerRequest): void {
    (this.#player ??= this.#launchPlayer()).postMessage(request);
  }

  #launchPlayer(): PlayerProcess {
    const child = this.start.player();
    this.#playerIsStale = false;
    child.on("message", (reply) => this.#player === child && this.#receive(reply));
    child.on("exit", () => this.#player === child && this.#recover());
    return child;
  }

  #receive(reply: PlayerReply): void {
    const [playing, player] = [this.#playing, this.#player];
    if (reply.kind === "outputsWanted") {
      void this.#scanner.watch("outputs").then((list) => {
        if (list && this.#player === player) this.#send({ kind: "outputs", list });
      });
    } else if (reply.id === playing?.id) {
      if (["ended", "stopped", "failed"].includes(reply.report.kind)) this.#playing = undefined;
      this.listener.report(playing.owner, reply.report);
    }
  }

  #recover(): void {
    const [playing, port] = [this.#playing, this.#lastOutput];
    this.#player = this.#playing = this.#lastOutput = undefined;
    // The device still holds the notes that the dead process struck.
    if (port !== undefined) this.#send({ kind: "silence", port });
    const message = `${CRASHED} Press Play to try again.`;
    if (playing) this.listener.report(playing.owner, { kind: "failed", message });
  }
}
