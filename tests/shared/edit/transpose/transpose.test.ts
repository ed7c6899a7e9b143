import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { applyEdits, rangeOf } from "../../../../shared/edit/edits.ts";
import { moveBySemitone, noteRangeAt } from "../../../../shared/edit/transpose/move-note.ts";
import { transposeText, transposeToKey } from "../../../../shared/edit/transpose/transpose.ts";
import { parseSpelling } from "../../../../shared/music/pitch/pitch.ts";
import { readScore } from "../../../../shared/score/reader.ts";
import { SONG_FILES } from "../../../support/examples.ts";

const moved = (text, by, range?) => applyEdits(text, transposeText(text, readScore(text), by, range).edits);

test.each([
  ["notes, with their marks", "4C!f 8.d!fermata 16E~ 2E", 2, "4D!f 8.e!fermata 16F#~ 2F#"],
  ["a note that leaves its octave", "4A 4B 4C5 4{G,B,D}", 3, "4C5 4D5 4Eb5 4{Bb,D,F}"],
  ["a note that comes back to it", "4A 4C5 4G", -3, "4F# 4A 4E"],
  ["the accidentals of ornaments", "2E!trill!natural 2G!mordent!sharp", 1, "2F!trill!flat 2Ab!mordent!natural"],
  ["typed octaves", "4C4 4B3", 1, "4Db4 4C4"],
  [
    "the key, and letters that follow it",
    "{ key = G, follow_key = true }\n4F 4Fn 4C#",
    3,
    "{ key = Bb, follow_key = true }\n4A 4Ab 4En",
  ],
  ["nearest octaves", "{ octave = nearest }\n4A 4C 4E 4D", 3, "{ octave = nearest }\n4C5 4Eb 4G 4F"],
  [
    "keys wherever they are",
    "# A Song { key = Em }\n1E { key = F } 1F",
    2,
    "# A Song { key = F#m }\n1F# { key = G } 1G",
  ],
  ["a website's key", "Tom: Lam\nLam Rem MI7", 2, "Tom: Sim\nSim Mim FA#7"],
  ["quoted chords, but not words", '"Am" 4A "dolce" 4B', -2, '"Gm" 4G "dolce" 4A'],
  [
    "chords over their syllables",
    "C       F  G7     N.C.\nMorning on the river now",
    1,
    "Db      Gb Ab7    N.C.\nMorning on the river now",
  ],
  ["chords that get shorter", "Bb      Eb  F7/A\nMorning on the river", 2, "C       F   G7/B\nMorning on the river"],
  [
    "chords whose spacing was lost",
    "Bb Eb F\nThunder rolls on the river now",
    2,
    "C F G\nThunder rolls on the river now",
  ],
  ["chords before a tab character", "C     F\tG\nMorning over", 1, "Db    Gb Ab\nMorning over"],
  ["chords that touch", "Am F#E", 1, "Bbm G F"],
  ["two chords over one word", "C   F G\nSo  now we go", 1, "Db Gb Ab\nSo  now we go"],
  ["a chord that would leave its word", "      F C\nthe river runs", 1, "     F# C#\nthe river runs"],
  ["chords that touch", "F-C-G\nI a o u", 1, "Gb-Db-Ab\nI  a  o u"],
  ["chords a blank line over their words", "Am C\n\nOh I go", 1, "Bbm Db\n\nOh  I go"],
  ["chords that outgrow their lost spacing", "F C G\nWe row far on", 1, "Gb     Db  Ab\nWe row far on"],
  ["a chord with its advice", "G  stop", 1, "Ab  stop"],
  ["chords with no room to grow", "C  F G7  C\nOn I go now", 1, "Db Gb Ab7 Db\nOn I  go now"],
  ["chords in the words", "[G]Morning [D/F#]comes", 1, "[Ab]Morning [Eb/G]comes"],
  ["chords over notes", "C     F     G\n4C 4E 4F 4A 2G", 1, "Db     Gb      Ab\n4Db 4F 4Gb 4Bb 2Ab"],
  ["German names that lose their H", "e a H7 e", 3, "{ chord_names = german }\ng c D7 g"],
  [
    "not drums, shapes, labels or words",
    "[A]\nG 320003\nG C\nA day\n# Drums\n4kick 4C2",
    2,
    "[A]\nG 320003\nA D\nA day\n# Drums\n4kick 4C2",
  ],
  ["to F# and not to Gb", "E B C#m A", 2, "F# C# D#m B"],
  ["to Eb minor, with no Cb", "Am F C G Am", 6, "Ebm B Gb Db Ebm"],
  ["chords outside the key", "C E7 F Fm Bb Ab C#dim C", 2, "D F#7 G Gm C Bb D#dim D"],
  ["a bass note", "E B/D# C#m E", 2, "F# C#/F D#m F#"],
  ["chords in brackets", '"F6" 1F | "(Gm7)" 2G "(C7 F)" 2C |', 2, '"G6" 1G | "(Am7)" 2A "(D7 G)" 2D |'],
  ["a bass note alone", "G /F# Em", 2, "A /G# F#m"],
  ["the chords that words speak of", "G C D7\n\nEnd on G\nEnd on A high", 2, "A D E7\n\nEnd on A\nEnd on A high"],
  ["a key that transpose names", "{ transpose = Bb, key = G }\nG D7", 2, "{ transpose = C, key = A }\nA E7"],
  ["frets", "e|--0--9--|\nB|--1-----|\nG|--0h2---|", 2, "e|--2--11-|\nB|--3-----|\nG|--2h4---|"],
  ["frets that would leave the neck", "e|--0---|\nB|--1---|\nG|------|", -1, "e|--11--|\nB|--12--|\nG|------|"],
])("moves %s", (_, text, by, expected) => {
  expect(moved(text, by)).toBe(expected);
});

test("a selection moves within its key, and the notes after it stay where they were", () => {
  const text = "{ key = C, octave = nearest }\n4C 4E 4G 4B";
  expect(moved(text, -7, rangeOf({ line: 2, from: 3, to: 8 }))).toBe("{ key = C, octave = nearest }\n4C 4A 4C 4B4");
});

test("a key can be asked for by name", () => {
  const text = "{ key = C }\nC Am G7";
  const to = (tonic) => applyEdits(text, transposeToKey(text, readScore(text), parseSpelling(tonic)).edits);
  expect([to("F#"), to("Gb")]).toEqual(["{ key = F# }\nF# D#m C#7", "{ key = Gb }\nGb Ebm Db7"]);
});

test("a note is moved a semitone at a time, and spelled for its key", () => {
  let text = "{ key = D }\n4D 4A 4D";
  const steps = [1, 1, 1, 1, -1, -1].map((by) => {
    text = applyEdits(text, moveBySemitone(text, readScore(text), by, rangeOf({ line: 2, from: 3, to: 5 })).edits);
    return text.split(" ").at(-2);
  });
  expect(steps).toEqual(["4A#", "4B", "4C5", "4C#5", "4C5", "4B"]);
});

test("notes with no key go to one key after another", () => {
  const to = (text, tonic) => applyEdits(text, transposeToKey(text, readScore(text), parseSpelling(tonic)).edits);
  expect(to(to("4C 4C 4G 4G | 4A 4A 2G |", "D"), "G")).toBe("4G 4G 4D5 4D5 | 4E5 4E5 2D5 |");
});

test("words that may be chords are left, and named", () => {
  const text = "G C D7\n\nSome play Bm7 in the last verse\n\nAm I right";
  expect(transposeText(text, readScore(text), 1).unmovedWords).toEqual([3]);
});

test.each([
  ["the start of a tied note", "2‸C~ 2C~ | 2C 2C", "2C#~ 2C#~ | 2C# 2C"],
  ["its end, on another line", "2C 2E~ |\n2‸E 2E", "2C 2F~ |\n2F 2E"],
  ["a note tied to one of a stack", "2‸C~ 2{C,G}", "2C#~ 2{C#,G}"],
  ["a tied chord", "4.Am7 8‸Ab7~ 2Ab7 |", "4.Am7 8A7~ 2A7 |"],
  ["one fret of a tab", "e|--0--3--|\nB|--1‸--1--|\nG|--0-----|", "e|--0--3--|\nB|--2--1--|\nG|--0-----|"],
  ["a fret that grows", "e|--‸9--3--|\nB|--9--1--|\nG|--------|", "e|--10-3--|\nB|--9--1--|\nG|--------|"],
  ["a bend", "e|-‸7b9-5h7-|\nB|---------|\nG|---------|", "e|-8b10-5h7|\nB|---------|\nG|---------|"],
])("Note Up moves %s", (_, marked, expected) => {
  const [text, before] = [marked.replace("‸", ""), marked.split("‸")[0].split("\n")];
  const range = noteRangeAt(text, readScore(text), { line: before.length, column: before.at(-1).length });
  expect(applyEdits(text, moveBySemitone(text, readScore(text), 1, range).edits)).toBe(expected);
});

test("an open string cannot go down", () => {
  const text = "e|--0--3--|\nB|--1--1--|\nG|--0-----|";
  const result = moveBySemitone(text, readScore(text), -1, rangeOf({ line: 1, from: 4, to: 5 }));
  expect(result).toMatchObject({ edits: [], unmovedTabs: [1] });
});

test("a tab that fits nowhere is left, and named", () => {
  const text = "G C\n\ne|--0--24--|\nB|---------|\nG|---------|";
  expect(transposeText(text, readScore(text), 1).unmovedTabs).toEqual([3]);
});

describe.each(SONG_FILES)("%s", (name) => {
  const text = readFileSync(`assets/examples/${name}`, "utf8");
  const music = (text, by) =>
    readScore(text).score.bars.map(({ staves }) =>
      staves.map(({ voices, symbols, setting }) => [
        symbols.map(({ start }) => start),
        voices
          .flat()
          .map(({ length, heads, chord, lyrics }) => [
            length,
            chord || setting.clef === "percussion" ? [] : heads.map(({ midi }) => midi - by),
            lyrics?.map((one) => one?.text),
          ]),
      ]),
    );

  test.each([1, 5])("moved by %i keeps its rhythm, its words and the places of its chords", (by) => {
    expect(music(moved(text, by), by)).toEqual(music(text, 0));
  });
});
