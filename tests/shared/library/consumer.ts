import fs from "node:fs";
import path from "node:path";
import { inProject } from "../../../scripts/project.mjs";
import { scratch } from "../../scripts/scratch.ts";

export const SONG = '# Air\n"Am" 4E 4F 4G 4A | 1B\nsnow on the far hill';

/** Somebody else's project, with the given files, that has the built package in its node_modules. */
export function consumer(files: Record<string, string>) {
  const folder = scratch(files);
  fs.mkdirSync(path.join(folder, "node_modules"));
  fs.symlinkSync(inProject(), path.join(folder, "node_modules/nifty"), "junction");
  return folder;
}

export const examples = fs
  .readdirSync(inProject("assets/examples"))
  .map((name) => ({ name, text: fs.readFileSync(inProject("assets/examples", name), "utf8") }));
