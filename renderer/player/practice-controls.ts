import { type Settings, SPEEDS } from "../../shared/app/settings.ts";
import type { PracticeSettings } from "../../shared/playback/index.ts";
import { deepEqual } from "../../shared/util/deep-equal.ts";
import { type Actions, elementById, type Workspace } from "../workspace.ts";
import { Mixer } from "./mixer.ts";

type Switch = "loop" | "countIn" | "metronome" | "audition";

const percent = (speed: number): number => Math.round(100 * speed);

/** Speed, loop, clicks and the mix, with their controls. */
export class PracticeControls {
  readonly #mixer: Mixer;

  constructor(
    private readonly workspace: Workspace,
    changed: () => void,
  ) {
    const { song, preferences } = workspace;
    const update = (): void => {
      this.#show();
      this.#keepExportedMix();
      changed();
    };
    this.#mixer = new Mixer(elementById("mixer", HTMLElement), song, update);
    const speed = elementById("speed", HTMLInputElement);
    Object.assign(speed, { min: percent(SPEEDS.slowest), max: percent(SPEEDS.fastest), step: percent(SPEEDS.step) });
    speed.addEventListener("input", () => preferences.change({ speed: speed.valueAsNumber / 100 }));
    for (const name of ["countIn", "audition"] as const)
      elementById(name, HTMLInputElement).addEventListener("change", this.#toggle(name));
    elementById("export-mix", HTMLInputElement).addEventListener("change", () => this.#keepExportedMix());
    preferences.onChange((change) => {
      if (["speed", "loop", "countIn", "metronome", "audition"].some((name) => name in change)) update();
    });
    song.on("opened", () => {
      elementById("export-mix", HTMLInputElement).checked = false;
      if (this.#settings.loop || this.#settings.speed !== 1) preferences.change({ loop: false, speed: 1 });
    });
  }

  get practice(): PracticeSettings {
    const { speed, countIn, metronome } = this.#settings;
    return { speed, countIn, metronome, parts: this.#mixer.parts, loop: this.workspace.song.loop };
  }

  get actions(): Actions<Switch | "slower" | "faster" | "normalSpeed" | "mixer"> {
    const { preferences } = this.workspace;
    const changeSpeed = (by: number) => (): void => {
      const speed = Math.min(SPEEDS.fastest, Math.max(SPEEDS.slowest, percent(this.#settings.speed + by) / 100));
      preferences.change({ speed });
    };
    return {
      loop: this.#toggle("loop"),
      countIn: this.#toggle("countIn"),
      metronome: this.#toggle("metronome"),
      audition: this.#toggle("audition"),
      slower: changeSpeed(-SPEEDS.step),
      faster: changeSpeed(SPEEDS.step),
      normalSpeed: () => preferences.change({ speed: 1 }),
      mixer() {
        if (elementById("practice", HTMLElement).togglePopover()) elementById("speed", HTMLElement).focus();
      },
    };
  }

  get #settings(): Settings {
    return this.workspace.preferences.settings;
  }

  #toggle(name: Switch): () => void {
    return () => this.workspace.preferences.change({ [name]: !this.#settings[name] });
  }

  /** The host exports, and knows the mix only as a setting. */
  #keepExportedMix(): void {
    const exportedMix = elementById("export-mix", HTMLInputElement).checked && this.#mixer.changes;
    if (!deepEqual(exportedMix, this.#settings.exportedMix)) this.workspace.preferences.change({ exportedMix });
  }

  #show(): void {
    const settings = this.#settings;
    const speed = elementById("speed", HTMLInputElement);
    const label = `${percent(settings.speed)}%`;
    speed.valueAsNumber = percent(settings.speed);
    speed.ariaValueText = elementById("speed-figure", HTMLElement).textContent = label;
    elementById("practice-word", HTMLElement).textContent = settings.speed === 1 ? "Practice" : label;
    const button = elementById("practice-button", HTMLElement);
    button.ariaLabel = settings.speed === 1 ? "Practice" : `Practice, at ${label}`;
    button.classList.toggle("touched", settings.speed !== 1 || this.#mixer.touched);
    for (const name of ["countIn", "audition"] as const) elementById(name, HTMLInputElement).checked = settings[name];
    for (const name of ["loop", "metronome"] as const)
      elementById(name, HTMLElement).ariaPressed = String(settings[name]);
  }
}
