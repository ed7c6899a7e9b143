import { paragraph, shifted } from "../ink/paragraph.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import type { Block, Page, PlacedBlock } from "../pages.ts";
import { stampBlock, type Paper } from "./paper.ts";

/** Gives the block for the bottom margin of a page, counted from 1. */
export type FooterSource = (page: number) => Block | undefined;

/** The copyright on the first page, and the number on the others. */
export function footerBlock(fonts: ScoreFonts, paper: Paper, page: number, copyright?: string): Block | undefined {
  const [text, role, points] = page > 1 ? [String(page), "page-number", 9.5] : [copyright, "copyright", 8];
  if (!text) return undefined;
  const { room, scale, marginBottom } = paper;
  const stamp = paragraph(fonts, text, { role, style: "regular", size: points / scale }, room, 0.5);
  return stampBlock({ ...paper, maxHeight: marginBottom - 18 }, shifted(stamp, (room - stamp.width) / 2, 0));
}

/** Makes a page of placed blocks, and adds its footer. An endless page is cut where they `end`. */
export function finishPage(
  paper: Paper,
  blocks: PlacedBlock[],
  end: number,
  footer: Block | undefined,
  nextBar: number,
): Page {
  const bottom = Number.isFinite(paper.height) ? paper.height - paper.marginBottom : end;
  if (footer) blocks.push({ block: footer, x: 0, y: bottom + 10, firstBar: nextBar, barCount: 0, isFooter: true });
  return { width: paper.width, height: bottom + paper.marginBottom, blocks };
}
