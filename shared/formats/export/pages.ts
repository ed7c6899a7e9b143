// What the formats that hold engraved pages share.
import { BookEngraver, forgetDrawings, HEAD, MissingCharacters, withDebugBoxes } from "../../engrave/index.ts";
import type { Fonts, Page } from "../../engrave/index.ts";
import type { BookScores, Score } from "../../score/index.ts";
import { fileError, quote, type Diagnostic } from "../../syntax/index.ts";
import { finish } from "../../util/steps.ts";
import type { ExportOptions, ExportResult } from "./export-score.ts";
import type { PagePainter } from "./platform.ts";
import type { OnProgress } from "./progress.ts";

declare function setTimeout(callback: () => void): void;

/** A bar's layout takes about 2 kB. Past so many, a book's pieces are laid out again as they are drawn. */
const MOST_BARS_HELD = 5000;

function tooLongWarning({ options: { title, pages } }: Score): Diagnostic {
  const message = `${title ? quote(title) : "the music"} does not fit ${pages === 1 ? "one page" : `${pages} pages`}, even in the smallest type`;
  return { ...fileError("too-many-pages", message, "ask for more pages, or a smaller scale"), severity: "warning" };
}

/** Engraves a book, and tells of each piece, or of each bar of a single song. */
function engraveAll(engraver: BookEngraver, book: BookScores, onProgress: OnProgress | undefined): readonly Page[] {
  const isWanted = (index: number): boolean => {
    onProgress?.({ step: "engraving", done: index + 1, total: book.pieces.length });
    return true;
  };
  const onStepOfSong = (): void => {
    const total = book.pieces[0].score.bars.length;
    const done = Math.min(engraver.engraver.work.bars, total);
    // A chart measures no bars.
    onProgress?.(done > 0 ? { step: "bars", done, total } : { step: "engraving", done: 1, total: 1 });
  };
  return finish(engraver.engraveInSteps(book, {}, { focus: HEAD, isWanted }), book.head ? undefined : onStepOfSong);
}

/** Engraves a song or a book with the platform's fonts, and has `write` turn the pages into files. */
export async function exportPages(
  book: BookScores,
  { debugBoxes, platform, onProgress }: ExportOptions,
  write: (pages: readonly Page[], fonts: Fonts) => Promise<Uint8Array[]>,
): Promise<ExportResult> {
  const fonts = await platform.loadFonts();
  const missing = new MissingCharacters(fonts);
  let engraver: BookEngraver;
  let engraved: readonly Page[];
  // Engraving finds out which scripts the words are in.
  do {
    engraver = new BookEngraver(fonts, MOST_BARS_HELD);
    engraved = engraveAll(engraver, book, onProgress);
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
      forgetDrawings();
      options.onProgress?.({ step: "pages", done: files.length, total: pages.length });
      // Native memory is only given back between tasks.
      await new Promise<void>((resume) => setTimeout(resume));
    }
    return files;
  });
}
