import type { Box } from "../pages.ts";

export type MusicFont = "bravura" | "petaluma";

/** `script` is the handwritten face that goes with Petaluma, and `fixed` has letters of one width. */
export type TextStyle = "regular" | "bold" | "italic" | "script" | "fixed";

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
  | "system";

/** The advance and the ink of some text, measured from the left end of its baseline. `ink.top` is negative. */
export interface TextExtent {
  readonly width: number;
  readonly ink: Box;
}

export interface TextRun extends TextExtent {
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
  /** Splits words into runs, each in a font that has its characters, and measures them. */
  typeset(text: string, style: TextStyle, size: number): TypesetText;
  /** The characters of `text` that no font has. */
  missing(text: string): string[];
}
