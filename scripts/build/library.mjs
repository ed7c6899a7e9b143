import path from "node:path";
import { runnerImport } from "vite";
import { inProject, ROOT } from "../project.mjs";
import { bundleModules } from "./bundle.mjs";

/** The entries that have types of their own. Those for Node share them. */
const ENTRIES = {
  index: "shared/library/index.ts",
  engrave: "shared/library/engrave.ts",
  convert: "shared/library/convert.ts",
};

/** The root as one file that holds only what `parse` needs, and the schema of what that gives. */
async function root() {
  /** @type {{ module: { SCHEMA: object } }} */
  const { module } = await runnerImport(inProject("shared/formats/json/schema.ts"), { logLevel: "silent" });
  const schema = `${JSON.stringify(module.SCHEMA, null, 2)}\n`;
  const { files, sources } = await bundleModules({ index: ENTRIES.index });
  return { files: [...files, { name: "schema.json", content: schema }], sources };
}

const otherEntries = () =>
  bundleModules({
    engrave: ENTRIES.engrave,
    convert: ENTRIES.convert,
    "engrave-node": "main/library/engrave.ts",
    "convert-node": "main/library/convert.ts",
  });

/** The declarations of the entries, and of only those files that they lead to. */
async function types() {
  const { default: ts } = await import("typescript");
  const { config } = ts.readConfigFile(inProject("tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  const wanted = new Set(Object.values(ENTRIES).map((entry) => inProject(entry)));
  const program = ts.createProgram([...wanted], {
    ...options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
  });
  /** @type {import("./output.mjs").OutputFile[]} */
  const files = [];
  for (const source of wanted) {
    const file = program.getSourceFile(source);
    const result = program.emit(file, (name, text) => {
      const content = text.replace(/(?<=")(\.[^"]*)\.ts(?=")/g, (imported, stem) => {
        wanted.add(path.resolve(path.dirname(source), imported));
        return `${stem}.js`;
      });
      files.push({ name: path.join("types", path.relative(inProject("shared"), name)), content });
    });
    if (!file || result.emitSkipped) throw new Error(`The types of ${source} could not be written.`);
  }
  return { files, sources: [] };
}

export const LIBRARY_PARTS = [root, otherEntries, types];
