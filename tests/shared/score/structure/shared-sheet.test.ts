import { expect, test } from "vitest";
import { toJson } from "../../../../shared/formats/json/write.ts";
import { readScore } from "../../../../shared/score/reader.ts";
import { engrave } from "../../engrave/support/pages.ts";

const SONG = `# Ferry - The Larks
# Voice { time = 4/4 }
# Piano { time = 4/4 }
## { clef = treble }
## { clef = bass }
Ferry - The Larks
[Intro]
Emin Amin Cmaj Bmin x 4
[Verse]
Em      Am/C    C     Bm
Herons, grey and tall
Em Am C Bm G D/F# Am Em
Down beside the landing stage the ferry rang its bell, and all the herons rose to go
`;

const parse = (text) => {
  const { score, diagnostics } = readScore(text);
  return toJson(score, diagnostics);
};

test("one sheet under Voice and Piano is sung by the one and played by the other", () => {
  const { meta, bars, staves, diagnostics } = parse(SONG);
  expect(diagnostics).toEqual([]);
  expect(meta).toMatchObject({
    title: "Ferry - The Larks",
    key: "C",
    hide_rests: true,
    transpose: 0,
    staff_size: 5,
    time_signature: "4/4",
    pitch: 0,
  });
  expect(staves.map(({ meta }) => `${meta.name} ${meta.clef}`)).toEqual(["Voice treble", "Piano treble", "Piano bass"]);
  expect(bars.slice(0, 5).map((bar) => bar.section ?? bar.repeat_times ?? "")).toEqual(["Intro", "", "", 4, "Verse"]);
  const [voice, right, left] = staves.map(({ comp }) => comp);
  expect(voice[0]).toMatchObject({ chord_name: "Emin", notes: ["E", "G", "B"], pitches: [], line: 8, column: 1 });
  expect(voice[4].lyrics).toEqual(["Herons,"]);
  expect([right[0].pitches, left[0].pitches]).toEqual([[64, 67, 71], [40]]);
});

test("the piano's staves are braced on every line", () => {
  const pages = engrave(SONG);
  const systems = pages.flatMap(({ blocks }) => blocks).filter(({ barCount }) => barCount > 0);
  // Each typed line starts a system, and the last one needs two.
  expect(systems.map(({ firstBar }) => firstBar)).toEqual([0, 4, 8, expect.any(Number)]);
  expect(systems.filter(({ block }) => !block.draw().operations.some(({ role }) => role === "brace"))).toEqual([]);
});

test("a remark about the capo is not the title", () => {
  expect(parse("Capo: 1 or 2\nRiver Song\nG C D").meta).toMatchObject({ title: "River Song", capo: 1 });
});

test("a chord shape that is given twice is drawn once", () => {
  expect(parse("G 320003\nC x32010\n\nG C\n\nG 320003").shapes.map((shape) => shape.chord_name)).toEqual(["G", "C"]);
});
