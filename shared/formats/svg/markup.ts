// The pieces of markup that an SVG file shares with the SVG from which a PDF is made.
import { printableText, type Drawing, type Page } from "../../engrave/index.ts";

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Makes printable text safe in an element or an attribute. */
export const escapeXml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => ENTITIES[character] as string);

/** A length, to a hundredth of a point. */
export const rounded = (length: number): number => Math.round(length * 100) / 100;

/** Each block of a page as a group, at its place. */
export const blockGroups = (page: Page, draw: (drawing: Drawing) => string): string =>
  page.blocks
    .map(({ block, x, y }) => `<g transform="translate(${rounded(x)} ${rounded(y)})">${draw(block.draw())}</g>`)
    .join("\n");

/** A whole SVG document whose unit is the point. */
export function svgDocument(page: Page, body: string, title = ""): string {
  const [width, height] = [rounded(page.width), rounded(page.height)];
  const spaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';
  const size = `width="${width}pt" height="${height}pt" viewBox="0 0 ${width} ${height}"`;
  const heading = title && `<title>${escapeXml(printableText(title))}</title>\n`;
  return `<svg ${spaces} ${size} xml:space="preserve">\n${heading}${body}\n</svg>\n`;
}
