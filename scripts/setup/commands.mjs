import fs from "node:fs";
import path from "node:path";

/**
 * The full path of a program on the PATH, if it is there.
 * @param {string} name
 */
export function findCommand(name) {
  const file = process.platform === "win32" ? `${name}.exe` : name;
  const folders = (process.env.PATH ?? "").split(path.delimiter).filter(Boolean);
  return folders.map((folder) => path.join(folder, file)).find((candidate) => fs.existsSync(candidate));
}
