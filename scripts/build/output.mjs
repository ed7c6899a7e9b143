import fs from "node:fs";
import path from "node:path";

/** @typedef {{ name: string, content: string | Uint8Array }} OutputFile */

/** @typedef {{ files: OutputFile[], sources: string[] }} Output Built files, and the paths they were made from. */

const UNFINISHED = ".unfinished";

/**
 * Replaces each file in one step, so that a program that is running never finds one missing or half written.
 * @param {string} folder
 * @param {readonly OutputFile[]} files
 */
export function writeFiles(folder, files) {
  for (const { name, content } of files) {
    const file = path.join(folder, name);
    const draft = `${file}.${process.pid}${UNFINISHED}`;
    const isCommand = typeof content === "string" && content.startsWith("#!");
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(draft, content, { mode: isCommand ? 0o755 : 0o644 });
    fs.renameSync(draft, file);
  }
}

/**
 * Removes what earlier builds left in a folder.
 * @param {string} folder
 * @param {readonly OutputFile[]} files the files to keep
 */
export function removeOthers(folder, files) {
  const kept = new Set(files.map(({ name }) => path.join(folder, name)));
  for (const file of filesUnder(folder)) {
    if (!kept.has(file) && !file.endsWith(UNFINISHED)) fs.rmSync(file, { force: true });
  }
}

/**
 * The full path of each file in a folder, at any depth.
 * @param {string} folder
 */
export function filesUnder(folder) {
  return fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name));
}
