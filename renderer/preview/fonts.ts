import { createFonts, fontFamily, type Fonts } from "../../shared/engrave/index.ts";
import { fetchFonts } from "../../shared/formats/index.ts";

/** Loads the bundled fonts for measuring and for painting. A worker gives the page's address and its own set of faces. */
export async function loadFonts(site = document.baseURI, faces = document.fonts): Promise<Fonts> {
  const files = await fetchFonts(new URL("fonts", site).href, async (font, bytes) =>
    faces.add(await new FontFace(fontFamily(font), bytes).load()),
  );
  return createFonts((font) => files.get(font));
}
