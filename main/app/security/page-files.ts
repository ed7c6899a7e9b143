// The page's own files, which are all that a window can load.
import { extname, join, sep } from "node:path";

export const SCHEME = "nifty";
export const ORIGIN = `${SCHEME}://app`;
export const PAGE_URL = `${ORIGIN}/index.html`;

/** Monaco needs inline styles, and a synth WebAssembly. index.html says the same, for hosts that send no header. */
export const CONTENT_SECURITY_POLICY =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'";

/** It lies beside the page's folder, since exports and `nft` read it too. */
const SOUND_BANK_PATH = "/sound/GeneralUser.sf2";

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
};

/** The file under `root` that an address stands for. Any other address has none. */
export function pageFileAt(root: string, address: string): { path: string; type: string } | undefined {
  if (!address.startsWith(`${ORIGIN}/`)) return undefined;
  try {
    const name = decodeURIComponent(new URL(address).pathname);
    const path = join(root, name === SOUND_BANK_PATH ? ".." : ".", name);
    const allowed = name === SOUND_BANK_PATH || path.startsWith(root + sep);
    return allowed ? { path, type: CONTENT_TYPES[extname(path)] ?? "application/octet-stream" } : undefined;
  } catch {
    return undefined;
  }
}
