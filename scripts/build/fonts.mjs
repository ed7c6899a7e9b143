import fs from "node:fs";
import path from "node:path";
import { runnerImport } from "vite";
import { inProject } from "../project.mjs";

/**
 * The bundled fonts, as files of the given folder of a target.
 * @param {string} folder
 * @param {readonly string[]} [tables] those of bundled-fonts.ts that list them
 * @returns {Promise<import("./output.mjs").Output>}
 */
export async function fontFiles(folder, tables = ["FONT_FILES", "SCRIPT_FONT_FILES"]) {
  /** @type {{ module: Record<string, Record<string, { file: string, source: string }>> }} */
  const { module } = await runnerImport(inProject("shared/engrave/fonts/bundled-fonts.ts"), { logLevel: "silent" });
  const fonts = tables
    .flatMap((table) => Object.values(module[table] ?? {}))
    .map(({ file, source }) => ({
      name: path.join(folder, file),
      source: inProject("node_modules", source),
    }));
  return {
    files: fonts.map(({ name, source }) => ({ name, content: fs.readFileSync(source) })),
    sources: fonts.map(({ source }) => source),
  };
}

/**
 * Has a page ask for the fonts that it starts with while its script is still loading.
 * @type {import("vite").Plugin}
 */
export const preloadFonts = {
  name: "preload-fonts",
  async transformIndexHtml() {
    const { files } = await fontFiles(".", ["FONT_FILES"]);
    return files.map(({ name }) => ({
      tag: "link",
      attrs: { rel: "preload", href: `fonts/${name}`, as: "fetch", crossorigin: true },
      injectTo: /** @type {const} */ ("head"),
    }));
  },
};
