import { readFileSync } from "node:fs";
import { ALL_FONT_FILES, createFonts, openTypeface, type Fonts } from "../../shared/engrave/index.ts";
import { bundledFile } from "./bundled.ts";
import { findSystemFont } from "./system-font.ts";

const files = new Map<string, Uint8Array>();

function readFont(path: string): Uint8Array {
  const bytes = files.get(path) ?? readFileSync(path);
  files.set(path, bytes);
  return bytes;
}

const findBundledFont = (font: keyof typeof ALL_FONT_FILES): string =>
  bundledFile(`fonts/${ALL_FONT_FILES[font].file}`, ALL_FONT_FILES[font].source);

/** A font of the machine that cannot be read counts as none, and its characters are reported as missing. */
function readSystemFont(character: string): Uint8Array | undefined {
  const path = findSystemFont(character);
  try {
    return path === undefined ? undefined : openTypeface(readFont(path)).bytes;
  } catch {
    return undefined;
  }
}

/** The fonts on disk. A second call is cheap, since files and measurements are shared. */
export const createNodeFonts = (): Fonts =>
  createFonts((font, character) => (font === "system" ? readSystemFont(character) : readFont(findBundledFont(font))));
