import type { Box } from "../../shared/engrave/pages.ts";
import { layBoxes } from "./boxes.ts";
import { type BlockOnDesk, onDesk } from "./desk.ts";
import type { PageView } from "./page-view.ts";
import type { Target } from "./targets.ts";

/** In points: the room between a mark's edge and its ink. */
const HALO = 2.5;

/** Marks something in the score and keeps it in view, until the user scrolls away from it. A view may have several. */
export class Marker {
  readonly #view: PageView;
  readonly #layer: HTMLElement;
  #target: Target | undefined;
  #marks: readonly Box[] = [];
  #following = true;

  /** `name` is the class of the element that holds its marks. */
  constructor(view: PageView, name: string) {
    this.#view = view;
    this.#layer = view.addLayer(`marks ${name}`);
    view.on("painted", () => this.#paint());
    view.on("scrolled", () => (this.#following = this.#seen()));
  }

  /** `follow` scrolls unless the user has scrolled away; `insist` scrolls even then, and so follows again. */
  point(target: Target | undefined, scroll: "stay" | "follow" | "insist"): void {
    this.#target = target;
    if (scroll === "insist") this.#following = true;
    if (this.#view.hidden) return;
    this.#paint();
    this.#following ||= this.#seen();
    const home = scroll !== "stay" && this.#following ? target?.home(this.#view.desk) : undefined;
    const [box] = home ? this.#boxesIn(home) : [];
    if (box) this.#view.reveal(box);
  }

  #seen(): boolean {
    return this.#marks.some((box) => this.#view.shows(box));
  }

  #boxesIn(placed: BlockOnDesk): Box[] {
    return (this.#target?.boxes(placed) ?? []).map(({ left, top, right, bottom }) =>
      onDesk(this.#view.desk, placed, {
        left: left - HALO,
        top: top - HALO,
        right: right + HALO,
        bottom: bottom + HALO,
      }),
    );
  }

  #paint(): void {
    const { desk, blocks, density } = this.#view;
    const target = this.#target;
    const home = target?.everywhere ? undefined : target?.home(desk);
    const marked = blocks.filter(({ left, top }) => target?.everywhere ?? (left === home?.left && top === home.top));
    this.#marks = marked.flatMap((placed) => this.#boxesIn(placed));
    layBoxes(this.#layer, this.#marks, density);
  }
}
