// Usage: npm test [-- PATH...]. With paths, only those tests are run, and none of the checks.
import { buildStaleTargets } from "./build/stale.mjs";
import { runScript } from "./project.mjs";
import { testsLeftOut } from "./setup/linux-only.mjs";
import { CHECKS, demandSuccess, runSteps } from "./steps.mjs";

const SET_UP = /** @type {const} */ (["set-up", "scripts/setup/for-tests.mjs"]);

await runScript(async () => {
  const paths = process.argv.slice(2);
  await buildStaleTargets();
  const failed = await runSteps(paths.length > 0 ? [SET_UP] : [[...SET_UP, "--electron"], ...CHECKS]);
  if (!failed.includes(SET_UP[0])) {
    failed.push(...(await runSteps([["tests", "node_modules/vitest/vitest.mjs", "run", ...paths]])));
  }
  const leftOut = testsLeftOut();
  if (leftOut.length > 0) console.log(`${leftOut.length} test files need Linux, and were left out.`);
  demandSuccess(failed);
});
