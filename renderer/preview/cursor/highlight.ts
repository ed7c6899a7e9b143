import type { Box } from "../../../shared/engrave/index.ts";
import { positionBoxes } from "../view/boxes.ts";
import { type PositionedBlock, boxInPreview, onlyPiece } from "../view/preview-layout.ts";
import type { PageView } from "../view/page-view.ts";
import type { HighlightTarget } from "./highlight-targets.ts";

/** In points: the space between a highlight's edge and what it marks. */
const PADDING = 2.5;

/** `follow` scrolls unless the user has scrolled away; `always` scrolls even then, and so follows again. */
export type Scroll = "stay" | "follow" | "always";

/** Marks something in the score and keeps it in view, until the user scrolls away from it. A view may have several. */
export class Highlight {
  private readonly layer: HTMLElement;
  private target: HighlightTarget | undefined;
  private marks: readonly Box[] = [];
  private following = true;
  /** It was to be scrolled to, in pages that were not yet the last. */
  private isEarly = false;

  /** `name` is the class of the element that holds its marks. `piece` gives the index of the piece that it marks. */
  constructor(
    private readonly view: PageView,
    name: string,
    private readonly piece: () => number,
  ) {
    this.layer = view.addLayer(`marks ${name}`);
    view.on("painted", () => this.paint());
    view.on("scrolled", () => (this.following = this.seen()));
    view.on("renewed", () => this.isEarly && this.show(this.target, "follow"));
  }

  show(target: HighlightTarget | undefined, scroll: Scroll): void {
    this.target = target;
    this.isEarly = scroll !== "stay" && this.view.isBusy;
    if (scroll === "always") this.following = true;
    if (this.view.hidden) return;
    this.paint();
    this.following ||= this.seen();
    const mainBlock =
      scroll !== "stay" && this.following ? target?.mainBlock(onlyPiece(this.view.layout, this.piece())) : undefined;
    const [box] = mainBlock ? this.boxesIn(mainBlock) : [];
    if (box) this.view.reveal(box);
  }

  private seen(): boolean {
    return this.marks.some((box) => this.view.shows(box));
  }

  private boxesIn(placed: PositionedBlock): Box[] {
    return (this.target?.boxes(placed) ?? []).map(({ left, top, right, bottom }) =>
      boxInPreview(this.view.layout, placed, {
        left: left - PADDING,
        top: top - PADDING,
        right: right + PADDING,
        bottom: bottom + PADDING,
      }),
    );
  }

  private paint(): void {
    const { layout, blocks, density } = this.view;
    const [target, piece] = [this.target, this.piece()];
    const mainBlock = target?.everywhere ? undefined : target?.mainBlock(onlyPiece(layout, piece));
    const marked = blocks
      .filter((placed) => (placed.piece ?? piece) === piece)
      .filter(({ left, top }) => target?.everywhere ?? (left === mainBlock?.left && top === mainBlock.top));
    this.marks = marked.flatMap((placed) => this.boxesIn(placed));
    positionBoxes(this.layer, this.marks, density);
  }
}
