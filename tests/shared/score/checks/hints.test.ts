import { expect, test } from "vitest";
import { fixEdits } from "../../../../renderer/panels/fix-edits.ts";
import { applyEdits } from "../../../../shared/edit/edits.ts";
import { readBook, readScore } from "../../../../shared/score/index.ts";

test.each([
  [
    "words-after-tune",
    "2C 2G |\n2A 2G |\n\nC  G7\nRow on\nF   C\nrow home",
    "C  G7\n2C 2G |\nRow on\nF   C\n2A 2G |\nrow home\n",
  ],
  [
    "too-few-syllables",
    "4C 4C 4G 4G | 4A 4A 2G |\nTwinkle twinkle little star",
    "4C 4C 4G 4G | 4A 4A 2G |\nTwin-kle twin-kle lit-tle star",
  ],
  ["hands-as-parts", "# Right hand\n1C |\n# Left hand\n1C |", "# Piano\n## Right hand\n1C |\n## Left hand\n1C |"],
  ["silent-part", "# Air\nAm F\n# Piano\n# Bass", "# Air\nAm F\n# Piano { role = chords }\n# Bass"],
  ["high-tenor", "# Tenor { volume = 90 }\n2G 2A |", "# Tenor { octave = 3, volume = 90 }\n2G 2A |"],
  [
    "second-title",
    "# Ash\nC  G\nRow on\n\n# Oak\nD  A\nRow home",
    "# Ash\nC  G\nRow on\n\n!piece\n# Oak\nD  A\nRow home",
  ],
  [
    "second-title",
    "Ash\n\n[C]Row [G]on\n# Oak\n[Verse]\n[D]Row [A]home",
    "Ash\n\n[C]Row [G]on\n!piece\n# Oak\n[Verse]\n[D]Row [A]home",
  ],
  ["second-title", "# Ash\n1C |\n# Oak { tempo = 90 }\n1D |", "# Ash\n1C |\n!piece\n# Oak { tempo = 90 }\n1D |"],
  [
    "second-title",
    "# Ash\nC  G\nRow on\n# Oak { key = D }\nD  A\nRow home",
    "# Ash\nC  G\nRow on\n!piece\n# Oak { key = D }\nD  A\nRow home",
  ],
  [
    "second-title",
    "Title: Ash\nC  G\nRow on\nTitle: Oak\nD  A\nRow home",
    "Title: Ash\nC  G\nRow on\n!piece\nTitle: Oak\nD  A\nRow home",
  ],
  ["small-letters", "c c g g a a g", "4C 4C 4G 4G 4A 4A 4G"],
  ["missing-length", "4G 4A B 4C5 |", "4G 4A 4B 4C5 |"],
])("%s has a fix that cures it", (code, typed, fixed) => {
  const { diagnostics } = readScore(typed);
  expect(diagnostics).toMatchObject([{ code }]);
  expect(applyEdits(typed, fixEdits(diagnostics[0], diagnostics[0].fix))).toBe(fixed);
  expect(readBook(fixed).diagnostics).toEqual([]);
});

test.each([
  "# Tenor\n2G3 2C |",
  "2C 2G |\n[Verse]\nC  G7\nRow on",
  "4C 4D 2E |\nmy love",
  "# Ash\nC  G\nRow on\n# Chorus\nC  G\nRow on\n# softly now\nC  G\nRow on",
  "# Ash\n1C |\n# Descant\n1E |",
  "# Ash\nC  G\nRow on\n# Guitar\nC  G\nRow on",
  "# Duet\n# Anna\nC  G\nRow on\n# Ben\nC  G\nRow home",
])("%j needs no hint", (text) => expect(readScore(text).diagnostics).toEqual([]));

test.each([
  ["Trumpet in Bb", 1, 4],
  ["Horn in F 2", 4, 4],
  ["E♭ Alto Sax", 5, 4],
  ["Tenor sax in Bb", 1, 5],
  ["Trumpet in Bb { pitch = 0 }", 0, 4],
  ["Harmonica in G", 0, 4],
])("# %s prints for its instrument, and sounds as typed", (heading, step, octave) => {
  const [head] = readScore(`# ${heading}\n1C |`).score.bars[0].staves[0].voices[0][0].heads;
  expect(head).toMatchObject({ midi: 60, pitch: { step, octave } });
});
