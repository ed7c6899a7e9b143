import { hasPort, type MidiPortList } from "../../shared/playback/index.ts";

const EMPTY = { none: "No MIDI devices", unavailable: "MIDI is unavailable" };

const disabledOption = (words: string): HTMLOptionElement => Object.assign(new Option(words), { disabled: true });

interface DevicePickerOptions {
  /** What the list calls the choice of no device. */
  readonly noDeviceLabel: string;
  readonly chosen: () => string;
  readonly choose: (name: string) => void;
  readonly scan: () => Promise<MidiPortList>;
  /** Gets the permission that a scan needs, if it needs one. */
  readonly askPermission: (() => Promise<void>) | undefined;
}

/** A list of MIDI devices. They come and go unannounced, so it is rescanned whenever it is opened, and not before. */
export class DevicePicker {
  readonly #findOption = new Option("Find MIDI devices…");
  #shown = "";

  constructor(
    private readonly select: HTMLSelectElement,
    private readonly config: DevicePickerOptions,
  ) {
    this.#show(undefined);
    select.addEventListener("change", () =>
      this.#findOption.selected ? void this.#ask() : config.choose(select.value),
    );
    // A list on macOS cannot change once it is open.
    select.addEventListener("pointerenter", () => void this.rescan());
    select.addEventListener("pointerdown", () => void this.rescan());
    select.addEventListener("keydown", ({ key }) => {
      if ([" ", "Enter", "F4", "ArrowDown", "ArrowUp"].includes(key)) void this.rescan();
    });
  }

  /** Gives the reason why the chosen device cannot be used, if there is one. */
  async rescan(): Promise<string | undefined> {
    const list = await this.config.scan();
    this.#show(list);
    const chosen = this.config.chosen();
    if (!chosen || hasPort(list, chosen)) return undefined;
    return list.kind === "unavailable"
      ? list.message
      : `“${chosen}” is not connected. Connect it, or choose ${this.config.noDeviceLabel}.`;
  }

  async #ask(): Promise<void> {
    this.#findOption.selected = false;
    this.select.value = this.config.chosen();
    await this.config.askPermission?.();
    await this.rescan();
  }

  #show(list: MidiPortList | undefined): void {
    const chosen = this.config.chosen();
    const names = list?.kind === "found" ? list.names : [];
    const options = [new Option(this.config.noDeviceLabel, ""), ...names.map((name) => new Option(name, name))];
    if (chosen && !names.includes(chosen))
      options.push(new Option(list ? `${chosen} (not connected)` : chosen, chosen));
    if (this.config.askPermission && (!list || list.kind === "unavailable")) options.push(this.#findOption);
    else if (list && list.kind !== "found") options.push(disabledOption(EMPTY[list.kind]));
    // Replacing the options of an open list would lose the one under the pointer.
    const shown = JSON.stringify(options.map(({ text }) => text));
    if (shown === this.#shown) return;
    this.#shown = shown;
    this.select.replaceChildren(...options);
    this.select.value = chosen;
  }
}
