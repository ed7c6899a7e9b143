import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { bundleForNode } from "../../../scripts/build/bundle.mjs";

// Windows has no signals that a program can send.
test.skipIf(process.platform === "win32")(
  "Ctrl+C lets a file be written whole, and then ends the command",
  async () => {
    const { files } = await bundleForNode("interrupts", "main/cli/interrupts.ts");
    const use = `uninterrupted(async () => {
    process.kill(process.pid, "SIGINT");
    await new Promise((done) => setTimeout(done, 50));
    fs.writeSync(1, "written");
  }).then(() => fs.writeSync(1, ", and the next"))`;
    const { stdout, signal } = spawnSync(process.execPath, ["-e", `${files[0].content}\n${use}`], { encoding: "utf8" });
    expect([stdout, signal]).toEqual(["written", "SIGINT"]);
  },
);
