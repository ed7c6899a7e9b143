// The audio thread: the synth, and the sequencer that plays it. Nothing here waits for the page.
import { SoundBankLoader, SpessaSynthProcessor } from "spessasynth_core";
import { Limiter, Sequencer, Transport, type EventBuffer, type PlayerReport } from "../../../shared/playback/index.ts";
import { PROCESSOR_NAME, type FromWorklet, type BuildResult, type ToWorklet } from "./messages.ts";
import { SampleClock } from "./sample-clock.ts";

declare const sampleRate: number;
declare const currentTime: number;
declare const AudioWorkletProcessor: new () => { readonly port: MessagePort };
declare function registerProcessor(name: string, processor: typeof AudioWorkletProcessor): void;

const BLOCK = 128;
const BLOCK_TIME = (1000 * BLOCK) / sampleRate;
/** In milliseconds: time for the last notes and their echo to die away. */
const TAIL = 3000;

class SynthProcessor extends AudioWorkletProcessor {
  readonly #synth = new SpessaSynthProcessor(sampleRate, { eventsEnabled: false });
  readonly #clock = new SampleClock();
  readonly #limiter = new Limiter(BLOCK);
  readonly #transport: Transport;
  #builderPort: MessagePort | undefined;
  #building = false;
  #commandCount = 0;
  #quietAt = Infinity;

  constructor() {
    super();
    const report = (report: PlayerReport): void => this.#report(report);
    const sequencer = new Sequencer(this.#clock, { send: (bytes) => this.#send(bytes) }, report);
    this.#transport = new Transport(sequencer, (text) => this.#build(text), report);
    this.port.onmessage = ({ data }: MessageEvent<ToWorklet>): void => {
      this.#quietAt = this.#clock.now() + TAIL;
      if (data.kind === "load") return this.#load(data.bank, data.builderPort);
      this.#commandCount++;
      this.#transport.run(data);
    };
  }

  process(_inputs: unknown, [output = []]: Float32Array[][]): boolean {
    this.#clock.advance(BLOCK_TIME);
    this.#limiter.process(this.#synth.process, output);
    if (this.#clock.waiting || this.#building) this.#quietAt = this.#clock.now() + TAIL;
    else if (this.#clock.now() > this.#quietAt) {
      this.#quietAt = Infinity;
      this.#limiter.fade();
      this.#post({ kind: "quiet", commandCount: this.#commandCount });
    }
    return true;
  }

  #load(bank: ArrayBuffer, builderPort: MessagePort): void {
    this.#builderPort = builderPort;
    try {
      this.#synth.soundBankManager.addSoundBank(SoundBankLoader.fromArrayBuffer(bank), "main");
      this.#post({ kind: "loaded" });
    } catch {
      this.#post({ kind: "unreadable" });
    }
  }

  #send(bytes: readonly number[]): void {
    if (this.#limiter.fading && ((bytes[0] ?? 0) & 0xf0) === 0x90) {
      this.#synth.stopAllChannels(true);
      this.#limiter.reset();
    }
    this.#synth.processMessage([...bytes]);
  }

  #build(text: string): Promise<EventBuffer> {
    return new Promise((resolve, reject) => {
      if (!this.#builderPort) throw new Error("The built-in sound has not loaded yet.");
      this.#building = true;
      this.#builderPort.onmessage = ({ data }: MessageEvent<BuildResult>): void => {
        this.#building = false;
        if ("buffer" in data) resolve(data.buffer);
        else reject(new Error(data.message));
      };
      this.#builderPort.postMessage(text);
    });
  }

  #report(report: PlayerReport): void {
    // A cymbal or a harp rings on after its key is released.
    if (report.kind === "stopped" || report.kind === "paused") this.#limiter.fade();
    this.#post({ kind: "report", report, time: currentTime });
  }

  #post(message: FromWorklet): void {
    this.port.postMessage(message);
  }
}

registerProcessor(PROCESSOR_NAME, SynthProcessor);
