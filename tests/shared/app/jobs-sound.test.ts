import { expect, test } from "vitest";
import { runExport } from "../../../shared/app/jobs.ts";
import { DEFAULT_SETTINGS } from "../../../shared/app/settings.ts";
import { practiceTracks } from "../../../shared/formats/index.ts";
import { readBook } from "../../../shared/score/index.ts";
import { tracksOf } from "../../support/midi.ts";

const DUET = "# Hymn\n# Soprano\n1E5\n1. one\n2. two\n# Alto\n1C\n# Organ\n1G3";

/** Each note that is struck, as `pitch:velocity`, track by track. */
const struck = (bytes) =>
  tracksOf(bytes)
    .flat()
    .flatMap(({ type, noteNumber, velocity }) => (type === "noteOn" ? `${noteNumber}:${velocity}` : []))
    .join(" ");

test("an export follows the mixer only when it is asked to", async () => {
  const exported = async (exportedMix) => {
    const job = { text: DUET, kind: "mid", shown: { ...DEFAULT_SETTINGS, exportedMix } };
    return struck((await runExport(job, {}, () => {})).files[0].bytes);
  };
  const mix = [
    { name: "Alto", mute: false, solo: false, volume: 0.5 },
    { name: "Organ", mute: true, solo: false, volume: 1 },
  ];
  expect([await exported(false), await exported(mix)]).toEqual(["76:80 60:80 55:80", "76:80 60:40"]);
});

test("each voice gets a practice track, with that voice in front, a count-in and every verse", async () => {
  const { files } = await practiceTracks(readBook(DUET), "mid", { platform: {} });
  expect(files.map(({ suffix, bytes }) => [suffix, struck(bytes)])).toEqual([
    ["-Soprano", "76:100 76:100 60:48 60:48 55:48 55:48 76:115 77:90 77:90 77:90"],
    ["-Alto", "76:48 76:48 60:100 60:100 55:48 55:48 76:115 77:90 77:90 77:90"],
  ]);
});
