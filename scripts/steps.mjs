import { spawn } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { inProject, ROOT } from "./project.mjs";

/** @typedef {readonly [name: string, tool: string, ...args: string[]]} Step The tool is a path in the project. */

/** TypeScript 7 checks several times as fast. ESLint and the library's build still need the API of 6. */
const TSC = "node_modules/typescript-7/bin/tsc";
const CRUISE = "node_modules/dependency-cruiser/bin/dependency-cruise.mjs";
const SOURCES = ["main", "renderer", "shared"];

/** @type {readonly Step[]} Every check that reads the code without running it. */
export const CHECKS = [
  ["lint", "node_modules/eslint/bin/eslint.js", "--max-warnings", "0", "."],
  ["types of shared", TSC, "--project", "."],
  ["types of main", TSC, "--project", "main"],
  ["types of renderer", TSC, "--project", "renderer"],
  ["types of scripts", TSC, "--project", "scripts"],
  ["format", "node_modules/prettier/bin/prettier.cjs", "--check", "--log-level", "warn", "."],
  ["import rules", CRUISE, "--config", "scripts/import-rules.mjs", ...SOURCES],
];

/**
 * @param {Step} step
 * @returns {Promise<boolean>} whether it passed
 */
async function runStep([name, tool, ...args]) {
  const started = performance.now();
  const child = spawn(process.execPath, [inProject(tool), ...args], { cwd: ROOT, stdio: "inherit" });
  const [status] = await once(child, "exit");
  console.log(`${status === 0 ? "ok    " : "FAILED"} ${name} (${Math.round((performance.now() - started) / 1000)} s)`);
  return status === 0;
}

/**
 * Runs every step, even after one has failed, so that one run shows all that is wrong.
 * @param {readonly Step[]} steps which share the machine's cores
 * @returns {Promise<string[]>} the names of those that failed
 */
export async function runSteps(steps) {
  /** @type {string[]} */
  const failed = [];
  const waiting = steps.values();
  const work = async () => {
    for (const step of waiting) if (!(await runStep(step))) failed.push(step[0]);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return failed;
}

/** @param {readonly string[]} failed */
export function demandSuccess(failed) {
  if (failed.length > 0) throw new Error(`Failed: ${failed.join(", ")}.`);
}
