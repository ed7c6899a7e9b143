import fc from "fast-check";
import { expect, test } from "vitest";
import { formatJson } from "../../../../shared/formats/json/format.ts";

test("the JSON text has a line for each row", () => {
  const bytes = formatJson({ bars: [{ n: 1 }, { n: 2 }], staves: [{ comp: [{ notes: ["C"] }] }] });
  const lines = Buffer.from(bytes).toString().split("\n");
  expect(lines).toEqual(expect.arrayContaining(['    {"n":1},', '    {"n":2}', '        {"notes":["C"]}']));
});

test("the JSON text means what JSON.stringify means", () => {
  const law = fc.property(fc.dictionary(fc.string(), fc.jsonValue()), (value) => {
    expect(JSON.parse(Buffer.from(formatJson(value)).toString())).toEqual(JSON.parse(JSON.stringify(value)));
  });
  fc.assert(law, { seed: 2, numRuns: 300 });
});
