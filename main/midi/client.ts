import type { OutputList, PlaybackStatus, PlayOptions } from "../../shared/perform/playback.ts";
import type { Reply, Request } from "./messages.ts";

/** The part of Electron's `UtilityProcess` that the client uses. */
export interface MidiProcess {
  postMessage(request: Request): void;
  on(event: "message", listener: (reply: Reply) => void): unknown;
  on(event: "exit", listener: () => void): unknown;
  kill(): unknown;
}

const CRASHED = "The MIDI driver stopped unexpectedly.";
/** How long a driver may keep us waiting, in milliseconds, before its process is ended. */
const PATIENCE = { list: 15_000, quit: 2000 };

/**
 * Owns the MIDI process, which it starts when first needed and again after a crash:
 * `new MidiClient(() => utilityProcess.fork(pathOfMidiCjs), showStatus)`.
 */
export class MidiClient {
  readonly #start: () => MidiProcess;
  readonly #onStatus: (status: PlaybackStatus) => void;
  readonly #scans = new Map<number, (outputs: OutputList) => void>();
  #process: MidiProcess | undefined;
  #playing: { readonly id: number; readonly port: string } | undefined;
  #lastId = 0;

  constructor(start: () => MidiProcess, onStatus: (status: PlaybackStatus) => void) {
    this.#start = start;
    this.#onStatus = onStatus;
  }

  /** Scans for outputs afresh. It never rejects. */
  async listOutputs(): Promise<OutputList> {
    const id = ++this.#lastId;
    const child = this.#send({ kind: "list", id });
    const timer = setTimeout(() => child.kill(), PATIENCE.list);
    const outputs = await new Promise<OutputList>((resolve) => this.#scans.set(id, resolve));
    clearTimeout(timer);
    this.#scans.delete(id);
    return outputs;
  }

  /** Plays `text` on the output named `port`, in place of anything playing. The outcome arrives as a status. */
  play(text: string, port: string, options: PlayOptions = {}): void {
    const id = ++this.#lastId;
    this.#playing = { id, port };
    this.#send({ kind: "play", id, text, port, options });
  }

  /** Releases every note and the pedal. The status `stopped` follows, if something was playing. */
  stop(): void {
    if (this.#playing) this.#send({ kind: "stop" });
  }

  /** Releases every note and ends the process, with no further status. Wait for it before quitting. */
  async shutdown(): Promise<void> {
    const child = this.#process;
    if (!child) return;
    this.#playing = undefined;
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
    this.#process ??= this.#launch();
    this.#process.postMessage(request);
    return this.#process;
  }

  #launch(): MidiProcess {
    const child = this.#start();
    child.on("message", (reply) => this.#receive(reply));
    child.on("exit", () => {
      if (this.#process === child) this.#recover();
    });
    return child;
  }

  #receive(reply: Reply): void {
    if (reply.kind === "outputs") this.#scans.get(reply.id)?.(reply.outputs);
    else if (reply.id === this.#playing?.id) {
      if (reply.status.state !== "playing") this.#playing = undefined;
      this.#onStatus(reply.status);
    }
  }

  #forget(message: string): void {
    this.#process = undefined;
    for (const answer of this.#scans.values()) answer({ kind: "unavailable", message });
  }

  #recover(): void {
    const playing = this.#playing;
    this.#playing = undefined;
    this.#forget(CRASHED);
    if (!playing) return;
    // The device still holds the notes that the dead process struck.
    this.#send({ kind: "silence", port: playing.port });
    this.#onStatus({ state: "failed", message: `${CRASHED} Press Play to try again.` });
  }
}
