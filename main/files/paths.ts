import { realpathSync } from "node:fs";
import { extname, isAbsolute, relative } from "node:path";
import * as v from "valibot";

export const absolutePathSchema = v.pipe(v.string(), v.check(isAbsolute));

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
    // On Windows, this ignores case.
    return relative(a, b) === "";
  }
}
