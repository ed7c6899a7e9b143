import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const root = new URL("../../", import.meta.url);
const docs = readdirSync(new URL("docs", root), { recursive: true, encoding: "utf8" });
const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...docs.filter((name) => name.endsWith(".md")).map((name) => `docs/${name}`),
];

const proseOf = (file) => readFileSync(file, "utf8").replace(/^```[^]*?^```/gm, "");

/** Inline links, link definitions and HTML attributes that do not lead to another site. */
const linksIn = (prose) =>
  [...prose.replace(/(`+).*?\1/g, "").matchAll(/(?:\]\(|^\[[^\]\n]+\]: +|\b(?:src|href)=")([^\s)"]+)/gm)]
    .map(([, link]) => link)
    .filter((link) => !/^[a-z]+:/.test(link));

/** Headings as GitHub names them: a second "Limits" is `limits-1`. */
function anchorsIn(prose) {
  const names = [...prose.matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/\]\(.*?\)|[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
  return names.map((name, index) => {
    const earlier = names.slice(0, index).filter((other) => other === name).length;
    return earlier ? `${name}-${earlier}` : name;
  });
}

function resolves(link, page) {
  const target = new URL(link, new URL(page, root));
  if (!target.href.startsWith(root.href) || !existsSync(target)) return false;
  return !target.hash || anchorsIn(proseOf(target)).includes(decodeURIComponent(target.hash.slice(1)));
}

test("links are found, and wrong ones are told from right", () => {
  expect(linksIn('[a](b.md#c) ![d](e.png) `[f](g)` [h](https://example.com) <img src="i.png">\n[j]: k.md')).toEqual([
    "b.md#c",
    "e.png",
    "i.png",
    "k.md",
  ]);
  expect(anchorsIn("# The `nft` command\n## 1. Bars, beats\n## Limits\n## Limits")).toEqual([
    "the-nft-command",
    "1-bars-beats",
    "limits",
    "limits-1",
  ]);
  const links = ["#outputs", "../../README.md", "#no-such-heading", "no-such-page.md", "../../.."];
  expect(links.filter((link) => resolves(link, "docs/reference/command.md"))).toEqual(["#outputs", "../../README.md"]);
});

test.each(pages)("every link in %s resolves", (page) => {
  expect(linksIn(proseOf(new URL(page, root))).filter((link) => !resolves(link, page))).toEqual([]);
});
