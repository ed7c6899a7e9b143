// Chooses a font for each character, and measures text from the font files.
import { messageOf } from "../../syntax/index.ts";
import { box, NO_BOX } from "../ink/box.ts";
import { CJK_FONTS } from "./bundled-fonts.ts";
import { cellWidth, printableText, shapableText } from "./characters.ts";
import type {
  CjkFont,
  FontMetrics,
  FontName,
  ScriptFont,
  TextExtent,
  TextRun,
  TextStyle,
  TypesetText,
} from "./font-metrics.ts";
import { needsShaping, shapedScriptsIn, type ShapedScript } from "./scripts.ts";
import type { Shaper } from "./shaper.ts";
import { openTypeface, type Typeface } from "./typeface.ts";

/** Gives a font's bytes, and is asked once for each. For `system` it is told the first character that needs one. */
type FontLoader = (font: FontName, character: string) => Uint8Array | undefined;

/** For a browser, which cannot read a font at the moment when it is needed. */
export interface FontFetcher {
  /** Makes a font ready for the `FontLoader`. It rejects if that fails. */
  fetch(font: ScriptFont | CjkFont): Promise<void>;
  /** Whether the fonts for Chinese, Japanese and Korean can be fetched. */
  readonly hasCjk: boolean;
}

/** Best first. Bravura is for signs such as ♩ among words, and only the fixed-width face has arrows. */
const CHOICES: Readonly<Record<TextStyle, readonly FontName[]>> = {
  regular: ["academico", "noto", "bravura", "noto-mono"],
  bold: ["academico-bold", "noto-bold", "bravura", "noto-mono"],
  italic: ["noto-italic", "academico", "bravura", "noto-mono"],
  fixed: ["noto-mono", "noto", "bravura"],
  script: ["petaluma-script", "academico", "noto", "bravura", "noto-mono"],
};

const SYSTEM_CHOICES: readonly FontName[] = ["system", ...CJK_FONTS];

/** The characters that call for each font. */
const CJK_CHARACTERS: Readonly<Record<CjkFont, RegExp>> = {
  japanese: /[\p{sc=Hiragana}\p{sc=Katakana}]/u,
  korean: /\p{sc=Hangul}/u,
  chinese: /[\p{scx=Han}\p{sc=Bopomofo}\uff01-\uff60]/u,
};

/** Arrows and triangles that stand for the strokes of a strum. */
const STROKES = "↓↑▼▲▾▴";
/** At size 1: the room after a stroke among words. A triangle fills its width, and would touch the next sign. */
const STROKE_GAP = 0.12;

const isStroke = (character: string | undefined): boolean => character !== undefined && STROKES.includes(character);

const LETTER = /\p{L}/u;

// By cells. A browser cannot read a system font, so these stand for it everywhere, and screen and print agree.
const SYSTEM_EXTENTS = [0, 0.65, 1].map((width): TextExtent => ({ width, ink: box(0, -0.88, width, 0.12) }));

/** Stars, ticks and the like are as wide as two cells in many fonts. */
const SYMBOL = /\p{S}/u;

const systemExtent = (character: string): TextExtent =>
  SYSTEM_EXTENTS[SYMBOL.test(character) ? 2 : cellWidth(character)] as TextExtent;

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

/** Runs side by side. */
function inLine(parts: readonly Omit<TextRun, "x">[]): TypesetText {
  let width = 0;
  const runs = parts.map((part): TextRun => {
    const run = { ...part, x: width };
    width += part.width;
    return run;
  });
  return { width, ink: sumExtents(runs, 1).ink, runs };
}

/**
 * Font metrics that also hand out the fonts, for exports that embed them. Text that needs the shaper, or a font that
 * must be fetched, is measured roughly and noted, until `loadWanted` has been called.
 */
export class Fonts implements FontMetrics {
  private readonly faces = new Map<FontName, Typeface | undefined>();
  private readonly scripts = new Set<ShapedScript>();
  private readonly wantedScripts = new Set<ShapedScript>();
  private readonly wantedCharacters = new Set<string>();
  private readonly fetchedCjk = new Set<FontName>();
  private shaper: Shaper | undefined;
  private failure: string | undefined;
  /** Called while text is measured, when there is something for `loadWanted` to do. */
  onWanted: (() => void) | undefined;

  constructor(
    private readonly load: FontLoader,
    private readonly fetcher?: FontFetcher,
  ) {}

  get advice(): string {
    if (this.failure) return `${this.failure}; check the connection, and try again`;
    return this.fetcher
      ? "a browser cannot read the computer's fonts, but the Nifty app and the nft command can"
      : "for Chinese, Japanese or Korean install Noto CJK; for others set NIFTY_FONT to a font file that has them";
  }

  /** Loads what the text so far has lacked. If it gives true, all must be engraved again, by a new engraver. */
  async loadWanted(): Promise<boolean> {
    const count = (): number => this.scripts.size + this.fetchedCjk.size;
    const before = count();
    const [scripts, characters] = [[...this.wantedScripts], [...this.wantedCharacters]];
    this.wantedScripts.clear();
    this.wantedCharacters.clear();
    const noteFailure = (error: unknown): void => void (this.failure = messageOf(error));
    await Promise.all(scripts.map((script) => this.loadScript(script).catch(noteFailure)));
    for (const font of CJK_FONTS)
      if (characters.some((one) => CJK_CHARACTERS[font].test(one) && !this.firstWith(one, CJK_FONTS)))
        await this.loadCjk(font).catch(noteFailure);
    return count() > before;
  }

  measure(text: string, font: FontName, size: number): TextExtent {
    const extents: TextExtent[] = [];
    for (const character of text) {
      const own = font === "system" ? undefined : this.extent(character, font);
      extents.push(own ?? systemExtent(character));
    }
    return sumExtents(extents, size);
  }

  typeset(text: string, style: TextStyle, size: number): TypesetText {
    const shaper = needsShaping(text) && this.shaperFor(text);
    return inLine(shaper ? this.shapedRuns(shaper, text, style, size) : this.plainRuns(text, style, size));
  }

  missing(text: string): string[] {
    const all = [...CHOICES.regular, ...SYSTEM_CHOICES];
    return [...new Set(printableText(text))].filter((character) => !this.firstWith(character, all));
  }

  /** The font, if anything has been measured or looked up in it. */
  face(font: FontName): Typeface | undefined {
    return this.faces.get(font);
  }

  /** The font if it has this character, or for `system` whichever stands in for it. */
  fontWith(character: string, font: FontName): FontName | undefined {
    return this.firstWith(character, font === "system" ? SYSTEM_CHOICES : [font]);
  }

  private plainRuns(text: string, style: TextStyle, size: number): Omit<TextRun, "x">[] {
    const characters = [...printableText(text)];
    // Academico has one Cyrillic letter, я, which as a word by itself would stand out among the others.
    const fitting = CHOICES[style].filter((font) => !font.startsWith("academico") || !text.includes("я"));
    const choices = this.choicesFor(characters, fitting);
    const sameFont: { text: string; font: FontName }[] = [];
    const endsRun = (character: string | undefined): boolean => style !== "fixed" && isStroke(character);
    characters.forEach((character, at) => {
      // The gaps in a row of strokes give its rhythm, so they are as wide as a stroke.
      const isRest = character === " " && isStroke(characters[at + 1]);
      const font = this.firstWith(character, isRest ? CHOICES.fixed : choices) ?? "system";
      if (font === "system") this.wantCharacter(character);
      const last = sameFont.at(-1);
      if (last?.font === font && !endsRun(characters[at - 1])) last.text += character;
      else sameFont.push({ text: character, font });
    });
    return sameFont.map(({ text, font }) => {
      const { width, ink } = this.measure(text, font, size);
      return { text, font, ink, width: width + (endsRun(text.at(-1)) ? STROKE_GAP * size : 0) };
    });
  }

  private shapedRuns(shaper: Shaper, line: string, style: TextStyle, size: number): Omit<TextRun, "x">[] {
    const fontOf = (character: string): FontName | undefined => {
      const fonts = shapedScriptsIn(character).map((script): FontName =>
        style === "bold" ? `${script}-bold` : script,
      );
      return this.firstWith(character, fonts);
    };
    return shaper.segments(shapableText(line), fontOf).flatMap(({ text, font, rightToLeft }) => {
      const face = font && this.face(font);
      if (!face) return this.plainRuns(rightToLeft ? shaper.reversed(text) : text, style, size);
      return { text: printableText(text), font, ...shaper.shape(text, face, size, rightToLeft) };
    });
  }

  /** The shaper, if all that this text needs has been loaded. */
  private shaperFor(text: string): Shaper | undefined {
    const lacking = shapedScriptsIn(text).filter((script) => !this.scripts.has(script));
    if (lacking.length === 0) return this.shaper;
    for (const script of lacking) this.wantedScripts.add(script);
    this.onWanted?.();
    return undefined;
  }

  private wantCharacter(character: string): void {
    if (!this.fetcher?.hasCjk || this.firstWith(character, CJK_FONTS)) return;
    this.wantedCharacters.add(character);
    this.onWanted?.();
  }

  private async loadScript(script: ShapedScript): Promise<void> {
    const fetched = [this.fetcher?.fetch(script), this.fetcher?.fetch(`${script}-bold`)] as const;
    const [{ Shaper }] = await Promise.all([import("./shaper.ts"), ...fetched]);
    this.shaper ??= new Shaper();
    this.scripts.add(script);
  }

  private async loadCjk(font: CjkFont): Promise<void> {
    await this.fetcher?.fetch(font);
    this.fetchedCjk.add(font);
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
      if (font in CJK_CHARACTERS && !this.fetchedCjk.has(font)) return undefined;
      const bytes = this.load(font, character);
      face = bytes && openTypeface(bytes);
      this.faces.set(font, face);
    }
    return face?.extent(character.codePointAt(0) ?? 0);
  }
}

/** Fonts that are each loaded when first needed. Measuring never needs the `system` font. */
export const createFonts = (load: FontLoader, fetcher?: FontFetcher): Fonts => new Fonts(load, fetcher);
