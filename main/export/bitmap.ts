// Pages as PNG, JPG and WebP, by the painter that the screen uses.
import { paint, registeredFamily } from "../../shared/engrave/paint.ts";
import type { Face } from "../../shared/engrave/type/face.ts";
import type { FontName } from "../../shared/engrave/type/typecase.ts";
import { jpegWithDpi, pngWithDpi } from "../../shared/formats/bitmap/resolution.ts";
import type { BitmapFormat, Painter } from "../../shared/formats/press.ts";

const POINTS_TO_THE_INCH = 72;
/** High enough that staff lines get no halo. */
const QUALITY = 92;

/** Skia keeps one list of fonts for the whole process. */
const registered = new Map<FontName, { face: Face; forget: () => unknown }>();

/** Gives a function that turns a page into a file. It paints each page over the last, so only one is held as pixels. */
export async function openPainter(format: BitmapFormat, dpi: number): Promise<Painter> {
  // Reading all the machine's fonts is slow, and would make a picture differ from the PDF.
  process.env.DISABLE_SYSTEM_FONTS_LOAD = "1";
  const { GlobalFonts, createCanvas } = await import("@napi-rs/canvas");
  const scale = dpi / POINTS_TO_THE_INCH;
  let canvas = createCanvas(1, 1);

  function register(font: FontName, face: Face | undefined): void {
    if (!face || registered.get(font)?.face === face) return;
    registered.get(font)?.forget();
    const { buffer, byteOffset, byteLength } = face.bytes;
    const key = GlobalFonts.register(Buffer.from(buffer, byteOffset, byteLength), registeredFamily(font));
    registered.set(font, { face, forget: () => key && GlobalFonts.remove(key) });
  }

  return (page, fonts) => {
    const [width, height] = [Math.round(page.width * scale), Math.round(page.height * scale)];
    if (canvas.width !== width || canvas.height !== height) canvas = createCanvas(width, height);
    const context = canvas.getContext("2d");
    context.reset();
    context.fillStyle = "#fff";
    context.fillRect(0, 0, width, height);
    context.fillStyle = "#000";
    for (const { block, x, y } of page.blocks) {
      const { operations } = block.draw();
      for (const each of operations) if (each.kind !== "path") register(each.font, fonts.face(each.font));
      context.setTransform(scale, 0, 0, scale, x * scale, y * scale);
      paint(context, operations);
    }
    if (format === "png") return pngWithDpi(canvas.encodeSync("png"), dpi);
    if (format === "jpg") return jpegWithDpi(canvas.encodeSync("jpeg", QUALITY), dpi);
    return canvas.encodeSync("webp", QUALITY);
  };
}
