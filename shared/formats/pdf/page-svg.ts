// The form of SVG from which a PDF is made. svg-to-pdfkit costs by the element, the number and the glyph, so it has few.
import { printableText, type Drawing, type FontName, type Fonts, type Page } from "../../engrave/index.ts";
import type { TextOperation } from "../../engrave/index.ts";
import { groupBy } from "../../util/lists.ts";
import { placeCharacters } from "../svg/characters.ts";
import { blockGroups, rounded, svgDocument } from "../svg/markup.ts";
import { pathElements } from "../svg/paths.ts";
import type { EmbeddedFont } from "./font.ts";

/** Characters that follow each other by their font's own widths. */
type Run = Pick<TextOperation, "text" | "font" | "size" | "x" | "y">;

/** Printed in place of a character that no font has. */
const STAND_IN = { font: "academico", text: "?" } as const;
const UPRIGHT_LINE = /([ML]([-\d.]+) [-\d.]+)L\2 (?=[-\d.]+[A-Z"])/g;
const LEVEL_LINE = /([ML][-\d.]+ ([-\d.]+))L([-\d.]+) \2(?=[A-Z"])/g;

/** Leaves out the coordinate that an upright or level line would repeat. Stems and staves are most of a page. */
const withShortLines = (paths: string): string => paths.replace(UPRIGHT_LINE, "$1V").replace(LEVEL_LINE, "$1H$3");

/** Lettering is one run, unless it was measured by other widths than those of the fonts that print it. */
function runsOf(lettering: TextOperation, fonts: Fonts): Run[] {
  const { font, size, x, y } = lettering;
  const text = printableText(lettering.text);
  if (font !== "system" && [...text].every((character) => fonts.fontWith(character, font)))
    return text ? [{ text, font, size, x, y }] : [];
  return placeCharacters(lettering, fonts)
    .filter(({ character, font }) => font !== undefined || character !== " ")
    .map(({ character, x, font }) => ({ size, x, y, ...(font ? { font, text: character } : STAND_IN) }));
}

/** One element for each font and size. */
function textElements({ operations }: Drawing, fonts: Fonts, embed: (font: FontName) => EmbeddedFont): string {
  const runs: Run[] = [];
  for (const each of operations) if (each.kind !== "path" && !each.shaping) runs.push(...runsOf(each, fonts));
  const byStyle = groupBy(runs, ({ font, size }) => `${font} ${rounded(size)}`);
  const elements = [...byStyle.values()].map((batch) => {
    const first = batch[0] as Run;
    const font = embed(first.font);
    const along = (axis: "x" | "y"): string => batch.map((run) => rounded(run[axis])).join(" ");
    const codes = batch.map(({ text }) => font.codesOf(text)).join(" ");
    const style = `font-family="${font.id}" font-size="${rounded(first.size)}"`;
    return `<text ${style} x="${along("x")}" y="${along("y")}">${codes}</text>`;
  });
  return elements.join("");
}

/**
 * A page for `pageContent`, which needs no font to read it: a `font-family` is the PDF's own name for a font, and each
 * word of a `text` is the glyph codes of one run, which has one position. Shaped text is left out.
 */
export function pageSvg(page: Page, fonts: Fonts, embed: (font: FontName) => EmbeddedFont): string {
  const blocks = blockGroups(
    page,
    (drawing) => withShortLines(pathElements(drawing.operations)) + textElements(drawing, fonts, embed),
  );
  return svgDocument(page, blocks);
}
