// A program written against release 0.1.0, with every export of the library. If it must change, the promise is broken.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { parse } from "nifty";
import type { BarJson, Diagnostic, EntryJson, ScoreJson, StaffJson } from "nifty";
import { exportScore, importScore, NiftyError } from "nifty/convert";
import type { Exported, ExportFormat, ExportOptions, Imported, ImportFormat } from "nifty/convert";
import { engrave, NiftyError as EngraveError } from "nifty/engrave";
import type { Engraved, EngraveOptions } from "nifty/engrave";

const SONG = '# Air { paper = a5 }\n"Am" 4E 4F 4G 4A | 1B\nsnow on the far hill';
const PITCHES = [64, 65, 67, 69, 71];
const pitchesOf = ({ staves }: ScoreJson): number[] => staves[0].comp.flatMap(({ pitches }) => pitches);

const score: ScoreJson = parse(SONG);
const staff: StaffJson = score.staves[0];
const bar: BarJson = score.bars[0];
const entry: EntryJson = staff.comp[0];
assert.deepEqual([score.format, score.meta.title, bar.length, bar.time_signature], [1, "Air", "1", "4/4"]);
assert.deepEqual([entry.chord_name, entry.notes, entry.length, entry.lyrics], ["Am", ["E"], "1/4", ["snow"]]);

const { severity, code, line, column, length, message, hint }: Diagnostic =
  parse("4C 4D 4E 4F 4G | 1C |").diagnostics[0];
assert.deepEqual([severity, code, line, column, length], ["warning", "bar-too-long", 1, 13, 2]);
assert.ok(message && hint);

const engraveOptions: EngraveOptions = { fonts: "ignored in Node" };
const { pages, warnings }: Engraved = await engrave(score, engraveOptions);
assert.deepEqual([pages.length, pages[0].includes("<svg"), warnings], [1, true, []]);

const SIGNATURES: [ExportFormat, string][] = [
  ["pdf", "%PDF"],
  ["svg", "<svg"],
  ["png", "PNG"],
  ["jpg", "JFIF"],
  ["webp", "WEBP"],
  ["wav", "WAVE"],
];
const exportOptions: ExportOptions = { dpi: 20, fonts: "ignored in Node" };
for (const [format, signature] of SIGNATURES) {
  const { files, warnings }: Exported = await exportScore(score, format, exportOptions);
  assert.ok(Buffer.from(files[0].subarray(0, 400)).includes(signature), format);
  assert.deepEqual([files.length, warnings], [1, []]);
}

for (const format of ["nft", "json", "musicxml", "mxl", "mid"] satisfies ImportFormat[]) {
  const back: Imported = await importScore((await exportScore(score, format)).files[0], format);
  assert.deepEqual(pitchesOf(back.score), PITCHES, format);
  assert.ok(back.text.includes("snow") && Array.isArray(back.warnings), format);
}
const chordPro = await importScore((await exportScore(score, "chordpro")).files[0], "chordpro");
assert.match(chordPro.text, /Am[^]*snow/);

for (const file of [SONG, new Uint8Array(Buffer.from(SONG)).buffer]) {
  assert.deepEqual(pitchesOf((await importScore(file, "nft")).score), PITCHES);
}

// A score that a program makes needs only these fields.
const comp = [{ bar: 1, start: "0", length: "1", pitches: [60] }];
const made = { format: 1, bars: [{ length: "1" }], staves: [{ comp }] };
assert.deepEqual(pitchesOf((await importScore(JSON.stringify(made), "json")).score), [60]);

const FAILURES: [NiftyError["code"], () => Promise<unknown>][] = [
  ["bad-file", () => importScore("MThd", "mid")],
  ["bad-score", () => engrave({ ...score, bars: [{ length: "long" }] })],
  ["bad-option", () => exportScore(score, "png", { dpi: 0 })],
  ["bad-option", () => exportScore(score, "no such format" as ExportFormat)],
];
for (const [code, fail] of FAILURES) {
  await assert.rejects(fail, { name: "NiftyError", code });
  await assert.rejects(fail, (error) => error instanceof NiftyError && error instanceof EngraveError);
}

const require = createRequire(import.meta.url);
assert.deepEqual(pitchesOf(require("nifty").parse(SONG)), PITCHES);
assert.ok(require("nifty/schema.json").properties.staves);
assert.equal(require("nifty/package.json").name, "nifty");

console.log("done");
