// What users stored with the release opens whole. A later release may add fields, so each is matched as a subset.
import fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { recoverBackup } from "../../main/app/file-actions/recover.ts";
import { readBackups } from "../../main/files/backups.ts";
import { Profile } from "../../main/files/profile.ts";
import { readSongFile } from "../../main/files/song-file.ts";
import { importScore } from "../../shared/library/convert.ts";
import { scratch } from "../scripts/scratch.ts";
import { storedBytes, storedScore, storedText, UNSAVED, WESTERN } from "./stored.ts";

test.each(["song", "sheet"])("%s.nft means what it meant, with no error", async (song) => {
  const { score, text } = await importScore(storedBytes(`${song}.nft`), "nft");
  expect(text).toBe(storedText(`${song}.nft`));
  expect(score).toMatchObject(storedScore(song));
  expect(score.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
});

test.each(["song", "sheet"])("the JSON of %s.nft loses no field", async (song) => {
  const { score } = await importScore(storedBytes(`${song}.json.txt`), "json");
  expect(score).toMatchObject(storedScore(song));
});

test.each([
  ["western.nft", WESTERN],
  ["unicode.nft", "# Песня ♭\n4C 4D 2E\n"],
])("%s, which is not in UTF-8, opens with every letter", async (name, text) => {
  const file = await readSongFile(join(import.meta.dirname, "stored", name));
  expect(file).toMatchObject({ text, damaged: false, form: { lineEnd: "\r\n" } });
});

test("the settings, the window's size and the recent files are kept", () => {
  const json = storedText("settings.json.txt");
  const { version, ...remembered } = JSON.parse(json);
  expect(new Profile(scratch({ "settings.json": json })).data).toMatchObject(remembered);
});

test("a backup gives its text, and the file that it began from", async () => {
  const json = storedText("backup.json.txt");
  const folder = scratch({ "1.json": json });
  const { backups, damaged } = await readBackups(folder);
  expect([backups, damaged]).toMatchObject([[{ text: UNSAVED, file: JSON.parse(json).file }], []]);

  // Its file is known to be unchanged, so no conflict is reported.
  const path = join(folder, "western.nft");
  fs.writeFileSync(path, storedBytes("western.nft"));
  const song = await recoverBackup({ ...backups[0], file: { ...backups[0].file, path } });
  expect(song).toMatchObject({ text: UNSAVED, unsaved: true, file: { text: WESTERN } });
});
