// @ts-check
// Usage: npm run check
import { runScript } from "./project.mjs";
import { CHECKS, runSteps } from "./steps.mjs";

await runScript(() => runSteps(CHECKS));
