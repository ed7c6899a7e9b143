// @ts-check
// Usage: npm run dist [-- TARGET...], with electron-builder's names for targets.
import { build, Platform } from "electron-builder";
import { buildStaleTargets } from "./build/stale.mjs";
import { electronRuntime } from "./electron-runtime.mjs";
import { ROOT, runScript } from "./project.mjs";
import { findCommand } from "./setup/commands.mjs";
import { ensurePackages } from "./setup/install.mjs";
import { FOR_PACKAGING } from "./setup/packages.mjs";

await runScript(async () => {
  const names = process.argv.slice(2);
  await buildStaleTargets();
  if (process.platform === "linux" && !process.env.ELECTRON_BUILDER_7ZIP_PATH) {
    ensurePackages(FOR_PACKAGING);
    process.env.ELECTRON_BUILDER_7ZIP_PATH = findCommand("7zz");
  }
  const { folder, version } = electronRuntime();
  await build({
    projectDir: ROOT,
    targets: Platform.current().createTarget(names.length > 0 ? names : undefined),
    config: { electronDist: folder, electronVersion: version },
    publish: "never",
  });
});
