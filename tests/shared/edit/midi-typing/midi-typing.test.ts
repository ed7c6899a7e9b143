import { expect, test } from "vitest";
import { applyEdits } from "../../../../shared/edit/edits.ts";
import { KeyGrouper } from "../../../../shared/edit/midi-typing/key-grouper.ts";
import { PlayedKeysWriter } from "../../../../shared/edit/midi-typing/played-keys-writer.ts";
import { readScore } from "../../../../shared/score/reader.ts";

const writer = new PlayedKeysWriter();

/** Plays keys with the cursor at `^`, or else at the end. */
function play(marked: string, keys: number[]) {
  const text = marked.replace("^", "");
  const before = marked.split("^")[0]!.split("\n");
  const at = { line: before.length, column: before.at(-1)!.length };
  const written = writer.write(text, readScore(text), { start: at, end: at }, keys);
  return "edit" in written ? applyEdits(text, [written.edit]) : written.message;
}

test.each([
  ["", [60], "4C"],
  ["8D", [73], " 8C#5"],
  ["4D.", [64], " 4.E"],
  ["{ key = F }\n2F", [70], " 2Bb"],
  ["{ key = G, follow_key = true }\n4G", [65, 66 + 12], " 4{Fn,F5}"],
  ["{ key = G, follow_key = true }\n4G", [66], " 4F"],
  ["{ clef = bass }\n", [48], "4C"],
  ["{ octave = 5 }\n4C", [60], " 4C4"],
  ["{ transpose = 2 }\n4C", [62], " 4C"],
  ["4C { key = Eb }", [68], " 4Ab"],
  ["4C", [67, 71, 74], " 4{G,B,D}"],
  ["4C", [103], " 4{G7}"],
  ["{ clef = percussion }\n4snare", [36], " 4kick"],
  ["Am F", [60, 64, 67], " C"],
  ["Am F", [52, 60, 67], " C/E"],
  ["Am F", [55, 59, 65], " G7"],
  ["Am F", [62], " D"],
  ["Am F", [50, 60, 65, 69], " Dm7"],
  ["Dm F\n", [58, 62, 65], "Bb"],
  ["Em Hm", [59, 63, 66], " H"],
  ["Lam Sol7 Do", [62, 65, 69], " Rem"],
  ["Capo 2\nEm G", [62, 66, 69], " C"],
])("after %j, the keys %j type %j", (text, keys, typed) => {
  expect(play(text, keys)).toBe(text + typed);
});

test("a note goes after the one that the cursor is in", () => {
  expect(play("8^C 4D", [64])).toBe("8C 8E 4D");
  expect(play("2C ^|", [64])).toBe("2C 2E |");
});

test("words and clusters are refused, with the reason", () => {
  expect(play("4C 4D\nla la", [60])).toMatch(/^To type/);
  expect(play("Am F", [60, 61, 62])).toMatch(/no chord/);
});

test.each([
  "key = F#, follow_key = true",
  "key = Gb, octave = nearest",
  "transpose = -3, key = Cm",
  "pitch = 2",
  "clef = bass",
])("what is typed under { %s } sounds as it was played", (options) => {
  for (let key = 30; key < 100; key += 5)
    for (const keys of [[key], [key, key + 1, key + 13]]) {
      const { score } = readScore(play(`{ ${options} }\n4C 4A`, keys));
      expect(score.bars[0]!.staves[0]!.voices[0]![2]!.heads.map(({ midi }) => midi)).toEqual(keys);
    }
});

test("a legato line is single notes, and a chord built up slowly is one", () => {
  const grouper = new KeyGrouper();
  grouper.press(60, 0);
  grouper.press(62, 300);
  expect([grouper.release(60, 340), grouper.release(62, 600)]).toEqual([[60], [62]]);
  [60, 64, 67].forEach((pitch, index) => grouper.press(pitch, 1000 + 300 * index));
  expect([60, 64, 67].map((pitch) => grouper.release(pitch, 2000))).toEqual([[60, 64, 67], [], []]);
});
