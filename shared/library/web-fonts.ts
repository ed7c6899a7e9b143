import { createFonts, type Fonts } from "../engrave/index.ts";
import { fetchFonts, type FontFiles } from "../formats/index.ts";
import { messageOf } from "../syntax/index.ts";
import { NiftyError } from "./error.ts";

/** The files of the folder that was used last. */
let cached: { readonly folder: string; readonly files: Promise<FontFiles> } | undefined;

/** The fonts that are served from a folder on the web. */
export async function fontsIn(folder: string): Promise<Fonts> {
  if (cached?.folder !== folder) cached = { folder, files: fetchFonts(folder) };
  const files = await cached.files.catch((error: unknown) => {
    cached = undefined;
    throw new NiftyError("no-fonts", messageOf(error));
  });
  return createFonts((font) => files.get(font));
}
