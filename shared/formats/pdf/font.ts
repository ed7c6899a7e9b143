import type { Typeface } from "../../engrave/index.ts";
import { sumOf } from "../../util/lists.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
import type { Document, DocumentFont } from "./document.ts";

/** A font for pdfkit that gives one glyph for each character, as text is measured: with no ligatures or kerning. */
function unshapedFont({ font }: Typeface): object {
  function glyphOf(character: string): { id: number; codePoints: number[]; advanceWidth: number } {
    const codePoint = character.codePointAt(0) ?? 0;
    const { id, advanceWidth } = font.glyphForCodePoint(codePoint);
    // Unseen text is stretched to fit, so even a lone accent must have a width.
    return { id, codePoints: [codePoint], advanceWidth: Math.max(advanceWidth, 1) };
  }

  function layout(text: string): object {
    const run = Array.from(text, glyphOf);
    const positions = run.map(({ advanceWidth }) => ({ xAdvance: advanceWidth, yAdvance: 0, xOffset: 0, yOffset: 0 }));
    return { glyphs: run, positions, advanceWidth: sumOf(run, ({ advanceWidth }) => advanceWidth) };
  }

  return Object.create(font, { layout: { value: layout } }) as object;
}

/** A font in one document, which holds only the glyphs that were asked for, numbered in the order of asking. */
export class EmbeddedFont {
  /** What a page's commands call it. */
  readonly id: string;
  private readonly font: DocumentFont;
  private readonly codes = new Map<string, string>();

  constructor(
    private readonly document: Document,
    readonly name: string,
    face: Typeface,
  ) {
    this.font = document.registerFont(name, unshapedFont(face) as Uint8Array).font(name)._font;
    this.id = this.font.id;
  }

  /** Four hexadecimal digits for each character. */
  codesOf(text: string): string {
    let codes = "";
    for (const character of text)
      codes += getOrAdd(this.codes, character, () => this.font.encode(character)[0].join(""));
    return codes;
  }

  /** Lets the document's current page use it. */
  addToPage(): void {
    (this.document.page.fonts as Record<string, unknown>)[this.id] = this.font.ref();
  }
}
