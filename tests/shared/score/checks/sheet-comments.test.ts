import { expect, test } from "vitest";
import { readScore } from "../../../../shared/score/index.ts";

const VERSE = "G        Em\nDown the gravel road";
const notices = (text: string) => readScore(text).diagnostics.filter(({ code }) => code === "comment-in-sheet");

test.each([
  [`${VERSE}\n\n// softly\n// then stop`, [4]],
  [`${VERSE}\n/* C D7\nG */\n<!-- old ending -->`, [3, 5]],
  [`${VERSE}\n\n//softly\n////`, []],
  [`# Gravel\n${VERSE}\n\n// softly`, []],
  ["4C 4D 2E |\n// softly", []],
])("%j has a notice on lines %j", (text, lines) => expect(notices(text).map(({ line }) => line)).toEqual(lines));

test("the fix prints the comment", () => {
  const [notice] = notices(`${VERSE}\n\n// softly`);
  const { score, diagnostics } = readScore(`${VERSE}\n\n${notice?.fix?.text}`);
  expect([notice?.severity, diagnostics]).toEqual(["info", []]);
  expect(score.sheet?.groups.at(-1)?.lines[0]).toMatchObject([{ kind: "remark", text: "softly" }]);
});
