import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { bundleForNode } from "../../../scripts/build/bundle.mjs";
import { cliFolder } from "./nft.ts";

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

/** Gives the command a thread on any machine, and presses Ctrl+C when that has answered for its first page. */
const INTERRUPT = `require("node:os").availableParallelism = () => 2;
process.on("worker", (worker) => worker.once("message", () => process.kill(process.pid, "SIGINT")));`;

test.skipIf(process.platform === "win32")("Ctrl+C ends a long PDF with its thread, and keeps the old file", () => {
  const folder = cliFolder({ "long.nft": "1C | !page\n".repeat(100), "long.pdf": "old", "interrupt.cjs": INTERRUPT });
  const env = { ...process.env, NODE_OPTIONS: "--require ./interrupt.cjs" };
  expect(folder.nft("long.nft -o long.pdf", { env })).toMatchObject({ signal: "SIGINT", stderr: "" });
  expect(folder.list()).toEqual(["interrupt.cjs", "long.nft", "long.pdf"]);
  expect(folder.read("long.pdf")).toBe("old");
});
