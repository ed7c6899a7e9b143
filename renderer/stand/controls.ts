// The buttons along the foot of the stand.
import { createElement } from "../workspace.ts";

export function button(text: string, label: string, action: () => void): HTMLButtonElement {
  return createElement("button", { ariaLabel: label, title: label, onclick: action }, text);
}

/** A named value between a minus and a plus. */
export class Stepper {
  readonly element: HTMLElement;
  private readonly value = createElement("output", {});
  private readonly buttons: readonly [HTMLButtonElement, HTMLButtonElement];

  constructor(name: string, step: (by: 1 | -1) => void) {
    this.buttons = [button("−", `${name} down`, () => step(-1)), button("+", `${name} up`, () => step(1))];
    const words = createElement("span", {}, createElement("small", {}, name), this.value);
    this.element = createElement("div", { className: "stepper", role: "group", ariaLabel: name });
    this.element.append(this.buttons[0], words, this.buttons[1]);
  }

  show(value: string): void {
    if (this.value.textContent !== value) this.value.textContent = value;
  }
}
