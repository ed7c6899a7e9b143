import { withDebugBoxes } from "../../shared/engrave/debug-boxes.ts";
import { Engraver } from "../../shared/engrave/engrave.ts";
import type { Page } from "../../shared/engrave/pages.ts";
import type { Fonts } from "../../shared/engrave/type/fonts.ts";
import { MissingCharacters } from "../../shared/engrave/type/missing.ts";
import type { Score } from "../../shared/score/model.ts";
import type { Exported, ExportOptions } from "./export.ts";
import { nodeTypecase } from "./fonts.ts";

/** Engraves a score with the fonts on disk, and has `write` turn the pages into files. */
export async function printScore(
  score: Score,
  { debugBoxes }: ExportOptions,
  write: (pages: readonly Page[], fonts: Fonts) => Promise<Uint8Array[]>,
): Promise<Exported> {
  const fonts = nodeTypecase();
  const missing = new MissingCharacters(fonts);
  const pages = new Engraver(fonts).engrave(score).map((page) => missing.watch(page));
  const [first, ...others] = await write(debugBoxes ? pages.map(withDebugBoxes) : pages, fonts);
  if (!first) throw new Error("the score has no pages");
  return { files: [first, ...others], warnings: missing.warnings(score) };
}

/** Likewise, for a format that holds one page in a file. */
export function printEachPage(
  score: Score,
  options: ExportOptions,
  write: (page: Page, fonts: Fonts) => Uint8Array,
): Promise<Exported> {
  return printScore(score, options, async (pages, fonts) => {
    const files: Uint8Array[] = [];
    for (const page of pages) {
      files.push(write(page, fonts));
      options.onPage?.(files.length, pages.length);
      // Native memory is only given back between tasks.
      await new Promise((resume) => setImmediate(resume));
    }
    return files;
  });
}
