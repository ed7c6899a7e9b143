import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { importFile } from "../../../../shared/formats/import/import-file.ts";
import { writeMusicXml } from "../../../../shared/formats/musicxml/write.ts";
import { add, formatFraction } from "../../../../shared/music/fraction.ts";
import { isBarRepeat } from "../../../../shared/score/query/bar-repeat.ts";
import { readScore } from "../../../../shared/score/reader.ts";
import { isPlausible } from "../../../support/music.ts";
import { songText } from "../../../support/random-text.ts";
import { SONG_FILES } from "../../../support/examples.ts";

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
        for (const { midi, tie, tiedFrom } of grace ? [] : new Map(heads.map((head) => [head.midi, head])).values()) {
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

/** Syllables, dynamics and marks, each with the time of its sound: a staccato is printed on the last of tied notes. */
function markingsOf({ bars }) {
  const struck = new Map();
  const all = bars.flatMap(({ staves }, bar) =>
    staves.flatMap(({ voices }, staff) =>
      voices.flat().flatMap(({ start, heads, grace, lyrics = [], marks = [] }) => {
        if (grace || heads.length === 0) return [];
        const now = `${bar} ${formatFraction(start)}`;
        for (const { midi, tiedFrom } of heads) if (!tiedFrom) struck.set(`${staff} ${midi}`, now);
        const time = heads.every(({ tiedFrom }) => tiedFrom)
          ? struck.get(`${staff} ${Math.min(...heads.map(({ midi }) => midi))}`)
          : now;
        const sung = lyrics.flatMap((syllable, verse) => (syllable?.text ? `${verse + 1}. ${syllable.text}` : []));
        return [...sung, ...marks, ...heads.flatMap((head) => head.marks ?? [])].map((marking) => `${time} ${marking}`);
      }),
    ),
  );
  return [...new Set(all)].sort();
}

const wordsOf = ({ bars }) =>
  bars.map(({ meter, repeatTimes, section, staves }) => ({
    signs: [meter.name, repeatTimes, section],
    chords: staves.map(({ symbols }) => symbols.map(({ start, chord }) => `${formatFraction(start)} ${chord.name}`)),
  }));

test.each(SONG_FILES)("%s comes back from MusicXML", async (name) => {
  const { score } = readScore(readFileSync(`assets/examples/${name}`, "utf8"));
  const back = await throughXml(score);
  expect(soundsOf(back)).toEqual(soundsOf(score));
  expect(wordsOf(back)).toEqual(wordsOf(score));
  expect(markingsOf(back)).toEqual(markingsOf(score));
});

test("any song comes back from MusicXML with its notes, lyrics, dynamics and marks", async () => {
  const law = fc.asyncProperty(songText, async (text) => {
    const { score } = readScore(text);
    fc.pre(score.bars.length > 0 && isPlausible(score));
    const back = await throughXml(score);
    const played = (one) => soundsOf(one).filter((sounds) => sounds.length > 0);
    expect(played(back)).toEqual(played(score));
    // There may be more, as a dynamic on a silence comes back on a note. A hammer-on from no note gets a warning.
    const kept = new Set(markingsOf(back));
    // A repeated bar that has to be written out has no sign to carry its mark.
    const isWrittenOut = (one) =>
      one.endsWith("simile") &&
      score.bars[parseInt(one)].staves.some(
        (bar) => !isBarRepeat(bar) && bar.voices.flat().some(({ marks }) => marks?.includes("simile")),
      );
    const isStranded = (one) =>
      /hammer$/.test(one) && writeMusicXml(score).warnings.some(({ message }) => /^hammer/.test(message));
    expect(markingsOf(score).filter((one) => !kept.has(one) && !isStranded(one) && !isWrittenOut(one))).toEqual([]);
  });
  await fc.assert(law, { seed: 8, numRuns: 60, endOnFailure: true });
});

test("tab that lacks a note of its staff is still that staff's tab", async () => {
  const { score } = readScore("# Guitar { tab = true }\n4C2 4E!s3 2G |");
  const back = await throughXml(score);
  expect(soundsOf(back)).toEqual(soundsOf(score));
  expect(back.bars[0].staves[0].voices[0].map(({ heads }) => heads[0].string)).toEqual([undefined, 3, 1]);
});

const slashesOf = ({ bars }) =>
  bars.map(({ staves: [{ voices, symbols }] }) => [
    symbols.length,
    ...voices[0].map(({ kind, length, chord, lyrics }) => [
      kind,
      formatFraction(length),
      chord?.name,
      lyrics?.[0]?.text,
    ]),
  ]);

test.each([
  "G       C\nThunder rolls again",
  "| G / / C | D7   N.C. |\n  Over  the hill",
  "G | G | R | R | R | R | R | 4R 2.C :||\none  two        three",
  "  G  C  Am D   Em\n> A  4C // # x 歌 x2",
  "Gm   C\nHere we go\n\n4C 4D 2E |\nup the hill\n\nFm      C\nand now home",
])("a singer's slashes come back as chords with their words: %j", async (sheet) => {
  const { score } = readScore(`# Song\n# Voice\n# Guitar\n${sheet}`);
  expect(slashesOf(await throughXml(score))).toEqual(slashesOf(score));
});
