import { expect, test, vi } from "vitest";
import { NODE_PLATFORM } from "../../../main/export/node-platform.ts";
import { runExport } from "../../../shared/app/jobs.ts";
import { AS_WRITTEN } from "../../../shared/app/player-view.ts";

/** What a job tells, if so many milliseconds pass between any two looks at the clock. */
async function progressOf(text: string, kind: string, step = 1000) {
  let now = 0;
  vi.spyOn(Date, "now").mockImplementation(() => (now += step));
  const told: string[] = [];
  await runExport({ text, kind, shown: { ...AS_WRITTEN, layout: "auto" } }, NODE_PLATFORM, (each) => told.push(each));
  return told;
}

const BOOK = "# One\n1C\n!piece\n# Two\n1D";

test.each(["pdf", "svg"])("a book's export as %s tells of reading, laying out and pages", async (kind) => {
  const steps = ["reading piece", "laying out piece"].flatMap((step) => [`${step} 1 of 2`, `${step} 2 of 2`]);
  const told = await progressOf(BOOK, kind);
  expect(told.slice(0, 4)).toEqual(steps);
  expect(told.slice(4)).toEqual(told.slice(4).map((_, index, { length }) => `page ${index + 1} of ${length}`));
  expect(told.length).toBeGreaterThan(4);
});

test("a part's pages have its name", async () => {
  const told = await progressOf("# Duet\n# Flute\n1C5\n# Viola\n1G3", "parts");
  expect(told).toEqual(["Flute, page 1 of 1", "Viola, page 1 of 1"]);
});

test("what follows at once is not told", async () => {
  expect(await progressOf(BOOK, "pdf", 0)).toEqual(["reading piece 1 of 2"]);
});
