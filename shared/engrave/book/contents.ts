// The lists of a book's titles: the contents, and the index.
import { whileRecent } from "../cache/recent-drawings.ts";
import { memoize } from "../cache/memoize.ts";
import { paragraph, type TextFormat } from "../ink/paragraph.ts";
import { Pen } from "../ink/pen.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import type { PageItem } from "../page/page-breaks.ts";
import { stampBlock, type Paper } from "../page/paper.ts";
import type { Block, Drawing } from "../pages.ts";

export interface ContentsEntry {
  readonly piece: number;
  readonly title: string;
  readonly credit: string | undefined;
  /** Among the pages of the pieces, from 0. */
  readonly page: number;
}

declare const Intl: { Collator: new (locale: string, options: object) => { compare(a: string, b: string): number } };

const TITLE: TextFormat = { role: "contents", style: "regular", size: 24 };
const CREDIT: TextFormat = { role: "credit", style: "italic", size: 20 };
/** In units: the room for a page's number, the space between two words of a row, and from dot to dot. */
const NUMBER_ROOM = 64;
const GAP = 16;
const DOT_PITCH = 12;
const MOST_ROWS = 10_000;

/** As an index files it: `The Kesh` under K, and `"Tis So Sweet` under T. */
const filedAs = (title: string): string => title.replace(/^[^\p{L}\d]+/u, "").replace(/^(?:the|an?) (?=\S)/i, "");

export function byTitle(entries: readonly ContentsEntry[]): ContentsEntry[] {
  const collator = new Intl.Collator("en", { numeric: true, sensitivity: "base" });
  return entries.toSorted((a, b) => collator.compare(filedAs(a.title), filedAs(b.title)));
}

/** Makes the rows for one font and paper. A row's height does not depend on its page number. */
export class ContentsRows {
  private readonly words = memoize(MOST_ROWS, (title: string, credit: string | undefined) => {
    const { fonts } = this;
    const room = this.paper.room - NUMBER_ROOM;
    const pen = new Pen();
    const name = paragraph(fonts, title, TITLE, room);
    pen.stamp(name, 0, 0);
    const by = credit ? paragraph(fonts, credit, CREDIT, room - GAP) : undefined;
    const isOneRow = name.box.bottom < TITLE.size / 2;
    const fits = isOneRow && name.width + GAP + (by?.width ?? 0) <= room;
    if (by) pen.stamp(by, fits ? name.width + GAP : GAP, fits ? 0 : name.box.bottom + TITLE.size);
    return pen.toStamp(by && fits ? name.width + GAP + by.width : name.width);
  });

  private readonly block = memoize(MOST_ROWS, (title: string, credit: string | undefined, page: string): Block => {
    const { fonts, paper } = this;
    const words = this.words(title, credit);
    const [top, bottom] = [Math.min(-25, words.box.top), Math.max(10, words.box.bottom + 4)];
    const draw = (): Drawing => {
      const pen = new Pen();
      pen.stamp(words, 0, 0);
      if (page) {
        const number = fonts.words(page, "page-number", TITLE.style, TITLE.size);
        pen.stamp(number, paper.room - number.width, 0);
        const [from, to] = [Math.ceil((words.width + GAP) / DOT_PITCH) * DOT_PITCH, paper.room - number.width - GAP];
        if (from < to) pen.line("leader", from, -1, to, -1, 1.5, undefined, [1.5, DOT_PITCH - 1.5]);
      }
      return stampBlock(paper, pen.toStamp(), top, bottom).draw();
    };
    return {
      width: paper.width,
      height: stampBlock(paper, words, top, bottom).height,
      draw: whileRecent(draw),
    };
  });

  private readonly heading = memoize(2, (name: string): PageItem => {
    const stamp = this.fonts.words(name, "section", this.fonts.displayStyle("bold"), 32);
    return { block: stampBlock(this.paper, stamp, -28, 20), kind: "heading" };
  });

  constructor(
    private readonly fonts: ScoreFonts,
    private readonly paper: Paper,
  ) {}

  /** A heading, and a row for each entry. `firstPage` is the number of the pieces' first page; the screen's have none. */
  list(name: string, entries: readonly ContentsEntry[], firstPage: number): PageItem[] {
    const isNumbered = Number.isFinite(this.paper.height);
    const rows = entries.map(({ title, credit, page }): PageItem => {
      return { block: this.block(title, credit, isNumbered ? String(firstPage + page) : ""), kind: "text" };
    });
    return [this.heading(name), ...rows];
  }
}
