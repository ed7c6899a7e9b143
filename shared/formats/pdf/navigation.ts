// A book's bookmarks, and the links of its contents.
import { printableText, type Page } from "../../engrave/index.ts";

const destinationOf = (piece: number): string => `piece-${piece + 1}`;

/** For the page that the document has just been given. */
export function addNavigation(document: PDFKit.PDFDocument, { starts = [], blocks }: Page): void {
  for (const { piece, title, y } of starts) {
    document.addNamedDestination(destinationOf(piece), "XYZ", 0, y, 0);
    document.outline.addItem(printableText(title));
  }
  for (const { link, block, x, y } of blocks)
    if (link !== undefined) document.goTo(x, y, block.width, block.height, destinationOf(link));
}
