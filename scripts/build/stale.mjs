import fs from "node:fs";
import path from "node:path";
import { inProject } from "../project.mjs";
import { NOTICES } from "./notices.mjs";
import { buildTargets, TARGET_NAMES } from "./targets.mjs";

const INPUTS = ["main", "renderer", "shared", "assets", "scripts/build", "package.json", "package-lock.json"];

/**
 * Builds the targets that are missing, or older than a source.
 * @param {readonly string[]} [names] those to look at
 */
export async function buildStaleTargets(names = TARGET_NAMES) {
  const edited = Math.max(...INPUTS.map((input) => lastChange(inProject(input))));
  // A target's notices are written only when all of it was built.
  await buildTargets(names.filter((name) => lastChange(inProject("dist", name, NOTICES)) < edited));
}

/**
 * When a file, or anything in a folder, was last written, added or removed. 0 if it is not there.
 * @param {string} place
 * @returns {number}
 */
export function lastChange(place) {
  const stats = fs.statSync(place, { throwIfNoEntry: false });
  const inside = stats?.isDirectory() ? fs.readdirSync(place) : [];
  return Math.max(stats?.mtimeMs ?? 0, ...inside.map((name) => lastChange(path.join(place, name))));
}
