import { build, mergeConfig, normalizePath } from "vite";
import { inProject, ROOT } from "../project.mjs";
import { patchLibrary } from "./patch.mjs";
import { withShapeSource } from "./shape-book.mjs";

/** Packages with native code, and Electron itself, which must be loaded from their own folders. */
const NOT_BUNDLED = ["electron", "jzz", "@napi-rs/canvas"];

const SHARED = normalizePath(inProject("shared/"));

/**
 * Says that loading a module of shared does nothing by itself. Importing a stage's entry file then bundles only the
 * modules whose names are used, and a format's libraries still load on first use.
 * @type {import("vite").Plugin}
 */
const pureShared = {
  name: "pure-shared",
  transform: (_code, id) => (id.startsWith(SHARED) ? { moduleSideEffects: false } : undefined),
};

/** Makes midi-file append to its buffer. As published it copies the buffer for each event, which is quadratic. */
const linearMidiWriter = patchLibrary(
  /node_modules\/midi-file\/lib\/midi-writer\.js$/,
  "this.buffer = this.buffer.concat(Array.prototype.slice.call(arr, 0))",
  "for (var i = 0; i < arr.length; i++) this.buffer.push(arr[i])",
);

/**
 * Bundles a program for Node or Electron as NAME.cjs. Each `import()` becomes a file beside it, loaded on first use.
 * @param {string} name
 * @param {string} entry
 * @param {{ inOneFile?: boolean }} [options] for a thread, which is given its code as text
 */
export function bundleForNode(name, entry, { inOneFile = false } = {}) {
  return bundle({
    root: ROOT,
    ssr: { noExternal: true, external: NOT_BUNDLED },
    // Under Node, fontkit's table of characters is read from a file beside its package, which a bundle leaves behind.
    resolve: { alias: { "#binary-trie": inProject("node_modules/unicode-properties/binaryTrie.browser.js") } },
    build: {
      ssr: inProject(entry),
      target: "node20",
      rolldownOptions: {
        external: [...NOT_BUNDLED, /^electron\//],
        output: {
          format: "cjs",
          codeSplitting: !inOneFile,
          entryFileNames: `${name}.cjs`,
          chunkFileNames: `${name}-[name].cjs`,
          // Node's `import()` would start its ES module loader, which costs more than most of these files.
          dynamicImportInCjs: false,
        },
      },
    },
  });
}

/**
 * Bundles ES modules that share their code. Libraries come in their form for browsers, which runs in Node too.
 * @param {Record<string, string>} entries the source of each NAME.js
 */
export function bundleModules(entries) {
  return bundle({
    root: ROOT,
    build: {
      lib: { entry: entries, formats: ["es"] },
      target: "es2023",
      rolldownOptions: {
        external: [...NOT_BUNDLED, /^node:/],
        output: { entryFileNames: "[name].js", chunkFileNames: "chunks/[name].js", minify: true },
      },
    },
  });
}

/**
 * Bundles the index.html of a folder as a page that works under any path.
 * @param {string} folder
 * @param {import("vite").Plugin[]} [plugins]
 */
export async function bundlePage(folder, plugins = []) {
  /** @type {string[]} */
  const inWorkers = [];
  // A worker is bundled apart and comes back as a plain file, so its sources would be missing from the notices.
  /** @type {import("vite").Plugin} */
  const listSources = { name: "list-sources", renderChunk: (_code, chunk) => void inWorkers.push(...chunk.moduleIds) };
  const { files, sources } = await bundle({
    root: inProject(folder),
    base: "./",
    plugins,
    worker: { format: "es", plugins: () => [listSources, linearMidiWriter, pureShared] },
    build: {
      target: "es2023",
      // The content security policy refuses data: addresses.
      assetsInlineLimit: 0,
      modulePreload: { polyfill: false },
      // Monaco alone is past the usual limit.
      chunkSizeWarningLimit: Infinity,
    },
  });
  return { files, sources: [...sources, ...inWorkers] };
}

/** @param {import("vite").InlineConfig} config */
async function bundle(config) {
  /** @type {import("vite").InlineConfig} */
  const common = {
    configFile: false,
    envDir: false,
    publicDir: false,
    logLevel: "warn",
    plugins: [linearMidiWriter, pureShared],
    build: { write: false, reportCompressedSize: false, rolldownOptions: { checks: { pluginTimings: false } } },
  };
  const results = [await build(mergeConfig(common, config))].flat();
  const items = results.flatMap((result) => ("output" in result ? result.output : []));
  return {
    files: items.map((item) => ({ name: item.fileName, content: item.type === "chunk" ? item.code : item.source })),
    sources: withShapeSource(items.flatMap((item) => (item.type === "chunk" ? item.moduleIds : []))),
  };
}
