import type { Side } from "../../shared/midi/ports.ts";
import type { Cue, Report } from "../../shared/perform/cues.ts";
import type { OutputList, PlayedKey } from "../../shared/perform/playback.ts";
import type { Reply, Request } from "./messages.ts";

/** The part of Electron's `UtilityProcess` that the client uses. */
export interface MidiProcess {
  postMessage(request: Request): void;
  on(event: "message", listener: (reply: Reply) => void): unknown;
  on(event: "exit", listener: () => void): unknown;
  kill(): unknown;
}

export interface Audience<Player> {
  report(player: Player, report: Report): void;
  played(port: string, key: PlayedKey): void;
}

const CRASHED = "The MIDI driver stopped unexpectedly.";
/** How long a driver may keep us waiting, in milliseconds, before its process is ended. */
const PATIENCE = { list: 15_000, quit: 2000 };
/** A process that dies sooner than this, in milliseconds, is not started again only to listen. */
const SOUND_LIFE = 5000;

/** Owns the MIDI process, which it starts when first needed and again after a crash. One `Player` plays at a time. */
export class MidiClient<Player> {
  readonly #scans = new Map<number, (list: OutputList) => void>();
  #process: MidiProcess | undefined;
  #playing: { readonly id: number; readonly port: string; readonly player: Player } | undefined;
  /** The output that was last given notes. */
  #sounded: string | undefined;
  #inputs: readonly string[] = [];
  #lastId = 0;

  constructor(
    private readonly start: () => MidiProcess,
    private readonly audience: Audience<Player>,
  ) {}

  /** Scans for ports afresh. It never rejects. */
  async list(side: Side): Promise<OutputList> {
    const id = ++this.#lastId;
    const child = this.#send({ kind: "list", id, side });
    const timer = setTimeout(() => child.kill(), PATIENCE.list);
    const list = await new Promise<OutputList>((resolve) => this.#scans.set(id, resolve));
    clearTimeout(timer);
    this.#scans.delete(id);
    return list;
  }

  /** Only `play` takes over from another player, who is told `stopped`. */
  cue(player: Player, port: string, cue: Cue): void {
    const old = this.#playing;
    if (cue.kind === "play") {
      if (old) this.leave(old.player);
      if (old && old.player !== player) this.audience.report(old.player, { kind: "stopped" });
      this.#playing = { id: ++this.#lastId, port, player };
    } else if (old?.player !== player && (cue.kind !== "audition" || (old && old.port !== port))) return;
    if (cue.kind === "play" || cue.kind === "audition") this.#sounded = port;
    this.#send({ kind: "cue", id: this.#playing?.id ?? 0, port, cue });
  }

  /** Stops the music if it is this player's. */
  leave(player: Player): void {
    if (this.#playing) this.cue(player, this.#playing.port, { kind: "stop" });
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
      }, PATIENCE.quit);
      child.on("exit", () => {
        clearTimeout(timer);
        resolve();
      });
    });
  }

  #send(request: Request): MidiProcess {
    const child = this.#process ?? this.#launch();
    child.postMessage(request);
    return child;
  }

  #launch(): MidiProcess {
    const [child, born] = [(this.#process = this.start()), performance.now()];
    child.on("message", (reply) => this.#receive(reply));
    child.on("exit", () => {
      if (this.#process !== child) return;
      this.#recover();
      if (performance.now() - born > SOUND_LIFE) this.listen(this.#inputs);
    });
    if (this.#inputs.length > 0) child.postMessage({ kind: "listen", ports: this.#inputs });
    return child;
  }

  #receive(reply: Reply): void {
    const playing = this.#playing;
    if (reply.kind === "list") this.#scans.get(reply.id)?.(reply.list);
    else if (reply.kind === "played") this.audience.played(reply.port, reply.key);
    else if (reply.id === playing?.id) {
      if (["ended", "stopped", "failed"].includes(reply.report.kind)) this.#playing = undefined;
      this.audience.report(playing.player, reply.report);
    }
  }

  #forget(message: string): void {
    this.#process = this.#playing = this.#sounded = undefined;
    for (const answer of this.#scans.values()) answer({ kind: "unavailable", message });
  }

  #recover(): void {
    const [playing, port] = [this.#playing, this.#sounded];
    this.#forget(CRASHED);
    // The device still holds the notes that the dead process struck.
    if (port !== undefined) this.#send({ kind: "silence", port });
    const message = `${CRASHED} Press Play to try again.`;
    if (playing) this.audience.report(playing.player, { kind: "failed", message });
  }
}
