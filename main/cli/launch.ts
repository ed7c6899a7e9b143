#!/usr/bin/env node
// Starts `nft` from code that V8 compiled during the build, which Node 20 cannot keep by itself. V8 turns down what
// another version of it compiled, and the source is then compiled as usual.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const loaded = new Map<string, { exports: unknown }>();
const isCompiling = process.env.NIFTY_COMPILE === "1";
if (isCompiling) process.setMaxListeners(Infinity);

function compiledCode(file: string): Buffer | undefined {
  try {
    return readFileSync(`${file}.compiled`);
  } catch {
    return undefined;
  }
}

/** Stands in for `require` among the command's own files. */
function load(name: string): unknown {
  if (!name.startsWith("./")) return module.require(name);
  const filename = join(__dirname, name);
  const known = loaded.get(filename);
  if (known) return known.exports;
  const own = { exports: {} };
  loaded.set(filename, own);
  const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, "utf8")}\n})`;
  const script = new Script(source, { filename, cachedData: compiledCode(filename) });
  // By the end, the functions that were called have been compiled too.
  if (isCompiling) process.on("exit", () => writeFileSync(`${filename}.compiled`, script.createCachedData()));
  (script.runInThisContext() as (...args: unknown[]) => void)(own.exports, load, own, filename, __dirname);
  return own.exports;
}

load("./command.cjs");
