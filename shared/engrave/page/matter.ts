// The blocks that are not music: the title, chord diagrams, lines of text and the foot of a page.
import type { ChordShape, Score, TextLine } from "../../score/model.ts";

import { chordDiagram } from "../ink/chord-diagram.ts";
import type { Face } from "../ink/face.ts";
import { paragraph, shifted, wrap, type Lettered } from "../ink/paragraph.ts";
import { Pen, type Stamp } from "../ink/pen.ts";
import { sectionStamp } from "../measure/signs.ts";
import type { Block } from "../pages.ts";
import type { Strip } from "./breaks.ts";
import { stampBlock, type Paper } from "./paper.ts";

const TEXT: Lettered = { role: "text", style: "regular", size: 21 };
/** The width of one column of text that was laid out in columns. */
const GRID_COLUMN = 11.5;
/** What is set in one piece: anything between spaces that has no part of a rule in it, else a word or one sign. */
const GRID_PIECE = /(?<!\S)(?!\S*(?:\||[-=_.~*]{2}))\S{1,24}(?!\S)|[\p{L}\p{M}\p{N}#'’]{1,24}|\S/gu;
const DIAGRAM_GAP = 28;

/** Sets each character of a line in its column, as it was typed. */
function gridRows(face: Face, text: string, room: number): Stamp[] {
  const letters = [...text.trimEnd()];
  const pitch = Math.max(GRID_COLUMN * 0.7, Math.min(GRID_COLUMN, room / (letters.length + 1)));
  const size = Math.round((TEXT.size * 0.9 * pitch) / GRID_COLUMN);
  const rows: Stamp[] = [];
  let pen = new Pen();
  let [origin, edge] = [0, 0];
  for (const { 0: word, index } of text.matchAll(GRID_PIECE)) {
    const stamp = face.words(word, TEXT.role, TEXT.style, size);
    const inset = word.length === 1 ? Math.max(0, pitch - stamp.width) / 2 : 0;
    let x = Math.max(edge - Math.min(0, stamp.box.left), (index - origin) * pitch + inset);
    if (x + stamp.width > room && x > 0) {
      rows.push(pen.lift());
      [pen, origin, x] = [new Pen(), index, 0];
    }
    pen.stamp(stamp, x, 0);
    edge = x + Math.max(stamp.width, stamp.box.right) + (text[index + word.length] === " " ? size / 4 : 0);
  }
  return [...rows, pen.lift()];
}

/** Makes these blocks for one face and paper, and gives the same ones again while their words are the same. */
export class Matter {
  private readonly face: Face;
  private readonly paper: Paper;
  private readonly lines = new WeakMap<TextLine, readonly Strip[]>();
  private readonly strips = new WeakMap<Block, Strip>();
  private readonly known = new Map<string, Block>();

  constructor(face: Face, paper: Paper) {
    this.face = face;
    this.paper = paper;
  }

  /** The title, subtitle and credits, if there are any. */
  title({ options, staves }: Score): Strip[] {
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
      const { face } = this;
      const { room } = this.paper;
      const pen = new Pen();
      const put = (y: number, text: string | undefined, kind: Lettered, align: number): number => {
        if (!text) return y;
        const stamp = paragraph(face, text, kind, align === 0.5 ? room : room * 0.48, align);
        const baseline = y + Math.max(kind.size * 0.75, -stamp.box.top);
        pen.stamp(stamp, (room - stamp.width) * align, baseline);
        return baseline + Math.max(kind.size * 0.25, stamp.box.bottom) + 6;
      };
      let y = put(0, title, { role: "title", style: face.display("bold"), size: 42 }, 0.5);
      y = put(y, subtitle, { role: "subtitle", style: face.display("regular"), size: 26 }, 0.5);
      y = put(y, artist, { role: "artist", style: face.display("regular"), size: 24 }, 0.5);
      const credit: Lettered = { role: "credit", style: face.display("regular"), size: 21 };
      left.reduce((top: number, text) => put(top, text, credit, 0), y + 4);
      right.reduce((top: number, text) => put(top, text, credit, 1), y + 4);
      return stampBlock(this.paper, pen.lift(), 0);
    });
    return [this.strip(block, "title")];
  }

  /** Rows of chord diagrams, centred. */
  shapes(shapes: readonly ChordShape[]): Strip[] {
    const { room } = this.paper;
    const rows: { shape: ChordShape; stamp: Stamp; x: number }[][] = [];
    let x = Infinity;
    for (const shape of shapes) {
      const stamp = this.face.remember(`diagram ${shape.chord.name} ${shape.frets.join()}`, () =>
        chordDiagram(this.face, shape.chord, shape.frets),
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
        const stamp = pen.lift();
        return stampBlock(this.paper, shifted(stamp, Math.max(0, room - stamp.width) / 2, 0));
      });
      return this.strip(block, "title");
    });
  }

  /** The name of a section that starts with text. */
  heading(name: string): Strip {
    const block = this.remember(`heading ${name}`, () =>
      stampBlock(this.paper, sectionStamp(this.face, name, this.paper.room), 0, 6),
    );
    return this.strip(block, "heading");
  }

  /** A strip for each row of a line of text, so that a page can end between them. */
  text(line: TextLine): readonly Strip[] {
    let strips = this.lines.get(line);
    if (!strips) this.lines.set(line, (strips = this.setText(line)));
    return strips;
  }

  /** The copyright on the first page, and the number on the others. */
  foot(page: number, copyright: string | undefined): Block | undefined {
    const text = page > 1 ? String(page) : copyright;
    if (!text) return undefined;
    return this.remember(`foot ${page} ${text}`, () => {
      const { room, scale, foot } = this.paper;
      const kind: Lettered = {
        role: page > 1 ? "page-number" : "copyright",
        style: "regular",
        size: (page > 1 ? 9.5 : 8) / scale,
      };
      const stamp = paragraph(this.face, text, kind, room, 0.5);
      return stampBlock({ ...this.paper, tallest: foot - 18 }, shifted(stamp, (room - stamp.width) / 2, 0));
    });
  }

  private setText({ text, style, place, gap }: TextLine): Strip[] {
    const { face, paper } = this;
    const words = (): Stamp[] =>
      wrap(face, text, TEXT, paper.room).map((row) => face.words(row, TEXT.role, TEXT.style, TEXT.size));
    const rows =
      style === "heading"
        ? [sectionStamp(face, text, paper.room)]
        : style === "grid"
          ? gridRows(face, text, paper.room)
          : words();
    return rows.map((row, index) => {
      const pen = new Pen();
      pen.stamp(row, 0, 0, place);
      const kind = style === "heading" ? "heading" : gap && index === 0 ? "paragraph" : "text";
      return { block: stampBlock(paper, pen.lift(), -19, 7), kind, grid: style === "grid" };
    });
  }

  /** The same strip for the same block, so that its page is seen to be unchanged. */
  private strip(block: Block, kind: Strip["kind"]): Strip {
    let strip = this.strips.get(block);
    if (!strip) this.strips.set(block, (strip = { block, kind }));
    return strip;
  }

  private remember(key: string, make: () => Block): Block {
    let block = this.known.get(key);
    if (!block) {
      if (this.known.size >= 10_000) this.known.clear();
      this.known.set(key, (block = make()));
    }
    return block;
  }
}
