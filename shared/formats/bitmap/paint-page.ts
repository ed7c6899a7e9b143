// A page as pixels on white paper, whoever supplies the canvas.
import { paint, type Drawing, type Page } from "../../engrave/index.ts";

type PageContext = Parameters<typeof paint>[0] & {
  fillStyle: unknown;
  fillRect(x: number, y: number, width: number, height: number): void;
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void;
};

const POINTS_TO_THE_INCH = 72;
/** Of a JPG or WebP, in per cent. High enough that staff lines get no halo. */
export const LOSSY_QUALITY = 92;

export function pageSizeInPixels(page: Page, dpi: number): [width: number, height: number] {
  const scale = dpi / POINTS_TO_THE_INCH;
  return [Math.round(page.width * scale), Math.round(page.height * scale)];
}

/** `prepare` sees each drawing before it is painted. */
export function paintPage(context: PageContext, page: Page, dpi: number, prepare?: (drawing: Drawing) => void): void {
  const scale = dpi / POINTS_TO_THE_INCH;
  context.fillStyle = "#fff";
  context.fillRect(0, 0, ...pageSizeInPixels(page, dpi));
  context.fillStyle = "#000";
  for (const { block, x, y } of page.blocks) {
    const drawing = block.draw();
    prepare?.(drawing);
    context.setTransform(scale, 0, 0, scale, x * scale, y * scale);
    paint(context, drawing.operations);
  }
}
