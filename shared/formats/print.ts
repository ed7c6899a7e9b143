import { withDebugBoxes } from "../engrave/paint/debug-boxes.ts";
import { Engraver } from "../engrave/engraver.ts";
import type { Page } from "../engrave/pages.ts";
import type { Fonts } from "../engrave/fonts/fonts.ts";
import { MissingCharacters } from "../engrave/fonts/missing-characters.ts";
import type { Score } from "../score/model.ts";
import type { Exported, ExportOptions } from "./export.ts";
import type { Painter } from "./press.ts";

declare function setTimeout(callback: () => void): void;

/** Engraves a score with the press's fonts, and has `write` turn the pages into files. */
export async function printScore(
  score: Score,
  { debugBoxes, press }: ExportOptions,
  write: (pages: readonly Page[], fonts: Fonts) => Promise<Uint8Array[]>,
): Promise<Exported> {
  const fonts = await press.typecase();
  const missing = new MissingCharacters(fonts);
  const pages = new Engraver(fonts).engrave(score).map((page) => missing.watch(page));
  const [first, ...others] = await write(debugBoxes ? pages.map(withDebugBoxes) : pages, fonts);
  if (!first) throw new Error("the score has no pages");
  return { files: [first, ...others], warnings: missing.warnings(score) };
}

/** Likewise, for a format that holds one page in a file. */
export function printEachPage(score: Score, options: ExportOptions, write: Painter): Promise<Exported> {
  return printScore(score, options, async (pages, fonts) => {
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
