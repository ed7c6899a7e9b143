// Usage: npm run dist [-- TARGET...], with electron-builder's names for targets.
import { packageApp } from "./build/package-app.mjs";
import { buildStaleTargets } from "./build/stale.mjs";
import { messageOf, runScript } from "./project.mjs";
import { findCommand } from "./setup/commands.mjs";
import { ensurePackages } from "./setup/install.mjs";
import { FOR_PACKAGING } from "./setup/packages.mjs";

await runScript(async () => {
  if (process.platform === "linux" && !process.env.ELECTRON_BUILDER_7ZIP_PATH) {
    ensurePackages(FOR_PACKAGING);
    process.env.ELECTRON_BUILDER_7ZIP_PATH = findCommand("7zz");
    // The usual level takes many minutes.
    process.env.ELECTRON_BUILDER_COMPRESSION_LEVEL ??= "3";
  }
  await buildStaleTargets();
  const targets = process.argv.slice(2);
  if (targets.length > 0 || process.platform !== "linux") return packageApp(targets);
  await packageApp(["tar.gz"]);
  // These need tools that electron-builder downloads, so a closed network must not lose the archive too.
  for (const target of ["deb", "AppImage"])
    await packageApp([target]).catch((error) => console.error(`The ${target} was not built: ${messageOf(error)}`));
});
