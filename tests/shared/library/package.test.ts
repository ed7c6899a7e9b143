import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { inProject } from "../../../scripts/project.mjs";
import { consumer, SONG } from "./consumer.ts";

const node = (cwd: string, ...args: string[]) => spawnSync(process.execPath, args, { cwd, encoding: "utf8" });

const PUBLIC = {
  nifty: ["parse"],
  "nifty/engrave": ["NiftyError", "engrave"],
  "nifty/convert": ["NiftyError", "exportScore", "importScore"],
};

test.each([
  ["import", "use.mjs", "await import"],
  ["require", "use.cjs", "require"],
])("%s gives these names and no others, without a warning", (_, file, load) => {
  const names = Object.keys(PUBLIC).map((entry) => `"${entry}": Object.keys(${load}("${entry}"))`);
  const { stdout, stderr } = node(consumer({ [file]: `console.log(JSON.stringify({ ${names} }))` }), file);
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual(PUBLIC);
});

test("the package has these entries and no others", () => {
  const { exports } = JSON.parse(fs.readFileSync("package.json", "utf8"));
  expect(Object.keys(exports)).toEqual([".", "./engrave", "./convert", "./schema.json", "./package.json"]);
});

test("all that the root loads is under 140 kB gzipped, and has no VexFlow, Monaco or Electron", () => {
  const code = fs.readFileSync("dist/library/index.js", "utf8");
  expect(code).not.toMatch(/vexflow|monaco|\belectron\b/i);
  expect(gzipSync(code).length).toBeLessThan(140_000);
  // It is all that is loaded, since it works with nothing beside it.
  const use = 'import { parse } from "./root.mjs"; console.log(parse("4C").staves[0].comp[0].notes[0]);';
  expect(code).not.toMatch(/\b(import|require)\(/);
  expect(node(consumer({ "root.mjs": code, "use.mjs": use }), "use.mjs").stdout).toBe("C\n");
});

const TYPED = `
  import { parse, type BarJson, type Diagnostic, type EntryJson, type ScoreJson, type StaffJson } from "nifty";
  import { engrave, type Engraved, type EngraveOptions } from "nifty/engrave";
  import { exportScore, importScore, NiftyError } from "nifty/convert";
  import type { Exported, ExportFormat, ExportOptions, Imported, ImportFormat } from "nifty/convert";
  const score: ScoreJson = parse("4C");
  const pitches: number[] = score.staves.flatMap(({ comp }) => comp.flatMap((entry) => entry.pitches));
  const pages: Promise<string[]> = engrave(score).then(({ pages }) => pages);
  exportScore(score, "mid").then(({ files }) => importScore(files[0], "mid")).catch((e) => e instanceof NiftyError && e.code);
  // @ts-expect-error
  exportScore(score, "docx");
  // @ts-expect-error
  score.staves[0].comp[0].marks = ["loud"];
`;

test.each([
  ["nodenext", "nodenext", ["use.mts", "use.cts"]],
  ["bundler", "preserve", ["use.ts"]],
])("a strict tsc accepts the types under %s resolution", (moduleResolution, module, files) => {
  const compilerOptions = { strict: true, noEmit: true, lib: ["es2020"], types: [], module, moduleResolution };
  const folder = consumer({
    "tsconfig.json": JSON.stringify({ compilerOptions, files }),
    ...Object.fromEntries(files.map((file) => [file, TYPED])),
  });
  expect(node(folder, inProject("node_modules/typescript/bin/tsc"))).toMatchObject({ stdout: "", status: 0 });
});

test("each Node example in the manual prints what its comments say", () => {
  const blocks = [...fs.readFileSync("docs/reference/library.md", "utf8").matchAll(/^```js\n([^]*?)^```/gm)];
  expect(blocks.length).toBeGreaterThan(2);
  for (const [, code] of blocks) {
    const cwd = consumer({ "use.mjs": code, "song.nft": SONG });
    const said = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, line]) => `${line}\n`).join("");
    const env = { ...process.env, FORCE_COLOR: "0", NO_COLOR: undefined };
    expect(execFileSync(process.execPath, ["use.mjs"], { cwd, env, encoding: "utf8" })).toBe(said);
  }
});
