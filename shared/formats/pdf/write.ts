import PDFDocument from "pdfkit";
import svgToPdf from "svg-to-pdfkit";
import { mapDrawings, printableText, type FontName, type Fonts, type Page } from "../../engrave/index.ts";
import type { ExportOptions } from "../export/export-score.ts";
import { compactSvg } from "../svg/compact.ts";
import { concatBytes } from "../text/bytes.ts";
import { unshapedFont } from "./font.ts";
import { addNavigation } from "./navigation.ts";
import { ShapedText } from "./shaped-text.ts";

declare function setTimeout(callback: () => void): void;

interface PdfOptions extends Pick<ExportOptions, "onPage"> {
  readonly title?: string;
  readonly author?: string;
}

/** pdfkit makes a buffer of each drawing command. This gathers a page's commands into one. */
class Document extends PDFDocument {
  private commands: string[] = [];

  override addContent(command: string): this {
    this.commands.push(command);
    return this;
  }

  endPage(): void {
    super.addContent(this.commands.join("\n"));
    this.commands = [];
  }
}

function openDocument({ title, author }: PdfOptions): Document {
  const document = new Document({
    autoFirstPage: false,
    // No default font, which would be loaded though it is never used.
    font: "",
    fontLayoutCache: false,
    displayTitle: Boolean(title),
    info: {
      Creator: "Nifty",
      CreationDate: new Date(0),
      ...(title && { Title: printableText(title) }),
      ...(author && { Author: printableText(author) }),
    },
  });
  // pdfkit must have a date, but writes only what it can list. Without one, the same score gives the same bytes.
  Object.defineProperty(document.info, "CreationDate", { enumerable: false });
  return document;
}

/** Pages as a vector PDF with its fonts embedded and its words searchable. Each is compressed before the next is drawn. */
export async function writePdf(pages: readonly Page[], fonts: Fonts, options: PdfOptions = {}): Promise<Uint8Array> {
  const document = openDocument(options);
  const chunks: Uint8Array[] = [];
  const ended = new Promise((resolve, reject) => {
    document.on("data", (chunk: Uint8Array) => chunks.push(chunk));
    document.on("end", resolve);
    document.on("error", reject);
  });

  const registered = new Set<string>();
  function fontCallback(family: string): string {
    const face = registered.has(family) ? undefined : fonts.face(family as FontName);
    if (face) document.registerFont(family, unshapedFont(face) as Uint8Array);
    registered.add(family);
    return family;
  }
  function warningCallback(warning: string): never {
    throw new Error(`a page could not be drawn: ${warning}`);
  }

  const shapedText = new ShapedText(document, fontCallback);
  for (const [index, page] of pages.entries()) {
    document.addPage({ size: [page.width, page.height], margin: 0 });
    // As the blocks are drawn for the SVG, so that none is drawn twice.
    const withShapedText = mapDrawings(page, (drawing, { x, y }) => {
      for (const each of drawing.operations) if (each.kind === "text") shapedText.write(each, x, y);
      return drawing;
    });
    svgToPdf(document, compactSvg(withShapedText, fonts), 0, 0, { precision: 1, fontCallback, warningCallback });
    document.endPage();
    addNavigation(document, page);
    options.onPage?.(index + 1, pages.length);
    // The compressor's memory is only given back between tasks.
    await new Promise<void>((resume) => setTimeout(resume));
  }
  document.end();
  await ended;
  return concatBytes(chunks);
}
