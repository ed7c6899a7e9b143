// Some virtual drives on Windows answer a request for any real path with EISDIR.
import fs from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { writeAtomically } from "../../../main/files/atomic.ts";
import { scratch } from "../../scripts/scratch.ts";

vi.mock("node:fs/promises", async (original) => ({
  ...(await original<object>()),
  realpath: () => Promise.reject(Object.assign(new Error(), { code: "EISDIR" })),
}));

test("a file is saved, through a link too, on a drive that gives no real paths", async () => {
  const folder = scratch({ old: "1C" });
  fs.symlinkSync("old", join(folder, "link"));
  for (const name of ["new", "link"]) await writeAtomically(join(folder, name), Buffer.from(name));
  expect(["new", "old"].map((name) => fs.readFileSync(join(folder, name), "utf8"))).toEqual(["new", "link"]);
  expect(fs.readdirSync(folder).sort()).toEqual(["link", "new", "old"]);
});
