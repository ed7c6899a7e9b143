// With a real thread, which runs the built script.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { NODE_PLATFORM } from "../../../main/export/node-platform.ts";
import { openPdfThread } from "../../../main/export/open-pdf-thread.ts";
import { inProject } from "../../../scripts/project.mjs";
import { exportBook } from "../../../shared/formats/index.ts";
import { readScores } from "../../../shared/score/index.ts";
import { scratch } from "../../scripts/scratch.ts";

const SCRIPT = inProject("dist/cli/pdf-thread.cjs");
/** Late pages bring new glyphs and fonts, plain and shaped. */
const TITLES = [...Array.from({ length: 20 }, (_, index) => `Air ${index}`), "שלום", "Песня", "עולם quiz"];
const BOOK = readScores(TITLES.map((title) => `# ${title}\n4C 8D 8E 2F | !page\n1G |\n`).join("!piece\n"));

async function pdfOn(cores: number, script = SCRIPT) {
  const opened = vi.fn(async (pages: number) => openPdfThread(script, pages, cores));
  const { files } = await exportBook(BOOK, "pdf", { platform: { ...NODE_PLATFORM, openPdfThread: opened } });
  return { pdf: Buffer.from(files[0]), thread: await opened.mock.results[0].value };
}

test("a PDF has the same bytes on any number of cores", async () => {
  const alone = await pdfOn(1);
  expect(alone.thread).toBeUndefined();
  expect(String(execFileSync("pdftotext", ["-", "-"], { input: alone.pdf }))).toMatch(/Air 19[^]*שלום[^]*Песня/);
  for (const cores of [2, 8]) {
    const { pdf, thread } = await pdfOn(cores);
    expect(thread).toBeDefined();
    expect(pdf.equals(alone.pdf)).toBe(true);
  }
});

test("a few pages start no thread", () => {
  expect(openPdfThread(SCRIPT, 3, 8)).toBeUndefined();
});

test("a thread that fails ends the export with its error", async () => {
  const script = join(scratch({ "thread.cjs": 'throw new Error("no room")' }), "thread.cjs");
  await expect(pdfOn(8, script).then(() => "written")).rejects.toThrow("no room");
});
