import { bundlePage } from "./bundle.mjs";
import { patchLibrary } from "./patch.mjs";

const DESKTOP_ENTRY = '<script type="module" src="./main.ts"></script>';
const WEB_HEAD = `<meta name="description" content="A notepad for music: type or paste plain text, and see, print and hear the score" />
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

/** Bundles the desktop's page with a browser as its host. */
export const bundleSite = () => bundlePage("renderer", [jzzForBrowser, webEntry]);
