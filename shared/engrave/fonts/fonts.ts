// Chooses a font for each character, and measures text from the font files.
import { box, NO_BOX } from "../ink/box.ts";
import { cellWidth, printableText } from "./characters.ts";
import type { FontMetrics, FontName, TextExtent, TextRun, TextStyle, TypesetText } from "./font-metrics.ts";
import { openTypeface, type Typeface } from "./typeface.ts";

/** Gives a font's bytes, and is asked once for each. For `system` it is told the first character that needs one. */
type FontLoader = (font: FontName, character: string) => Uint8Array | undefined;

/** Best first. Bravura comes last, for signs such as ♩ among words. */
const CHOICES: Readonly<Record<TextStyle, readonly FontName[]>> = {
  regular: ["academico", "noto", "bravura"],
  bold: ["academico-bold", "noto-bold", "bravura"],
  italic: ["noto-italic", "academico", "bravura"],
  fixed: ["noto-mono", "noto", "bravura"],
  script: ["petaluma-script", "academico", "noto", "bravura"],
};

const LETTER = /\p{L}/u;

// By cells. A browser cannot read a system font, so these stand for it everywhere, and screen and print agree.
const SYSTEM_EXTENTS = [0, 0.65, 1].map((width): TextExtent => ({ width, ink: box(0, -0.88, width, 0.12) }));

/** Adds up extents that stand side by side, and scales them. */
function sumExtents(extents: readonly TextExtent[], size: number): TextExtent {
  let [x, left, top, right, bottom] = [0, Infinity, Infinity, -Infinity, -Infinity];
  for (const { width, ink } of extents) {
    if (ink.right > ink.left) {
      left = Math.min(left, x + ink.left);
      top = Math.min(top, ink.top);
      right = Math.max(right, x + ink.right);
      bottom = Math.max(bottom, ink.bottom);
    }
    x += width;
  }
  const ink = left > right ? NO_BOX : box(left * size, top * size, right * size, bottom * size);
  return { width: x * size, ink };
}

/** Font metrics that also hand out the fonts, for exports that embed them. */
export class Fonts implements FontMetrics {
  private readonly faces = new Map<FontName, Typeface | undefined>();

  constructor(private readonly load: FontLoader) {}

  measure(text: string, font: FontName, size: number): TextExtent {
    const extents: TextExtent[] = [];
    for (const character of text) {
      const own = font === "system" ? undefined : this.extent(character, font);
      extents.push(own ?? (SYSTEM_EXTENTS[cellWidth(character)] as TextExtent));
    }
    return sumExtents(extents, size);
  }

  typeset(text: string, style: TextStyle, size: number): TypesetText {
    const characters = [...printableText(text)];
    // Academico has one Cyrillic letter, я, which as a word by itself would stand out among the others.
    const fitting = CHOICES[style].filter((font) => !font.startsWith("academico") || !text.includes("я"));
    const choices = this.choicesFor(characters, fitting);
    const sameFont: { text: string; font: FontName }[] = [];
    for (const character of characters) {
      const font = this.firstWith(character, choices) ?? "system";
      const last = sameFont.at(-1);
      if (last?.font === font) last.text += character;
      else sameFont.push({ text: character, font });
    }
    let x = 0;
    const runs = sameFont.map(({ text, font }): TextRun => {
      const { width, ink } = this.measure(text, font, size);
      const run = { text, font, x, width, ink };
      x += width;
      return run;
    });
    return { width: x, ink: sumExtents(runs, 1).ink, runs };
  }

  missing(text: string): string[] {
    const all: FontName[] = [...CHOICES.regular, "system"];
    return [...new Set(printableText(text))].filter((character) => !this.firstWith(character, all));
  }

  /** The font, if anything has been measured or looked up in it. */
  face(font: FontName): Typeface | undefined {
    return this.faces.get(font);
  }

  /** The font, if it has this character. */
  faceWith(character: string, font: FontName): Typeface | undefined {
    return this.extent(character, font) && this.face(font);
  }

  /** One letter from another font stands out in a word, so a font that has all the letters is tried first. */
  private choicesFor(characters: readonly string[], choices: readonly FontName[]): readonly FontName[] {
    const lacks = (font: FontName): boolean =>
      characters.some((each) => !this.extent(each, font) && LETTER.test(each) && this.firstWith(each, choices));
    const whole = choices.find((font) => !lacks(font));
    return whole && whole !== choices[0] ? [whole, ...choices] : choices;
  }

  private firstWith(character: string, choices: readonly FontName[]): FontName | undefined {
    return choices.find((font) => this.extent(character, font));
  }

  private extent(character: string, font: FontName): TextExtent | undefined {
    let face = this.faces.get(font);
    if (!face && !this.faces.has(font)) {
      const bytes = this.load(font, character);
      face = bytes && openTypeface(bytes);
      this.faces.set(font, face);
    }
    return face?.extent(character.codePointAt(0) ?? 0);
  }
}

/** Fonts that are each loaded when first needed. Measuring never needs the `system` font. */
export const createFonts = (load: FontLoader): Fonts => new Fonts(load);
