import { expect, test } from "vitest";
import { applyEdits } from "../../../../shared/edit/edits.ts";
import { sheetChords } from "../../../../shared/edit/timing/sheet-chords.ts";
import { Tapping } from "../../../../shared/edit/timing/tapping.ts";
import { setTempo } from "../../../../shared/edit/timing/tempo.ts";
import { timeByTaps, timeEvenly } from "../../../../shared/edit/timing/time-sheet.ts";
import { transposeText } from "../../../../shared/edit/transpose/transpose.ts";
import { parseTempo } from "../../../../shared/music/meter.ts";
import { readPieceAt, readScore } from "../../../../shared/score/index.ts";
import { chordLengths } from "./support.ts";

const [BEAT, WHOLE] = [600, 2400];

function sheetOf(text: string, fillsBareStanzas = false, line = 1) {
  const reading = readPieceAt(text, line);
  return { text, reading, chords: sheetChords(reading), fillsBareStanzas };
}

/** A number taps on that beat. The sitting ends with the last. */
function tap(text: string, steps: (number | "back" | "skip")[], fills = false, line = 1) {
  const sheet = sheetOf(text, fills, line);
  const tapping = new Tapping(sheet.chords);
  let time = 0;
  for (const step of steps) {
    if (step === "back") tapping.takeBack();
    else if (step === "skip") tapping.skipStanza(time);
    else tapping.tap((time = step * BEAT), WHOLE);
  }
  return applyEdits(text, timeByTaps(sheet, tapping.finish(time, WHOLE).timing).edits);
}
const marks = (text: string) => [...text.matchAll(/!beats ([\d. |]*[\d|])/g)].map(([, numbers]) => numbers);

const SHEET = `Down the Lane

[Verse 1]
G        C    G
Down the lane we wander
Em         D
under the evening sky

[Verse 2]
G      C       G
Up the hill we clamber
Em        D
watching swallows fly

[Chorus]
C   D    G
Oh, carry me home

[Chorus]`;

test("a verse times the next, a stanza can be skipped, and nothing moves", () => {
  const timed = tap(SHEET, [0, 2, 3.5, 8, 12, "skip", 30, 32, 34, 42]);
  expect(timed.split("\n").slice(3, 7)).toEqual([
    "G        C    G          !beats 2 1.5 4.5",
    "Down the lane we wander",
    "Em         D             !beats 4 4",
    "under the evening sky",
  ]);
  expect(marks(timed).slice(2)).toEqual(["2 1.5 4.5", "4 4", "2 2 8"]);
  expect(timed.replace(/ +!beats.*/g, "")).toBe(SHEET);
  expect(readScore(timed).diagnostics).toEqual([]);
  expect(readScore(timed).score.sheet).toEqual(readScore(SHEET).score.sheet);
});

test("tapping again changes the copies, and not a verse that was timed by itself", () => {
  const once = tap(SHEET, [0, 2, 4, 8, 12, 16]);
  expect(marks(tap(once, [0, 4, 6, 8, 12, 16]))).toEqual(["4 2 2", "4 4", "4 2 2", "4 4"]);
  const own = tap(once, ["skip", 0, 1, 2, 8, 12, 16]).replace("1 1 6", "2 2 4").replace("1 1 6", "3 1 4");
  expect(marks(tap(own, [0, 4, 6, 8, 12, 16]))).toEqual(["4 2 2", "4 4", "3 1 4", "4 4"]);
});

test.each<[string, string, Parameters<typeof tap>[1], string[]]>([
  ["a slip that is mended at once", "Am  F  G", [0, 1, "back", 4, 6, 8], ["4 2 2"]],
  ["going back further", "Am  F  G", [0, 4, 5, "back", "back", 40.3, 42.3, 44.3], ["4 2 2"]],
  ["the keys of one chord", "Am  F", [0, 0.02, 0.05, 2, 2.03, 4], ["2 2"]],
  ["a line that is not finished", "Am  F\nG  Em  C", [0, 2, 4, 6], ["2 2"]],
  ["a bar that runs over a line's end", "Am  F\nG  Em", [0, 4, 6, 8, 12], ["4 2", "2 4"]],
  ["a short bar before a section", "Am  F\n[Chorus]\nG  Em", [0, 4, 10, 14, 18], ["4 6 |", "4 4"]],
  ["a repeat", "Am  F  x2\nG  Em", [0, 3, 4, 7, 8, 10, 12], ["3 1", "2 2"]],
  ["a line with bar lines", "| Am F |\nG  Em", [0, 2, 4, 10, 12], ["6 2"]],
  ["chords among words", "[Am]One and [F]two and", [0, 6, 8], ["6 2"]],
  ["a marked line", "c  g  !as-chords", [0, 6, 8], ["6 2"]],
])("it allows for %s", (_, text, steps, numbers) => {
  const timed = tap(text, steps);
  expect(marks(timed)).toEqual(numbers);
  expect(readScore(timed).diagnostics).toEqual(readScore(text).diagnostics);
});

test("in a book, it times the piece at the cursor", () => {
  expect(tap("# One\nAm  F\n!piece\n# Two\nAm  F", [0, 6, 8], false, 5)).toBe(
    "# One\nAm  F\n!piece\n# Two\nAm  F  !beats 6 2",
  );
});

test("the timing outlasts a transposing", () => {
  const timed = tap(SHEET, [0, 2, 3.5, 8, 12, 16]);
  const moved = applyEdits(timed, transposeText(timed, readScore(timed), 1).edits);
  expect(moved).toContain("Ab");
  expect(chordLengths(moved)).toEqual(chordLengths(timed));
  expect(marks(moved)).toEqual(marks(timed));
});

test("a stanza with no chords can take the first one's", () => {
  const text = SHEET.replace("G      C       G\n", "").replace("Em        D\n", "") + "\n\nTabbed on a rainy day";
  expect(tap(text, [0, 2, 4, 8, 12, 16])).toContain("[Verse 2]\nUp the hill");
  const filled = tap(text, [0, 2, 4, 8, 12, 16], true);
  expect(filled.split("\n").slice(9, 13)).toEqual([
    "G      C    G           !beats 2 2 4",
    "Up the hill we clamber",
    "Em           D         !beats 4 4",
    "watching swallows fly",
  ]);
  expect(marks(filled)).toHaveLength(4);
});

test.each([
  [2, ["2 2 4", "4 4"]],
  [4, ["4 4 8", "8 8"]],
])("each line can be %i bars", (bars, numbers) => {
  const timed = applyEdits(SHEET, timeEvenly(sheetOf(SHEET), bars).edits);
  expect(marks(timed).slice(0, 2)).toEqual(numbers);
  expect(readScore(timed).score.bars).toHaveLength(6 * bars);
});

test.each([
  ["My Song\nAm F", "{ tempo = 88 }\nMy Song\nAm F"],
  ["# My Song\nAm F", "# My Song { tempo = 88 }\nAm F"],
  ["# My Song { key = C }\nAm F", "# My Song { tempo = 88, key = C }\nAm F"],
  ["# My Song { bpm = 4.=60, key = C }\nAm F", "# My Song { bpm = 88, key = C }\nAm F"],
  ["My Song\nTempo: 120\nAm F", "My Song\nTempo: 88\nAm F"],
])("the tempo is written into %j", (text, written) => {
  expect(applyEdits(text, [setTempo(text, readScore(text), parseTempo("88")!)])).toBe(written);
  expect(readScore(written).score.options).toMatchObject({ title: "My Song", tempo: { perMinute: 88 } });
});

test.each([
  ["nothing else", false, undefined, ["F    Bb", "Dm    A"]],
  ["a line for the tempo", false, parseTempo("77"), ["F    Bb", "Dm    A"]],
  ["chords for a stanza", true, parseTempo("77"), ["F    Bb", "F    Bb", "Dm    A"]],
])("untimed lines are numbered as they are once %s is added", (_, fills, tempo, expected) => {
  const verses = "C    G\nRow me over\nF    Bb\nRow me home\n\nSee me over\nSee me home";
  const text = `${verses}\n\nDm    A\nNight is falling`;
  const sheet = { ...sheetOf(text, fills), tempo };
  const { edits, untimed } = timeByTaps(sheet, new Map([[sheet.chords[0].line, [{ length: 1 }, { length: 1 }]]]));
  const lines = applyEdits(text, edits).split("\n");
  const names = (line: string) => line.trim().split(/ +/);
  expect(untimed.map((line) => names(lines[line - 1]))).toEqual(expected.map(names));
});
