import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { filesInArguments } from "../../../main/app/command-line.ts";

const folder = resolve("songs");

test("files are picked out of the command line", () => {
  const [a, dashed] = [join(folder, "a b.nft"), join(folder, "-b.nft")];
  expect(filesInArguments(["electron", "--no-sandbox", ".", "a b.nft", "--", "-b.nft"], folder, true)).toEqual([
    a,
    dashed,
  ]);
  expect(filesInArguments(["nifty", pathToFileURL(a).href], "elsewhere", false)).toEqual([a]);
});
