import type { FontFiles } from "../formats/export/fetch-fonts.ts";
import type { ExportPlatform } from "../formats/export/platform.ts";
import { messageOf } from "../syntax/diagnostic.ts";
import { NiftyError } from "./error.ts";

/** Those of the folder that was used last. */
let cached: { readonly folder: string; readonly files: Promise<FontFiles> } | undefined;

async function fontsIn(folder: string): Promise<FontFiles> {
  try {
    return await (await import("../formats/export/fetch-fonts.ts")).fetchFonts(folder);
  } catch (error) {
    cached = undefined;
    throw new NiftyError("no-fonts", messageOf(error));
  }
}

const nodeOnly = (format: string): Promise<never> =>
  Promise.reject(new NiftyError("unsupported", `${format} can be written only in Node`));

/** A press that fetches its fonts from a folder on the web. */
export const webPlatform = (folder: string | undefined): ExportPlatform => ({
  async loadFonts() {
    if (!folder) throw new NiftyError("no-fonts", "serve the package's dist/fonts, and give its address as { fonts }");
    if (cached?.folder !== folder) cached = { folder, files: fontsIn(String(folder)) };
    const [files, { createFonts: createTypecase }] = await Promise.all([
      cached.files,
      import("../engrave/fonts/fonts.ts"),
    ]);
    return createTypecase((font) => files.get(font));
  },
  openPainter: nodeOnly,
  soundBank: () => nodeOnly("wav"),
});
