import fs from "node:fs";
import fsp from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { writeAtomically } from "../../../main/files/atomic.ts";
import { describeError } from "../../../main/files/errors.ts";

let folder: string;
const at = (...names: string[]) => join(folder, ...names);
const NEW = Buffer.from("new");

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "nifty-atomic-"));
});

afterEach(() => {
  vi.restoreAllMocks();
  fs.rmSync(folder, { recursive: true });
});

test("replaces a file and keeps its permissions", async () => {
  fs.writeFileSync(at("song.nft"), "old and longer");
  fs.chmodSync(at("song.nft"), 0o662);
  await writeAtomically(at("song.nft"), NEW);
  expect(fs.readFileSync(at("song.nft"), "utf8")).toBe("new");
  expect(fs.statSync(at("song.nft")).mode & 0o777).toBe(0o662);
  expect(fs.readdirSync(folder)).toEqual(["song.nft"]);
});

test("writes through symbolic links, even to a file that is not there yet", async () => {
  fs.mkdirSync(at("songs"));
  fs.symlinkSync("songs/real.nft", at("inner"));
  fs.symlinkSync("inner", at("outer"));
  for (const text of ["first", "second"]) {
    await writeAtomically(at("outer"), Buffer.from(text));
    expect(fs.readFileSync(at("songs", "real.nft"), "utf8")).toBe(text);
  }
  expect(fs.readlinkSync(at("outer"))).toBe("inner");
});

test("takes the longest name that the disk does", async () => {
  await writeAtomically(at("x".repeat(255)), NEW);
  expect(fs.readdirSync(folder)).toEqual(["x".repeat(255)]);
});

test("a disk that fills up leaves the old file whole, and nothing else", async () => {
  fs.writeFileSync(at("song.nft"), "old");
  const handle = await fsp.open(at("song.nft"));
  await handle.close();
  vi.spyOn(Object.getPrototypeOf(handle), "sync").mockRejectedValue(Object.assign(new Error(), { code: "ENOSPC" }));
  expect(await writeAtomically(at("song.nft"), NEW).catch(describeError)).toBe("the disk is full");
  expect(fs.readFileSync(at("song.nft"), "utf8")).toBe("old");
  expect(fs.readdirSync(folder)).toEqual(["song.nft"]);
});

test("each failure has a cause in plain words", async () => {
  fs.writeFileSync(at("file"), "");
  fs.symlinkSync("loop", at("loop"));
  const cause = (path: string) => writeAtomically(path, NEW).catch(describeError);
  expect(await cause(folder)).toBe("it is a folder, not a file");
  expect(await cause(at("nowhere", "song.nft"))).toBe("there is no such file or folder");
  expect(await cause(at("file", "song.nft"))).toBe("part of its path is a file, not a folder");
  expect(await cause(at("loop"))).toBe("its symbolic links go round in a circle");
  expect(fs.readdirSync(folder).sort()).toEqual(["file", "loop"]);
});
