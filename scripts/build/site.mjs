// @ts-check
import { bundlePage } from "./bundle.mjs";

const DESKTOP_ENTRY = '<script type="module" src="./main.ts"></script>';
const WEB_HEAD = `<meta name="description" content="A notepad for music: type or paste plain text, and see, print and hear the score" />
    <link rel="icon" href="../assets/icon.svg" />
    <script type="module" src="./web.ts"></script>`;

const BLOB_SCHEDULER = "_sch(function() { JZZ.lib.schedule = _sch; });";

/**
 * Fits JZZ to the page. It names its native driver, which it needs only under Node. And on loading it starts a worker
 * from a blob, which the content security policy refuses, for a scheduler that Nifty does not use.
 * @returns {import("vite").Plugin}
 */
function jzzForBrowser() {
  return {
    name: "jzz-for-browser",
    config: () => ({ build: { rolldownOptions: { external: ["jazz-midi"] } } }),
    transform: {
      filter: { id: /node_modules\/jzz\/javascript\/JZZ\.js$/ },
      handler(code) {
        if (!code.includes(BLOB_SCHEDULER)) this.error("JZZ has changed: see whether this patch is still needed.");
        return code.replace(BLOB_SCHEDULER, "");
      },
    },
  };
}

/**
 * Bundles the desktop's page with a browser as its host.
 * @returns {Promise<import("./output.mjs").Output>}
 */
export function bundleSite() {
  return bundlePage("renderer", [
    jzzForBrowser(),
    {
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
    },
  ]);
}
