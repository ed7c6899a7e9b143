import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { parseMidi } from "midi-file";
import { describe, expect, test } from "vitest";
import { version } from "../../../package.json";
import { exportBook } from "../../../shared/formats/export/export-score.ts";
import { readBook } from "../../../shared/score/index.ts";
import { cliFolder, pitchesOf } from "./nft.ts";

const TUNE = "4C 4D 4E 4F |\n";
const PITCHES = [60, 62, 64, 65];
const WRONG = "4C 4D 4E 4F |\n4C 4D 4Q 4F |\n";
const SHEET = "C        G\nMorning <b>& поле\n";
const LONG = TUNE.repeat(400);

describe("converting", () => {
  test("the extension picks the format, and success is silent", () => {
    const { nft, read, path, list } = cliFolder({ "tune.nft": TUNE });
    for (const output of ["tune.json", "TUNE.MID", "tune.pdf", "tune.svg"]) {
      expect(nft(`tune.nft -o ${output}`)).toMatchObject({ status: 0, stdout: "", stderr: "" });
    }
    expect(list()).toEqual(["TUNE.MID", "tune.json", "tune.nft", "tune.pdf", "tune.svg"]);
    expect(pitchesOf(read("tune.json"))).toEqual(PITCHES);
    const events = parseMidi(fs.readFileSync(path("TUNE.MID"))).tracks.flat();
    expect(events.flatMap((event) => (event.type === "noteOn" ? [event.noteNumber] : []))).toEqual(PITCHES);
    expect(String(execFileSync("pdftotext", [path("tune.pdf"), "-"])).match(/\ue0a4/g)).toHaveLength(4);
    expect(read("tune.svg").match(/href="#bravura-e0a4/g)).toHaveLength(4);
  });

  test("a PDF has the words and the title, and its JSON form gives the same file", () => {
    const { nft, path } = cliFolder({ "song.txt": `Title: Dawn\n\n${SHEET}` });
    for (const line of ["song.txt -o a.pdf", "song.txt -o song.json", "song.json -o b.pdf"]) {
      expect(nft(line)).toMatchObject({ status: 0, stderr: "" });
    }
    expect(String(execFileSync("pdftotext", [path("a.pdf"), "-"]))).toMatch(/Morning\s+<b>&\s+поле/);
    expect(String(execFileSync("pdfinfo", [path("a.pdf")]))).toMatch(/Title: +Dawn\n/);
    expect(fs.readFileSync(path("b.pdf")).equals(fs.readFileSync(path("a.pdf")))).toBe(true);
  });

  test("a character with no font gets a warning at its place", () => {
    const { status, stderr } = cliFolder({ "song.nft": "C     G\nHello \u{13000}\n" }).nft("song.nft -o song.pdf");
    expect(status).toBe(0);
    expect(stderr).toContain('song.nft:2:7: warning: no font can print "\u{13000}" [no-font]');
  });

  test("SVG pages are numbered", () => {
    const { nft, list } = cliFolder({ "long.nft": LONG });
    expect(nft("long.nft --to svg --out-dir pages").status).toBe(0);
    expect(list("pages")).toEqual(expect.arrayContaining(["long-1.svg", "long-2.svg"]));
    expect(list("pages")).not.toContain("long.svg");
  });

  test.each(["mid", "musicxml", "mxl"])("standard input is known for %s by its first bytes", async (format) => {
    const { files } = await exportBook(readBook(TUNE), format, {});
    expect(pitchesOf(cliFolder().nft("- -o - --to json", { input: files[0] }).stdout)).toEqual([60, 62, 64, 65]);
  });

  test("- is standard input and output, for text and for JSON", () => {
    const { nft, list } = cliFolder();
    const json = nft("- -o - --to json --set transpose=2", { input: TUNE }).stdout;
    expect(pitchesOf(json)).toEqual([62, 64, 66, 67]);
    expect(pitchesOf(nft("- -o - --to json", { input: json }).stdout)).toEqual([62, 64, 66, 67]);
    expect(nft("- -o - --to mid --set transpose=2", { input: json })).toMatchObject({ status: 1, stdout: "" });
    expect(list()).toEqual([]);
  });

  test("many files go into a new folder, and a bad one does not stop the others", () => {
    const files = { "a.nft": WRONG, "b.v2.md": TUNE, "c.txt": new Uint8Array(50), "d.nft": TUNE, "old/d.txt": SHEET };
    const { nft, list, read } = cliFolder(files);
    const { status, stderr } = nft("a.nft gone.nft b.v2.md c.txt old d.nft ./d.nft old/d.txt --to json --out-dir x/y");
    expect(status).toBe(1);
    expect(list("x/y")).toEqual(["b.v2.json", "d.json"]);
    expect(pitchesOf(read("x/y/d.json"))).toEqual(PITCHES);
    expect(stderr).toContain("cannot read gone.nft: there is no such file or folder");
    expect(stderr).toContain("cannot read old: it is a folder, not a file");
    expect(stderr).toContain("c.txt:1:1: error: this is a binary file, not plain text [not-text]");
    expect(stderr).toContain("cannot write x/y/d.json for old/d.txt: ./d.nft has that name too");
    expect(stderr).toContain("5 of 7 files had errors");
  });

  test("UTF-16 and a code page give the same score as UTF-8", () => {
    const text = "C     G\r\n“Café” olé\r\n";
    const western = Buffer.from(text.replace("“", "\x93").replace("”", "\x94"), "latin1");
    const { nft, read } = cliFolder({
      "a.txt": text,
      "b.txt": Buffer.from(`\ufeff${text}`, "utf16le"),
      "c.txt": western,
    });
    expect(nft("a.txt b.txt c.txt --to json").status).toBe(0);
    expect(read("a.json")).toContain("“Café”");
    expect([read("b.json"), read("c.json")]).toEqual([read("a.json"), read("a.json")]);
  });

  test("a guessed encoding is named, and --encoding overrules it", () => {
    const { nft } = cliFolder({ "a.txt": Buffer.from("C  G\nSchön ist die Jugend, süße Grüße\n", "latin1") });
    expect(nft("check a.txt")).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^a\.txt:2:4: warning: .*Western \(Windows-1252\) \[guessed-encoding\]/),
    });
    expect(nft("a.txt -o - --to chordpro --encoding CP1251")).toMatchObject({
      stdout: expect.stringContaining("цn ist"),
      stderr: "",
    });
    expect(nft("check a.txt --encoding klingon")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/no encoding "klingon".*koi8-r/),
    });
  });
});

describe("mistakes", () => {
  test("an error is shown in its line, and the old output stays unless --keep-going", () => {
    const { nft, read } = cliFolder({ "song.nft": WRONG, "song.json": "old" });
    const { status, stderr } = nft("song.nft -o song.json");
    expect(status).toBe(1);
    expect(stderr).toMatch(/^song\.nft:2:7: error: .+ \[[a-z-]+\]\n {4}2 \| 4C 4D 4Q 4F \|\n {6}\| {7}\^\^ \S/);
    expect(read("song.json")).toBe("old");
    expect(nft("song.nft -o song.json --keep-going").status).toBe(1);
    expect(JSON.parse(read("song.json")).diagnostics[0]).toMatchObject({ severity: "error", line: 2, column: 7 });
  });

  test("check writes nothing, a warning is no failure, and --quiet shows errors only", () => {
    const { nft, list } = cliFolder({ "long.nft": `${TUNE}4C 4D 4E 4F 4G |\n`, "wrong.nft": WRONG });
    expect(nft("check long.nft")).toMatchObject({ status: 0, stderr: expect.stringContaining(": warning: ") });
    const { status, stderr } = nft("check long.nft wrong.nft --quiet");
    expect(status).toBe(1);
    expect(stderr).toMatch(/^wrong\.nft:2:7: error: /);
    expect(list()).toEqual(["long.nft", "wrong.nft"]);
  });

  test("an empty file is converted, but not in silence", () => {
    const run = cliFolder({ "empty.nft": "" }).nft("empty.nft -o empty.pdf");
    expect(run).toMatchObject({ status: 0, stderr: "nft: empty.nft has no notes or chords\n" });
  });

  test("an input is never overwritten, by any name", () => {
    const { nft, path, read } = cliFolder({ "song.nft": TUNE, "other.nft": TUNE });
    fs.symlinkSync("song.nft", path("soft.json"));
    fs.linkSync(path("song.nft"), path("hard.json"));
    fs.linkSync(path("song.nft"), path("other.json"));
    const stdin = fs.openSync(path("song.nft"), "r");
    const runs = [
      nft("song.nft -o ./song.nft"),
      nft("song.nft -o soft.json"),
      nft("song.nft -o hard.json"),
      nft("other.nft song.nft --to json"),
      nft("- -o soft.json", { stdio: [stdin, "pipe", "pipe"] }),
    ];
    fs.closeSync(stdin);
    for (const run of runs) expect(run).toMatchObject({ status: 1, stderr: expect.stringContaining("never over") });
    expect(["song.nft", "hard.json", "other.json"].map(read)).toEqual([TUNE, TUNE, TUNE]);
  });

  test("a place that cannot be written is named, with the cause", () => {
    const { nft } = cliFolder({ "song.nft": TUNE });
    const failure = (message: string) => ({ status: 1, stderr: `nft: error: ${message}\n` });
    expect(nft("song.nft -o no/a.json")).toMatchObject(failure("cannot write no/a.json: there is no folder no"));
    expect(nft("song.nft --to json --out-dir song.nft")).toMatchObject(
      failure("cannot make the folder song.nft: a file of that name is in the way"),
    );
  });

  test("a file past the limit is refused unread, and broken JSON gets one error", () => {
    const { nft, path, list } = cliFolder({ "huge.nft": "", "cut.json": '{"format":1,"bars":[' });
    fs.truncateSync(path("huge.nft"), 3 * 2 ** 30);
    expect(nft("huge.nft --to mid --keep-going")).toMatchObject({ status: 1, stderr: expect.stringMatching(/16 MB/) });
    const { status, stderr } = nft("cut.json --to mid");
    expect([status, stderr.match(/: error: /g)?.length]).toEqual([1, 1]);
    expect(list()).toEqual(["cut.json", "huge.nft"]);
  });

  test("a reader that closes the pipe is no failure", async () => {
    const { child, said, exited } = cliFolder({ "long.nft": LONG }).start("long.nft -o - --to json");
    child.stdout.destroy();
    expect([await exited, said()]).toEqual([0, ""]);
  });
});

describe("usage", () => {
  test("--help and --version", () => {
    const { nft } = cliFolder();
    expect(nft("--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("nft check INPUT...") });
    expect(nft("--version")).toMatchObject({ status: 0, stdout: `nft ${version}\n` });
  });

  test.each([
    ["", "name a file to read"],
    ["a.nft", "say what to write"],
    ["a.nft -o", "-o needs a value"],
    ["a.nft -o --quiet", "-o needs a value"],
    ["a.nft -o a.pdf -o a.mid", "only once"],
    ["a.nft -o a.pdf --loud", 'there is no option "--loud"'],
    ["a.nft -o a.doc", "is not a format"],
    ["a.nft -o a.pdf --to mid", "--to says mid"],
    ["a.nft -o -", "name the format with --to"],
    ["a.nft - - -o a.pdf", "standard input can be read only once"],
    ["- --to pdf --out-dir x", "standard input has no name"],
    ["- -o a.pdf --watch", "--watch needs files"],
    ["check a.nft -o a.pdf", "check takes no -o"],
    ["a.nft -o a.pdf --set transpose", "needs a name and a value"],
    ["a.nft -o a.pdf --set transpose=high", 'transpose cannot be "high"'],
    ["a.nft -o a.pdf --set transpoze=2", 'a score has no option "transpoze"'],
  ])("nft %s is wrong usage", (line, message) => {
    const { nft, list } = cliFolder({ "a.nft": TUNE });
    expect(nft(line)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
    expect(list()).toEqual(["a.nft"]);
  });
});

test("--watch outlasts atomic saves, mistakes and a file that is gone for a while", async () => {
  const { start, path, read } = cliFolder({ "song.nft": TUNE });
  const { said } = start("song.nft -o song.json --watch");
  const save = (text: string) => {
    fs.writeFileSync(path("draft"), text);
    fs.renameSync(path("draft"), path("song.nft"));
  };
  await expect.poll(said).toContain("watching song.nft");
  save("1G |\n");
  await expect.poll(() => pitchesOf(read("song.json"))).toEqual([67]);
  save(WRONG);
  await expect.poll(said).toContain("song.nft:2:7: error");
  fs.rmSync(path("song.nft"));
  await expect.poll(said).toContain("cannot read song.nft");
  save(TUNE);
  await expect.poll(() => pitchesOf(read("song.json"))).toEqual(PITCHES);
});
