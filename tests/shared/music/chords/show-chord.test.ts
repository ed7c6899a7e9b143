import { expect, test } from "vitest";
import { readChord } from "../../../../shared/music/chords/chord-name.ts";
import { showChord } from "../../../../shared/music/chords/show-chord.ts";
import { parseKey } from "../../../../shared/music/pitch/key.ts";

test.each([
  ["english", "G", "G C D/F# Em F D7 N.C.", "numbers", "1 4 5/7 6m ♭7 57 N.C."],
  ["english", "G", "G C D/F# Em7 F Cmaj7 F#dim", "roman", "I IV V/7 vi7 ♭VII IVmaj7 vii°"],
  ["english", "Am", "Am C E7 G", "numbers", "1m ♭3 57 ♭7"],
  ["english", "C", "A# C#dim E/G# C/Bb", "numbers", "♭7 ♯1dim 3/♯5 1/♭7"],
  ["english", "C", "B7 Bb F#m/A Eb", "german", "H7 B Fism/A Es"],
  ["english", "C", "Bb Am7 G/B", "latin", "Sib Lam7 Sol/Si"],
  ["german", "C", "H7 B a fis7", "english", "B7 Bb Am F#m7"],
  ["latin", "C", "LAM SOL7", "english", "Am G7"],
] as const)("%s chords in %s: %s as %s", (naming, key, typed, display, names) => {
  const chords = typed.split(" ").map((name) => readChord(name, { naming, plusIsMajor: false })!);
  const shown = chords.map((chord) => showChord(chord, display, parseKey(key)!));
  expect(shown.map(({ name }) => name).join(" ")).toBe(names);
  expect(shown.map((chord) => showChord(chord, display, parseKey(key)!))).toEqual(shown);
});
