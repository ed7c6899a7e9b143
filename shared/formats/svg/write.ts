import { fontFamily, printableText, type Fonts, type Page } from "../../engrave/index.ts";
import type { PlacedBlock, TextOperation } from "../../engrave/index.ts";
import { placeCharacters } from "./characters.ts";
import { decimal, escapeXml, rounded } from "./markup.ts";
import { pathData, PathElements } from "./paths.ts";

const pointAt = (x: number, y: number): string => `${decimal(x)} ${decimal(y)}`;

/** A whole SVG document whose unit is the point. */
function svgDocument(page: Page, body: string, title = ""): string {
  const [width, height] = [rounded(page.width), rounded(page.height)];
  const spaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';
  const size = `width="${width}pt" height="${height}pt" viewBox="0 0 ${width} ${height}"`;
  const heading = title && `<title>${escapeXml(printableText(title))}</title>\n`;
  return `<svg ${spaces} ${size} xml:space="preserve">\n${heading}${body}\n</svg>\n`;
}

/** A page as an SVG document that needs no font: each character is an outline, defined once. */
export function writeSvg(page: Page, fonts: Fonts, title?: string): string {
  const outlines = new Map<string, string>();

  function use(name: string, size: number, x: number, y: number, outline: () => string): string {
    const id = `${name}-${rounded(size)}`;
    if (!outlines.has(id))
      outlines.set(id, `<path id="${id}" transform="scale(${+(size / 1000).toFixed(6)})" d="${outline()}"/>`);
    return `<use xlink:href="#${id}" x="${rounded(x)}" y="${rounded(y)}"/>`;
  }

  function shapesOf(lettering: TextOperation): string {
    const { size, y, shaping } = lettering;
    if (shaping) {
      const shapes = shaping.glyphs.map((glyph) =>
        use(
          `${lettering.font}-${glyph.id}`,
          size,
          lettering.x + glyph.x * size,
          y + glyph.y * size,
          () => glyph.outline,
        ),
      );
      return shapes.join("");
    }
    const shapes = placeCharacters(lettering, fonts).map(({ character, x, font }) => {
      if (character === " ") return "";
      const [codePoint, face] = [character.codePointAt(0) ?? 0, font && fonts.face(font)];
      if (face) return use(`${font}-${codePoint.toString(16)}`, size, x, y, () => face.outline(codePoint));
      const at = `x="${rounded(x)}" y="${rounded(y)}"`;
      // The viewer may have a font that we lack.
      const style = `font-family="${escapeXml(fontFamily("system"))}" font-size="${rounded(lettering.size)}"`;
      return `<text ${at} ${style}>${escapeXml(character)}</text>`;
    });
    return shapes.join("");
  }

  /** Unseen, over the outlines, so that words can be searched for, copied and read aloud. */
  function wordsOf({ kind, text, font, size, x, y, shaping }: TextOperation): string {
    if (kind !== "text") return "";
    const width = shaping ? shaping.width * size : fonts.measure(text, font, size).width;
    const place = `x="${rounded(x)}" y="${rounded(y)}" textLength="${rounded(width)}"`;
    return `<text ${place} font-size="${rounded(size)}" fill-opacity="0">${escapeXml(printableText(text))}</text>`;
  }

  function groupOf({ block, x, y }: PlacedBlock): string {
    const paths = new PathElements();
    let lettering = "";
    for (const each of block.draw().operations) {
      if (each.kind === "path") paths.add(each, pathData(each, pointAt));
      else lettering += shapesOf(each) + wordsOf(each);
    }
    return `<g transform="translate(${pointAt(x, y)})">${paths.markup()}${lettering}</g>`;
  }

  const blocks = page.blocks.map(groupOf).join("\n");
  const paper = '<rect width="100%" height="100%" fill="#fff"/>';
  return svgDocument(page, `<defs>\n${[...outlines.values()].join("\n")}\n</defs>\n${paper}\n${blocks}`, title);
}
