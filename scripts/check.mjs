// Usage: npm run check
import { runScript } from "./project.mjs";
import { CHECKS, demandSuccess, runSteps } from "./steps.mjs";

await runScript(async () => demandSuccess(await runSteps(CHECKS)));
