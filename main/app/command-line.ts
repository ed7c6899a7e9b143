import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * The files named in `process.argv`, which has Chromium's switches among them. Run from a checkout, Electron takes
 * the first of the other words for the app itself. A desktop may name files as `file:` addresses.
 */
export function filesInArguments(argv: readonly string[], folder: string, fromCheckout: boolean): string[] {
  const words = argv.slice(1);
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  return words
    .filter((word, index) => index > end || !word.startsWith("-"))
    .slice(fromCheckout ? 1 : 0)
    .map((word) => (word.startsWith("file:///") ? fileURLToPath(word) : resolve(folder, word)));
}
