import { fontFamily, printableText, type Fonts, type Page, type TextOperation } from "../../engrave/index.ts";
import { placeCharacters } from "./characters.ts";
import { blockGroups, svgDocument, escapeXml, rounded } from "./markup.ts";
import { pathElements } from "./paths.ts";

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

  const blocks = blockGroups(page, ({ operations }) => {
    const lettering = operations.map((each) => (each.kind === "path" ? "" : shapesOf(each) + wordsOf(each)));
    return pathElements(operations) + lettering.join("");
  });
  const paper = '<rect width="100%" height="100%" fill="#fff"/>';
  return svgDocument(page, `<defs>\n${[...outlines.values()].join("\n")}\n</defs>\n${paper}\n${blocks}`, title);
}
