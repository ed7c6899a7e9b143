import { expect, test } from "vitest";
import { fromJson } from "../../../../shared/formats/json/read.ts";

const NOTE = { bar: 1, start: "0", length: "1/2", pitches: [60] };
const score = (fields: object) => ({ format: 1, bars: [{ length: "1" }], staves: [{ comp: [NOTE] }], ...fields });
const staff = (fields: object) => score({ staves: [{ comp: [NOTE], ...fields }] });
const entry = (fields: object) => staff({ comp: [{ ...NOTE, ...fields }] });

test.each([
  ["the file should be an object", "7"],
  ["format is missing", {}],
  ["format should be 1; this file needs a newer Nifty", { format: 2 }],
  ["bars should be a list", score({ bars: {} })],
  ['bars[0].length should be a fraction such as "3/4"', score({ bars: [{ length: "long" }] })],
  ["bars[0].length should be more than 0, and at most 10000", score({ bars: [{ length: 0 }] })],
  ["bars[0].break should be one of line, page", score({ bars: [{ length: 1, break: true }] })],
  ["meta should be an object", score({ meta: [] })],
  ["meta.tempo should be a value that this option takes", score({ meta: { tempo: "never" } })],
  ["shapes[0].chord_name is missing", score({ shapes: [{ frets: [] }] })],
  ["staves[0].meta.clef should be a value that this option takes", staff({ meta: { clef: "x" } })],
  ["staves[0].tab[0].tuning should be a list of 1 to 8 strings", staff({ tab: [{ from: 1, to: 1, tuning: [] }] })],
  ["staves[0].tab[0] should be a run of the score's bars", staff({ tab: [{ from: 1, to: 2, tuning: [40] }] })],
  ["staves[0].comp[1].start should be after the voice's note before it", staff({ comp: [NOTE, NOTE] })],
  ["staves[0].comp[0].pitches[1] should be a whole number from 0 to 127", entry({ pitches: [60, 128] })],
  ["staves[0].comp[0].bar should be a whole number from 1 to 1", entry({ bar: 2 })],
  ["staves[0].comp[0].start is missing", entry({ start: undefined })],
  ["staves[0].comp[0].start should be inside its bar", entry({ start: "1" })],
  ["staves[0].comp[0].length should be short enough to end within the last bar", entry({ length: "2" })],
  ["staves[0].comp[0].chord_name should be the name of a chord", entry({ chord_name: "?" })],
])("an error names its place and cause: %s", (message, json) => {
  expect(fromJson(json).diagnostics).toMatchObject([{ code: "bad-json", message: `this is not a score: ${message}` }]);
});

test("unknown fields are ignored, null counts as absent, and a flag is set only by true", () => {
  const { score, diagnostics } = fromJson(entry({ later: 1, marks: null, voice: null, filler: false }));
  expect(diagnostics).toEqual([]);
  expect(score).toEqual(fromJson(entry({})).score);
});

test("metadata may have any name", () => {
  expect(fromJson(score({ meta: { constructor: "Ada" } })).score.options.metadata).toEqual([["constructor", "Ada"]]);
});
