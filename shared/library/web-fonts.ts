import type { Fonts } from "../engrave/index.ts";
import { fetchFonts } from "../formats/index.ts";
import { messageOf } from "../syntax/index.ts";
import { NiftyError } from "./error.ts";

/** The files of the folder that was used last. */
let cached: { readonly folder: string; readonly files: Promise<() => Fonts> } | undefined;

/** The fonts that are served from a folder on the web. */
export async function fontsIn(folder: string): Promise<Fonts> {
  if (cached?.folder !== folder) cached = { folder, files: fetchFonts(folder) };
  const makeFonts = await cached.files.catch((error: unknown) => {
    cached = undefined;
    throw new NiftyError("no-fonts", messageOf(error));
  });
  return makeFonts();
}
