import type { PartMix } from "../../shared/playback/index.ts";
import { performersOf } from "../../shared/perform/index.ts";
import type { Staff } from "../../shared/score/index.ts";
import { createElement } from "../workspace.ts";
import type { Song } from "../song.ts";

const UNTOUCHED: PartMix = { mute: false, solo: false, volume: 1 };
const VOLUME_SLIDER = { type: "range", min: "0", max: "150", step: "5" };

/** Mute, solo and volume for each part. A part is known by its name, so its mix follows it through edits, and from piece to piece. */
export class Mixer {
  readonly #mixes = new Map<string, PartMix>();
  #staves: readonly Staff[] | undefined;
  #names: readonly string[] = [];

  constructor(
    box: HTMLElement,
    song: Song,
    private readonly changed: () => void,
  ) {
    song.on("opened", () => {
      this.#mixes.clear();
      this.#staves = undefined;
    });
    const show = (): void => {
      const { staves } = song.played.score;
      if (staves === this.#staves) return;
      this.#staves = staves;
      this.#names = performersOf(staves).names;
      box.replaceChildren(...this.#names.map((name) => this.#row(name)));
      changed();
    };
    for (const event of ["read", "played"] as const) song.on(event, show);
  }

  get parts(): PartMix[] {
    return this.#names.map((name) => this.#mixOf(name));
  }

  /** Whether some part is not heard as it is written. */
  get touched(): boolean {
    return this.parts.some(({ mute, solo, volume }) => mute || solo || volume !== 1);
  }

  #mixOf(name: string): PartMix {
    return this.#mixes.get(name) ?? UNTOUCHED;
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
