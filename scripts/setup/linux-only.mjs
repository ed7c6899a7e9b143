import fs from "node:fs";
import path from "node:path";
import { filesUnder } from "../build/output.mjs";
import { inProject, ROOT } from "../project.mjs";

/** These drive X11, Debian's tools, or POSIX signals, links and permissions. */
const FOLDERS = /^tests\/(e2e|scripts|main\/(cli|files))\//;
/** A test that imports one of these runs another program, such as Poppler or Chromium. */
const RUNS_A_PROGRAM = /from "(node:child_process|playwright-core|puppeteer-core|[./]*\/e2e\/[^"]+)"/;
const PACKAGED_APP = "tests/e2e/package.test.ts";

/**
 * The test files that are left out on a system, because they need Linux or its packages.
 * @param {string} platform
 */
export function testsLeftOut(platform = process.platform) {
  if (platform === "linux") return [];
  return filesUnder(inProject("tests"))
    .map((file) => path.relative(ROOT, file).replaceAll(path.sep, "/"))
    .filter((file) => /\.test\.\w+$/.test(file) && file !== PACKAGED_APP)
    .filter((file) => FOLDERS.test(file) || RUNS_A_PROGRAM.test(fs.readFileSync(inProject(file), "utf8")));
}
