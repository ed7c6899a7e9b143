// The bundled fonts, from a folder on the web.
import { ALL_FONT_FILES, createFonts, FONT_FILES, openTypeface } from "../../engrave/index.ts";
import type { BundledFont, FontName, Fonts } from "../../engrave/index.ts";
import { messageOf } from "../../syntax/index.ts";

declare function fetch(address: string): Promise<{ ok: boolean; status: number; arrayBuffer(): Promise<ArrayBuffer> }>;

interface FetchOptions {
  /** The folder has the fonts for Chinese, Japanese and Korean. */
  readonly hasCjk?: boolean;
  /** Is given each font as it arrives, and is waited for. */
  readonly onFetched?: (font: FontName, bytes: Uint8Array<ArrayBuffer>) => Promise<unknown>;
  /** Is given a font when a `Fonts` first looks into it, and so before anything is painted in it. */
  readonly onFirstUse?: (font: FontName, bytes: Uint8Array<ArrayBuffer>) => void;
}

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

/**
 * Fetches the fonts that any song may need, since engraving cannot wait for one. It gives a maker of `Fonts`, which
 * share those files and any others that they come to fetch.
 */
export async function fetchFonts(folder: string, options: FetchOptions = {}): Promise<() => Fonts> {
  const { hasCjk = false, onFetched, onFirstUse } = options;
  const files = new Map<FontName, Uint8Array<ArrayBuffer>>();
  const requests = new Map<FontName, Promise<void>>();

  async function request(font: keyof typeof ALL_FONT_FILES): Promise<void> {
    const bytes = await fetchFont(folder.replace(/\/?$/, "/") + ALL_FONT_FILES[font].file);
    await onFetched?.(font, bytes);
    files.set(font, bytes);
  }

  function fetchOnce(font: keyof typeof ALL_FONT_FILES): Promise<void> {
    const pending = requests.get(font) ?? request(font);
    requests.set(font, pending);
    // One that failed is tried again when it is next needed.
    pending.catch(() => requests.delete(font));
    return pending;
  }

  function load(font: FontName): Uint8Array | undefined {
    const bytes = files.get(font);
    if (bytes) onFirstUse?.(font, bytes);
    return bytes;
  }

  await Promise.all((Object.keys(FONT_FILES) as BundledFont[]).map(fetchOnce));
  return () => createFonts(load, { fetch: fetchOnce, hasCjk });
}
