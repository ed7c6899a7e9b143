// @ts-check
import { execFileSync } from "node:child_process";
import { inProject } from "../project.mjs";

/**
 * Runs the built `nft` once for each common format, so that it keeps the code that V8 compiles for it.
 * @returns {void}
 */
export function compileCommand() {
  const env = { ...process.env, NIFTY_COMPILE: "1" };
  const runs = { json: "chord-sheet", mid: "piano-piece", pdf: "welcome" };
  for (const [format, example] of Object.entries(runs)) {
    const args = [
      inProject("dist/cli/nft.cjs"),
      inProject(`assets/examples/${example}.nft`),
      "-o",
      "-",
      "--to",
      format,
    ];
    execFileSync(process.execPath, args, { env });
  }
}
