import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { isSameFile, withExtension } from "../../../main/files/paths.ts";
import { scratch } from "../../scripts/scratch.ts";

test("an extension is added only where it is missing", () => {
  expect(["a.PDF", "a", "No. 5", "a.nft"].map((name) => withExtension(name, ["pdf"]))).toEqual([
    "a.PDF",
    "a.pdf",
    "No. 5.pdf",
    "a.nft.pdf",
  ]);
});

test("a link and its file are the same song", () => {
  const folder = scratch({ song: "", other: "" });
  symlinkSync(join(folder, "song"), join(folder, "link"));
  expect(isSameFile(join(folder, "link"), join(folder, "song"))).toBe(true);
  expect(isSameFile(join(folder, "link"), join(folder, "other"))).toBe(false);
});
