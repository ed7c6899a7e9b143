// Shaped text in a PDF. Its glyphs do not say which characters they stand for, so they are drawn as outlines, and the
// characters lie unseen over them, to be searched for and copied.
import { traceOutline, type FontName, type TextOperation } from "../../engrave/index.ts";
import { rounded } from "../svg/markup.ts";

const UNSEEN_TEXT = "3 Tr";
/** Holds any outline, whose size is 1000. */
const GLYPH_BOUNDS = [-3000, -3000, 15000, 3000];

/** The commands that fill an outline. A PDF has only cubic curves. */
function fillCommands(outline: string): string {
  const commands: string[] = [];
  let [lastX, lastY] = [0, 0];
  const add = (command: string, points: number[]): void => {
    commands.push([...points.map(rounded), command].join(" "));
    [lastX = 0, lastY = 0] = points.slice(-2);
  };
  traceOutline(outline, {
    moveTo: (...points) => add("m", points),
    lineTo: (...points) => add("l", points),
    bezierCurveTo: (...points) => add("c", points),
    quadraticCurveTo: (cx, cy, x, y) =>
      add("c", [(lastX + 2 * cx) / 3, (lastY + 2 * cy) / 3, (x + 2 * cx) / 3, (y + 2 * cy) / 3, x, y]),
    closePath: () => add("h", []),
  });
  return `${commands.join("\n")}\nf`;
}

/** Writes the shaped text of one document, which holds each glyph's outline once. */
export class ShapedText {
  private readonly forms = new Map<string, PDFKit.PDFKitReference>();

  /** `useFont` gives the name under which the document has a font. */
  constructor(
    private readonly document: PDFKit.PDFDocument,
    private readonly useFont: (font: FontName) => string,
  ) {}

  /** On the current page, in a block whose corner is at `left` and `top`. */
  write({ text, font, size, x, y, shaping }: TextOperation, left: number, top: number): void {
    if (!shaping) return;
    const { document } = this;
    const scale = +(size / 1000).toFixed(6);
    for (const glyph of shaping.glyphs) {
      const place = [left + x + glyph.x * size, top + y + glyph.y * size].map(rounded).join(" ");
      document.addContent(
        `q ${scale} 0 0 ${scale} ${place} cm /${this.form(`${font}-${glyph.id}`, glyph.outline)} Do Q`,
      );
    }
    // A reader expects characters as they stand from left to right.
    const characters = shaping.rightToLeft ? [...text].reverse().join("") : text;
    document.save().font(this.useFont(font), size).addContent(UNSEEN_TEXT);
    const stretch = (shaping.width * size) / document.widthOfString(characters);
    document.transform(stretch || 1, 0, 0, 1, left + x, top + y);
    document.text(characters, 0, 0, { lineBreak: false, baseline: "alphabetic" }).restore();
  }

  private form(name: string, outline: string): string {
    let form = this.forms.get(name);
    if (!form) {
      form = this.document.ref({ Type: "XObject", Subtype: "Form", BBox: GLYPH_BOUNDS });
      form.end(fillCommands(outline));
      this.forms.set(name, form);
    }
    (this.document.page.xobjects as Record<string, unknown>)[name] = form;
    return name;
  }
}
