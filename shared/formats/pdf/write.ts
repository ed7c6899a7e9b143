// A page's paths are drawn as SVG, which is turned into commands, perhaps on another thread. Those and the commands of
// its lettering are added to the document.
import {
  forgetDrawings,
  printableText,
  type FontName,
  type Fonts,
  type Page,
  type Typeface,
} from "../../engrave/index.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
import type { PdfThread } from "../export/platform.ts";
import { concatBytes } from "../text/bytes.ts";
import { Document } from "./document.ts";
import { EmbeddedFont } from "./font.ts";
import { PageLettering } from "./lettering.ts";
import { loadPageContent } from "./load-page-content.ts";
import { addNavigation } from "./navigation.ts";
import { PageSvg } from "./page-svg.ts";
import { ShapedText } from "./shaped-text.ts";

declare function setTimeout(callback: () => void): void;

interface PdfOptions {
  readonly title?: string;
  readonly author?: string;
  readonly thread?: PdfThread;
  /** Called after each page, with how many are done and how many there are. */
  readonly onPage?: (done: number, total: number) => void;
}

interface DrawnPage {
  readonly page: Page;
  readonly paths: Promise<string> | string;
  readonly lettering: PageLettering;
}

/**
 * How many pages are drawn before the first is added, which keeps a thread busy. It is the same with no thread,
 * since the order of drawing and adding decides the numbers of glyphs, and so the bytes.
 */
const PAGES_AHEAD = 16;

function openDocument({ title, author }: PdfOptions): Document {
  const document = new Document({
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

/** Pages as a vector PDF with its fonts embedded and its words searchable. Only a few are held uncompressed. */
export async function writePdf(pages: readonly Page[], fonts: Fonts, options: PdfOptions = {}): Promise<Uint8Array> {
  const pageContent = options.thread?.pageContent ?? (await loadPageContent());
  const document = openDocument(options);
  const chunks: Uint8Array[] = [];
  const ended = new Promise((resolve, reject) => {
    // A copy, since a chunk may be a small part of a large buffer.
    document.on("data", (chunk: Uint8Array) => chunks.push(new Uint8Array(chunk)));
    document.on("end", resolve);
    document.on("error", reject);
  });

  const embedded = new Map<FontName, EmbeddedFont>();
  const embed = (font: FontName): EmbeddedFont =>
    getOrAdd(embedded, font, () => new EmbeddedFont(document, font, fonts.face(font) as Typeface));
  const shapedText = new ShapedText(document, (font) => embed(font).name);

  function draw(page: Page): DrawnPage {
    const [svg, lettering] = [new PageSvg(page), new PageLettering(fonts, embed)];
    for (const { block, x, y } of page.blocks) {
      for (const each of block.draw().operations) {
        if (each.kind === "path") svg.add(each, x, y);
        else lettering.add(each, x, y);
      }
    }
    forgetDrawings();
    return { page, paths: pageContent(svg.markup()), lettering };
  }

  async function add({ page, paths, lettering }: DrawnPage): Promise<void> {
    document.addPage({ size: [page.width, page.height], margin: 0 });
    lettering.writeTo(document, shapedText);
    document.addContent(await paths).endPage();
    addNavigation(document, page);
  }

  const drawn = pages.slice(0, PAGES_AHEAD).map(draw);
  for (let done = 1; drawn.length > 0; done++) {
    await add(drawn.shift() as DrawnPage);
    options.onPage?.(done, pages.length);
    const next = pages[done + PAGES_AHEAD - 1];
    if (next) drawn.push(draw(next));
    // The compressor's memory is only given back between tasks.
    if (done % PAGES_AHEAD === 0) await new Promise<void>((resume) => setTimeout(resume));
  }
  document.end();
  await ended;
  return concatBytes(chunks);
}
