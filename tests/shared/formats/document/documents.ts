// Writes a chord sheet as people do in a word processor: as a .docx or a PDF file, with each chord over its letter.
import { strToU8, zipSync } from "fflate";
import PDFDocument from "pdfkit";

export type Measure = (text: string) => number;

export const SIZE = 11;

export function measureOf(font: string): Measure {
  const pdf = new PDFDocument().font(font).fontSize(SIZE);
  return (text) => pdf.widthOfString(text);
}

/** Types a line of chords again, with the spaces that bring each nearest to its letter in this font. */
export function respaced(chords: string, words: string, measure: Measure): string {
  let line = "";
  for (const { 0: chord, index } of chords.matchAll(/\S+/g)) {
    const x = measure(words.slice(0, index).padEnd(index, "n"));
    line += " ".repeat(Math.max(line ? 1 : 0, Math.round((x - measure(line)) / measure(" ")))) + chord;
  }
  return line;
}

export async function pdfOf(
  draw: (pdf: PDFKit.PDFDocument) => void,
  options?: PDFKit.PDFDocumentOptions,
): Promise<Uint8Array> {
  const pdf = new PDFDocument(options).fontSize(SIZE);
  draw(pdf);
  pdf.end();
  const chunks: Buffer[] = [];
  for await (const chunk of pdf) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}

export function drawLines(pdf: PDFKit.PDFDocument, lines: readonly string[], x = 50, y = 60): void {
  lines.forEach((line, at) => pdf.text(line, x, y + 14 * at, { lineBreak: false }));
}

export const run = (text: string, properties = ""): string =>
  `<w:r><w:rPr>${properties}</w:rPr><w:t xml:space="preserve">${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</w:t></w:r>`;

export const paragraphs = (lines: readonly string[]): string => lines.map((line) => `<w:p>${run(line)}</w:p>`).join("");

export function docxOf(body: string, font: string): Uint8Array {
  const part = (root: string, content: string): Uint8Array =>
    strToU8(`<w:${root} xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">${content}</w:${root}>`);
  const normal = `<w:rPr><w:rFonts w:ascii="${font}"/><w:sz w:val="${2 * SIZE}"/></w:rPr>`;
  return zipSync({
    "[Content_Types].xml": strToU8("<Types/>"),
    "word/document.xml": part("document", `<w:body>${body}</w:body>`),
    "word/styles.xml": part(
      "styles",
      `<w:style w:type="paragraph" w:default="1" w:styleId="Normal">${normal}</w:style>`,
    ),
  });
}
