import {
  EXPORT_FORMATS,
  jpegWithDpi,
  LOSSY_QUALITY,
  pageSizeInPixels,
  paintPage,
  pngWithDpi,
  type BitmapFormat,
  type ExportPlatform,
  type PagePainter,
} from "../../../../shared/formats/index.ts";
import type { Fonts } from "../../../../shared/engrave/index.ts";
import { SOUND_BANK_URL } from "../../../player/synth/messages.ts";

const TYPES = { png: "image/png", jpg: "image/jpeg", webp: "image/webp" } as const;

function painterFor(format: BitmapFormat, dpi: number): PagePainter {
  const canvas = new OffscreenCanvas(1, 1);
  return async (page) => {
    [canvas.width, canvas.height] = pageSizeInPixels(page, dpi);
    const context = canvas.getContext("2d", { alpha: true, willReadFrequently: true });
    if (!context) throw new Error("the browser has no memory left for a picture");
    paintPage(context, page, dpi);
    const blob = await canvas.convertToBlob({ type: TYPES[format], quality: LOSSY_QUALITY / 100 });
    // A browser that lacks the format gives a PNG.
    if (blob.type !== TYPES[format])
      throw new Error(`this browser cannot write ${EXPORT_FORMATS[format].label}; try PNG`);
    const bytes = new Uint8Array(await blob.arrayBuffer());
    return format === "png" ? pngWithDpi(bytes, dpi) : format === "jpg" ? jpegWithDpi(bytes, dpi) : bytes;
  };
}

/** For a worker: fonts and the sound bank from the site, and bitmaps by the browser. */
export function workerPlatform(site: string): ExportPlatform {
  const { fonts } = self as unknown as { fonts: FontFaceSet };
  let loading: Promise<() => Fonts> | undefined;
  return {
    async loadFonts() {
      loading ??= import("../../../preview/fonts.ts").then((it) => it.loadFonts(site, fonts));
      return (await loading)();
    },
    openPainter: (format, dpi) => Promise.resolve(painterFor(format, dpi)),
    async soundBank() {
      const response = await fetch(new URL(SOUND_BANK_URL, site));
      if (!response.ok) throw new Error("the built-in instruments could not be loaded");
      return response.arrayBuffer();
    },
  };
}
