import { mkdtempSync, readFileSync, rmSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { filesInArguments } from "../../../main/app/command-line.ts";
import { isSameFile, withExtension } from "../../../main/files/paths.ts";
import { fileNameFromTitle } from "../../../shared/formats/export/file-name.ts";
import { JobQueue } from "../../../main/files/job-queue.ts";
import { readSongFile, writeSongFile } from "../../../main/files/song-file.ts";
import { LIMITS } from "../../../shared/syntax/limits.ts";

const folder = mkdtempSync(join(tmpdir(), "nifty-files-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, bytes: string | Uint8Array) {
  writeFileSync(join(folder, name), bytes);
  return join(folder, name);
}

test.each([
  ["UTF-8 with a mark", (text: string) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16", (text: string) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["Windows-1252", (text: string) => Buffer.from(text, "latin1")],
])("a save keeps %s and the line ends", async (name, encode) => {
  const { path, text, form } = await readSongFile(file(name, encode("C  G\r\nFrère Jacques\r\n")));
  expect(text).toBe("C  G\nFrère Jacques\n");
  await writeSongFile(path, `${text}déjà\n`, form);
  expect(readFileSync(path)).toEqual(encode("C  G\r\nFrère Jacques\r\ndéjà\r\n"));
});

test("text that the encoding cannot hold is not written", async () => {
  const { path, form } = await readSongFile(file("western", Buffer.from("Frère Jacques", "latin1")));
  expect(await writeSongFile(path, "B♭", form)).toEqual({ lacking: ["♭"] });
  expect(readFileSync(path, "latin1")).toBe("Frère Jacques");
});

test("what is not a song is refused with the cause", async () => {
  await expect(readSongFile(folder)).rejects.toThrow("folder");
  await expect(readSongFile(file("pdf", "%PDF-1.4"))).rejects.toThrow("a PDF file");
  truncateSync(file("huge", ""), LIMITS.textBytes + 1);
  await expect(readSongFile(join(folder, "huge"))).rejects.toThrow("over 16 MB");
  await expect(readSongFile(join(folder, "absent"))).rejects.toThrow("ENOENT");
});

test("a file that may be new starts empty", async () => {
  expect(await readSongFile(join(folder, "absent"), true)).toMatchObject({ text: "", form: { encoding: "utf-8" } });
});

test.each([
  ["Für Elise", "Für Elise"],
  ['../AC/DC: "Why?"', "AC DC Why"],
  ["Con", "Con_"],
  [" ... ", "Untitled"],
  ["🎵".repeat(100), "🎵".repeat(60)],
])("the title %j names a file %j", (title, name) => expect(fileNameFromTitle(title)).toBe(name));

test("an extension is added only where it is missing", () => {
  expect(["a.PDF", "a", "No. 5", "a.nft"].map((name) => withExtension(name, ["pdf"]))).toEqual([
    "a.PDF",
    "a.pdf",
    "No. 5.pdf",
    "a.nft.pdf",
  ]);
});

test("a link and its file are the same song", () => {
  symlinkSync(file("song", ""), join(folder, "link"));
  expect(isSameFile(join(folder, "link"), join(folder, "song"))).toBe(true);
  expect(isSameFile(join(folder, "link"), file("other", ""))).toBe(false);
});

test("files are picked out of the command line", () => {
  const [a, dashed] = [join(folder, "a b.nft"), join(folder, "-b.nft")];
  expect(filesInArguments(["electron", "--no-sandbox", ".", "a b.nft", "--", "-b.nft"], folder, true)).toEqual([
    a,
    dashed,
  ]);
  expect(filesInArguments(["nifty", pathToFileURL(a).href], "elsewhere", false)).toEqual([a]);
});

test("queued jobs never overlap, even after one fails", async () => {
  const queue = new JobQueue();
  const log: string[] = [];
  const job = (name: string, wait: number) => async () => {
    log.push(`start ${name}`);
    await setTimeout(wait);
    log.push(`end ${name}`);
    if (name === "a") throw new Error("full");
  };
  const jobs = [queue.run(job("a", 20)), queue.run(job("b", 0))];
  expect(queue.idle).toBe(false);
  expect((await Promise.allSettled(jobs)).map(({ status }) => status)).toEqual(["rejected", "fulfilled"]);
  expect(log).toEqual(["start a", "end a", "start b", "end b"]);
  expect(queue.idle).toBe(true);
});
