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

test("a single song tells of its reading and its bars before its pages", async () => {
  const told = new Set(await progressOf("4C 4D 4E 4F | 1G | 2A 2B |", "pdf"));
  const bars = [1, 2, 3].map((bar) => `laying out bar ${bar} of 3`);
  expect([...told].filter((words) => words !== "laying out")).toEqual(["reading", ...bars, "page 1 of 1"]);
});

test("a chart, which measures no bars, still tells that it is laid out", async () => {
  const told = new Set(await progressOf("{ layout = chart }\nAm      G\nsnow on the hill", "pdf"));
  expect([...told]).toEqual(["reading", "laying out", "page 1 of 1"]);
});

test("a part's pages have its name", async () => {
  const told = await progressOf("# Duet\n# Flute\n1C5\n# Viola\n1G3", "parts");
  expect(told.filter((words) => words.includes("page"))).toEqual(["Flute, page 1 of 1", "Viola, page 1 of 1"]);
});

test("what follows at once is not told", async () => {
  expect(await progressOf(BOOK, "pdf", 0)).toEqual(["reading piece 1 of 2"]);
});
