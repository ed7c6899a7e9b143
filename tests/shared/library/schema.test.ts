import fs from "node:fs";
import { createRequire } from "node:module";
import Ajv from "ajv/dist/2020.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse as parseFromSource } from "../../../shared/library/index.ts";
import { OPTION_KINDS, OPTION_NAMES } from "../../../shared/syntax/options/option-table.ts";
import { anyText } from "../../support/random-text.ts";
import { examples, SONG } from "./consumer.ts";

const { parse } = createRequire(import.meta.url)("nifty");
const validate = new Ajv({ strict: true }).compile(JSON.parse(fs.readFileSync("dist/library/schema.json", "utf8")));
const faults = (json: unknown) => (validate(json) ? [] : validate.errors);

test.each(examples)("$name fits the schema", ({ text }) => {
  expect(faults(parse(text))).toEqual([]);
  expect(parse(text)).toEqual(parseFromSource(text));
});

test("any text fits the schema, and the built parser with its short names agrees with the source", () => {
  const law = fc.property(anyText, fc.constantFrom("", "", "{ transpose = 6 }\n", "{ pitch = -30 }\n"), (text, top) => {
    const score = parse(top + text);
    expect(faults(score)).toEqual([]);
    expect(JSON.stringify(score)).toBe(JSON.stringify(parseFromSource(top + text)));
  });
  fc.assert(law, { seed: 9, numRuns: 150 });
});

test.each(OPTION_NAMES)("each sort of value of %s fits the schema", (name) => {
  const values = ["1", "3/8", "4.=60", ...OPTION_KINDS[name].choices().slice(0, 12)];
  for (const value of values) expect(faults(parse(`{ ${name} = "${value}" }\n4C`))).toEqual([]);
});

test("a text past a limit fits the schema", () => {
  const score = parse("1C*999999");
  expect(score.diagnostics).toMatchObject([{ code: "limit" }]);
  expect(faults(score)).toEqual([]);
});

test("no object but a meta may have a field that is not described", () => {
  const score = parse(`${examples.find(({ name }) => name === "chord-sheet.nft")!.text}\n${SONG}\n4C!stacato 4D`);
  const objects = new Map<string, Record<string, unknown>>();
  JSON.stringify(score, (name, value) => {
    if (value?.constructor === Object && name !== "meta") objects.set(Object.keys(value).join(), value);
    return value;
  });
  expect(objects.size).toBeGreaterThan(10);
  for (const object of objects.values()) {
    object.stray = 1;
    expect(faults(score)).not.toEqual([]);
    delete object.stray;
  }
  expect(faults(score)).toEqual([]);
});

test.each([{ length: 0.25 }, { start: "0.5" }, { pitches: [128] }, { marks: ["loud"] }, { bar: undefined }])(
  "an entry with %o does not fit",
  (change) => {
    const score = parse(SONG);
    Object.assign(score.staves[0].comp[0], change);
    expect(faults(score)).not.toEqual([]);
  },
);
