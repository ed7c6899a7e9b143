import { expect, test } from "vitest";
import { testsLeftOut } from "../../scripts/setup/linux-only.mjs";

test("Linux runs every test", () => expect(testsLeftOut("linux")).toEqual([]));

test.each(["darwin", "win32"])("%s leaves out what needs Linux, and keeps the music and the packaged app", (system) => {
  const leftOut = testsLeftOut(system);
  for (const name of ["e2e/files", "shared/formats/pages", "released/web"])
    expect(leftOut).toContain(`tests/${name}.test.ts`);
  for (const name of ["e2e/package", "main/midi/devices", "shared/playback/playback"])
    expect(leftOut).not.toContain(`tests/${name}.test.ts`);
});
