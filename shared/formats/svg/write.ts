import {
  fontFamily,
  printableText,
  type Fonts,
  type Page,
  type TextOperation,
  type Typeface,
} from "../../engrave/index.ts";
import { placeCharacters } from "./characters.ts";
import { blockGroups, svgDocument, escapeXml, rounded } from "./markup.ts";
import { pathElements } from "./paths.ts";

/** A page as an SVG document that needs no font: each character is an outline, defined once. */
export function writeSvg(page: Page, fonts: Fonts, title?: string): string {
  const outlines = new Map<string, string>();

  function outline(character: string, { font, size }: TextOperation, face: Typeface): string {
    const codePoint = character.codePointAt(0) ?? 0;
    const id = `${font}-${codePoint.toString(16)}-${rounded(size)}`;
    if (outlines.has(id)) return id;
    const scale = +(size / 1000).toFixed(6);
    outlines.set(id, `<path id="${id}" transform="scale(${scale})" d="${face.outline(codePoint)}"/>`);
    return id;
  }

  function shapesOf(lettering: TextOperation): string {
    const shapes = placeCharacters(lettering, fonts).map(({ character, x, face }) => {
      if (character === " ") return "";
      const at = `x="${rounded(x)}" y="${rounded(lettering.y)}"`;
      if (face) return `<use xlink:href="#${outline(character, lettering, face)}" ${at}/>`;
      // The viewer may have a font that we lack.
      const style = `font-family="${escapeXml(fontFamily("system"))}" font-size="${rounded(lettering.size)}"`;
      return `<text ${at} ${style}>${escapeXml(character)}</text>`;
    });
    return shapes.join("");
  }

  /** Unseen, over the outlines, so that words can be searched for, copied and read aloud. */
  function wordsOf({ kind, text, font, size, x, y }: TextOperation): string {
    if (kind !== "text") return "";
    const place = `x="${rounded(x)}" y="${rounded(y)}" textLength="${rounded(fonts.measure(text, font, size).width)}"`;
    return `<text ${place} font-size="${rounded(size)}" fill-opacity="0">${escapeXml(printableText(text))}</text>`;
  }

  const blocks = blockGroups(page, ({ operations }) => {
    const lettering = operations.map((each) => (each.kind === "path" ? "" : shapesOf(each) + wordsOf(each)));
    return pathElements(operations) + lettering.join("");
  });
  const paper = '<rect width="100%" height="100%" fill="#fff"/>';
  return svgDocument(page, `<defs>\n${[...outlines.values()].join("\n")}\n</defs>\n${paper}\n${blocks}`, title);
}
