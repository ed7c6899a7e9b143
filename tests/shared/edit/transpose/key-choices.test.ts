import { expect, test } from "vitest";
import { applyEdits } from "../../../../shared/edit/edits.ts";
import { keyChoices } from "../../../../shared/edit/transpose/key-choices.ts";
import { transposeToKey } from "../../../../shared/edit/transpose/transpose.ts";
import { keyFacts } from "../../../../shared/engrave/chart/facts.ts";
import { keyName, tonicOf } from "../../../../shared/music/pitch/key.ts";
import { readScore } from "../../../../shared/score/reader.ts";

function keyOnPage(text: string): string {
  const { bars, staves } = readScore(text).score;
  return keyFacts(bars, 0, staves[0].options.capo)[0].replace("Key ", "").replace("♭", "b").replace("♯", "#");
}

test.each([
  ["G C D7 G", "G", 13],
  ["Capo 2\nG C D7 G", "A", 12],
  ["Capo 3\nEm Am B7 Em", "Gm", 12],
  ["Key: Bb\nCapo 3\nG C D7 G", "Bb", 12],
  ["{ transpose = -2 }\nG C D7 G", "F", 12],
  ["{ key = G, capo = 2, transpose = 1 }\nG C D7 G", "Bb", 12],
  ["{ capo = 2, use_capo = 0 }\nG C D7 G", "A", 12],
])("each key that is offered for %j is the one that its page then names", (text, current, count) => {
  const reading = readScore(text);
  const offered = keyChoices(reading)!;
  expect([keyName(offered.current.sounding), keyOnPage(text)]).toEqual([current, current]);
  expect(offered.choices).toHaveLength(count);
  const pages = offered.choices.map(({ typed }) =>
    keyOnPage(applyEdits(text, transposeToKey(text, reading, tonicOf(typed)).edits)),
  );
  expect(pages).toEqual(offered.choices.map(({ sounding }) => keyName(sounding)));
});

test("words alone have no key to move", () => {
  expect(keyChoices(readScore("Only some words"))).toBeUndefined();
});
