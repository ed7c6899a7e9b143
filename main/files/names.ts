import { realpathSync } from "node:fs";
import { extname, resolve } from "node:path";

const FORBIDDEN = /[\p{Cc}<>:"/\\|?*]/gu;
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;
/** At four bytes each, this many characters and an extension fit the 255 bytes of a name. */
const LONGEST = 60;

/** A song's title as a file name that any system accepts, without an extension. */
export function nameFromTitle(title: string): string {
  const words = title.replace(FORBIDDEN, " ").replace(/\s+/g, " ");
  const name = [...words.replace(/^[. ]+/, "")].slice(0, LONGEST).join("");
  return name.replace(/[. ]+$/, "").replace(DEVICE, "$1_") || "Untitled";
}

/** Adds the first of `extensions` to a path that ends in none of them. */
export function withExtension(path: string, extensions: readonly string[]): string {
  return extensions.includes(extname(path).slice(1).toLowerCase()) ? path : `${path}.${extensions[0]}`;
}

/** Puts `suffix` before a path's extension. */
export function withSuffix(path: string, suffix: string): string {
  const extension = extname(path);
  return path.slice(0, path.length - extension.length) + suffix + extension;
}

/** Whether two paths lead to one file, through links too. */
export function isSameFile(a: string, b: string): boolean {
  try {
    return realpathSync.native(a) === realpathSync.native(b);
  } catch {
    return resolve(a) === resolve(b);
  }
}
