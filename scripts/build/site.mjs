import { bundlePage } from "./bundle.mjs";
import { fontFiles } from "./fonts.mjs";
import { patchLibrary } from "./patch.mjs";
import { DESCRIPTION, HOME_ICON, installFiles, MANIFEST, serviceWorker } from "./web-app.mjs";

const DESKTOP_ENTRY = '<script type="module" src="./main.ts"></script>';
const WEB_HEAD = `<meta name="description" content="${DESCRIPTION}" />
    <meta name="theme-color" media="(prefers-color-scheme: light)" content="#f6f6f7" />
    <meta name="theme-color" media="(prefers-color-scheme: dark)" content="#26272b" />
    <link rel="manifest" href="${MANIFEST}" vite-ignore />
    <link rel="apple-touch-icon" href="${HOME_ICON}" vite-ignore />
    <link rel="icon" href="../assets/icon.svg" />
    <script type="module" src="./web.ts"></script>`;

/**
 * Fits JZZ to the page. It names its native driver, which it needs only under Node. And on loading it starts a worker
 * from a blob, which the content security policy refuses, for a scheduler that Nifty does not use.
 */
const jzzForBrowser = {
  ...patchLibrary(/node_modules\/jzz\/javascript\/JZZ\.js$/, "_sch(function() { JZZ.lib.schedule = _sch; });", ""),
  config: () => ({ build: { rolldownOptions: { external: ["jazz-midi"] } } }),
};

/** @type {import("vite").Plugin} */
const webEntry = {
  name: "web-entry",
  transformIndexHtml: {
    order: "pre",
    handler(html) {
      if (!html.includes(DESKTOP_ENTRY)) throw new Error(`renderer/index.html no longer has ${DESKTOP_ENTRY}`);
      // A phone's keyboard is to shrink the page, and not to cover the score.
      return html
        .replace(DESKTOP_ENTRY, WEB_HEAD)
        .replace("initial-scale=1", "initial-scale=1, interactive-widget=resizes-content");
    },
  },
};

/**
 * Bundles the desktop's page with a browser as its host, and all that it needs offline.
 * @returns {Promise<import("./output.mjs").Output>}
 */
export async function bundleSite() {
  const parts = [await fontFiles("fonts", ["FONT_FILES"]), await bundlePage("renderer", [jzzForBrowser, webEntry])];
  const files = [...parts.flatMap((part) => part.files), ...(await installFiles())];
  const worker = await serviceWorker(files);
  // Few songs need these, so the worker stores one only once it has been fetched.
  const rareFonts = await fontFiles("fonts", ["SCRIPT_FONT_FILES", "CJK_FONT_FILES"]);
  const sources = [...parts, rareFonts, worker].flatMap((part) => part.sources);
  return { files: [...files, ...rareFonts.files, ...worker.files], sources };
}
