// Usage: npm run check-install [-- tarball | git]. The git half installs the last commit, and not the work tree.
import assert from "node:assert";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { NOTICES } from "./build/notices.mjs";
import { filesUnder } from "./build/output.mjs";
import { inProject, ROOT, runScript } from "./project.mjs";

const MEGABYTE = 1e6;

/** npm always packs the file that `main` names, which is the app's, so that goes with its notices. */
const NEEDED = /^(LICENSE|README\.md|package\.json|dist\/((cli|library|fonts|sound)\/.*|app\/(main\.cjs|THIRD.*)))$/;

/** What a user of each entry might write. It prints the title and the first bytes of what it made. */
const USE = `
  import { createRequire } from "node:module";
  import { parse } from "nifty";
  import { engrave } from "nifty/engrave";
  import { exportScore } from "nifty/convert";
  const require = createRequire(import.meta.url);
  const score = require("nifty").parse("# Air\\n4C 4D 2E");
  const start = async (format, length) => Buffer.from((await exportScore(score, format)).files[0]).toString("latin1", 0, length);
  const { pages } = await engrave(parse("4C"));
  console.log(score.meta.title, require("nifty/schema.json").type, pages.length, await start("pdf", 4), await start("webp", 4), await start("wav", 4));
`;

/**
 * Runs a program as a user would: without the settings and the PATH that `npm run` adds for this checkout.
 * @param {string} cwd
 * @param {string} command
 * @param {...string} args
 * @returns {string} what it printed
 */
function run(cwd, command, ...args) {
  const own = /^(npm_(package|lifecycle)_|npm_config_local_prefix$|INIT_CWD$)/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !own.test(name)));
  const folders = process.env.PATH?.split(path.delimiter) ?? [];
  env.PATH = folders.filter((folder) => path.basename(folder) !== ".bin").join(path.delimiter);
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  if (status !== 0) throw new Error(`${command} ${args[0]} failed in ${cwd}:\n${error ?? stdout + stderr}`);
  return stdout.trim();
}

/** @type {Record<string, (scratch: string) => string>} Each gives what to hand to `npm install`. */
const SOURCES = {
  tarball(scratch) {
    const [{ filename, size }] = JSON.parse(run(ROOT, "npm", "pack", "--json", "--pack-destination", scratch));
    console.log(`${filename} is ${(size / MEGABYTE).toFixed(1)} MB`);
    return path.join(scratch, filename);
  },
  git: () => `git+${pathToFileURL(ROOT).href}#${run(ROOT, "git", "rev-parse", "HEAD")}`,
};

/**
 * @param {string} folder an empty one
 * @param {string} source
 * @returns {string} what was measured
 */
function checkInstall(folder, source) {
  // The prefix keeps npm from taking a package.json further up for this folder's.
  run(folder, "npm", "install", "--prefix", ".", "--no-audit", "--no-fund", source);
  const installed = filesUnder(path.join(folder, "node_modules"));
  assert(!installed.some((file) => /node_modules[\\/]@?electron/.test(file)), "Electron was installed.");
  const own = path.join(folder, "node_modules/nifty");
  const notices = fs.readdirSync(path.join(own, "dist")).map((name) => `dist/${name}/${NOTICES}`);
  for (const name of ["LICENSE", ...notices]) assert(fs.existsSync(path.join(own, name)), `${name} is missing.`);
  const stray = filesUnder(own).find((file) => !NEEDED.test(path.relative(own, file).replaceAll(path.sep, "/")));
  assert(!stray, `${stray} should not be in the package.`);

  fs.copyFileSync(inProject("assets/examples/welcome.nft"), path.join(folder, "song.nft"));
  // With --no, npx cannot fetch some other package called nft.
  run(folder, "npx", "--no", "--", "nft", "song.nft", "-o", "song.pdf");
  const pdf = fs.readFileSync(path.join(folder, "song.pdf"), "latin1");
  assert(/^%PDF-[^]*\/FontFile[^]*%%EOF\s*$/.test(pdf), "song.pdf is not a whole PDF with its fonts.");

  fs.writeFileSync(path.join(folder, "use.mjs"), USE);
  const said = run(folder, process.execPath, "use.mjs");
  assert(said === "Air object 1 %PDF RIFF RIFF", `The library gave "${said}".`);
  const bytes = installed.reduce((sum, file) => sum + fs.statSync(file).size, 0);
  return `${Math.round(bytes / MEGABYTE)} MB installed`;
}

await runScript(() => {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES)) {
    const source = Object.hasOwn(SOURCES, name) ? SOURCES[name] : undefined;
    if (!source) throw new Error(`There is no install "${name}". They are ${Object.keys(SOURCES).join(" and ")}.`);
    const started = performance.now();
    const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "nifty-install-"));
    try {
      const folder = path.join(scratch, "empty");
      fs.mkdirSync(folder);
      const measured = checkInstall(folder, source(scratch));
      console.log(`ok     ${name} (${measured}, ${Math.round((performance.now() - started) / 1000)} s)`);
    } finally {
      fs.rmSync(scratch, { recursive: true, force: true });
    }
  }
});
