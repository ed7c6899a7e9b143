// The law of the chart: every letter and digit that was typed is on it once, in its order.
import { expect, test } from "vitest";
import { Engraver } from "../../../../../shared/engrave/engraver.ts";
import type { Page, TextOperation } from "../../../../../shared/engrave/pages.ts";
import { fromJson } from "../../../../../shared/formats/json/read.ts";
import { toJson } from "../../../../../shared/formats/json/write.ts";
import { readScore } from "../../../../../shared/score/index.ts";
import { findCollisions } from "../../support/collisions.ts";
import { metrics } from "../../support/pages.ts";
import { RandomScores } from "../../support/random-score.ts";

const PIECES = [
  "G       C       D7\nThe willow is bending low",
  "Am\n      and the river runs wide",
  "Am7 Dm G   F#m/C#  E\nMoonrise over water",
  "Slowly Am F C G",
  "Intro(x4):|Am|F|",
  "||: C / / G | % | Em . D . :|| x3",
  "[Verse 2]",
  "Chorus x2",
  "Chorus:\n  Em   C (softly)  G\nR: sing it all again (2x)",
  "[G]Down by the [C D]sal[Em]ley gardens [D]",
  "Where the green grass grows    G D Em",
  "  D      G\ne|--0--<12>--|\nB|--3h5------| x2\nG|-----------|\nD|--0--------|\nA|-----------|\nE|-----------|\nover the hill",
  "B--T--3--\nG--2-----\nD-----0--",
  "G7\n||||\n||o|\n|o|o\n||||",
  "D DU UDU",
  "1 & 2 & 3 & 4 &",
  "Hm   F#7\nОй да не вечер",
  "N.C.   Gxyz9  Q7\nnobody knows",
  "Repeat from the top, then fade",
  "> A day in May",
  "--------",
  "x2",
  "",
  "",
];
const SLIPS = [..." |-()[]:.x2AGm\n\n\t", "   ", "7", "é"];

function mangledSheet(seed: number): string {
  const random = new RandomScores(seed);
  const pick = <T>(list: readonly T[]): T => list[random.below(list.length)]!;
  let text = Array.from({ length: 14 }, () => pick(PIECES)).join("\n");
  for (let slips = random.below(4) * 6; slips > 0; slips--) {
    const at = random.below(text.length);
    text = text.slice(0, at) + (random.below(3) ? pick(SLIPS) : "") + text.slice(at + random.below(2));
  }
  return `G D Em C\n\n${text}`;
}

// A flat is a sign.
const lettersOf = (text: string) => text.replace(/[^\p{L}\p{N}]|b/gu, "");
const engrave = (score: Parameters<Engraver["engrave"]>[0], width?: number) =>
  new Engraver(metrics).engrave(score, { layout: "chart", width });

/** What is printed under the title block and the diagrams, block by block. */
const printed = (pages: readonly Page[]) =>
  pages
    .flatMap(({ blocks }) => blocks.map(({ block }) => block.draw().operations))
    .filter((ink) => !ink.some(({ role }) => ["diagram", "rule", "page-number"].includes(role)))
    .map((ink) => ink.filter((one): one is TextOperation => one.kind === "text"));

test.each(Array.from({ length: 120 }, (_, seed) => seed))("mangled sheet %i is on its chart once, in order", (seed) => {
  const text = mangledSheet(seed);
  const { score } = readScore(text);
  const pages = engrave(score, seed % 3 ? undefined : 420);
  const ink = printed(pages).flat();
  const idsOf = (style: string) =>
    score.sheet!.groups.flatMap((one) => (one.style === style ? one.lines.map(([first]) => first!.place.line) : []));
  const [notated, sung] = [idsOf("notes"), idsOf("sung")];
  text.split("\n").forEach((line, index) => {
    if (notated.includes(index + 1)) return;
    const own = ink.filter(({ place }) => place?.line === index + 1);
    // Chords that were typed among words stand over them.
    if (sung.filter((id) => id === index + 1).length === 2) {
      expect([...lettersOf(own.map((one) => one.text).join(""))].sort(), line).toEqual([...lettersOf(line)].sort());
    } else expect(lettersOf(own.map((one) => one.text).join("")), line).toBe(lettersOf(line));
  });
  const firstLines = printed(pages).flatMap(([first]) => first?.place?.line ?? []);
  const order = [...new Set(firstLines.filter((id) => !notated.includes(id) && !sung.includes(id)))];
  expect(order).toEqual(order.toSorted((a, b) => a - b));
  if (seed % 3 === 0) expect(findCollisions(pages)).toEqual([]);
});

test.each([1, 2, 3, 4, 5])("the JSON form of sheet %i gives the same chart", (seed) => {
  const { score } = readScore(`{ transpose = ${seed - 1} }\n${mangledSheet(seed)}`);
  const picture = (pages: readonly Page[]) => printed(pages).map((ink) => ink.map(({ text, x, y }) => [text, x, y]));
  expect(picture(engrave(fromJson(JSON.stringify(toJson(score, []))).score))).toEqual(picture(engrave(score)));
});
