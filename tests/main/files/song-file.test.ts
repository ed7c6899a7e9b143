import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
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
