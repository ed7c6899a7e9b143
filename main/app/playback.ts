import { join } from "node:path";
import { utilityProcess } from "electron";
import type { OutputList } from "../../shared/perform/playback.ts";
import { MidiClient } from "../midi/client.ts";
import type { PageWindow } from "./page-window.ts";

/** The app's one MIDI process. One window plays at a time. */
export class Playback {
  #player: PageWindow | undefined;
  readonly #midi = new MidiClient(
    () => utilityProcess.fork(join(__dirname, "midi.cjs"), [], { serviceName: "Nifty MIDI" }),
    (status) => this.#player?.tell("playback", status),
  );

  listOutputs(): Promise<OutputList> {
    return this.#midi.listOutputs();
  }

  play(page: PageWindow, text: string, port: string): void {
    if (this.#player !== page) this.#player?.tell("playback", { state: "stopped" });
    this.#player = page;
    this.#midi.play(text, port);
  }

  /** Stops the music if it is this window's. */
  stop(page: PageWindow): void {
    if (this.#player === page) this.#midi.stop();
  }

  /** Releases every note. Wait for it before quitting. */
  shutdown(): Promise<void> {
    return this.#midi.shutdown();
  }
}
