import { join } from "node:path";
import { utilityProcess } from "electron";
import type { MidiPortList, PlayedKey, PlayerCommand, PortDirection } from "../../shared/playback/index.ts";
import { MidiClient } from "../midi/client.ts";
import type { PageWindow } from "./window/page-window.ts";

/** The app's one MIDI process. One window plays at a time. */
export class MidiService {
  /** The window that the user last worked in, where a MIDI input types. */
  focusedPage: PageWindow | undefined;
  readonly #inputs = new Map<PageWindow, string>();
  readonly #midi = new MidiClient<PageWindow>(
    () => utilityProcess.fork(join(__dirname, "midi.cjs"), [], { serviceName: "Nifty MIDI" }),
    { report: (page, report) => page.send("playerReport", report), played: (port, key) => this.#played(port, key) },
  );

  list(direction: PortDirection): Promise<MidiPortList> {
    return this.#midi.list(direction);
  }

  run(page: PageWindow, port: string, command: PlayerCommand): void {
    this.#midi.run(page, port, command);
  }

  /** An empty `port` ends the page's listening. */
  listen(page: PageWindow, port: string): void {
    if (port) this.#inputs.set(page, port);
    else this.#inputs.delete(page);
    this.#midi.listen([...new Set(this.#inputs.values())]);
  }

  /** Stops the music and the listening of a page that has gone. */
  leave(page: PageWindow): void {
    this.#midi.leave(page);
    this.listen(page, "");
  }

  /** Releases every note. Wait for it before quitting. */
  shutdown(): Promise<void> {
    return this.#midi.shutdown();
  }

  /** Every listener hears a key come up, since another window may have been in front when it went down. */
  #played(port: string, key: PlayedKey): void {
    for (const [page, input] of this.#inputs)
      if (input === port && (page === this.focusedPage || !key.down)) page.send("midiKey", key);
  }
}
