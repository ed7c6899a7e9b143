import { fontFamily } from "../../shared/engrave/paint.ts";
import { type BundledFont, FONT_FILES } from "../../shared/engrave/type/files.ts";
import { createTypecase, type Fonts } from "../../shared/engrave/type/fonts.ts";
import type { FontName } from "../../shared/engrave/type/typecase.ts";

async function loadFont(font: BundledFont, site: string, faces: FontFaceSet): Promise<[FontName, Uint8Array]> {
  const response = await fetch(new URL(`fonts/${FONT_FILES[font].file}`, site));
  const bytes = await response.arrayBuffer();
  faces.add(await new FontFace(fontFamily(font), bytes).load());
  return [font, new Uint8Array(bytes)];
}

/**
 * Loads the bundled fonts for measuring and for painting, all at once, since engraving cannot wait for one. A worker
 * gives the page's address and its own set of faces.
 */
export async function loadTypecase(site = document.baseURI, faces = document.fonts): Promise<Fonts> {
  const names = Object.keys(FONT_FILES) as BundledFont[];
  const fonts = new Map(await Promise.all(names.map((font) => loadFont(font, site, faces))));
  return createTypecase((font) => fonts.get(font));
}
