// What the formats that hold engraved pages share.
import { BookEngraver, MissingCharacters, withDebugBoxes, type Fonts, type Page } from "../../engrave/index.ts";
import type { BookScores } from "../../score/index.ts";
import type { ExportOptions, ExportResult } from "./export-score.ts";
import type { PagePainter } from "./platform.ts";

declare function setTimeout(callback: () => void): void;

/** Engraves a song or a book with the platform's fonts, and has `write` turn the pages into files. */
export async function exportPages(
  book: BookScores,
  { debugBoxes, platform }: ExportOptions,
  write: (pages: readonly Page[], fonts: Fonts) => Promise<Uint8Array[]>,
): Promise<ExportResult> {
  const fonts = await platform.loadFonts();
  const missing = new MissingCharacters(fonts);
  const pages = new BookEngraver(fonts).engrave(book).map((page) => missing.watch(page));
  const [first, ...others] = await write(debugBoxes ? pages.map(withDebugBoxes) : pages, fonts);
  if (!first) throw new Error("the score has no pages");
  return { files: [first, ...others], warnings: missing.warnings(book) };
}

/** As `exportPages`, for a format that holds one page in a file. */
export function exportEachPage(book: BookScores, options: ExportOptions, write: PagePainter): Promise<ExportResult> {
  return exportPages(book, options, async (pages, fonts) => {
    const files: Uint8Array[] = [];
    for (const page of pages) {
      files.push(await write(page, fonts));
      options.onPage?.(files.length, pages.length);
      // Native memory is only given back between tasks.
      await new Promise<void>((resume) => setTimeout(resume));
    }
    return files;
  });
}
