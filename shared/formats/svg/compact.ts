// The form of SVG from which a PDF is made.
import type { Drawing, FontName, Fonts, Page } from "../../engrave/index.ts";
import { placeCharacters } from "./characters.ts";
import { blockGroups, escapeXml, rounded, svgDocument } from "./markup.ts";
import { pathElements } from "./paths.ts";

/** Printed in place of a character that no font has. */
const STAND_IN = { font: "academico", character: "?" } as const;

interface Batch {
  text: string;
  readonly xs: number[];
  readonly ys: number[];
}

function textElements({ operations }: Drawing, fonts: Fonts): string {
  const batches = new Map<string, Batch>();
  const add = (character: string, font: FontName, size: number, x: number, y: number): void => {
    const style = `font-family="${font}" font-size="${rounded(size)}"`;
    const batch = batches.get(style) ?? { text: "", xs: [], ys: [] };
    batches.set(style, batch);
    batch.text += character;
    batch.xs.push(rounded(x));
    batch.ys.push(rounded(y));
  };
  for (const operation of operations) {
    if (operation.kind === "path") continue;
    const { font, size, y } = operation;
    for (const { character, x, face } of placeCharacters(operation, fonts)) {
      if (face) add(character, font, size, x, y);
      else if (character !== " ") add(STAND_IN.character, STAND_IN.font, size, x, y);
    }
  }
  return [...batches]
    .map(
      ([style, { text, xs, ys }]) => `<text ${style} x="${xs.join(" ")}" y="${ys.join(" ")}">${escapeXml(text)}</text>`,
    )
    .join("");
}

/**
 * A page in as few elements as will do, since turning SVG into PDF costs by the element. Every character has its own
 * position, and each `font-family` is a `FontName` that the reader must supply.
 */
export const compactSvg = (page: Page, fonts: Fonts): string =>
  svgDocument(
    page,
    blockGroups(page, (drawing) => pathElements(drawing.operations) + textElements(drawing, fonts)),
  );
