import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { chromium } from "playwright-core";
import { build, preview } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { inProject } from "../../../scripts/project.mjs";
import { consumer, SONG } from "./consumer.ts";

const inNode = createRequire(import.meta.url);
const QUIET = { configFile: false, logLevel: "error" } as const;

let browser;
beforeAll(async () => {
  const executablePath = execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  browser = await chromium.launch({ executablePath });
});
afterAll(() => browser?.close());

/** Opens a folder's index.html, from a server that has that page for any address it does not know. */
async function visit(root: string, outDir: string) {
  const server = await preview({ ...QUIET, root, build: { outDir }, preview: { port: 0, host: "127.0.0.1" } });
  const page = await browser.newPage();
  onTestFinished(async () => {
    await page.close();
    await server.close();
  });
  await page.goto(server.resolvedUrls!.local[0]);
  return page;
}

test("the manual's page shows a score with no bundler", async () => {
  const [, html] = /^```html\n([^]*?)^```/m.exec(fs.readFileSync("docs/reference/library.md", "utf8"))!;
  const folder = consumer({ "site/index.html": html });
  for (const name of ["dist/library", "dist/fonts"])
    fs.cpSync(inProject(name), path.join(folder, "site", name), { recursive: true });
  const page = await visit(folder, "site");
  expect(await page.locator("#score svg").textContent()).toContain("Air");
  expect((await page.locator("#score svg use").first().boundingBox()).width).toBeGreaterThan(0);
});

test("bundled by name, the entries give what they give in Node", async () => {
  const root = consumer({
    "index.html": '<script type="module" src="./use.js"></script>',
    "use.js": `import * as a from "nifty"; import * as b from "nifty/engrave"; import * as c from "nifty/convert";
      window.nifty = { ...a, ...b, ...c };`,
  });
  fs.cpSync(inProject("dist/fonts"), path.join(root, "public/fonts"), { recursive: true });
  await build({ ...QUIET, root, build: { minify: false, reportCompressedSize: false } });
  const page = await visit(root, "dist");
  const made = await page.evaluate(async (text) => {
    const { parse, engrave, exportScore, importScore } = window.nifty;
    const [score, options] = [parse(text), { fonts: "fonts" }];
    const file = async (format) => (await exportScore(score, format, options)).files[0];
    const refusals = [];
    for (const call of [() => engrave(score), () => engrave(score, { fonts: "nowhere" }), () => file("png")])
      refusals.push(await call().catch(({ code, message }) => `${code}: ${message}`));
    const back = [];
    for (const format of ["nft", "json", "musicxml", "mxl", "mid"])
      back.push((await importScore(await file(format), format)).score.staves[0].comp[0].pitches);
    const [engraved, pdf] = [await engrave(score, options), [...(await file("pdf"))]];
    return { names: Object.keys(window.nifty).sort(), score, engraved, pdf, back, refusals };
  }, SONG);

  expect(made.names).toEqual(["NiftyError", "engrave", "exportScore", "importScore", "parse"]);
  expect(made.score).toEqual(inNode("nifty").parse(SONG));
  expect(made.engraved).toEqual(await inNode("nifty/engrave").engrave(made.score));
  expect(made.back).toEqual(Array(5).fill([64]));
  expect(execFileSync("pdftotext", ["-", "-"], { input: Buffer.from(made.pdf), encoding: "utf8" })).toContain("snow");
  expect(made.refusals).toEqual([
    expect.stringMatching(/^no-fonts: serve/),
    expect.stringMatching(/^no-fonts: cannot load nowhere\//),
    "unsupported: png can be written only in Node",
  ]);
});
