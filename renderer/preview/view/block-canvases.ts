import { paint, unionBox, type Block, type Box } from "../../../shared/engrave/index.ts";
import type { PositionedBlock } from "./preview-layout.ts";

/** A canvas that holds the picture of one block. */
interface BlockCanvas {
  readonly canvas: HTMLCanvasElement;
  readonly block: Block;
  /** Of the canvas, in device pixels from the block's corner. */
  readonly box: Box;
  position?: string;
}

/** Smoothed edges reach a little past a shape's box. */
const ANTIALIAS_MARGIN = 2;

/** The canvases of the blocks in view. A block that was already showing is moved, and never painted again. */
export class BlockCanvases {
  private shown: BlockCanvas[] = [];
  private scale = 0;
  private density = 0;

  constructor(private readonly parent: HTMLElement) {}

  /** Gives the blocks that there was no time for. It always paints one, if any is new. */
  show(
    blocks: readonly PositionedBlock[],
    scale: number,
    density: number,
    hasTimeFor: (placed: PositionedBlock) => boolean = () => true,
  ): PositionedBlock[] {
    const spare = this.shown;
    const sameSize = scale === this.scale && density === this.density;
    this.scale = scale;
    this.density = density;
    const kept = blocks.map(({ block }) => {
      const index = sameSize ? spare.findIndex((painted) => painted.block === block) : -1;
      return index < 0 ? undefined : spare.splice(index, 1)[0];
    });
    const unused = spare.map(({ canvas }) => canvas);
    const [waiting, firstNew]: [PositionedBlock[], number] = [[], kept.indexOf(undefined)];
    this.shown = [];
    try {
      for (const [index, placed] of blocks.entries()) {
        const { block, left, top } = placed;
        if (!kept[index] && index > firstNew && !hasTimeFor(placed)) {
          waiting.push(placed);
          continue;
        }
        const painted = kept[index] ?? this.paint(block, unused);
        const position = `${(left + painted.box.left) / density}px ${(top + painted.box.top) / density}px`;
        if (position !== painted.position) painted.canvas.style.translate = painted.position = position;
        this.shown.push(painted);
      }
      return waiting;
    } finally {
      // Should a block fail to draw, no picture of older text stays behind.
      for (const canvas of unused) canvas.remove();
      for (const painted of kept.slice(this.shown.length + waiting.length)) painted?.canvas.remove();
    }
  }

  private paint(block: Block, unused: HTMLCanvasElement[]): BlockCanvas {
    const { operations } = block.draw();
    const box = this.cover(operations.map(({ box }) => box));
    const canvas = unused.pop() ?? this.parent.appendChild(document.createElement("canvas"));
    const [width, height] = [box.right - box.left, box.bottom - box.top];
    // Setting a size, even the same one, makes the canvas take new memory.
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    canvas.style.width = `${width / this.density}px`;
    canvas.style.height = `${height / this.density}px`;
    const context = canvas.getContext("2d");
    if (context) {
      context.resetTransform();
      context.clearRect(0, 0, width, height);
      context.setTransform(this.scale, 0, 0, this.scale, -box.left, -box.top);
      paint(context, operations);
    }
    return { canvas, block, box };
  }

  /** A drawing may reach outside its block, as a brace does, so the canvas is sized to the drawing. */
  private cover(boxes: readonly Box[]): Box {
    const { left, top, right, bottom } = boxes.reduce(unionBox, boxes[0] ?? { left: 0, top: 0, right: 0, bottom: 0 });
    return {
      left: Math.floor(this.scale * left) - ANTIALIAS_MARGIN,
      top: Math.floor(this.scale * top) - ANTIALIAS_MARGIN,
      right: Math.ceil(this.scale * right) + ANTIALIAS_MARGIN,
      bottom: Math.ceil(this.scale * bottom) + ANTIALIAS_MARGIN,
    };
  }
}
