// What a book's head prints: a title page, or a heading.
import type { Score, TextLine } from "../../score/index.ts";
import { emphasisedParagraph } from "../ink/emphasised-text.ts";
import type { TextFormat } from "../ink/paragraph.ts";
import { Pen } from "../ink/pen.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import type { PageItem } from "../page/page-breaks.ts";
import { stampBlock, type Paper } from "../page/paper.ts";
import { TextBlocks } from "../page/text-blocks.ts";

/** More lines than these are a preface, and are set flush left. */
const MOST_CENTRED_LINES = 12;
const CENTRED: TextFormat = { role: "text", style: "regular", size: 25 };

export const hasTitlePage = ({ textAfter, shapes }: Score): boolean => textAfter.length + shapes.length > 0;

/** The book's title and what goes under it, with `above` and `below` units of space. */
function titleItems(
  fonts: ScoreFonts,
  paper: Paper,
  { options }: Score,
  size: number,
  above = 0,
  below = 0,
): PageItem[] {
  const lines = [
    [options.title, { role: "title", style: fonts.displayStyle("bold"), size }],
    [options.subtitle, { role: "subtitle", style: fonts.displayStyle("regular"), size: size * 0.52 }],
    [options.artist, { role: "artist", style: fonts.displayStyle("regular"), size: size * 0.46 }],
  ] as const;
  const pen = new Pen();
  let y = above;
  for (const [text, format] of lines) {
    if (!text) continue;
    const stamp = emphasisedParagraph(fonts, text, format, paper.room, 0.5);
    y += Math.max(format.size * 0.75, -stamp.box.top);
    pen.stamp(stamp, (paper.room - stamp.width) / 2, y);
    y += Math.max(format.size * 0.25, stamp.box.bottom) + size / 5;
  }
  return y === above ? [] : [{ block: stampBlock(paper, pen.toStamp(), 0, y + below), kind: "title" }];
}

/** The title alone, to stand over the contents or the first piece. */
export const bookHeading = (fonts: ScoreFonts, paper: Paper, head: Score): PageItem[] =>
  titleItems(fonts, paper, head, 54);

function centredLine(fonts: ScoreFonts, paper: Paper, { text, place, gap }: TextLine): PageItem {
  const stamp = emphasisedParagraph(fonts, text.trim(), CENTRED, paper.room, 0.5);
  const pen = new Pen();
  pen.stamp(stamp, (paper.room - stamp.width) / 2, 0, place);
  return { block: stampBlock(paper, pen.toStamp(), -24, 9), kind: gap ? "paragraph" : "text" };
}

/** The title, well down its page, and the head's text. */
export function titlePage(fonts: ScoreFonts, paper: Paper, head: Score): PageItem[] {
  const { textAfter, shapes } = head;
  const isShort = ({ text, style }: TextLine): boolean =>
    style === "words" &&
    fonts.metrics.typeset(text.slice(0, 400), CENTRED.style, CENTRED.size).width < paper.room * 0.8;
  const isCentred = textAfter.length <= MOST_CENTRED_LINES && textAfter.every(isShort);
  const above = Number.isFinite(paper.height) ? ((isCentred ? 0.27 : 0.1) * paper.maxHeight) / paper.scale : 0;
  const blocks = new TextBlocks(fonts, paper);
  return [
    ...titleItems(fonts, paper, head, 72, above, 50),
    ...textAfter.flatMap((line) => (isCentred ? centredLine(fonts, paper, line) : blocks.text(line))),
    ...blocks.diagrams(shapes),
  ];
}
