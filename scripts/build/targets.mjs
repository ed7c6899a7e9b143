import { inProject, messageOf } from "../project.mjs";
import { bundleForNode, bundlePage } from "./bundle.mjs";
import { fontFiles, preloadFonts } from "./fonts.mjs";
import { windowIcon } from "./icons.mjs";
import { LIBRARY_PARTS } from "./library.mjs";
import { noticesFile, shippedPackages } from "./notices.mjs";
import { removeOthers, writeFiles } from "./output.mjs";
import { bundleSite } from "./site.mjs";
import { soundBank } from "./sound-bank.mjs";

/** @import { Output } from "./output.mjs" */

const pdfThread = () => bundleForNode("pdf-thread", "main/export/pdf-thread.ts", { inOneFile: true });
const midiPorts = () => bundleForNode("midi-ports", "main/midi/ports-process.ts");

/**
 * Each folder of dist, the parts that it is made of, and the other folders that it reads when it runs.
 * @type {Record<string, { parts: (() => Promise<Output>)[], needs: string[] }>}
 */
const TARGETS = {
  fonts: { parts: [() => fontFiles(".")], needs: [] },
  sound: { parts: [soundBank], needs: [] },
  library: { parts: [...LIBRARY_PARTS, pdfThread], needs: ["fonts", "sound"] },
  cli: { parts: [() => bundleForNode("nft", "main/cli/nft.ts"), midiPorts, pdfThread], needs: ["fonts", "sound"] },
  app: {
    parts: [
      () => bundleForNode("main", "main/app/main.ts"),
      () => bundleForNode("preload", "main/app/preload.ts"),
      () => bundleForNode("export", "main/export/process.ts"),
      () => bundleForNode("midi", "main/midi/process.ts"),
      midiPorts,
      pdfThread,
      () => bundleForNode("buffer-thread", "main/midi/buffer-thread.ts"),
      windowIcon,
      async () => ({ files: [], sources: shippedPackages() }),
    ],
    needs: ["fonts", "sound"],
  },
  renderer: {
    parts: [() => fontFiles("fonts"), () => bundlePage("renderer", [preloadFonts])],
    needs: ["sound"],
  },
  web: { parts: [() => soundBank("sound"), bundleSite], needs: [] },
};

export const TARGET_NAMES = Object.keys(TARGETS);

/**
 * Builds the targets and those they need. A broken part does not stop the others; all failures are thrown at the end.
 * @param {readonly string[]} names
 */
export async function buildTargets(names) {
  const wanted = new Set(names.flatMap((name) => [...targetNamed(name).needs, name]));
  const failures = [];
  for (const name of wanted) failures.push(...(await buildTarget(name)));
  if (failures.length > 0) throw new Error(failures.join("\n\n"));
}

/** @param {string} name */
function targetNamed(name) {
  const target = Object.hasOwn(TARGETS, name) ? TARGETS[name] : undefined;
  if (!target) throw new Error(`There is no target "${name}". The targets are ${TARGET_NAMES.join(", ")}.`);
  return target;
}

/**
 * @param {string} name
 * @returns {Promise<string[]>} what went wrong
 */
async function buildTarget(name) {
  const started = performance.now();
  const folder = inProject("dist", name);
  const outputs = [];
  const failures = [];
  for (const part of targetNamed(name).parts) {
    try {
      outputs.push(await part());
    } catch (error) {
      failures.push(`dist/${name}: ${messageOf(error)}`);
    }
  }
  const files = outputs.flatMap((output) => output.files);
  if (failures.length > 0) {
    writeFiles(folder, files);
    return failures;
  }
  files.push(noticesFile(outputs.flatMap((output) => output.sources)));
  writeFiles(folder, files);
  removeOthers(folder, files);
  console.error(`built dist/${name} in ${((performance.now() - started) / 1000).toFixed(1)} s`);
  return [];
}
