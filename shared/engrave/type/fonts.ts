import { cellsOf, printable } from "./characters.ts";
import { type Face, openFace } from "./face.ts";
import type { Extent, FontName, Run, SetText, TextStyle, Typecase } from "./typecase.ts";

export { FONT_FILES } from "./files.ts";

/** Gives a font's bytes, and is asked once for each. For `system` it is told the first character that needs one. */
export type FontLoader = (font: FontName, character: string) => Uint8Array | undefined;

/** A typecase that also hands out its fonts, for exports that embed them. */
export interface Fonts extends Typecase {
  /** The font, if anything has been measured or looked up in it. */
  face(font: FontName): Face | undefined;
  /** The font, if it has this character. */
  faceWith(character: string, font: FontName): Face | undefined;
}

/** Best first. Bravura comes last, for signs such as ♩ among words. */
const CHOICES: Readonly<Record<TextStyle, readonly FontName[]>> = {
  regular: ["academico", "noto", "bravura"],
  bold: ["academico-bold", "noto-bold", "bravura"],
  italic: ["noto-italic", "academico", "bravura"],
  script: ["petaluma-script", "academico", "noto", "bravura"],
};

const LETTER = /\p{L}/u;
const NO_INK = { left: 0, top: 0, right: 0, bottom: 0 };

// By cells. A browser cannot read a system font, so these stand for it everywhere, and screen and print agree.
const SYSTEM_EXTENTS = [0, 0.65, 1].map((width): Extent => ({
  width,
  ink: { left: 0, top: -0.88, right: width, bottom: 0.12 },
}));

/** Adds up extents that stand side by side, and scales them. */
function inARow(extents: readonly Extent[], size: number): Extent {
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
  const ink =
    left > right ? NO_INK : { left: left * size, top: top * size, right: right * size, bottom: bottom * size };
  return { width: x * size, ink };
}

class FontCase implements Fonts {
  private readonly load: FontLoader;
  private readonly faces = new Map<FontName, Face | undefined>();

  constructor(load: FontLoader) {
    this.load = load;
  }

  measure(text: string, font: FontName, size: number): Extent {
    const extents: Extent[] = [];
    for (const character of text) {
      const own = font === "system" ? undefined : this.extent(character, font);
      extents.push(own ?? (SYSTEM_EXTENTS[cellsOf(character)] as Extent));
    }
    return inARow(extents, size);
  }

  set(text: string, style: TextStyle, size: number): SetText {
    const characters = [...printable(text)];
    const choices = this.choicesFor(characters, CHOICES[style]);
    const pieces: { text: string; font: FontName }[] = [];
    for (const character of characters) {
      const font = this.firstWith(character, choices) ?? "system";
      const last = pieces.at(-1);
      if (last?.font === font) last.text += character;
      else pieces.push({ text: character, font });
    }
    let x = 0;
    const runs = pieces.map(({ text, font }): Run => {
      const { width, ink } = this.measure(text, font, size);
      const run = { text, font, x, width, ink };
      x += width;
      return run;
    });
    return { width: x, ink: inARow(runs, 1).ink, runs };
  }

  missing(text: string): string[] {
    const all: FontName[] = [...CHOICES.regular, "system"];
    return [...new Set(printable(text))].filter((character) => !this.firstWith(character, all));
  }

  face(font: FontName): Face | undefined {
    return this.faces.get(font);
  }

  faceWith(character: string, font: FontName): Face | undefined {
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

  private extent(character: string, font: FontName): Extent | undefined {
    let face = this.faces.get(font);
    if (!face && !this.faces.has(font)) {
      const bytes = this.load(font, character);
      face = bytes && openFace(bytes);
      this.faces.set(font, face);
    }
    return face?.extent(character.codePointAt(0) ?? 0);
  }
}

/** A typecase that asks for each font when it first needs it. Measuring never needs the `system` font. */
export const createTypecase = (load: FontLoader): Fonts => new FontCase(load);
