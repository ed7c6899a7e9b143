import type { Press } from "../formats/press.ts";
import { FONT_FILES } from "../engrave/type/files.ts";
import { NiftyError } from "./error.ts";

declare function fetch(address: string): Promise<{ ok: boolean; status: number; arrayBuffer(): Promise<ArrayBuffer> }>;

type FontFiles = ReadonlyMap<string, Uint8Array>;

/** Those of the folder that was used last. */
let kept: { readonly folder: string; readonly files: Promise<FontFiles> } | undefined;

async function fetchFont(address: string): Promise<Uint8Array> {
  const { openFace } = await import("../engrave/type/face.ts");
  try {
    const response = await fetch(address);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    // It is opened at once, since some servers answer any address with their front page.
    return openFace(new Uint8Array(await response.arrayBuffer())).bytes;
  } catch (error) {
    kept = undefined;
    throw new NiftyError("no-fonts", `cannot load ${address}: ${(error as Error).message}`);
  }
}

/** All at once, since engraving cannot wait for one. */
async function fetchFonts(folder: string): Promise<FontFiles> {
  const base = folder.replace(/\/?$/, "/");
  const fonts = Object.entries(FONT_FILES).map(
    async ([font, { file }]) => [font, await fetchFont(base + file)] as const,
  );
  return new Map(await Promise.all(fonts));
}

const nodeOnly = (format: string): Promise<never> =>
  Promise.reject(new NiftyError("unsupported", `${format} can be written only in Node`));

/** A press that fetches its fonts from a folder on the web. */
export const webPress = (folder: string | undefined): Press => ({
  async typecase() {
    if (!folder) throw new NiftyError("no-fonts", "serve the package's dist/fonts, and give its address as { fonts }");
    if (kept?.folder !== folder) kept = { folder, files: fetchFonts(String(folder)) };
    const [files, { createTypecase }] = await Promise.all([kept.files, import("../engrave/type/fonts.ts")]);
    return createTypecase((font) => files.get(font));
  },
  openPainter: nodeOnly,
  soundBank: () => nodeOnly("wav"),
});
