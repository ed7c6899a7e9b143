// Pages as PNG, JPG and WebP, by the painter that the screen uses.
import { registeredFamily, type FontName, type Typeface } from "../../shared/engrave/index.ts";
import {
  jpegWithDpi,
  LOSSY_QUALITY,
  pageSizeInPixels,
  paintPage,
  pngWithDpi,
  type BitmapFormat,
  type PagePainter,
} from "../../shared/formats/index.ts";

/** Skia keeps one list of fonts for the whole process. */
const registered = new Map<FontName, { face: Typeface; unregister: () => unknown }>();

/** Gives a function that turns a page into a file. It paints each page over the last, so only one is held as pixels. */
export async function openPainter(format: BitmapFormat, dpi: number): Promise<PagePainter> {
  // Reading all the machine's fonts is slow, and would make a picture differ from the PDF.
  process.env.DISABLE_SYSTEM_FONTS_LOAD = "1";
  const { GlobalFonts, createCanvas } = await import("@napi-rs/canvas");
  let canvas = createCanvas(1, 1);

  function register(font: FontName, face: Typeface | undefined): void {
    if (!face || registered.get(font)?.face === face) return;
    registered.get(font)?.unregister();
    const { buffer, byteOffset, byteLength } = face.bytes;
    const key = GlobalFonts.register(Buffer.from(buffer, byteOffset, byteLength), registeredFamily(font));
    registered.set(font, { face, unregister: () => key && GlobalFonts.remove(key) });
  }

  return (page, fonts) => {
    const [width, height] = pageSizeInPixels(page, dpi);
    if (canvas.width !== width || canvas.height !== height) canvas = createCanvas(width, height);
    const context = canvas.getContext("2d");
    context.reset();
    paintPage(context, page, dpi, ({ operations }) => {
      for (const each of operations)
        if (each.kind !== "path" && !each.shaping) register(each.font, fonts.face(each.font));
    });
    if (format === "png") return pngWithDpi(canvas.encodeSync("png"), dpi);
    if (format === "jpg") return jpegWithDpi(canvas.encodeSync("jpeg", LOSSY_QUALITY), dpi);
    return canvas.encodeSync("webp", LOSSY_QUALITY);
  };
}
