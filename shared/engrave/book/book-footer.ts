import { withoutEmphasis } from "../../util/emphasis.ts";
import { paragraph, type TextFormat } from "../ink/paragraph.ts";
import { Pen } from "../ink/pen.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import { stampBlock, type Paper } from "../page/paper.ts";
import type { Block } from "../pages.ts";

export interface BookFooter {
  /** Absent on the title page. */
  readonly number: number | undefined;
  readonly bookTitle: string | undefined;
  readonly copyright: string;
}

/** The page's number at the right. Beside it stand the copyrights of what starts there, or else the book's title. */
export function bookFooter(fonts: ScoreFonts, paper: Paper, { number, bookTitle, copyright }: BookFooter): Block {
  const { room, scale, marginBottom } = paper;
  const draw: Block["draw"] = () => {
    const pen = new Pen();
    const put = (text: string | undefined, format: TextFormat, align: number): void => {
      const stamp = text ? paragraph(fonts, text, format, room - 60 / scale, align) : undefined;
      if (stamp) pen.stamp(stamp, (room - stamp.width) * align, 0);
    };
    put(number?.toString(), { role: "page-number", style: "regular", size: 9.5 / scale }, 1);
    if (copyright) put(copyright, { role: "copyright", style: "regular", size: 8 / scale }, 0.5);
    else put(bookTitle && withoutEmphasis(bookTitle), { role: "running-title", style: "italic", size: 8 / scale }, 0);
    return stampBlock({ ...paper, maxHeight: marginBottom - 18 }, pen.toStamp(), -9 / scale).draw();
  };
  return { width: paper.width, height: marginBottom - 18, draw };
}
