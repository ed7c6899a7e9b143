// @ts-check
import { spawnSync } from "node:child_process";
import { inProject, ROOT } from "./project.mjs";

/** @typedef {readonly [name: string, tool: string, ...args: string[]]} Step The tool is a path in node_modules. */

const TSC = "typescript/bin/tsc";
const SOURCES = ["main", "renderer", "shared"];

/** @type {readonly Step[]} Every check that reads the code without running it. */
export const CHECKS = [
  ["lint", "eslint/bin/eslint.js", "--max-warnings", "0", "."],
  ["types of shared", TSC, "--project", "."],
  ["types of main", TSC, "--project", "main"],
  ["types of renderer", TSC, "--project", "renderer"],
  ["types of scripts", TSC, "--project", "scripts"],
  ["format", "prettier/bin/prettier.cjs", "--check", "--log-level", "warn", "."],
  ["import rules", "dependency-cruiser/bin/dependency-cruise.mjs", "--config", "scripts/import-rules.mjs", ...SOURCES],
];

/**
 * Runs every step, even after one has failed, so that one run shows all that is wrong. Throws if any did.
 * @param {readonly Step[]} steps
 * @returns {void}
 */
export function runSteps(steps) {
  const failed = [];
  for (const [name, tool, ...args] of steps) {
    const started = performance.now();
    const command = [inProject("node_modules", tool), ...args];
    const passed = spawnSync(process.execPath, command, { cwd: ROOT, stdio: "inherit" }).status === 0;
    console.log(`${passed ? "ok    " : "FAILED"} ${name} (${Math.round((performance.now() - started) / 1000)} s)`);
    if (!passed) failed.push(name);
  }
  if (failed.length > 0) throw new Error(`Failed: ${failed.join(", ")}.`);
}
