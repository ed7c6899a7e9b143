import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { cliFolder } from "../../main/cli/nft.ts";
import { examples, SONG } from "./consumer.ts";

// The built package, by its own name, loaded by Node itself.
const load = createRequire(import.meta.url);
const { parse } = load("nifty");
const { engrave } = load("nifty/engrave");
const { exportScore, importScore, NiftyError } = load("nifty/convert");

const score = parse(SONG);
const pitchesOf = (json) => json.staves[0].comp.flatMap((entry) => entry.pitches);
const written = async (json, format, options?) => Buffer.from((await exportScore(json, format, options)).files[0]);

test("parse tells of a mistake, and throws only on what is not a text", () => {
  expect(parse("4C 4D!stacato").diagnostics).toMatchObject([{ severity: "error", line: 1 }]);
  expect(parse("")).toMatchObject({ format: 1, bars: [], diagnostics: [] });
  expect(() => parse(Buffer.from("4C"))).toThrow("parse takes a string");
});

test("engrave gives the page that nft writes", async () => {
  const { text } = examples.find(({ name }) => name === "piano-piece.nft")!;
  const { stdout } = cliFolder({ "song.nft": text }).nft("song.nft -o - --to svg");
  expect(await engrave(parse(text))).toEqual({ pages: [stdout], warnings: [] });
});

test("a PDF that is long enough for threads shows what that of nft does", async () => {
  const text = "1C | !page\n".repeat(20);
  const { stdout } = cliFolder({ "song.nft": text }).nft("song.nft -o - --to pdf", { encoding: "buffer" });
  const pdf = await written(parse(text), "pdf");
  expect(String(execFileSync("pdfinfo", ["-"], { input: pdf }))).toMatch(/Pages: +20\n/);
  // The library's compressor is not Node's.
  const picture = (input: Buffer) => execFileSync("pdftoppm", ["-gray", "-r", "15", "-"], { input });
  expect(picture(pdf).equals(picture(stdout))).toBe(true);
});

test("engrave gives each page, and warns of a character that no font has", async () => {
  const { pages, warnings } = await engrave(parse("# \u{10A00}\n1C !page | 1D"));
  expect(pages).toEqual([expect.stringContaining("<svg"), expect.stringContaining("<svg")]);
  expect(warnings).toMatchObject([{ severity: "warning" }]);
});

test.each(["nft", "json", "musicxml", "mxl", "mid"])("notes and words come back from %s", async (format) => {
  const back = await importScore(await written(score, format), format);
  for (const json of [back.score, parse(back.text)]) {
    expect(pitchesOf(json)).toEqual([64, 65, 67, 69, 71]);
    expect(json.staves[0].comp[0].lyrics).toEqual(["snow"]);
  }
});

test("chords and words come back from ChordPro", async () => {
  const file = await written(parse("Am      G\nsnow on the hill"), "chordpro");
  expect(file.toString()).toContain("[Am]snow on [G]the hill");
  const { score } = await importScore(file, "chordpro");
  expect(score.staves[0].comp.map((entry) => entry.chord_name)).toEqual(["Am", "G"]);
});

test("a file may be an ArrayBuffer, or a string whatever encoding it declares", async () => {
  const xml = (await written(parse("# Café\n1C"), "musicxml")).toString();
  for (const file of [new TextEncoder().encode(xml).buffer, xml.replace(/UTF-8/i, "ISO-8859-1")])
    expect((await importScore(file, "musicxml")).score.meta.title).toBe("Café");
  expect((await importScore(SONG, "nft")).text).toBe(SONG);
});

test.each(["nft", "chordpro", "json", "musicxml", "mid"])(
  "a guess at the encoding of %s is named, and the option overrules it",
  async (format) => {
    // The two bytes of UTF-8 for ü become two letters of Windows-1252, which keeps a MIDI file's lengths true.
    const file = (await written(parse("# Schöne Grüße aus München\nC G"), format)).toString("latin1");
    const western = file.replaceAll("Ã¶", "ö ").replaceAll("Ã¼", "ü ").replaceAll("Ã\x9f", "ß ");
    const bytes = Buffer.from(western.replace(/ encoding="UTF-8"/i, ""), "latin1");
    const guesses = ({ warnings }) => warnings.filter(({ code }) => code === "guessed-encoding");
    const guessed = await importScore(bytes, format);
    expect(guessed.text).toContain("Schö");
    expect(guesses(guessed)).toMatchObject([{ message: expect.stringMatching(/Windows-125\d/) }]);
    const given = await importScore(bytes, format, { encoding: "windows-1251" });
    expect([given.text, guesses(given)]).toEqual([expect.stringContaining("Schц"), []]);
    await expect(importScore(bytes, format, { encoding: "klingon" })).rejects.toMatchObject({ code: "bad-option" });
  },
);

test("a PDF has the words, a PNG its resolution and a WAV sound", async () => {
  const input = await written(score, "pdf");
  expect(execFileSync("pdftotext", ["-", "-"], { input, encoding: "utf8" })).toMatch(/snow/);
  expect((await written(score, "png", { dpi: 72 })).readUInt32BE(16)).toBe(595);
  expect((await written(parse("4C"), "wav")).subarray(44).some((byte) => byte > 0)).toBe(true);
});

test("what a file had and the score has not is in the warnings", async () => {
  const xml = (await written(score, "musicxml")).toString().replace("</step>", "</step><alter>0.5</alter>");
  expect((await importScore(xml, "musicxml")).warnings).toMatchObject([{ severity: "warning", code: "not-kept" }]);
});

test.each(["nft", "chordpro", "json"])(
  "bytes of %s that are not characters get a warning at their place",
  async (format) => {
    const file = await written(parse("Am      G\nsnow on the hill"), format);
    const { text, warnings } = await importScore(
      Buffer.from(`\xef\xbb\xbf${file}`.replaceAll("snow", "sn\xffw"), "latin1"),
      format,
      { encoding: "utf-8" },
    );
    expect(warnings).toMatchObject([{ severity: "warning", code: "damaged-text" }]);
    expect(text.split("\n")[warnings[0].line - 1][warnings[0].column - 1]).toBe("\ufffd");
  },
);

test.each(["musicxml", "mxl", "mid", "json"])("a file in %s that is cut off is refused", async (format) => {
  const refused = await importScore((await written(score, format)).subarray(0, 60), format).catch((error) => error);
  expect(refused).toBeInstanceOf(NiftyError);
  expect(refused.code).toBe("bad-file");
});

test.each([
  ["bad-score", /parse\(text\) gives one/, () => engrave(SONG)],
  ["bad-score", /should be an object/, () => engrave(null)],
  ["bad-score", /bars\[0\]\.length should be/, () => engrave({ ...score, bars: [{ length: "long" }] })],
  ["bad-option", /cannot write "docx".*pdf/, () => exportScore(score, "docx")],
  ["bad-option", /from 10 to 1200/, () => exportScore(score, "png", { dpi: 1e6 })],
  ["bad-option", /cannot read "svg".*mid/, () => importScore("", "svg")],
  ["bad-file", /must be a Uint8Array/, () => importScore(undefined, "mid")],
  ["unsupported", /hour|minutes/, () => exportScore(parse("1C*2000"), "wav")],
])("%s: %s", async (code, message, call) => {
  await expect(call()).rejects.toMatchObject({ name: "NiftyError", code, message: expect.stringMatching(message) });
});
