import type { PlayerCommand, PlayerReport } from "../../../shared/playback/index.ts";
import { SOUND_BANK_URL, PROCESSOR_NAME, type FromWorklet, type ToWorklet } from "./messages.ts";
import BufferWorker from "./buffer-worker.ts?worker";
import workletUrl from "./worklet.ts?worker&url";

/** In milliseconds. A browser that forbids sound does not refuse: it never answers. */
const START_TIMEOUT = 5000;

const ERRORS = {
  output: "Sound could not start. Check your speakers or headphones, and press Play again.",
  bank: "The built-in instruments could not be loaded. Press Play to try again.",
  synth: "The built-in sound has stopped working. Press Play to try again.",
};

const fetchBank = (): Promise<ArrayBuffer | undefined> =>
  fetch(SOUND_BANK_URL)
    .then((response) => (response.ok ? response.arrayBuffer() : undefined))
    .catch(() => undefined);

interface AudioGraphListener {
  ready(): void;
  report(report: PlayerReport): void;
  /** The graph has closed, and is of no more use. */
  failed(message: string): void;
}

/** The audio context, the synth in its worklet and the worker that builds buffers, from loading until one fails. */
export class AudioGraph {
  /** How long the last buffer took to build, in milliseconds. */
  buildTime = 0;
  // A busy computer needs a longer buffer than the default, and a typed note still feels prompt with this one.
  readonly #context = new AudioContext({ latencyHint: 0.02 });
  readonly #worker = new BufferWorker();
  #node: AudioWorkletNode | undefined;
  #closed = false;
  #commandCount = 0;
  #watchdog: number | undefined;
  /** Moments that the synth has played, but that have not reached the speakers. */
  readonly #unheard: PlayerReport[] = [];

  constructor(private readonly listener: AudioGraphListener) {
    this.#context.addEventListener("error", () => this.#fail(ERRORS.output));
    this.#worker.onerror = (): void => this.#fail(ERRORS.synth);
    this.#worker.onmessage = ({ data }: MessageEvent<number>): void => void (this.buildTime = data);
    this.#load().catch(() => this.#fail(ERRORS.synth));
  }

  /** Call it straight from the user's click or key: a browser lets nothing else start sound. */
  resume(): void {
    this.#watchdog ??= window.setTimeout(() => {
      this.#watchdog = undefined;
      if (this.#context.state !== "running") this.#fail(ERRORS.output);
    }, START_TIMEOUT);
    this.#context.resume().then(
      () => {
        clearTimeout(this.#watchdog);
        this.#watchdog = undefined;
      },
      () => this.#fail(ERRORS.output),
    );
  }

  run(command: PlayerCommand): void {
    this.#commandCount++;
    this.#node?.port.postMessage(command satisfies ToWorklet);
  }

  async #load(): Promise<void> {
    const [bank] = await Promise.all([fetchBank(), this.#context.audioWorklet.addModule(workletUrl)]);
    if (!bank || this.#closed) return this.#fail(ERRORS.bank);
    const node = new AudioWorkletNode(this.#context, PROCESSOR_NAME, { numberOfInputs: 0, outputChannelCount: [2] });
    this.#node = node;
    node.onprocessorerror = (): void => this.#fail(ERRORS.synth);
    node.port.onmessage = ({ data }: MessageEvent<FromWorklet>): void => this.#receive(data);
    const { port1, port2 } = new MessageChannel();
    this.#worker.postMessage(port1, [port1]);
    node.port.postMessage({ kind: "load", bank, builderPort: port2 } satisfies ToWorklet, [bank, port2]);
  }

  #receive(message: FromWorklet): void {
    if (this.#closed) return;
    if (message.kind === "report") this.#relay(message.report, message.time);
    else if (message.kind === "quiet") {
      // A command that is on its way may want sound.
      if (message.commandCount === this.#commandCount) void this.#context.suspend();
    } else if (message.kind === "unreadable") this.#fail(ERRORS.bank);
    else {
      this.#node?.connect(this.#context.destination);
      this.listener.ready();
    }
  }

  /** A moment waits for the speakers, which over Bluetooth are a good part of a beat behind. */
  #relay(report: PlayerReport, time: number): void {
    this.#unheard.push(report);
    if (report.kind !== "moment") return this.#deliverUpTo(report);
    const { currentTime, baseLatency, outputLatency } = this.#context;
    setTimeout(() => this.#deliverUpTo(report), 1000 * (time - currentTime + baseLatency + (outputLatency || 0)));
  }

  #deliverUpTo(last: PlayerReport): void {
    for (const report of this.#unheard.splice(0, this.#unheard.indexOf(last) + 1)) this.listener.report(report);
  }

  #fail(message: string): void {
    if (this.#closed) return;
    this.#closed = true;
    this.#unheard.length = 0;
    this.#worker.terminate();
    if (this.#context.state !== "closed") void this.#context.close();
    this.listener.failed(message);
  }
}
