import type { ExportPlatform } from "../formats/index.ts";
import { NiftyError } from "./error.ts";

const nodeOnly = (format: string): Promise<never> =>
  Promise.reject(new NiftyError("unsupported", `${format} can be written only in Node`));

/** Exports in a browser, with fonts from a folder on the web. */
export const webPlatform = (folder: string | undefined): ExportPlatform => ({
  async loadFonts() {
    if (!folder) throw new NiftyError("no-fonts", "serve the package's dist/fonts, and give its address as { fonts }");
    return (await import("./web-fonts.ts")).fontsIn(String(folder));
  },
  openPainter: nodeOnly,
  soundBank: () => nodeOnly("wav"),
});
