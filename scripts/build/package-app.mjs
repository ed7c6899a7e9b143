import { build, Platform } from "electron-builder";
import { electronRuntime } from "../electron-runtime.mjs";
import { ROOT } from "../project.mjs";

/**
 * Packages what is in dist for this system, as electron-builder.yml says, around the Electron that is on disk.
 * @param {readonly string[]} targets electron-builder's names for them, or none for those of the file
 * @param {string} [output] a folder in place of the file's
 */
export async function packageApp(targets, output) {
  const { folder, version } = electronRuntime();
  await build({
    projectDir: ROOT,
    targets: Platform.current().createTarget(targets.length > 0 ? [...targets] : undefined),
    config: { electronDist: folder, electronVersion: version, ...(output && { directories: { output } }) },
    publish: "never",
  });
}
