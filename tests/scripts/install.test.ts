import fs from "node:fs";
import path from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { ensurePackages } from "../../scripts/setup/install.mjs";
import { scratch } from "./scratch.ts";

const PACKAGES = [
  { name: "here", command: "here" },
  { name: "absent-tool", command: "absent" },
  { name: "libhere1", library: "libhere.so.1" },
  { name: "libabsent2", library: "libabsent.so.2" },
  { name: "fonts-absent", file: "/no/such/font.ttf" },
];

/** Makes the PATH that of a small Debian, and gives what its apt-get has been asked. */
function debian({ aptExit = 0, renamed = "" } = {}) {
  const folder = scratch({
    here: "#!/bin/sh",
    ldconfig: "#!/bin/sh\nprintf '\\tlibhere.so.1 (libc6) => /lib/libhere.so.1\\n'",
    "apt-cache": `#!/bin/sh\n[ "$2" = "${renamed}" ]`,
    "apt-get": `#!/bin/sh\necho "$@" >> "$0.log"\nexit ${aptExit}`,
    "apt-get.log": "",
  });
  vi.stubEnv("PATH", folder);
  vi.spyOn(console, "error").mockImplementation(() => {});
  return () => fs.readFileSync(path.join(folder, "apt-get.log"), "utf8");
}

afterEach(() => void vi.unstubAllEnvs());

test("root gets only the missing packages, after an update", () => {
  const asked = debian();
  ensurePackages(PACKAGES, true);
  expect(asked()).toMatch(/ update\n.* install --no-install-recommends absent-tool libabsent2 fonts-absent\n$/);
});

test("anyone else is told one command, with this release's names", () => {
  const asked = debian({ renamed: "libabsent2t64" });
  expect(() => ensurePackages(PACKAGES, false)).toThrow(
    "sudo apt-get update && sudo apt-get install -y absent-tool libabsent2t64 fonts-absent\n",
  );
  expect(asked()).toBe("");
});

test("apt is not run when nothing is missing", () => {
  const asked = debian();
  ensurePackages([PACKAGES[0], PACKAGES[2]], true);
  expect(asked()).toBe("");
});

test("a failed install stops the run", () => {
  debian({ aptExit: 100 });
  expect(() => ensurePackages(PACKAGES, true)).toThrow("apt-get could not install them");
});

test("a system without apt is told what it lacks", () => {
  vi.stubEnv("PATH", scratch());
  expect(() => ensurePackages([PACKAGES[1]], true)).toThrow("lacks absent-tool. These are Debian's names");
});
