import type { Box } from "../../../shared/engrave/index.ts";
import { createElement } from "../../workspace.ts";

export function addDiv(parent: HTMLElement, className: string): HTMLElement {
  return parent.appendChild(createElement("div", { className }));
}

/** Gives `parent` one child for each box of the preview, using those that it has. */
export function positionBoxes(parent: HTMLElement, boxes: readonly Box[], density: number, className = ""): void {
  const children = [...parent.children] as HTMLElement[];
  for (const child of children.slice(boxes.length)) child.remove();
  boxes.forEach(({ left, top, right, bottom }, index) => {
    const { style } = children[index] ?? addDiv(parent, className);
    const sides = { left, top, width: right - left, height: bottom - top };
    for (const [side, pixels] of Object.entries(sides)) style.setProperty(side, `${Math.round(pixels) / density}px`);
  });
}
