import fs from "node:fs";
import path from "node:path";
import { inProject } from "../project.mjs";

export const NOTICES = "THIRD-PARTY-NOTICES.txt";

const PACKAGE_FOLDER = /^\0?(.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+)[\\/]/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice|thirdpartynotices)/i;
const RULE = "=".repeat(80);

/** Work under the Apache License that a package contains, though its own licence file does not say so. */
const CONTAINED = new Map([["unpdf", "PDF.js, Copyright Mozilla Foundation"]]);
const APACHE_LICENCE = inProject("node_modules/typescript/LICENSE.txt");

/**
 * The licences of the packages that the given source files belong to.
 * @param {readonly string[]} sources
 */
export function noticesFile(sources) {
  const folders = new Set(sources.flatMap((source) => PACKAGE_FOLDER.exec(source)?.[1] ?? []));
  const notices = new Set([...folders].map(noticeOf).sort());
  const preface = "Nifty includes work from the following packages, under these terms.";
  return { name: NOTICES, content: `${[preface, ...notices].join("\n\n")}\n` };
}

/** The package.json of each package that is shipped beside the bundles, for `noticesFile`. */
export function shippedPackages() {
  /** @type {{ packages: Record<string, { dev?: boolean }> }} */
  const { packages } = JSON.parse(fs.readFileSync(inProject("package-lock.json"), "utf8"));
  return Object.entries(packages)
    .filter(([folder, { dev }]) => folder !== "" && !dev)
    .map(([folder]) => inProject(folder, "package.json"))
    .filter((file) => fs.existsSync(file));
}

/** @param {string} folder */
function noticeOf(folder) {
  /** @type {{ name: string, version: string, license?: string, author?: string | { name: string } }} */
  const { name, version, license, author } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  const texts = fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => fs.readFileSync(path.join(folder, entry.name), "utf8").trim());
  if (texts.length === 0) {
    if (!license) throw new Error(`${name} is bundled, but states no licence.`);
    const holder = (typeof author === "string" ? author : author?.name) ?? `the authors of ${name}`;
    texts.push(`Copyright ${holder}. Released under the ${license} licence; the package has no licence file.`);
  }
  const contained = CONTAINED.get(name);
  if (contained)
    texts.push(`It contains ${contained}, under these terms:`, fs.readFileSync(APACHE_LICENCE, "utf8").trim());
  return [`${RULE}\n${name} ${version}${license ? ` (${license})` : ""}\n${RULE}`, ...texts].join("\n\n");
}
