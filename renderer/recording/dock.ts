import "./dock.css";
import { createElement } from "../workspace.ts";
import { Beeper } from "./beeper.ts";

const [SLOWEST, FASTEST] = [20, 300];
/** In milliseconds: after a longer gap, the tapping of a tempo starts again. */
const LONGEST_BEAT = 60_000 / SLOWEST;
const MOST_TEMPO_TAPS = 12;

export function button(label: string, action: () => void): HTMLButtonElement {
  return createElement("button", { type: "button", onclick: action }, label);
}

export function checkbox(label: string, checked: boolean): [label: HTMLLabelElement, box: HTMLInputElement] {
  const box = createElement("input", { type: "checkbox", checked });
  return [createElement("label", {}, box, ` ${label}`), box];
}

export interface DockActions {
  start(): void;
  finish(): void;
  /** Some other key went down. Gives whether it meant something. */
  key(event: KeyboardEvent): boolean;
  /** The dock has closed, whether or not it finished. */
  closed(): void;
}

/** The strip under the song while the user taps or records. It is modal, so the text cannot change meanwhile. */
export class Dock {
  readonly beeper = new Beeper();
  readonly element: HTMLDialogElement;
  readonly #display = createElement("output", { className: "display", tabIndex: -1 });
  readonly #hint = createElement("p", { className: "hint" });
  readonly #tempo = createElement("input", { type: "number", min: `${SLOWEST}`, max: `${FASTEST}`, required: true });
  readonly #settings: HTMLElement;
  readonly #controls = createElement("div", { className: "row", hidden: true });
  readonly #go = button("Start", () => this.#goOn());
  #tempoTaps: number[] = [];
  #isRunning = false;

  /** `settings` are shown until the start, and `controls` after it. */
  constructor(
    title: string,
    perMinute: number,
    { settings, controls }: Record<"settings" | "controls", readonly Node[]>,
    private readonly actions: DockActions,
  ) {
    this.#tempo.value = `${Math.min(FASTEST, Math.max(SLOWEST, Math.round(perMinute)))}`;
    const tempo = createElement("label", {}, "Tempo ", this.#tempo);
    this.#settings = createElement("div", { className: "row" }, tempo, ...settings);
    this.#controls.append(...controls);
    const buttons = createElement(
      "div",
      { className: "row" },
      this.#go,
      button("Cancel", () => this.close()),
    );
    const head = createElement(
      "div",
      { className: "row head" },
      createElement("h2", {}, title),
      this.#settings,
      this.#controls,
      buttons,
    );
    this.element = createElement("dialog", { id: "dock", ariaLabel: title }, head, this.#display, this.#hint);
    this.element.addEventListener("keydown", (event) => this.#onKey(event));
    // The space bar must go on tapping after a click on a control.
    this.element.addEventListener("click", ({ target, detail }) => {
      if (detail > 0 && target instanceof Element && target.matches("button, [type=checkbox]")) this.#display.focus();
    });
    this.element.addEventListener("cancel", () => this.close());
    document.body.appendChild(this.element).showModal();
    this.#display.focus();
  }

  get isRunning(): boolean {
    return this.#isRunning;
  }

  /** Felt beats a minute. */
  get perMinute(): number {
    return this.#tempo.valueAsNumber;
  }

  show(large: string, small: string, hint?: string): void {
    this.#display.replaceChildren(createElement("b", {}, large), ` ${small}`);
    if (hint !== undefined) this.#hint.textContent = hint;
  }

  /** A beat of the tempo that the user has in mind. */
  tapTempo(time: number): void {
    const goesOn = time - (this.#tempoTaps.at(-1) ?? -Infinity) < LONGEST_BEAT;
    const taps = (this.#tempoTaps = [...(goesOn ? this.#tempoTaps : []), time].slice(-MOST_TEMPO_TAPS));
    const perMinute = (60_000 * (taps.length - 1)) / (time - (taps[0] ?? time));
    if (taps.length > 2) this.#tempo.value = `${Math.round(Math.min(FASTEST, perMinute))}`;
  }

  close(): void {
    if (!this.element.isConnected) return;
    this.element.close();
    this.element.remove();
    this.beeper.close();
    this.actions.closed();
  }

  #goOn(): void {
    if (this.#isRunning) return this.actions.finish();
    if (!this.#tempo.reportValidity()) return;
    this.#isRunning = this.#settings.hidden = true;
    this.#controls.hidden = false;
    this.#go.textContent = "Done";
    this.#display.focus();
    this.actions.start();
  }

  #onKey(event: KeyboardEvent): void {
    const { key, target, repeat, timeStamp } = event;
    const isOnControl = target instanceof Element && target.matches("button, select, [type=checkbox]");
    if (isOnControl && (key === " " || key === "Enter")) return;
    if (key === "Enter" || (key === " " && !this.#isRunning)) {
      event.preventDefault();
      if (repeat) return;
      if (key === "Enter") this.#goOn();
      else this.tapTempo(timeStamp);
    } else if (target !== this.#tempo && !repeat && this.actions.key(event)) event.preventDefault();
  }
}
