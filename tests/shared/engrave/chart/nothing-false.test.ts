// A chart adds a key or a diagram only where the sheet leaves no doubt of it.
import { expect, test } from "vitest";
import { diagramsOf } from "../../../../shared/engrave/chart/diagrams.ts";
import { readScore } from "../../../../shared/score/index.ts";
import { finish } from "../../../../shared/util/steps.ts";

const diagrams = (text: string) => finish(diagramsOf(readScore(text).score, "chart"));
const names = (text: string) => diagrams(text).map(({ chord }) => chord.name);
const shapes = (text: string) => diagrams(text).map(({ frets }) => frets?.join("").replaceAll("-1", "x"));

test.each([
  ["G C D7 G", false],
  ["Am Dm E7 Am", false],
  ["C F G7 C\nF G7 C G7", true],
  ["Am F C G7\nC F G7 C", true],
  ["Fmaj7 Am C G\nAm Dm E7 Am\nAm C G Fmaj7", true],
])("the key of %j is in doubt: %s", (text, inDoubt) =>
  expect(readScore(text).score.sheet?.keyInDoubt ?? false).toBe(inDoubt),
);

test.each(["D9", "Dm9", "A7+", "A+7", "Fmaj"])("%s has no diagram with no clue of its sense", (name) =>
  expect(names(`G Em ${name} G`)).toEqual(["G", "Em"]),
);

test.each(["D°", "Dº", "D˚"])("%s is drawn as the triad, whose notes are right in either sense", (name) =>
  expect(shapes(`${name} G Em`)[0]).toBe("xx01x1"),
);

test.each([
  ["D9 Cadd9", "x54555"],
  ["D9 E7(9)", "xx0230"],
  ["D9 C7M", "xx0230"],
  ["A7+ Bm7(5-)", "x02120"],
  ["A7+ Dmaj7", "x03021"],
  ["D#o Bdim7", "xx12x2"],
  ["D° Co7", "xx01x1"],
  ["Fmaj Cmaj Dmin", "133211"],
  ["Tom: D\n[D9]Down the [Em]road", "xx0230"],
])("the first chord of %j is %s", (text, shape) => expect(shapes(text)[0]).toBe(shape));

test("diagrams have the shapes that guitarists learn", () =>
  expect(shapes("C#m Gm Cm Ab G5 Am/G A/C# C B7 D2 C2").join(" ")).toBe(
    "x46654 355333 x35543 466544 355xxx 302210 x42220 x32010 x21202 xx0230 x32030",
  ));
