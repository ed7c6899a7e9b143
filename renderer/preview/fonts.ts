import { fontFamily } from "../../shared/engrave/paint.ts";
import { type BundledFont, FONT_FILES } from "../../shared/engrave/type/files.ts";
import { createTypecase, type Fonts } from "../../shared/engrave/type/fonts.ts";
import type { FontName } from "../../shared/engrave/type/typecase.ts";

async function loadFont(font: BundledFont): Promise<[FontName, Uint8Array]> {
  const response = await fetch(`fonts/${FONT_FILES[font].file}`);
  const bytes = await response.arrayBuffer();
  document.fonts.add(await new FontFace(fontFamily(font), bytes).load());
  return [font, new Uint8Array(bytes)];
}

/** Loads the bundled fonts for measuring and for painting, all at once, since engraving cannot wait for one. */
export async function loadTypecase(): Promise<Fonts> {
  const fonts = new Map(await Promise.all((Object.keys(FONT_FILES) as BundledFont[]).map(loadFont)));
  return createTypecase((font) => fonts.get(font));
}
