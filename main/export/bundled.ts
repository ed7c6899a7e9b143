import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** A file that ships with Nifty. A build has it at `built` above its code, and a checkout in `node_modules`. */
export function bundledFile(built: string, source = built): string {
  for (let folder = dirname(fileURLToPath(import.meta.url)); ; folder = dirname(folder)) {
    const path = [join(folder, built), join(folder, "node_modules", source)].find((each) => existsSync(each));
    if (path) return path;
    if (folder === dirname(folder)) throw new Error(`${built} is missing, so install Nifty again`);
  }
}
