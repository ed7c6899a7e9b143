// The glyphs and words of a page. Each has been measured and placed, so it needs only its font's codes.
import type { FontName, Fonts, TextOperation } from "../../engrave/index.ts";
import { placeCharacters } from "../svg/characters.ts";
import { decimal } from "../svg/markup.ts";
import type { Document } from "./document.ts";
import type { EmbeddedFont } from "./font.ts";
import type { ShapedText } from "./shaped-text.ts";

/** Characters that follow each other by their font's own widths. */
type Run = Pick<TextOperation, "text" | "font" | "size" | "x" | "y">;

/** Printed in place of a character that no font has. */
const STAND_IN = { font: "academico", text: "?" } as const;

function hasAll({ text, font }: TextOperation, fonts: Fonts): boolean {
  for (const character of text) if (!fonts.fontWith(character, font)) return false;
  return true;
}

/** Lettering is one run, unless it was measured by other widths than those of the fonts that print it. */
function runsOf(lettering: TextOperation, fonts: Fonts): Run[] {
  if (lettering.font !== "system" && hasAll(lettering, fonts)) return [lettering];
  const { size, y } = lettering;
  return placeCharacters(lettering, fonts)
    .filter(({ character, font }) => font !== undefined || character !== " ")
    .map(({ character, x, font }) => ({ size, x, y, ...(font ? { font, text: character } : STAND_IN) }));
}

/** Gathers the lettering of one page, until the document has come to that page. */
export class PageLettering {
  private readonly commands: string[] = [];
  private readonly used = new Set<EmbeddedFont>();
  private readonly shaped: [TextOperation, left: number, top: number][] = [];
  private last: Run | undefined;

  constructor(
    private readonly fonts: Fonts,
    private readonly embed: (font: FontName) => EmbeddedFont,
  ) {}

  /** Lettering of the block whose corner is at `left` and `top`. */
  add(lettering: TextOperation, left: number, top: number): void {
    if (lettering.shaping) this.shaped.push([lettering, left, top]);
    else for (const run of runsOf(lettering, this.fonts)) this.addRun(run, left, top);
  }

  /** On the document's current page. */
  writeTo(document: Document, shapedText: ShapedText): void {
    for (const font of this.used) font.addToPage();
    document.addContent(`BT\n${this.commands.join("\n")}\nET`);
    for (const text of this.shaped) shapedText.write(...text);
  }

  private addRun(run: Run, left: number, top: number): void {
    const font = this.embed(run.font);
    if (run.font !== this.last?.font || run.size !== this.last.size) {
      this.used.add(font);
      this.commands.push(`/${font.id} ${decimal(run.size)} Tf`);
    }
    this.last = run;
    // The page's y grows downwards, and a font's upwards.
    this.commands.push(`1 0 0 -1 ${decimal(left + run.x)} ${decimal(top + run.y)} Tm <${font.codesOf(run.text)}> Tj`);
  }
}
