import { exporter, importer } from "@coderline/alphatab";
import { describe, expect, test } from "vitest";
import { importFile, importFormatOf } from "../../../../shared/formats/index.ts";
import { importScore } from "../../../../shared/library/import.ts";
import { readScore } from "../../../../shared/score/index.ts";

/** A Guitar Pro 7 file, from alphaTab's own text notation. */
const fileOf = (tex) => new exporter.Gp7Exporter().export(importer.ScoreLoader.loadAlphaTex(tex));

async function open(tex) {
  const { text, warnings } = await importFile("gp", fileOf(tex));
  const { score, diagnostics } = readScore(text);
  expect(diagnostics).toEqual([]);
  const heads = score.bars.flatMap(({ staves }) => staves[0].voices[0].flatMap((note) => note.heads));
  return { text, score, heads, warnings: warnings.map(({ message }) => message) };
}

const fretsOf = (heads) => heads.map(({ string, fret, midi }) => `${fret}.${string} ${midi}`);

describe("Guitar Pro import", () => {
  test("keeps the tuning, the capo, and each string and fret", async () => {
    const { text, heads } = await open(String.raw`\tuning (E4 B3 G3 D3 A2 D2) \capo 2 0.6.4 5.2 0.1 12.4`);
    expect(text).toContain("tab = true, tuning = drop d, capo = 2");
    expect(fretsOf(heads)).toEqual(["0.6 40", "5.2 66", "0.1 66", "12.4 64"]);
  });

  test("keeps techniques, on the string that has them", async () => {
    const { text, heads } = await open(
      "5.3{h}.4 7.3{h} 5.3{sl} 7.3 | 7.3{b (0 2)} (7.3{b (0 4 0)} 8.2) 7.3{b (4 4)} 7.4{nh} | (0.6{pm} 2.5{pm}) 2.4{g} 0.3{lr} 0.5{x}",
    );
    for (const part of ["!hammer", "!pull", "!slide", "!bend1", "!bend!release,G", "!prebend", "!ghost", "!letring"])
      expect(text).toContain(part);
    expect(text).toContain("4{E2,B}!palmmute");
    expect(fretsOf(heads)).toContain("7.4 69");
    expect(heads.map(({ dead }) => dead).filter(Boolean)).toHaveLength(1);
    expect(heads.at(-1)).toMatchObject({ dead: true, string: 5 });
  });

  test("leaves an artificial harmonic at its fret", async () => {
    const { heads, warnings } = await open("2.3{ah}.1");
    expect(fretsOf(heads)).toEqual(["2.3 57"]);
    expect(warnings).toEqual(["artificial and very high harmonics sound at the pitch of their fret (1)"]);
  });

  test("keeps repeats and endings, and fills a short bar", async () => {
    const { score } = await open(String.raw`\ro 0.1.1 | \ae 1 1.1.2 | \rc 2 2.1.1 | \ae 2 3.1.1 | 4.1.1`);
    expect(score.bars.map(({ ending }) => ending?.passes.join())).toEqual([undefined, "1", "1", "2", undefined]);
    expect(score.bars[1].length).toEqual({ n: 1, d: 1 });
    expect([score.bars[0].repeatStart, score.bars[2].repeatTimes]).toEqual([true, 2]);
  });

  test("keeps the rests between the notes of a bar that holds too much", async () => {
    expect((await open("0.1.1 r.4 0.1.4 r.4")).text).toContain("1E 4R 4E |");
  });

  test("keeps words, chords and diagrams", async () => {
    const { text, score } = await open(
      String.raw`\title "Round" \lyrics "Mer-ry we go" \chord ("Am" 0 1 2 2 0 x) 0.1{ch "Am"}.4 1.1 3.1 5.1`,
    );
    expect(score.shapes.map(({ chord, frets }) => [chord.name, frets])).toEqual([["Am", [-1, 0, 2, 2, 1, 0]]]);
    expect(text).toContain('"Am" 4E 4F 4G 4A |\nMer-ry we go');
  });

  test("gives each track a part, and drums their names", async () => {
    const { text, score } = await open(
      String.raw`\track "Lead" 0.1.1 \track "Kit" \instrument percussion \articulation defaults (KickHit HiHatClosed).2 SnareHit.2`,
    );
    expect(score.staves.map(({ partName }) => partName)).toEqual(["Lead", "Kit"]);
    expect(text).toContain("2{kick,hihat} 2snare |");
  });

  test("writes out a bar that repeats the one before", async () => {
    const { heads } = await open(String.raw`3.2.1 | \simile simple`);
    expect(fretsOf(heads)).toEqual(["3.2 62", "3.2 62"]);
  });

  test("warns once of each kind of loss", async () => {
    const { warnings } = await open("3.3.2{tb (0 -4 0)} 3.3.2{tb (0 -4 0)}");
    expect(warnings).toEqual(["dips of the tremolo bar were left out (2)"]);
  });

  test.each(["mute", "solo"])("warns that a track which %s silences is heard", async (state) => {
    const { warnings } = await open(`\\track "Lead" { ${state} } 0.1.1 \\track "Rhythm" 0.2.1`);
    expect(warnings).toEqual(["tracks that the file mutes are heard (1)"]);
  });

  test("is known by its first bytes, and by the library", async () => {
    const file = fileOf("0.1.1");
    expect(importFormatOf("download", file)).toBe("gp");
    expect((await importScore(file, "gp")).score.staves[0].comp[0].pitches).toEqual([64]);
  });

  test.each([
    [new Uint8Array(), "the file is empty"],
    [new TextEncoder().encode("Am G C"), "not a Guitar Pro file"],
    [new TextEncoder().encode("\x19FICHIER GUITARE PRO v1.04"), "only 3 to 8"],
    [new TextEncoder().encode("\x18FICHIER GUITAR PRO v5.00"), "cut off"],
    [fileOf("0.1.1").subarray(0, 900), "cut off"],
  ])("refuses a broken file (%#)", async (bytes, message) => {
    await expect(importFile("gp", bytes)).rejects.toThrow(message);
  });
});
