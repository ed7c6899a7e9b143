// docs/guide/play-along.md quotes this test. Other seeds can be given: NIFTY_SEEDS=1000-1020.
import { expect, test } from "vitest";
import { applyEdits } from "../../../../shared/edit/edits.ts";
import { sheetChords } from "../../../../shared/edit/timing/sheet-chords.ts";
import { Tapping } from "../../../../shared/edit/timing/tapping.ts";
import { timeByTaps } from "../../../../shared/edit/timing/time-sheet.ts";
import { toNumber } from "../../../../shared/music/fraction.ts";
import { parseMeter } from "../../../../shared/music/meter.ts";
import { readScore } from "../../../../shared/score/reader.ts";
import { normal, seeded, SEEDS } from "../hand.ts";
import { SONGS } from "./songs.ts";
import { chordLengths } from "./support.ts";

const [ERROR, DRIFT, LATE] = [60, 0.03, 80];

/** Taps a verse and a chorus, and gives for each chord of two verses and choruses whether it has its true length. */
function tapSong([sig, perMinute, verse, chorus]: (typeof SONGS)[number], random: () => number): boolean[] {
  const meter = parseMeter(sig)!;
  const linesOf = (stanza: string) => stanza.split(", ").map((line) => line.split(" ").map((one) => one.split(":")));
  const sheetOf = (stanza: string) =>
    linesOf(stanza)
      .map(
        (line) =>
          `${line
            .map(([name]) => name!.padEnd(10))
            .join("")
            .trimEnd()}\n${"sing along ".repeat(line.length).trim()}`,
      )
      .join("\n");
  const text = `{ sig = ${sig} }\n${["Verse 1", "Chorus", "Verse 2", "Chorus"].map((name, at) => `[${name}]\n${sheetOf(at % 2 ? chorus : verse)}`).join("\n\n")}`;
  const truth = [verse, chorus].flatMap((stanza) =>
    linesOf(stanza).flatMap((line) =>
      line.map(([, beats]) => (beats ? Number(beats) / meter.unit : toNumber(meter.length))),
    ),
  );
  const reading = readScore(text);
  const chords = sheetChords(reading);
  const [tapping, whole] = [new Tapping(chords), 60_000 / perMinute / toNumber(meter.beats[0]!)];
  // The tempo swings between 3% slow and 3% fast, once in 16 to 48 bars, and no click pulls the hand back.
  const [phase, period] = [2 * Math.PI * random(), (16 + 32 * random()) * toNumber(meter.length)];
  let [time, position] = [LATE, 0];
  for (const length of [...truth, 0]) {
    tapping.tap(time + ERROR * normal(random), whole);
    time += length * whole * (1 + DRIFT * Math.sin(phase + (2 * Math.PI * (position + length / 2)) / period));
    position += length;
  }
  const { edits } = timeByTaps({ text, reading, chords, fillsBareStanzas: false }, tapping.finish(time, whole).timing);
  const lengths = chordLengths(applyEdits(text, edits));
  return [...truth, ...truth].map((length, at) => lengths[at] === length);
}

test("taps with errors of 60 ms and 3% drift give 98% of chords their true length", { timeout: 300_000 }, () => {
  const bySong = SONGS.map((song, at) => SEEDS.flatMap((seed) => tapSong(song, seeded(100 * seed + at))));
  const all = bySong.flat();
  const share = (some: boolean[]) => some.filter(Boolean).length / some.length;
  console.info(
    `${(100 * share(all)).toFixed(2)}% of ${all.length} chords; by song ${bySong.map((one) => Math.round(100 * share(one)))}`,
  );
  expect(SONGS).toHaveLength(30);
  expect(share(all)).toBeGreaterThanOrEqual(0.98);
});
