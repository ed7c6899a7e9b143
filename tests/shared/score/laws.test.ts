// What holds for every text. LAW_RUNS and LAW_SEED try more texts, or others.
import fc from "fast-check";
import { expect, test } from "vitest";
import { fromJson } from "../../../shared/formats/json/read.ts";
import { toJson } from "../../../shared/formats/json/write.ts";
import { writeMidi } from "../../../shared/formats/midi/write.ts";
import { formatFraction, ZERO } from "../../../shared/music/fraction.ts";
import { perform } from "../../../shared/perform/perform.ts";
import { readScore, ScoreReader } from "../../../shared/score/reader.ts";
import { noteEnd } from "../../../shared/score/bars/filler-rests.ts";
import { withPlainBreaks } from "../../../shared/syntax/index.ts";
import { anyText, applyEdit, edit, songText } from "../../support/random-text.ts";

const numRuns = Number(process.env.LAW_RUNS ?? 75);
const seed = Number(process.env.LAW_SEED ?? 1);
const law = (name, property, texts = []) =>
  test(
    name,
    () => fc.assert(property, { seed, numRuns, examples: texts.map((text) => [text]) }),
    60_000 + numRuns * 100,
  );
/** Texts that are hard to meet by chance. */
const RARE = [
  "4R 4C!grace | 1C",
  "1C 1D\n& 4E % 4C",
  "1C!8va 1C x2\n4R",
  "4C { swing = true } | 1C",
  "3/8C { role = bass } Cm/G C",
  "# Piano\n1C!pedal\n[A]\n1D!/pedal\n# Flute\n1C 1D 1E\n[A]\n1F",
];
const jsonOf = ({ score, diagnostics }) => toJson(score, diagnostics);

law(
  "any text is read, played and written, and each diagnostic points into it",
  fc.property(anyText, (text) => {
    const reading = readScore(text);
    const { notes, end } = perform(reading.score);
    expect(notes.filter((note) => !(note.tick >= 0 && note.end > note.tick && note.end <= end))).toEqual([]);
    expect(JSON.stringify(jsonOf(reading))).not.toMatch(/NaN|Infinity|undefined/);
    const lines = withPlainBreaks(text).split(/\r\n|\r|\n/);
    const astray = reading.diagnostics.filter(({ line, column }) => !(column <= lines[line - 1]?.length + 1));
    expect(astray).toEqual([]);
  }),
);

law(
  "every voice of every bar adds up",
  fc.property(anyText, (text) => {
    const { bars, staves } = readScore(text).score;
    for (const bar of bars) {
      expect(bar.staves.filter(({ voices }) => voices.length > 0)).toHaveLength(staves.length);
      for (const notes of bar.staves.flatMap(({ voices }) => voices)) {
        const starts = [...notes.map(({ start }) => start), bar.length];
        expect([ZERO, ...notes.map(noteEnd)].map(formatFraction).join()).toBe(starts.map(formatFraction).join());
        expect(
          notes.every(
            ({ length, start, grace }) => length.n > 0 && (grace || start.n / start.d < bar.length.n / bar.length.d),
          ),
        ).toBe(true);
      }
    }
  }),
  RARE,
);

/** What each staff sounds, moved by some semitones. A chord is voiced afresh in each key, so its octaves do not count. */
function heard(score, up = 0) {
  const sound = ({ start, length, heads, chord }) => {
    const pitches = heads.map(({ midi }) => (chord ? (midi + up) % 12 : midi + up));
    return `${formatFraction(start)} ${formatFraction(length)} ${[...new Set(pitches)].sort().join()}`;
  };
  return score.bars.map(({ staves }) => staves.map(({ voices }) => voices.flat().map(sound)));
}

const pitchedText = songText.map((text) =>
  text.replace(/kick|snare|hihat/g, "C").replace(/drums|^(?:HH|SD|BD).*/gim, "bass"),
);
const semitones = fc.integer({ min: -11, max: 11 });
const transposed = (text, options) =>
  readScore(
    text,
    Object.entries(options).map(([name, n]) => [name, String(n)]),
  ).score;

law(
  "a transposed song, moved back, sounds as it did",
  fc.property(pitchedText, semitones, (text, transpose) => {
    expect(heard(transposed(text, { transpose }), -transpose)).toEqual(heard(transposed(text, {})));
  }),
);

law(
  "transposing down and moving the capo up as far sounds the same",
  fc.property(pitchedText, fc.integer({ min: 1, max: 9 }), (song, frets) => {
    const text = song.replace(/capo/gi, "volume");
    expect(heard(transposed(text, { transpose: -frets, capo: 1 + frets }))).toEqual(
      heard(transposed(text, { capo: 1 })),
    );
  }),
);

law(
  "JSON read back gives the same MIDI file and the same JSON",
  fc.property(anyText, (text) => {
    const { score } = readScore(text);
    const json = toJson(score, []);
    const back = fromJson(JSON.stringify(json));
    expect(back.diagnostics).toEqual([]);
    expect(toJson(back.score, [])).toEqual(json);
    expect(Buffer.from(writeMidi(back.score)).equals(writeMidi(score))).toBe(true);
  }),
  RARE,
);

law(
  "a reader that has followed the edits agrees with a fresh one",
  fc.property(songText, fc.array(edit, { minLength: 1, maxLength: 5 }), (first, edits) => {
    const reader = new ScoreReader();
    let text = first;
    reader.read(text);
    for (const next of [...edits.map((one) => (text = applyEdit(text, one))), first]) {
      const [kept, fresh] = [reader.read(next), readScore(next)];
      expect(jsonOf(kept)).toEqual(jsonOf(fresh));
      expect(kept.lines.map(({ kind }) => kind)).toEqual(fresh.lines.map(({ kind }) => kind));
    }
  }),
);
