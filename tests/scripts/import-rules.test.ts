import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { inProject } from "../../scripts/project.mjs";
import { scratch } from "./scratch.ts";

const BROKEN = [
  ["shared/music/up.ts", "../score/index.ts", "music-imports-only-the-folders-below-it"],
  ["shared/perform/across.ts", "../engrave/index.ts", "perform-imports-only-the-folders-below-it"],
  ["renderer/inside.ts", "../shared/score/inner.ts", "score-is-imported-through-its-index"],
  ["shared/node.ts", "node:fs", "only-main-knows-node"],
  ["shared/app.ts", "../renderer/ok.ts", "shared-knows-no-app"],
  ["shared/formats/draw.ts", "vexflow", "only-engrave-knows-vexflow"],
  ["renderer/electron.ts", "electron", "only-main-knows-electron"],
  ["renderer/up.ts", "../main/ok.ts", "renderer-knows-no-main"],
  ["main/down.ts", "../renderer/ok.ts", "main-knows-no-renderer"],
  ["main/cli/nft.ts", "../ok.ts", "nft-runs-without-electron"],
  ["main/a.ts", "./b.ts", "no-cycles"],
];

test("each wrong import breaks its rule, and the right ones none", () => {
  const folder = scratch({
    "package.json": JSON.stringify({ devDependencies: { electron: "*", vexflow: "*" } }),
    "node_modules/electron/index.js": "",
    "node_modules/vexflow/index.js": "",
    "shared/score/index.ts": 'import "./inner.ts";',
    "shared/score/inner.ts": "",
    "shared/engrave/index.ts": 'import "vexflow"; import "../score/index.ts";',
    "renderer/ok.ts": 'import "../shared/engrave/index.ts";',
    "main/ok.ts": 'import "node:fs"; import "electron";',
    "main/b.ts": 'import "./a.ts";',
    ...Object.fromEntries(BROKEN.map(([file, imported]) => [file, `import "${imported}";`])),
  });
  const cruiser = inProject("node_modules/dependency-cruiser/bin/dependency-cruise.mjs");
  const args = ["--config", inProject("scripts/import-rules.mjs"), "-T", "json", "main", "renderer", "shared"];
  const { stdout } = spawnSync(process.execPath, [cruiser, ...args], { cwd: folder, encoding: "utf8" });
  const violations: { from: string; rule: { name: string } }[] = JSON.parse(stdout).summary.violations;
  expect(violations.map(({ from, rule }) => `${from} ${rule.name}`).sort()).toEqual(
    BROKEN.map(([file, , rule]) => `${file} ${rule}`).sort(),
  );
});
