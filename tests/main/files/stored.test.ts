import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { writeAtomically } from "../../../main/files/atomic.ts";
import { backupOf, readBackups } from "../../../main/files/backups.ts";
import { tempFileName } from "../../../main/files/temp-files.ts";
import { Profile } from "../../../main/files/profile.ts";
import { finishStoring, StoredFile } from "../../../main/files/stored-file.ts";
import { DEFAULT_SETTINGS } from "../../../shared/app/settings.ts";

let folder: string;
const at = (name: string) => join(folder, name);
beforeEach(() => void (folder = fs.mkdtempSync(join(tmpdir(), "nifty-stored-"))));
afterEach(() => fs.rmSync(folder, { recursive: true }));

test.each(["", "{", "null", "[]", '{"version":1,"settings":{"zoom":99},"window":{"width":-1},"recent":[3,"x"]}'])(
  "the settings file %j gives the defaults",
  (json) => {
    fs.writeFileSync(at("settings.json"), json);
    const window = { width: 1280, height: 820, maximized: false };
    expect(new Profile(folder).data).toEqual({ settings: DEFAULT_SETTINGS, window, recent: [] });
  },
);

test("a damaged setting, size or path does not take the others with it", () => {
  const stored = { settings: { zoom: 99, loop: true }, window: { width: 900, height: 600 }, recent: [3, at("a.nft")] };
  fs.writeFileSync(at("settings.json"), JSON.stringify({ version: 1, ...stored }));
  expect(new Profile(folder).data).toEqual({
    settings: { ...DEFAULT_SETTINGS, loop: true },
    window: { width: 900, height: 600, maximized: false },
    recent: [at("a.nft")],
  });
});

test("a newer version's settings are read, and never written", async () => {
  const json = '{"version":2,"settings":{"zoom":2,"more":1}}';
  fs.writeFileSync(at("settings.json"), json);
  const profile = new Profile(folder);
  profile.addRecent(at("song.nft"));
  await finishStoring();
  expect([profile.data.settings.zoom, fs.readFileSync(at("settings.json"), "utf8")]).toEqual([2, json]);
});

test("the ten latest files are remembered, each once", async () => {
  const profile = new Profile(folder);
  for (const name of "abcdefghijkle") profile.addRecent(at(name));
  await finishStoring();
  expect(new Profile(folder).data.recent).toEqual([..."elkjihgfdc"].map(at));
});

test("a backup that is removed while it is being written stays removed", async () => {
  const file = new StoredFile(at("a.json"), (error) => expect.unreachable(String(error)));
  file.store(backupOf("4C", undefined));
  file.store(undefined);
  await finishStoring();
  expect(fs.readdirSync(folder)).toEqual([]);
});

test("a newer backup is left, a damaged one set aside, and text outlasts a damaged path", async () => {
  fs.writeFileSync(at("a.json"), '{"version":2,"text":"4C"}');
  fs.writeFileSync(at("b.json"), '{"version":1,"text":"4');
  fs.writeFileSync(at("c.json"), '{"version":1,"text":"4E","file":{"path":7}}');
  const found = await readBackups(folder);
  expect(found).toEqual({ backups: [{ path: at("c.json"), text: "4E" }], damaged: [at("b.json.damaged")] });
  expect(fs.readdirSync(folder).sort()).toEqual(["a.json", "b.json.damaged", "c.json"]);
});

test("a save removes a dead process's temporary file, but not a live one's or another machine's", async () => {
  const { pid } = spawnSync(process.execPath, ["--version"]);
  const kept = [tempFileName(), `.nifty-elsewhere-${pid}-a`];
  for (const name of [tempFileName(pid), ...kept]) fs.writeFileSync(at(name), "");
  await writeAtomically(at("song.nft"), Buffer.from("4C"));
  expect(fs.readdirSync(folder).sort()).toEqual([...kept, "song.nft"].sort());
});

test("a folder that is unusable from the start is reported at the first write, and once", async () => {
  fs.writeFileSync(at("backups"), "");
  let reports = 0;
  const file = new StoredFile(at("backups/a.json"), () => reports++);
  const counts = [];
  for (const text of [undefined, "4C", "4C 4D", undefined, "4E"]) {
    file.store(text === undefined ? undefined : backupOf(text, undefined));
    await finishStoring();
    counts.push(reports);
  }
  expect(counts).toEqual([0, 1, 1, 1, 1]);
});
