import { describe, expect, test } from "vitest";
import { DRUM_NAMES } from "../../../../shared/music/instruments/drums.ts";
import { findInstrument } from "../../../../shared/music/instruments/instruments.ts";
import { BAND_STYLES } from "../../../../shared/perform/band/styles.ts";
import { performanceEvents } from "../../../../shared/perform/index.ts";
import { STYLES } from "../../../../shared/syntax/index.ts";
import { bandOf } from "./support.ts";

const TONES = {
  C: [0, 4, 7],
  Am: [9, 0, 4],
  Dm7: [2, 5, 9, 0],
  G7: [7, 11, 2, 5],
  E7: [4, 8, 11, 2],
  Bm7b5: [11, 2, 5, 9],
  Fmaj9: [5, 9, 0, 4, 7],
  Gsus4: [7, 0, 2],
  "C/E": [4, 0, 7],
};
const VERSE = ["C", "C", "Am", "Dm7 G7", "Bm7b5", "E7", "Fmaj9", "Gsus4"];
const CHORUS = ["Fmaj9", "C/E", "Dm7", "G7", "Am", "Am", "G7", "C"];
const RANGES = { bass: [28, 55], guitar: [40, 81], keys: [40, 84] };
const song = (style, meter) =>
  `# Song { style = ${style}, sig = ${meter} }\n[Verse]\n| ${VERSE.join(" | ")} |\n[Chorus]\n| ${CHORUS.join(" | ")} |`;

function tonesAt({ bar, tick }) {
  const names = [...VERSE, ...CHORUS][bar.index].split(" ");
  const second = bar.bar.staves[0].symbols[1]?.start;
  const changes = second ? bar.tick + (4 * 3360 * second.n) / second.d : Infinity;
  return TONES[names[tick < changes ? 0 : 1]];
}

describe.each(STYLES.slice(1))("%s", (style) => {
  test("has rows that divide their bars, with signs that their players know", () => {
    const { instruments, meters } = BAND_STYLES[style];
    for (const name of Object.values(instruments)) expect(findInstrument(name), name).toBeDefined();
    const sizes = { "4/4": [8, 12, 16], "3/4": [6, 9, 12], "6/8": [6, 12] };
    for (const [meter, { verse, chorus, fills }] of Object.entries(meters)) {
      const check = (row, signs) => {
        for (const bar of [row ?? []].flat().flatMap((one) => one.replaceAll(" ", "").split("|"))) {
          expect(sizes[meter], `${meter} ${bar}`).toContain(bar.length);
          expect(bar).toMatch(signs);
        }
      };
      for (const drums of [verse.drums, chorus.drums, ...fills]) check(Object.values(drums).flat(), /^[xXo.]+$/);
      for (const { bass, guitar, keys } of [verse, chorus]) {
        check(bass, /^[1358>w.-]+$/);
        check([guitar ?? [], keys ?? []].flat(), /^[xXPDUm1-4.-]+$/);
      }
    }
  });

  test.each(["4/4", "3/4", "6/8", "5/4", "7/8"])("keeps to the chords and the instruments' ranges in %s", (meter) => {
    const band = bandOf(song(style, meter));
    for (const [player, [low, high]] of Object.entries(RANGES)) {
      expect(band[player].length).toBeGreaterThan(0);
      expect(band[player].filter(({ pitch }) => pitch < low || pitch > high)).toEqual([]);
    }
    const isOwn = (note) => tonesAt(note).includes(note.pitch % 12);
    expect([...band.guitar, ...band.keys].filter((note) => !isOwn(note)).map(({ tick }) => tick)).toEqual([]);
    // Any other bass note passes: it is off the first beat, and a step from the next.
    band.bass.forEach((note, index) => {
      const isNewChord = index === 0 || tonesAt(note) !== tonesAt(band.bass[index - 1]);
      if (isNewChord) expect(note.pitch % 12).toBe(tonesAt(note)[0]);
      if (isOwn(note)) return;
      expect(note.tick).toBeGreaterThan(note.bar.tick);
      expect(Math.abs(band.bass[index + 1].pitch - note.pitch)).toBeLessThanOrEqual(2);
    });
    for (const { pitch } of band.drums) expect(Object.values(DRUM_NAMES)).toContain(pitch);
    for (const notes of [band.drums, band.bass, [...band.guitar, ...band.keys]])
      expect(new Set(notes.map(({ bar }) => bar.index)).size).toBe(16);
  });

  test("leaves no note sounding, lifts the chorus, and always sounds the same", () => {
    const { performance, bass } = bandOf(song(style, "4/4"));
    const down = new Set();
    for (const { kind, note } of performanceEvents(performance)) {
      const key = `${note?.channel} ${note?.pitch}`;
      if (note) expect(down.has(key)).toBe(kind === "release");
      if (kind === "strike") down.add(key);
      if (kind === "release") down.delete(key);
    }
    expect(down.size).toBe(0);
    expect(performance.end).toBe(performance.bars.at(-1).end);
    const level = (from) => {
      const own = bass.filter(({ bar, tick }) => bar.index >= from && bar.index < from + 8 && tick === bar.tick);
      return own.reduce((sum, { velocity }) => sum + velocity, 0) / own.length;
    };
    expect(level(8)).toBeGreaterThan(level(0) + 4);
    const heard = ({ notes }) => notes.map(({ tick, end, pitch, velocity }) => [tick, end, pitch, velocity]);
    expect(heard(bandOf(song(style, "4/4")).performance)).toEqual(heard(performance));
  });
});
