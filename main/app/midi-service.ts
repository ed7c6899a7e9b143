import { join } from "node:path";
import { utilityProcess } from "electron";
import type { InputOpening, PlayedKey } from "../../shared/playback/index.ts";
import { MidiClient } from "../midi/client.ts";
import type { PageWindow } from "./window/page-window.ts";

const starter = (script: string, serviceName: string) => () =>
  utilityProcess.fork(join(__dirname, script), [], { serviceName });

/** The app's MIDI devices, which all windows share. One window plays at a time. */
export class MidiService {
  /** The window that the user last worked in, where a MIDI input types. */
  focusedPage: PageWindow | undefined;
  private readonly inputs = new Map<PageWindow, string>();
  readonly client = new MidiClient<PageWindow>(
    { player: starter("midi.cjs", "Nifty MIDI"), ports: starter("midi-ports.cjs", "Nifty MIDI ports") },
    {
      report: (page, report) => page.send("playerReport", report),
      played: (port, key) => this.played(port, key),
      pedalled: (port, pedal) => {
        if (this.focusedPage && this.inputs.get(this.focusedPage) === port) this.focusedPage.send("midiPedal", pedal);
      },
      tried: (opening) => this.tried(opening),
    },
  );

  /** An empty `port` ends the page's listening. */
  listen(page: PageWindow, port: string): void {
    if (port) this.inputs.set(page, port);
    else this.inputs.delete(page);
    this.client.listen([...new Set(this.inputs.values())]);
  }

  /** Stops the music and the listening of a page that has gone. */
  leave(page: PageWindow): void {
    this.client.leave(page);
    this.listen(page, "");
  }

  private tried(opening: InputOpening): void {
    for (const [page, input] of this.inputs) if (input === opening.port) page.send("midiInputTried", opening);
  }

  /** Every listener hears a key come up, since another window may have been in front when it went down. */
  private played(port: string, key: PlayedKey): void {
    for (const [page, input] of this.inputs)
      if (input === port && (page === this.focusedPage || !key.down)) page.send("midiKey", key);
  }
}
