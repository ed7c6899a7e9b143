// A Word file as the chord sheet that it shows. A converter to HTML will not do: it drops the fonts, indents and tab
// stops that put a chord over its syllable.
import { cheapest, groupBy, maxOf, range, sumOf } from "../../../util/lists.ts";
import { Losses, type WrittenText } from "../../losses.ts";
import { child, children, numberIn, rawText, type Element } from "../../musicxml/read/xml.ts";
import { Refusal } from "../../refusal.ts";
import { checkGlyphCount, rowsOf } from "../glyphs.ts";
import { sheetOf } from "../sheet.ts";
import { openWordFile } from "./archive.ts";
import { setParagraph, within, type LineGlyph } from "./paragraph.ts";
import { pointsOf, Styles } from "./styles.ts";

type Lines = LineGlyph[][];

/** Lines are numbered, not measured. This keeps those of the largest font apart. */
const LINE_HEIGHT = 10_000;
/** In points, how much more room than usual between two paragraphs stands for an empty line. */
const STANZA_GAP = 6;

/** The width of a column of text. */
function columnWidth(section: Element | undefined): number {
  const length = (name: string, attribute: string): number => pointsOf(child(section, name)?.attributes[attribute]);
  const width = (length("w:pgSz", "w:w") || 468) - length("w:pgMar", "w:left") - length("w:pgMar", "w:right");
  return width / (numberIn(child(section, "w:cols")?.attributes["w:num"]) || 1);
}

/** Cells of many lines are columns, read one after another. Others stay side by side, as chords over syllables. */
function setTableRow(row: Element, grid: readonly number[], styles: Styles, width: number): Lines {
  let [column, x] = [0, 0];
  const cells = within(row, /^w:tc$/).map((cell, _, all) => {
    const properties = child(cell, "w:tcPr");
    const span = numberIn(child(properties, "w:gridSpan")?.attributes["w:val"]) ?? 1;
    const own = sumOf(grid.slice(column, (column += span)), (one) => one) || width / all.length;
    const lines = setBlocks(cell, styles, own);
    const left = x;
    x += Math.max(
      own,
      maxOf(lines.flat(), (glyph) => glyph.x + glyph.width),
    );
    return { left, lines };
  });
  const height = maxOf(cells, ({ lines }) => lines.length);
  if (height > 2) return cells.flatMap(({ lines }) => [...lines, []]);
  return range(0, height).map((at) =>
    cells.flatMap(({ left, lines }) => (lines[at] ?? []).map((glyph) => ({ ...glyph, x: glyph.x + left }))),
  );
}

/** The paragraphs and tables of the body, a cell or a text box. */
function setBlocks(parent: Element | undefined, styles: Styles, width: number): Lines {
  const blocks = within(parent, /^w:(?:p|tbl)$/);
  const spacing = blocks.map((block) => styles.ofParagraph(block));
  const gaps = spacing.map(({ spaceBefore }, at) => Math.max(spaceBefore, spacing[at - 1]?.spaceAfter ?? 0));
  const [usualGap = 0] = cheapest([[], ...groupBy(gaps, (gap) => gap).values()], ({ length }) => -length);
  return blocks.flatMap((block, at) => {
    if (block.name === "w:tbl") {
      const grid = children(child(block, "w:tblGrid")).map(({ attributes }) => pointsOf(attributes["w:w"]));
      return within(block, /^w:tr$/).flatMap((row) => setTableRow(row, grid, styles, width));
    }
    const lines = setParagraph(block, styles, width);
    // A stanza may be one paragraph, with a break after each line.
    const isApart = (gaps[at] ?? 0) >= (lines.length > 2 ? 0 : usualGap) + STANZA_GAP;
    const boxes = within(block, /^w:txbxContent$/).flatMap((box) => [[], ...setBlocks(box, styles, width)]);
    return [...(isApart ? [[]] : []), ...lines, ...boxes];
  });
}

/** It throws a `Refusal` if the file is no whole .docx, has no text or is past a limit. */
export function readWord(bytes: Uint8Array): WrittenText {
  const parts = openWordFile(bytes);
  const body = child(parts.document, "w:body");
  checkGlyphCount(sumOf(within(body, /^w:t$/), (text) => rawText(text).length));
  const lines = setBlocks(body, new Styles(parts), columnWidth(child(body, "w:sectPr")));
  const rows = rowsOf(lines.flatMap((line, at) => line.map((glyph) => ({ ...glyph, y: at * LINE_HEIGHT }))));
  if (rows.length === 0) throw new Refusal("this Word file has no text; a picture of a song cannot be read");
  const losses = new Losses();
  losses.add("pictures were left out", within(body, /^(?:a:blip|v:imagedata)$/).length);
  losses.add("footnotes and comments were left out", within(body, /^w:(?:footnote|endnote|comment)Reference$/).length);
  losses.add("headers and footers were left out", within(body, /^w:(?:header|footer)Reference$/).length);
  losses.add("signs from symbol fonts were left out", within(body, /^w:sym$/).length);
  return { text: sheetOf([rows], LINE_HEIGHT), warnings: losses.warnings };
}
