// What differs between exporting in Node and in a browser.
import type { Fonts, Page } from "../../engrave/index.ts";

export type BitmapFormat = "png" | "jpg" | "webp";

/** Turns a page into a file. */
export type PagePainter = (page: Page, fonts: Fonts) => Uint8Array | Promise<Uint8Array>;

/** Another thread, which turns the SVG of a PDF's pages into their commands. */
export interface PdfThread {
  readonly pageContent: (svg: string) => Promise<string>;
  close(): Promise<void>;
}

/** What an export needs of the place where it runs, be that Node or a browser. Each is asked for only when needed. */
export interface ExportPlatform {
  loadFonts(): Promise<Fonts>;
  openPainter(format: BitmapFormat, dpi: number): Promise<PagePainter>;
  /** Nothing, if a PDF of so many pages is better made on one thread. */
  openPdfThread?(pages: number): Promise<PdfThread | undefined>;
  soundBank(): Promise<ArrayBuffer>;
}
