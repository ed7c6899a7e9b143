import { expect, test } from "vitest";
import { fromJson } from "../../../shared/formats/json/read.ts";
import { toJson } from "../../../shared/formats/json/write.ts";
import type { Note, Score } from "../../../shared/score/model.ts";
import { readScore, ScoreReader } from "../../../shared/score/reader.ts";
import { slursAfter } from "../../../shared/score/spans.ts";

const TWO_VOICES = "2C5!slur!cresc 2D5 & 2E!slur 2F |\n1E5!/slur & 2G!/cresc 2A!/slur |";

const idsOf = ({ bars }: Score) =>
  bars.map(({ staves: [{ voices, openSpans }] }) => ({
    open: openSpans.map(({ id }) => id),
    opens: voices.flat().flatMap(({ opens = [] }) => opens.map(({ id }) => id)),
    closes: voices.flat().flatMap(({ closes = [] }) => closes.map(({ id }) => id)),
  }));

test("spans that are open at once have different identities, which their ends repeat", () => {
  const [first, second] = idsOf(readScore(TWO_VOICES).score);
  expect(new Set(first.opens).size).toBe(3);
  expect([second.open, second.closes]).toEqual([first.opens, first.opens]);
});

test("the JSON form gives the same identities back", () => {
  const { score } = readScore(TWO_VOICES);
  expect(idsOf(fromJson(JSON.stringify(toJson(score, []))).score)).toEqual(idsOf(score));
});

test("a new slur leaves the bars of a later one as they were", () => {
  const reader = new ScoreReader();
  const before = reader.read("2C 2D |\n2E!slur 2F |\n1G!/slur |").score.bars;
  const after = reader.read("(2C 2D) |\n2E!slur 2F |\n1G!/slur |").score.bars;
  expect(after.map((bar, index) => bar === before[index])).toEqual([false, true, true]);
});

test("the end of an inner slur leaves the outer one open", () => {
  const [outer, inner] = [1, 2].map((id) => ({ kind: "slur" as const, id }));
  expect(slursAfter([outer, inner], { closes: [inner] } as unknown as Note)).toEqual([outer]);
});
