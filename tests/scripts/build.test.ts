import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { fontFiles } from "../../scripts/build/fonts.mjs";
import { noticesFile } from "../../scripts/build/notices.mjs";
import { filesUnder, removeOthers, writeFiles } from "../../scripts/build/output.mjs";
import { lastChange } from "../../scripts/build/stale.mjs";
import { buildTargets } from "../../scripts/build/targets.mjs";
import { inProject } from "../../scripts/project.mjs";
import { ALL_FONT_FILES } from "../../shared/engrave/fonts/bundled-fonts.ts";
import { scratch } from "./scratch.ts";

test("a target replaces its own files and no others", () => {
  const dist = scratch({ "cli/nft.cjs": "old", "cli/nft-gone.cjs": "old", "app/main.cjs": "other" });
  const files = [{ name: "nft.cjs", content: "#!/usr/bin/env node" }];
  writeFiles(path.join(dist, "cli"), files);
  removeOthers(path.join(dist, "cli"), files);

  const command = path.join(dist, "cli", "nft.cjs");
  expect(filesUnder(dist).sort()).toEqual([path.join(dist, "app", "main.cjs"), command]);
  expect(fs.readFileSync(command, "utf8")).toBe("#!/usr/bin/env node");
  expect(() => fs.accessSync(command, fs.constants.X_OK)).not.toThrow();
});

test("an unknown target is named, with the known ones", async () => {
  await expect(buildTargets(["clii"])).rejects.toThrow(/no target "clii".*cli, app, renderer/);
});

test("editing or removing a source counts as a change", () => {
  const folder = scratch({ "room/a.ts": "", "room/b.ts": "" });
  for (const name of ["room/a.ts", "room/b.ts", "room", "."]) fs.utimesSync(path.join(folder, name), 1, 1);
  expect(lastChange(folder)).toBe(1000);
  fs.utimesSync(path.join(folder, "room/a.ts"), 2, 2);
  expect(lastChange(folder)).toBe(2000);
  fs.rmSync(path.join(folder, "room/b.ts"));
  expect(lastChange(folder)).toBeGreaterThan(2000);
  expect(lastChange(path.join(folder, "room/b.ts"))).toBe(0);
});

test("the notices name each bundled package once, nested and scoped ones too", () => {
  const about = (name: string, license?: string) => JSON.stringify({ name, version: "1.0.0", license, author: "A" });
  const folder = scratch({
    "node_modules/outer/package.json": about("outer", "MIT"),
    "node_modules/outer/LICENSE.md": "Outer terms",
    "node_modules/outer/node_modules/@x/inner/package.json": about("@x/inner", "ISC"),
    "node_modules/silent/package.json": about("silent"),
  });
  const notices = (...names: string[]) => noticesFile(names.map((name) => path.join(folder, name))).content;
  const text = notices(
    "shared/own.ts",
    "node_modules/outer/a.js",
    "node_modules/outer/lib/b.js",
    "node_modules/outer/node_modules/@x/inner/c.js",
  );
  expect(text.match(/^\S+ 1\.0\.0.*/gm)).toEqual(["@x/inner 1.0.0 (ISC)", "outer 1.0.0 (MIT)"]);
  expect(text).toContain("Outer terms");
  expect(() => notices("node_modules/silent/d.js")).toThrow("silent is bundled, but states no licence");
});

test("the PDF.js inside unpdf has its own notice", () => {
  const { content } = noticesFile([inProject("node_modules/unpdf/dist/pdfjs.mjs")]);
  expect(content).toMatch(/MIT License[^]*PDF\.js, Copyright Mozilla[^]*Apache License\s+Version 2\.0/);
});

test("every font is shipped with the Open Font License", async () => {
  const { files, sources } = await fontFiles(".", ["ALL_FONT_FILES"]);
  expect(files.map(({ name }) => name)).toEqual(Object.values(ALL_FONT_FILES).map(({ file }) => file));
  for (const source of sources) expect(noticesFile([source]).content).toMatch(/SIL Open Font License/i);
});

test("the lock file holds no download addresses", () => {
  expect(fs.readFileSync(inProject("package-lock.json"), "utf8").match(/"resolved":.*/g)).toBeNull();
});
