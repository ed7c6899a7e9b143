// What lets a browser install the site, and open it with no connection.
import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { inProject } from "../project.mjs";
import { ICON_COLOUR, iconOf } from "./icons.mjs";

/** @import { Output, OutputFile } from "./output.mjs" */

export const DESCRIPTION = "A notepad for music: type or paste plain text, and see, print and hear the score";
export const MANIFEST = "manifest.webmanifest";
export const HOME_ICON = "icons/home-180.png";

const WORKER = "service-worker.js";

/**
 * The manifest and its icons.
 * @returns {Promise<OutputFile[]>}
 */
export async function installFiles() {
  const icons = [
    { size: 192, purpose: "any" },
    { size: 512, purpose: "any" },
    { size: 512, purpose: "maskable" },
  ].map(({ size, purpose }) => ({ size, purpose, src: `icons/${purpose}-${size}.png` }));
  const manifest = {
    name: "Nifty",
    description: DESCRIPTION,
    start_url: "./",
    display: "standalone",
    background_color: ICON_COLOUR,
    icons: icons.map(({ src, size, purpose }) => ({ src, sizes: `${size}x${size}`, type: "image/png", purpose })),
  };
  const files = [
    { name: MANIFEST, content: JSON.stringify(manifest) },
    { name: HOME_ICON, content: await iconOf(180, true) },
  ];
  for (const { src, size, purpose } of icons)
    files.push({ name: src, content: await iconOf(size, purpose === "maskable") });
  return files;
}

/** @param {OutputFile} file */
const entryOf = ({ name, content }) => ({
  url: name.replaceAll(path.sep, "/"),
  revision: createHash("sha256").update(content).digest("hex").slice(0, 16),
});

/**
 * The service worker. It stores `files` at the first visit, and the sound bank or another font once it is fetched.
 * A newer worker waits until the site's tabs are closed, since an open page may yet load files of its own version.
 * @param {readonly OutputFile[]} files
 * @returns {Promise<Output>}
 */
export async function serviceWorker(files) {
  const { generateSW } = await import("workbox-build");
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "nifty-worker-"));
  try {
    await generateSW({
      swDest: path.join(folder, WORKER),
      // The files are not on the disk yet, but with no folder to search it would store none.
      globDirectory: folder,
      globPatterns: [],
      additionalManifestEntries: files.map(entryOf),
      ignoreURLParametersMatching: [/./],
      runtimeCaching: [
        { urlPattern: /\.sf2$/, handler: "CacheFirst", options: { cacheName: "nifty-sound" } },
        { urlPattern: /\.ttf$/, handler: "CacheFirst", options: { cacheName: "nifty-fonts" } },
      ],
      clientsClaim: true,
      inlineWorkboxRuntime: true,
      babelPresetEnvTargets: ["chrome >= 120"],
      mode: "production",
      sourcemap: false,
    });
    return {
      files: [{ name: WORKER, content: fs.readFileSync(path.join(folder, WORKER)) }],
      sources: ["core", "precaching", "routing", "strategies"].map((name) =>
        inProject(`node_modules/workbox-${name}/package.json`),
      ),
    };
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
