import { expect, test } from "vitest";
import { NODE_PLATFORM } from "../../../main/export/node-platform.ts";
import { runExport } from "../../../shared/app/jobs.ts";
import { AS_WRITTEN, overridesOf, type PlayerView } from "../../../shared/app/player-view.ts";
import { layoutOf } from "../../../shared/app/shown-layout.ts";
import { readScore } from "../../../shared/score/index.ts";

const chordsFor = (view: Partial<PlayerView>, text: string): string =>
  readScore(text, overridesOf({ ...AS_WRITTEN, ...view }))
    .score.bars.flatMap(({ staves }) => staves[0]?.symbols.map(({ chord }) => chord.name))
    .join(" ");

test("a song as written has no overrides", () => {
  expect(overridesOf(AS_WRITTEN)).toEqual([]);
});

test("a shift of key is added to each transpose that the song has", () => {
  expect(chordsFor({ keyShift: 2 }, "G Em")).toBe("A F#m");
  expect(chordsFor({ keyShift: -1 }, "{ key = G, transpose = Bb }\nG Em\n{ transpose = 0 }\nD Bm")).toBe(
    "A F#m C# A#m",
  );
});

test.each([
  ["Bb", "D Bm"],
  ["Eb", "A F#m"],
  ["F", "G Em"],
] as const)("an instrument in %s reads C and Am as %s", (showFor, chords) => {
  expect(chordsFor({ showFor }, "C Am")).toBe(chords);
});

test("words only is a layout, and wins over the one that was chosen", () => {
  expect(layoutOf({ ...AS_WRITTEN, showFor: "words", layout: "chart" })).toBe("lyrics");
  expect(layoutOf({ ...AS_WRITTEN, layout: "auto" })).toBeUndefined();
});

const exported = (text: string, kind: "chordpro" | "mid" | "svg", view: Partial<PlayerView>) =>
  runExport({ text, kind, shown: { ...AS_WRITTEN, layout: "auto", ...view } }, NODE_PLATFORM, () => {});

test("an export follows the view, and its sound does not", async () => {
  const { files } = await exported("Bb Gm\nla la", "chordpro", { capo: 3 });
  expect(new TextDecoder().decode(files[0]?.bytes)).toMatch(/\{capo: 3\}[^]*\[G\]la \[Em\]la/);
  expect(await exported("Bb Gm", "mid", { showFor: "Eb" })).toEqual(await exported("Bb Gm", "mid", {}));
});

test("an export warns of a piece that does not fit its pages", async () => {
  const { warnings } = await exported("# Long { pages = 1 }\n1C !page\n1D", "svg", {});
  expect(warnings).toEqual([expect.stringContaining("does not fit one page")]);
});
