// The bundled fonts, from a folder on the web.
import { FONT_FILES, openTypeface, type BundledFont, type FontName } from "../../engrave/index.ts";
import { messageOf } from "../../syntax/index.ts";

declare function fetch(address: string): Promise<{ ok: boolean; status: number; arrayBuffer(): Promise<ArrayBuffer> }>;

export type FontFiles = ReadonlyMap<FontName, Uint8Array>;

async function fetchFont(address: string): Promise<Uint8Array<ArrayBuffer>> {
  try {
    const response = await fetch(address);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const bytes = new Uint8Array(await response.arrayBuffer());
    // Some servers answer any address with their front page.
    openTypeface(bytes);
    return bytes;
  } catch (cause) {
    throw new Error(`cannot load ${address}: ${messageOf(cause)}`, { cause });
  }
}

/** Fetches them all at once, since engraving cannot wait for one. `install` is given each as it arrives. */
export async function fetchFonts(
  folder: string,
  install?: (font: BundledFont, bytes: Uint8Array<ArrayBuffer>) => Promise<unknown>,
): Promise<FontFiles> {
  const fonts = (Object.keys(FONT_FILES) as BundledFont[]).map(async (font) => {
    const bytes = await fetchFont(folder.replace(/\/?$/, "/") + FONT_FILES[font].file);
    await install?.(font, bytes);
    return [font, bytes] as const;
  });
  return new Map(await Promise.all(fonts));
}
