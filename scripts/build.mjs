// Usage: npm run build [-- TARGET...]
import { buildTargets, TARGET_NAMES } from "./build/targets.mjs";
import { runScript } from "./project.mjs";

const names = process.argv.slice(2);
await runScript(() => buildTargets(names.length > 0 ? names : TARGET_NAMES));
