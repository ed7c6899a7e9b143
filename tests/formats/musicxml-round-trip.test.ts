import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { importFile } from "../../shared/formats/imports.ts";
import { writeMusicXml } from "../../shared/formats/musicxml/write.ts";
import { add, formatFraction } from "../../shared/music/fraction.ts";
import { readScore } from "../../shared/score/reader.ts";
import { isPlausible } from "../support/music.ts";
import { songText } from "../support/random-text.ts";

async function throughXml(score) {
  const { text } = await importFile("musicxml", new TextEncoder().encode(writeMusicXml(score).text));
  return readScore(text).score;
}

/** Each staff's sounds with their ties joined, since a length may come back as the tied values that print it. */
const soundsOf = ({ staves, bars }) =>
  staves.map((_, staff) => {
    const sounds = [];
    bars.forEach(({ staves }, bar) => {
      for (const { start, length, heads, grace } of staves[staff].voices.flat()) {
        for (const { midi, tie, tiedFrom } of grace ? [] : heads) {
          const held = tiedFrom && sounds.findLast((sound) => sound.midi === midi && sound.tie);
          if (held) Object.assign(held, { length: add(held.length, length), tie });
          else sounds.push({ bar, start, length, midi, tie });
        }
      }
    });
    return sounds
      .map(({ bar, start, length, midi }) => [bar, ...[start, length].map(formatFraction), midi].join())
      .sort();
  });

const wordsOf = ({ bars }) =>
  bars.map(({ meter, repeatTimes, section, staves }) => ({
    signs: [meter.name, repeatTimes, section],
    chords: staves.map(({ symbols }) => symbols.map(({ start, chord }) => `${formatFraction(start)} ${chord.name}`)),
  }));

test.each(readdirSync("assets/examples"))("%s comes back from MusicXML", async (name) => {
  const { score } = readScore(readFileSync(`assets/examples/${name}`, "utf8"));
  const back = await throughXml(score);
  expect(soundsOf(back)).toEqual(soundsOf(score));
  expect(wordsOf(back)).toEqual(wordsOf(score));
});

test("any song comes back from MusicXML with its notes", async () => {
  const law = fc.asyncProperty(songText, async (text) => {
    const { score } = readScore(text);
    fc.pre(score.bars.length > 0 && isPlausible(score));
    // Tab under a staff is read as a staff of its own, unless it has every note.
    fc.pre(!score.bars.some(({ staves }) => staves.some(({ tuning }) => tuning)));
    const played = (one) => soundsOf(one).filter((sounds) => sounds.length > 0);
    expect(played(await throughXml(score))).toEqual(played(score));
  });
  await fc.assert(law, { seed: 8, numRuns: 30, endOnFailure: true });
});
