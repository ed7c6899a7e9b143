// Sets a paragraph of a Word file in lines, as Word would on a page wide enough for none to wrap.
import { children, rawText, type Element } from "../../musicxml/read/xml.ts";
import type { Glyph } from "../glyphs.ts";
import type { RunStyle, Styles } from "./styles.ts";

/** Its `x` is from the left of the column or cell. */
export type LineGlyph = Omit<Glyph, "y">;

/** What tracked changes took out, and the second copy of a drawing. */
const NOT_SHOWN = /^(?:w:del|w:moveFrom|mc:Fallback)$/;

/** The outermost elements with such a name, wherever links, fields and controls have put them. */
export const within = (parent: Element | undefined, name: RegExp): Element[] =>
  children(parent).flatMap((one) => (name.test(one.name) ? [one] : NOT_SHOWN.test(one.name) ? [] : within(one, name)));

/** `width` is that of its column or cell. */
export function setParagraph(paragraph: Element, styles: Styles, width: number): LineGlyph[][] {
  const { indent, firstIndent, tabs, alignment } = styles.ofParagraph(paragraph);
  const lines: LineGlyph[][] = [];
  let line: LineGlyph[] = [];
  let x = indent + firstIndent;

  const endLine = (): void => {
    const shift = alignment * Math.max(0, width - x);
    lines.push(shift > 0 ? line.map((glyph) => ({ ...glyph, x: glyph.x + shift })) : line);
    [line, x] = [[], indent];
  };
  const write = (text: string, { font, size, letterSpace }: RunStyle): void => {
    for (const character of text) {
      if (character === "\t") {
        const stop = tabs.find((one) => one > x + 0.01) ?? (x < indent ? indent : undefined);
        x = stop ?? (Math.floor((x + 0.01) / styles.defaultTab) + 1) * styles.defaultTab;
        continue;
      }
      const advance = font.widthOf(character) * size + letterSpace;
      if (character !== "\u00ad") line.push({ text: character, x, width: advance, size, isFixed: font.isFixed });
      x += advance;
    }
  };

  for (const run of within(paragraph, /^w:r$/)) {
    const style = styles.ofRun(run, paragraph);
    for (const item of style.isHidden ? [] : children(run)) {
      if (item.name === "w:t") write(rawText(item), style);
      else if (item.name === "w:tab") write("\t", style);
      else if (item.name === "w:noBreakHyphen") write("-", style);
      else if (item.name === "w:br" || item.name === "w:cr") endLine();
    }
  }
  endLine();
  return lines;
}
