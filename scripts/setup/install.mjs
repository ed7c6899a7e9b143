import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { findCommand } from "./commands.mjs";

/** @import { SystemPackage } from "./packages.mjs" */

/**
 * Makes sure that the packages are there. Root gets the missing ones installed; anyone else is told the one command.
 * @param {readonly SystemPackage[]} packages
 * @param {boolean} isRoot
 */
export function ensurePackages(packages, isRoot = process.getuid?.() === 0) {
  const missing = packages.filter((item) => !isPresent(item)).map(({ name }) => name);
  if (missing.length === 0) return;
  const lacks = `This machine lacks ${missing.join(", ")}.`;
  if (!findCommand("apt-get")) {
    throw new Error(`${lacks} These are Debian's names: install what your system has for them, and try again.`);
  }
  if (!isRoot) {
    const command = `sudo apt-get update && sudo apt-get install -y ${missing.map(currentName).join(" ")}`;
    throw new Error(`${lacks} Run this, and try again:\n\n  ${command}\n`);
  }
  console.error(`${lacks} Installing...`);
  // One unreachable source fails the update, though the others may have all that is needed.
  aptGet("update");
  if (!aptGet("install", "--no-install-recommends", ...missing.map(currentName))) {
    throw new Error(`${lacks} apt-get could not install them; its reason is above.`);
  }
}

/** @param {SystemPackage} item */
function isPresent(item) {
  if ("command" in item) return findCommand(item.command) !== undefined;
  if ("file" in item) return fs.existsSync(item.file);
  const { status, stdout } = spawnSync(findCommand("ldconfig") ?? "/sbin/ldconfig", ["-p"], { encoding: "utf8" });
  // A system with no list of its libraries is given the benefit of the doubt.
  return status !== 0 || stdout.includes(`\t${item.library} `);
}

/**
 * Debian 13 and Ubuntu 24.04 renamed many libraries for their move to 64-bit time.
 * @param {string} name
 */
function currentName(name) {
  const renamed = `${name}t64`;
  return name.startsWith("lib") && spawnSync("apt-cache", ["show", renamed]).status === 0 ? renamed : name;
}

/**
 * @param {...string} args
 * @returns {boolean} whether it worked
 */
function aptGet(...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  const options = ["-qq", "--yes", "-o", "DPkg::Lock::Timeout=120"];
  return spawnSync("apt-get", [...options, ...args], { env, stdio: ["ignore", "ignore", "inherit"] }).status === 0;
}
