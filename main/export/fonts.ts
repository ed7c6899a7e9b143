import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type BundledFont, FONT_FILES } from "../../shared/engrave/type/files.ts";
import { type Fonts, createTypecase } from "../../shared/engrave/type/fonts.ts";
import { openFace } from "../../shared/engrave/type/face.ts";
import { findSystemFont } from "./system-font.ts";

const files = new Map<string, Uint8Array>();

function readFont(path: string): Uint8Array {
  const bytes = files.get(path) ?? readFileSync(path);
  files.set(path, bytes);
  return bytes;
}

/** A build has a `fonts` folder above its code, and a checkout has `node_modules`. */
function findBundledFont(font: BundledFont): string {
  const { file, source } = FONT_FILES[font];
  for (let folder = dirname(fileURLToPath(import.meta.url)); ; folder = dirname(folder)) {
    const path = [join(folder, "fonts", file), join(folder, "node_modules", source)].find((each) => existsSync(each));
    if (path) return path;
    if (folder === dirname(folder)) throw new Error(`the font ${file} is missing, so install Nifty again`);
  }
}

/** A font of the machine that cannot be read counts as none, and its characters are reported as missing. */
function readSystemFont(character: string): Uint8Array | undefined {
  const path = findSystemFont(character);
  try {
    return path === undefined ? undefined : openFace(readFont(path)).bytes;
  } catch {
    return undefined;
  }
}

/** A typecase over the fonts on disk. A second one is cheap, since files and measurements are shared. */
export const nodeTypecase = (): Fonts =>
  createTypecase((font, character) =>
    font === "system" ? readSystemFont(character) : readFont(findBundledFont(font)),
  );
