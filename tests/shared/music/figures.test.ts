import { expect, test } from "vitest";
import { applyEdits } from "../../../shared/edit/edits.ts";
import { transposeText } from "../../../shared/edit/transpose/transpose.ts";
import { writeNft } from "../../../shared/formats/nft/write.ts";
import { readScore } from "../../../shared/score/reader.ts";

const figuresOf = (text: string) =>
  readScore(text).score.bars.flatMap(({ staves }) => staves[0]!.remarks.map(({ text }) => text));

test.each([
  ['"_#" 1E3', 3, "_n"],
  ['"_#6/4+" 1B2', 3, "_n6/4+"],
  ['"_7/(b5)" 1E3', 2, "_7/(n5)"],
  ['"_6n" 1{D3,F4}', -2, "_6n"],
  ['"_♯" 1E3', 6, "_n"],
  ['"_6/4" 1E3', 3, "_6/4"],
  ['"_a: #iv°7" 1E3', 1, "_bb: #iv°7"],
])("%s in A minor, moved by %i, has the figures %s", (music, semitones, figures) => {
  const text = `{ key = Am }\n${music} |`;
  expect(figuresOf(text.replace("Am", `Am, transpose = ${semitones}`))).toEqual([figures]);
  expect(figuresOf(applyEdits(text, transposeText(text, readScore(text), semitones).edits))).toEqual([figures]);
});

test("a transposing instrument's figures are written back as they were typed", () => {
  const text = '# Air\n# Horn { key = Cm, pitch = -9 }\n"_n" 1G3 |';
  expect(figuresOf(text)).toEqual(["_#"]);
  expect(writeNft(readScore(text).score)).toContain('"_n"');
});
