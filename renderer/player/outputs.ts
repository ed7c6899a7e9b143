import type { Host } from "../../shared/ipc.ts";
import type { OutputList } from "../../shared/perform/playback.ts";

const EMPTY = { none: "No MIDI devices", unavailable: "MIDI is unavailable" };

/** The list of MIDI outputs. Devices come and go unannounced, so it is rescanned whenever it is opened. */
export class OutputPicker {
  readonly #select: HTMLSelectElement;
  readonly #host: Host;
  /** The user's pick, which is taken up again if its device is unplugged and comes back. */
  #chosen: string | undefined;
  #shown = "";

  constructor(select: HTMLSelectElement, host: Host) {
    this.#select = select;
    this.#host = host;
    select.append(new Option("MIDI output", ""));
    select.addEventListener("change", () => (this.#chosen = select.value));
    select.addEventListener("pointerdown", () => void this.rescan());
    select.addEventListener("keydown", ({ key }) => {
      if ([" ", "Enter", "F4", "ArrowDown", "ArrowUp"].includes(key)) void this.rescan();
    });
  }

  /** Gives the output to play on, or the reason why there is none. */
  async rescan(): Promise<{ readonly port: string } | { readonly message: string }> {
    const list = await this.#host.listOutputs();
    this.#show(list);
    return list.kind === "found" ? { port: this.#select.value } : list;
  }

  #show(list: OutputList): void {
    // Replacing the options of an open list would lose the one under the pointer.
    const shown = JSON.stringify(list);
    if (shown === this.#shown) return;
    this.#shown = shown;
    const wanted = this.#chosen ?? this.#select.value;
    const options =
      list.kind === "found"
        ? list.names.map((name) => new Option(name, name, false, name === wanted))
        : [new Option(EMPTY[list.kind], "")];
    this.#select.replaceChildren(...options);
  }
}
