import { AS_WRITTEN_MIX, type NamedMix, type PartMix } from "../../shared/playback/index.ts";
import { performersOf, replacedPerformers } from "../../shared/perform/index.ts";
import { createElement } from "../workspace.ts";
import type { Song } from "../song.ts";

const VOLUME_SLIDER = { type: "range", min: "0", max: "150", step: "5" };

/** Mute, solo and volume for each part. A part is known by its name, so its mix follows it through edits, and from piece to piece. */
export class Mixer {
  readonly #mixes = new Map<string, PartMix>();
  /** The names and which of them have rows, as they were last shown. */
  #shown: string | undefined;
  #names: readonly string[] = [];

  constructor(
    box: HTMLElement,
    song: Song,
    private readonly changed: () => void,
  ) {
    song.on("opened", () => {
      this.#mixes.clear();
      this.#shown = undefined;
    });
    const show = (): void => {
      const { score } = song.played;
      const performers = performersOf(score);
      const replaced = performers.band.length > 0 ? replacedPerformers(score, performers) : [];
      const shown = JSON.stringify([performers.names, replaced]);
      if (shown === this.#shown) return;
      this.#shown = shown;
      this.#names = performers.names;
      // A solo that has no row could not be undone.
      for (const performer of replaced) this.#mixes.delete(this.#names[performer] ?? "");
      box.replaceChildren(...this.#names.flatMap((name, index) => (replaced.includes(index) ? [] : this.#row(name))));
      changed();
    };
    for (const event of ["read", "played"] as const) song.on(event, show);
  }

  get parts(): PartMix[] {
    return this.#names.map((name) => this.#mixOf(name));
  }

  /** The parts that have been changed, in this piece or another. */
  get changes(): NamedMix[] {
    return [...this.#mixes].map(([name, mix]) => ({ name, ...mix }));
  }

  /** Whether some part is not heard as it is written. */
  get touched(): boolean {
    return this.parts.some(({ mute, solo, volume }) => mute || solo || volume !== 1);
  }

  #mixOf(name: string): PartMix {
    return this.#mixes.get(name) ?? AS_WRITTEN_MIX;
  }

  #row(name: string): HTMLElement {
    const change = (mix: Partial<PartMix>): void => {
      this.#mixes.set(name, { ...this.#mixOf(name), ...mix });
      this.changed();
    };
    const toggle = (field: "mute" | "solo", word: string): HTMLElement => {
      const ariaPressed = String(this.#mixOf(name)[field]);
      const ariaLabel = `${word} ${name}`;
      const button = createElement("button", { ariaLabel, title: word, ariaPressed }, word.charAt(0));
      button.addEventListener("click", () => {
        change({ [field]: !this.#mixOf(name)[field] });
        button.ariaPressed = String(this.#mixOf(name)[field]);
      });
      return button;
    };
    const volume = createElement("input", { ...VOLUME_SLIDER, ariaLabel: `Volume of ${name}` });
    volume.valueAsNumber = Math.round(100 * this.#mixOf(name).volume);
    volume.addEventListener("input", () => change({ volume: volume.valueAsNumber / 100 }));
    volume.addEventListener("dblclick", () => {
      volume.valueAsNumber = 100;
      change({ volume: 1 });
    });
    const label = createElement("span", { title: name }, name);
    return createElement("div", { className: "slider" }, label, volume, toggle("mute", "Mute"), toggle("solo", "Solo"));
  }
}
