import { expect, test } from "vitest";
import { Losses } from "../../../../shared/formats/losses.ts";
import { bareNote } from "../../../../shared/formats/neutral/form.ts";
import { neutralToNft } from "../../../../shared/formats/neutral/to-nft.ts";
import { Refusal } from "../../../../shared/formats/refusal.ts";
import { fraction } from "../../../../shared/music/fraction.ts";
import { FOUR_FOUR } from "../../../../shared/music/meter.ts";
import { midiNumber } from "../../../../shared/music/pitch/pitch.ts";
import { readScore } from "../../../../shared/score/index.ts";

function head(letter, more = {}) {
  const pitch = { step: "CDEFGAB".indexOf(letter), alter: 0, octave: 4 };
  return { pitch, midi: midiNumber(pitch), ...more };
}

/** `start` and `length` count quarters. */
const at = (bar, start) => ({ bar, start: fraction(start, 4), staff: 0 });
function note(bar, start, length, heads, more = {}) {
  const owner = bareNote({ ...at(bar, start), kind: "note", length: fraction(length, 4), voiceId: "1" });
  return Object.assign(owner, { heads: heads.map((one) => ({ ...one, owner })) }, more);
}

const scoreOf = (bars, notes, part = {}) => ({
  credits: {},
  bars: bars.map((bar) => ({ meter: FOUR_FOUR, ...bar })),
  parts: [{ name: "", program: 0, volume: 100, staves: [{}], signs: [], notes, ...part }],
});

function convert(score) {
  const losses = new Losses();
  const text = neutralToNft(score, losses);
  expect(readScore(text).diagnostics, text).toEqual([]);
  return { text: text.trim(), warnings: losses.warnings.map(({ message }) => message) };
}

const TUNE = {
  ...scoreOf(
    [{}, { repeatStart: true }, { repeatTimes: 2 }],
    [
      note(0, 0, 1, [head("G")], { lyrics: [{ verse: "1", text: "Morn", hyphen: true }] }),
      note(1, 0, 2, [head("C")], { lyrics: [{ verse: "1", text: "ing" }], slurs: [{ id: "a", starts: true }] }),
      note(1, 2, 2, [head("E", { startsTie: true })], { slurs: [{ id: "a", starts: false }] }),
      note(2, 0, 4, [head("E")], { marks: ["fermata"] }),
    ],
    { signs: [{ ...at(0, 0), type: "dynamic", dynamic: "p" }] },
  ),
  credits: { title: "Dawn" },
};

test("a tune needs only its bars and notes, and a short first bar is a pickup", () => {
  expect(convert(TUNE)).toEqual({
    text: "# Dawn\n\n4G!p ||: (2C 2E~) | 1E!fermata :||\nMorn-ing",
    warnings: [],
  });
});

test("a voice that overlaps itself becomes two, and an empty bar gets a rest", () => {
  const notes = [note(0, 0, 4, [head("G")]), note(0, 2, 2, [head("C")])];
  expect(convert(scoreOf([{}, {}], notes)).text).toBe("1G & 2S 2C | R |");
});

test("each string of a stack keeps its own technique", () => {
  const stack = note(0, 0, 4, [head("C", { string: 4 }), head("E", { string: 3, marks: ["bend"] })]);
  expect(convert(scoreOf([{}], [stack], { staves: [{ tab: true }] })).text).toContain("1{C!s4,E!s3!bend} |");
});

test("what the language cannot say is counted", () => {
  const score = scoreOf([{}], [note(0, 0, 4, [head("C", { startsTie: true })])]);
  expect(convert({ ...score, otherCredits: ["Collected in 1903"] }).warnings).toEqual([
    "ties that do not reach the very next note were left out (1)",
    "other credits, such as a dedication, were left out (1)",
  ]);
});

test.each([
  ["no bars", scoreOf([], [])],
  ["a bar past the limit", scoreOf([{}], [note(0, 2000, 1, [head("C")])])],
])("a score with %s is refused", (_, score) => {
  expect(() => convert(score)).toThrow(Refusal);
});
