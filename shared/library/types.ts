// What the entries take and give, which is the same in Node and in a browser.
import type { ExportFormatName, ScoreJson } from "../formats/index.ts";
import type { Diagnostic } from "../syntax/index.ts";

export type ExportFormat = ExportFormatName | "nft";
export type ImportFormat = "nft" | "musicxml" | "mxl" | "mid" | "chordpro" | "abc" | "docx" | "pdf" | "gp" | "json";

export interface EngraveOptions {
  /** In a browser, the address of a copy of the package's `dist/fonts`. Node needs none, and ignores it. */
  readonly fonts?: string;
}

export interface ExportOptions extends EngraveOptions {
  /** Dots to the inch of a PNG, JPG or WebP, from 10 to 1200. 300 if left out. */
  readonly dpi?: number;
}

export interface ImportOptions {
  /** The encoding of a file's bytes, such as `windows-1251`. If left out, it is detected, and a guess gets a warning. */
  readonly encoding?: string;
}

export interface Engraved {
  /** An SVG document for each page. */
  pages: string[];
  /** Characters that no font has. */
  warnings: Diagnostic[];
}

export interface Exported {
  /** One file, or one for each page or piece in a format that holds only one. */
  files: [Uint8Array, ...Uint8Array[]];
  /** What the format could not hold. */
  warnings: Diagnostic[];
}

export interface Imported {
  score: ScoreJson;
  /** The song as Nifty's own text. */
  text: string;
  /** What the file had and the score has not. */
  warnings: Diagnostic[];
}
