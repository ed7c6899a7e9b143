// A PDF file that has text, as the chord sheet that it shows.
import { AnnotationMode, getDocument, OPS } from "unpdf/pdfjs";
import { cheapest, groupBy } from "../../../util/lists.ts";
import { checkLimit } from "../../import/limits.ts";
import { Losses, type WrittenText } from "../../losses.ts";
import { Refusal } from "../../refusal.ts";
import { checkGlyphCount, rowsOf, type Glyph, type Row } from "../glyphs.ts";
import { sheetOf } from "../sheet.ts";
import { isClef, withAccidentalsAsLetters } from "./music-signs.ts";
import { withoutRunningText } from "./running-text.ts";
import { TextState, type DrawnGlyph } from "./text-state.ts";

const MOST_PAGES = 1000;
const OPERATOR_NAMES = new Map(Object.entries<number>(OPS).map(([name, code]) => [code, name]));
/** What a font gives for a glyph that is no letter, or whose letter it does not tell. */
const NO_LETTER = /[\p{Co}\ufffd]|[^\P{Cc}\s]/u;

function refusalFor(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  const isLocked = error instanceof Error && error.name === "PasswordException";
  return new Refusal(
    isLocked ? "this PDF file has a password; save a copy without one" : "the PDF file is cut off or damaged",
  );
}

async function drawnPages(bytes: Uint8Array): Promise<DrawnGlyph[][]> {
  // PDF.js takes over the bytes that it is given. It is to decode no picture, and to print nothing.
  const task = getDocument({
    data: new Uint8Array(bytes),
    maxImageSize: 0,
    disableFontFace: true,
    isEvalSupported: false,
    verbosity: 0,
  });
  try {
    const pdf = await task.promise;
    if (pdf.numPages > MOST_PAGES) throw new Refusal("the PDF file is over the limit of 1,000 pages");
    const pages: DrawnGlyph[][] = [];
    for (let number = 1, count = 0; number <= pdf.numPages; number++) {
      const page = await pdf.getPage(number);
      const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: AnnotationMode.DISABLE });
      const fonts = page.commonObjs;
      const state = new TextState(
        (font) => (fonts.has(font) && (fonts.get(font) as { fontMatrix?: number[] }).fontMatrix?.[0]) || 0.001,
      );
      fnArray.forEach((code, at) =>
        state.run(OPERATOR_NAMES.get(code) ?? "", (argsArray[at] as unknown[] | null) ?? []),
      );
      checkGlyphCount((count += state.glyphs.length));
      pages.push(state.glyphs.filter(({ x, y, size }) => size > 0 && Number.isFinite(x + y)));
      page.cleanup();
    }
    return pages;
  } catch (error) {
    throw refusalFor(error);
  } finally {
    await task.destroy();
  }
}

/** The fonts whose letters are all equally wide. */
function fixedFonts(glyphs: readonly DrawnGlyph[]): Set<string> {
  const fonts = groupBy(
    glyphs.filter(({ text }) => /^[ -~]$/.test(text)),
    ({ font }) => font,
  );
  const isFixed = (own: readonly DrawnGlyph[]): boolean => {
    const [usual = 0, ...others] = own.map(({ width, size }) => width / size);
    return others.every((width) => Math.abs(width - usual) < 0.02);
  };
  return new Set([...fonts].filter(([, own]) => isFixed(own)).map(([font]) => font));
}

/** The glyphs that are letters, and that run the way most of the page does. */
function legible(page: readonly DrawnGlyph[], fixed: ReadonlySet<string>, losses: Losses): Glyph[] {
  const upright = cheapest([[], ...groupBy(page, ({ turns }) => turns).values()], ({ length }) => -length);
  const letters = withAccidentalsAsLetters(upright).filter(({ text }) => !NO_LETTER.test(text));
  losses.add("slanted or sideways letters were left out", page.length - upright.length);
  losses.add("signs that are not text, such as printed notes, were left out", upright.length - letters.length);
  return letters.map(({ text, x, y, width, size, font }) => ({ text, x, y, width, size, isFixed: fixed.has(font) }));
}

/** A short step among those from row to row, since many are across an empty line. */
function lineHeightOf(pages: readonly (readonly Row[])[]): number {
  const steps = pages.flatMap((rows) =>
    // The rows of two columns need not be level, so each is measured from the next that starts under it.
    rows.flatMap(({ y, words: [first] }, at) => {
      const next = rows
        .slice(at + 1, at + 4)
        .find(({ words }) => first && (words[0]?.x ?? 0) < first.x + 10 * first.size);
      return first && next && next.y - y > 0.9 * first.size ? next.y - y : [];
    }),
  );
  return steps.sort((a, b) => a - b)[Math.floor(steps.length / 4)] ?? Infinity;
}

/** It rejects with a `Refusal` if the file is scanned, locked, damaged or past a limit. */
export async function readPdf(bytes: Uint8Array): Promise<WrittenText> {
  checkLimit("unpackedBytes", bytes.length);
  if (!String.fromCharCode(...bytes.subarray(0, 1024)).includes("%PDF-"))
    throw new Refusal(bytes.length > 0 ? "this is not a PDF file" : "the file is empty");
  const losses = new Losses();
  const drawn = await drawnPages(bytes);
  const fixed = fixedFonts(drawn.flat());
  const pages = drawn.map((page) => rowsOf(legible(page, fixed, losses)));
  // A scanner may stamp its name or a number on each page.
  if (pages.every(({ length }) => length < 2))
    throw new Refusal(
      drawn.some((page) => page.filter(({ text }) => NO_LETTER.test(text)).length > page.length / 2)
        ? "the fonts of this PDF file do not say which letters they show; open the file that it was made from"
        : "this is a scanned PDF, a picture with no text to read; run text recognition (OCR) on it, or type the song",
    );
  losses.add("pages with no text, such as scans, were left out", pages.filter(({ length }) => length === 0).length);
  const lineHeight = lineHeightOf(pages);
  // The words under the bars of a staff leave gaps that look like those between columns.
  const mayHaveColumns = !drawn.some((page) => page.some(isClef));
  const text = sheetOf(withoutRunningText(pages, lineHeight), lineHeight, mayHaveColumns);
  return { text, warnings: losses.warnings };
}
