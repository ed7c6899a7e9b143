import type { Box } from "../pages.ts";
import type { ShapedScript } from "./scripts.ts";

export type MusicFont = "bravura" | "petaluma";

/** `script` is the handwritten face that goes with Petaluma, and `fixed` has letters of one width. */
export type TextStyle = "regular" | "bold" | "italic" | "script" | "fixed";

export type ScriptFont = ShapedScript | `${ShapedScript}-bold`;

/** Stand-ins for the `system` font, where a browser cannot read the machine's. */
export type CjkFont = "japanese" | "korean" | "chinese";

/** `system` is a font of the machine, for characters that no bundled font has. */
export type FontName =
  | MusicFont
  | "academico"
  | "academico-bold"
  | "petaluma-script"
  | "noto"
  | "noto-bold"
  | "noto-italic"
  | "noto-mono"
  | ScriptFont
  | CjkFont
  | "system";

/** The advance and the ink of some text, measured from the left end of its baseline. `ink.top` is negative. */
export interface TextExtent {
  readonly width: number;
  readonly ink: Box;
}

/** A glyph of shaped text, at size 1, from the left end of the baseline. */
export interface PlacedGlyph {
  /** Its number in its font. */
  readonly id: number;
  /** SVG path data at size 1000, with y growing downwards. */
  readonly outline: string;
  readonly x: number;
  readonly y: number;
}

/** What to draw for text whose glyphs are not one for each character, from left to right. */
export interface Shaping {
  readonly glyphs: readonly PlacedGlyph[];
  /** At size 1. */
  readonly width: number;
  readonly rightToLeft: boolean;
}

export interface TextRun extends TextExtent {
  readonly shaping?: Shaping;
  readonly text: string;
  readonly font: FontName;
  /** Where the run starts, from the start of the whole text. Its `ink` is measured from there. */
  readonly x: number;
}

export interface TypesetText extends TextExtent {
  readonly runs: readonly TextRun[];
}

/** The fonts' measurements. They are the same on screen and in print. */
export interface FontMetrics {
  /** Measures characters of one font, such as a SMuFL glyph. A music font's size is four staff spaces. */
  measure(text: string, font: FontName, size: number): TextExtent;
  /** Splits words into runs, each in a font that has its characters, and measures them. They go from left to right. */
  typeset(text: string, style: TextStyle, size: number): TypesetText;
  /** The characters of `text` that no font has. */
  missing(text: string): string[];
  /** What a user can do about missing characters. */
  readonly advice: string;
}
