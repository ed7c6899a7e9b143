// The form of SVG from which a PDF is made.
import type { Drawing, Fonts, Page } from "../../engrave/index.ts";
import { groupBy } from "../../util/lists.ts";
import { placeCharacters } from "./characters.ts";
import { blockGroups, escapeXml, rounded, svgDocument } from "./markup.ts";
import { pathElements } from "./paths.ts";

/** Printed in place of a character that no font has. */
const STAND_IN = { font: "academico", character: "?" } as const;

/** One element for each font and size. */
function textElements({ operations }: Drawing, fonts: Fonts): string {
  const characters = operations.flatMap((operation) => {
    if (operation.kind === "path" || operation.shaping) return [];
    const { size, y } = operation;
    return placeCharacters(operation, fonts)
      .filter(({ character, font }) => font !== undefined || character !== " ")
      .map(({ character, x, font }) => ({ size, x, y, ...(font ? { font, character } : STAND_IN) }));
  });
  const byStyle = groupBy(characters, ({ font, size }) => `font-family="${font}" font-size="${rounded(size)}"`);
  const elements = [...byStyle].map(([style, batch]) => {
    const along = (axis: "x" | "y"): string => batch.map((one) => rounded(one[axis])).join(" ");
    const text = escapeXml(batch.map(({ character }) => character).join(""));
    return `<text ${style} x="${along("x")}" y="${along("y")}">${text}</text>`;
  });
  return elements.join("");
}

/**
 * A page in as few elements as will do, since turning SVG into PDF costs by the element. Every character has its own
 * position, and each `font-family` is a `FontName` that the reader must supply. Shaped text is left out.
 */
export function compactSvg(page: Page, fonts: Fonts): string {
  const blocks = blockGroups(page, (drawing) => pathElements(drawing.operations) + textElements(drawing, fonts));
  return svgDocument(page, blocks);
}
