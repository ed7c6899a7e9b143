// @ts-check
// Usage: npm test [-- PATH...]. With paths, only those tests are run, and none of the checks.
import { buildStaleTargets } from "./build/stale.mjs";
import { runScript } from "./project.mjs";
import { desktopPackages } from "./setup/desktop.mjs";
import { ensurePackages } from "./setup/install.mjs";
import { FOR_TESTS } from "./setup/packages.mjs";
import { CHECKS, runSteps } from "./steps.mjs";

await runScript(async () => {
  const paths = process.argv.slice(2);
  ensurePackages([...desktopPackages(), ...FOR_TESTS]);
  await buildStaleTargets();
  await runSteps(paths.length > 0 ? [] : CHECKS, [["tests", "vitest/vitest.mjs", "run", ...paths]]);
});
