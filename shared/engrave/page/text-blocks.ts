// The blocks that are not music: the title, chord diagrams, lines of text and the foot of a page.
import type { ChordShape, Score, TextLine } from "../../score/index.ts";

import { chordDiagram } from "../ink/chord-diagram.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import { paragraph, shifted, wrapText, type TextFormat } from "../ink/paragraph.ts";
import { Pen, type Stamp } from "../ink/pen.ts";
import { sectionStamp } from "../bar/bar-signs.ts";
import type { Block } from "../pages.ts";
import type { PageItem } from "./page-breaks.ts";
import { stampBlock, type Paper } from "./paper.ts";

const TEXT: TextFormat = { role: "text", style: "regular", size: 21 };
/** The width of one column of text that was laid out in columns. */
const GRID_COLUMN = 11.5;
/** What is set as one run: anything between spaces that has no part of a rule in it, else a word or one sign. */
const GRID_TOKEN = /(?<!\S)(?!\S*(?:\||[-=_.~*]{2}))\S{1,24}(?!\S)|[\p{L}\p{M}\p{N}#'’]{1,24}|\S/gu;
const DIAGRAM_GAP = 28;

/** Sets each character of a line in its column, as it was typed. */
function gridRows(fonts: ScoreFonts, text: string, room: number): Stamp[] {
  const letters = [...text.trimEnd()];
  const pitch = Math.max(GRID_COLUMN * 0.7, Math.min(GRID_COLUMN, room / (letters.length + 1)));
  const size = Math.round((TEXT.size * 0.9 * pitch) / GRID_COLUMN);
  const rows: Stamp[] = [];
  let pen = new Pen();
  let [origin, edge] = [0, 0];
  for (const { 0: word, index } of text.matchAll(GRID_TOKEN)) {
    const stamp = fonts.words(word, TEXT.role, TEXT.style, size);
    const inset = word.length === 1 ? Math.max(0, pitch - stamp.width) / 2 : 0;
    let x = Math.max(edge - Math.min(0, stamp.box.left), (index - origin) * pitch + inset);
    if (x + stamp.width > room && x > 0) {
      rows.push(pen.toStamp());
      [pen, origin, x] = [new Pen(), index, 0];
    }
    pen.stamp(stamp, x, 0);
    edge = x + Math.max(stamp.width, stamp.box.right) + (text[index + word.length] === " " ? size / 4 : 0);
  }
  return [...rows, pen.toStamp()];
}

/** Makes these blocks for one font and paper, and gives the same ones again while their words are the same. */
export class TextBlocks {
  private readonly fonts: ScoreFonts;
  private readonly paper: Paper;
  private readonly lines = new WeakMap<TextLine, readonly PageItem[]>();
  private readonly items = new WeakMap<Block, PageItem>();
  private readonly blocks = new Map<string, Block>();

  constructor(fonts: ScoreFonts, paper: Paper) {
    this.fonts = fonts;
    this.paper = paper;
  }

  /** The title, subtitle and credits, if there are any. */
  title({ options, staves }: Score): PageItem[] {
    const { title, subtitle, artist, composer, lyricist } = options;
    const capos = staves.flatMap(({ partName, options: { capo } }) => {
      if (capo === 0) return [];
      return capo === options.capo || !partName ? `Capo ${capo}` : `${partName}: capo ${capo}`;
    });
    const left = [lyricist && `Words: ${lyricist}`, ...new Set(capos)];
    const right = [composer && (lyricist ? `Music: ${composer}` : composer)];
    const words = [title, subtitle, artist, ...left, ...right];
    if (!words.some(Boolean)) return [];
    const block = this.remember(`title ${JSON.stringify(words)}`, () => {
      const { fonts } = this;
      const { room } = this.paper;
      const pen = new Pen();
      const put = (y: number, text: string | undefined, kind: TextFormat, align: number): number => {
        if (!text) return y;
        const stamp = paragraph(fonts, text, kind, align === 0.5 ? room : room * 0.48, align);
        const baseline = y + Math.max(kind.size * 0.75, -stamp.box.top);
        pen.stamp(stamp, (room - stamp.width) * align, baseline);
        return baseline + Math.max(kind.size * 0.25, stamp.box.bottom) + 6;
      };
      let y = put(0, title, { role: "title", style: fonts.displayStyle("bold"), size: 42 }, 0.5);
      y = put(y, subtitle, { role: "subtitle", style: fonts.displayStyle("regular"), size: 26 }, 0.5);
      y = put(y, artist, { role: "artist", style: fonts.displayStyle("regular"), size: 24 }, 0.5);
      const credit: TextFormat = { role: "credit", style: fonts.displayStyle("regular"), size: 21 };
      left.reduce((top: number, text) => put(top, text, credit, 0), y + 4);
      right.reduce((top: number, text) => put(top, text, credit, 1), y + 4);
      return stampBlock(this.paper, pen.toStamp(), 0);
    });
    return [this.item(block, "title")];
  }

  /** Rows of chord diagrams, centred. */
  shapes(shapes: readonly ChordShape[]): PageItem[] {
    const { room } = this.paper;
    const rows: { shape: ChordShape; stamp: Stamp; x: number }[][] = [];
    let x = Infinity;
    for (const shape of shapes) {
      const stamp = this.fonts.cached(`diagram ${shape.chord.name} ${shape.frets.join()}`, () =>
        chordDiagram(this.fonts, shape.chord, shape.frets),
      );
      const width = stamp.box.right - stamp.box.left;
      if (x + width > room) {
        rows.push([]);
        x = 0;
      }
      rows.at(-1)?.push({ shape, stamp, x: x - stamp.box.left });
      x += width + DIAGRAM_GAP;
    }
    return rows.map((row) => {
      const key = JSON.stringify(row.map(({ shape }) => [shape.chord.name, shape.frets, shape.place]));
      const block = this.remember(key, () => {
        const pen = new Pen();
        for (const one of row) pen.stamp(one.stamp, one.x, 0, one.shape.place);
        const stamp = pen.toStamp();
        return stampBlock(this.paper, shifted(stamp, Math.max(0, room - stamp.width) / 2, 0));
      });
      return this.item(block, "title");
    });
  }

  /** The name of a section that starts with text. */
  heading(name: string): PageItem {
    const block = this.remember(`heading ${name}`, () =>
      stampBlock(this.paper, sectionStamp(this.fonts, name, this.paper.room), 0, 6),
    );
    return this.item(block, "heading");
  }

  /** An item for each row of a line of text, so that a page can end between them. */
  text(line: TextLine): readonly PageItem[] {
    let items = this.lines.get(line);
    if (!items) this.lines.set(line, (items = this.setText(line)));
    return items;
  }

  /** The copyright on the first page, and the number on the others. */
  footer(page: number, copyright: string | undefined): Block | undefined {
    const text = page > 1 ? String(page) : copyright;
    if (!text) return undefined;
    return this.remember(`foot ${page} ${text}`, () => {
      const { room, scale, marginBottom: footer } = this.paper;
      const kind: TextFormat = {
        role: page > 1 ? "page-number" : "copyright",
        style: "regular",
        size: (page > 1 ? 9.5 : 8) / scale,
      };
      const stamp = paragraph(this.fonts, text, kind, room, 0.5);
      return stampBlock({ ...this.paper, maxHeight: footer - 18 }, shifted(stamp, (room - stamp.width) / 2, 0));
    });
  }

  private setText({ text, style, place, gap }: TextLine): PageItem[] {
    const { fonts, paper } = this;
    const words = (): Stamp[] =>
      wrapText(fonts, text, TEXT, paper.room).map((row) => fonts.words(row, TEXT.role, TEXT.style, TEXT.size));
    const rows =
      style === "heading"
        ? [sectionStamp(fonts, text, paper.room)]
        : style === "grid"
          ? gridRows(fonts, text, paper.room)
          : words();
    return rows.map((row, index) => {
      const pen = new Pen();
      pen.stamp(row, 0, 0, place);
      const kind = style === "heading" ? "heading" : gap && index === 0 ? "paragraph" : "text";
      return { block: stampBlock(paper, pen.toStamp(), -19, 7), kind, grid: style === "grid" };
    });
  }

  /** The same item for the same block, so that its page is seen to be unchanged. */
  private item(block: Block, kind: PageItem["kind"]): PageItem {
    let item = this.items.get(block);
    if (!item) this.items.set(block, (item = { block, kind }));
    return item;
  }

  private remember(key: string, make: () => Block): Block {
    let block = this.blocks.get(key);
    if (!block) {
      if (this.blocks.size >= 10_000) this.blocks.clear();
      this.blocks.set(key, (block = make()));
    }
    return block;
  }
}
