// What the formats that hold engraved pages share.
import { BookEngraver, HEAD, MissingCharacters, withDebugBoxes, type Fonts, type Page } from "../../engrave/index.ts";
import type { BookScores, Score } from "../../score/index.ts";
import { fileError, quote, type Diagnostic } from "../../syntax/index.ts";
import type { ExportOptions, ExportResult } from "./export-score.ts";
import type { PagePainter } from "./platform.ts";

declare function setTimeout(callback: () => void): void;

function tooLongWarning({ options: { title, pages } }: Score): Diagnostic {
  const message = `${title ? quote(title) : "the music"} does not fit ${pages === 1 ? "one page" : `${pages} pages`}, even in the smallest type`;
  return { ...fileError("too-many-pages", message, "ask for more pages, or a smaller scale"), severity: "warning" };
}

/** Engraves a song or a book with the platform's fonts, and has `write` turn the pages into files. */
export async function exportPages(
  book: BookScores,
  { debugBoxes, platform, onProgress }: ExportOptions,
  write: (pages: readonly Page[], fonts: Fonts) => Promise<Uint8Array[]>,
): Promise<ExportResult> {
  const fonts = await platform.loadFonts();
  const missing = new MissingCharacters(fonts);
  const isWanted = (index: number): boolean => {
    onProgress?.({ step: "engraving", done: index + 1, total: book.pieces.length });
    return true;
  };
  let engraver: BookEngraver;
  let engraved: readonly Page[];
  // Engraving finds out which scripts the words are in.
  do {
    engraver = new BookEngraver(fonts);
    engraved = engraver.engrave(book, {}, { focus: HEAD, isWanted });
  } while (await fonts.loadWanted());
  const pages = engraved.map((page) => missing.watch(page));
  const [first, ...others] = await write(debugBoxes ? pages.map(withDebugBoxes) : pages, fonts);
  if (!first) throw new Error("the score has no pages");
  return { files: [first, ...others], warnings: [...missing.warnings(book), ...engraver.tooLong.map(tooLongWarning)] };
}

/** As `exportPages`, for a format that holds one page in a file. */
export function exportEachPage(book: BookScores, options: ExportOptions, write: PagePainter): Promise<ExportResult> {
  return exportPages(book, options, async (pages, fonts) => {
    const files: Uint8Array[] = [];
    for (const page of pages) {
      files.push(await write(page, fonts));
      options.onProgress?.({ step: "pages", done: files.length, total: pages.length });
      // Native memory is only given back between tasks.
      await new Promise<void>((resume) => setTimeout(resume));
    }
    return files;
  });
}
