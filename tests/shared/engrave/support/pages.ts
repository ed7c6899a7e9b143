// Helpers for looking at what a text engraves to.
import { createNodeFonts } from "../../../../main/export/fonts.ts";
import { Engraver } from "../../../../shared/engrave/engraver.ts";
import type { Page, ScreenView } from "../../../../shared/engrave/pages.ts";
import { readScore } from "../../../../shared/score/reader.ts";

export const metrics = createNodeFonts();

/** Loads the shaper and the fonts that some text needs. */
export async function loadScriptsOf(text: string) {
  metrics.typeset(text, "regular", 10);
  await metrics.loadWanted();
}

export const engrave = (text: string, view?: ScreenView) => new Engraver(metrics).engrave(readScore(text).score, view);

export const systemsOf = (pages: readonly Page[]) =>
  pages.flatMap((page) => page.blocks).filter((one) => one.barCount > 0);

/** The operations with a role, in the order drawn. */
export const inkOf = (pages: readonly Page[], role: string) =>
  pages.flatMap((page) =>
    page.blocks.flatMap(({ block }) => block.draw().operations.filter((one) => one.role === role)),
  );

export const wordsOf = (pages: readonly Page[], role: string) =>
  inkOf(pages, role).flatMap((one) => (one.kind === "path" ? [] : one.text));

/** Everything that pages show, as plain data. */
export const pictureOf = (pages: readonly Page[]) =>
  JSON.stringify(pages.map((page) => [page.width, page.height, page.blocks.map((one) => [one, one.block.draw()])]));
