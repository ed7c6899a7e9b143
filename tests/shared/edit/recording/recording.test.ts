import { expect, test } from "vitest";
import { applyEdits } from "../../../../shared/edit/edits.ts";
import { clicksBetween, planRecording } from "../../../../shared/edit/recording/recording-plan.ts";
import { writeRecording } from "../../../../shared/edit/recording/write-recording.ts";
import { readScore } from "../../../../shared/score/index.ts";

/** At the usual tempo. */
const BEAT = 600;

function planAt(marked: string, asChords = false) {
  const [text, before] = [marked.replace("^", ""), marked.split("^")[0]!.split("\n")];
  const at = { line: before.length, column: before.at(-1)!.length };
  const reading = readScore(text);
  return { text, reading, plan: planRecording(text, reading, { start: at, end: at }, asChords)! };
}

/** Plays words such as `60+64:2`, which are keys and their beats, with the cursor at `^` or else at the end. */
function record(marked: string, playing: string, { asChords = false, late = 0, speed = 1 } = {}) {
  const { text, reading, plan } = planAt(marked, asChords);
  let beat = 0;
  const keys = playing.split(" ").flatMap((word) => {
    const [pitches, beats = "1"] = word.split(":");
    const [on, length] = [(beat * BEAT) / speed + late, (Number(beats) * BEAT) / speed];
    beat += Number(beats);
    return pitches === "r"
      ? []
      : pitches!.split("+").map((pitch) => ({ pitch: Number(pitch), on, off: on + 0.93 * length }));
  });
  const written = applyEdits(text, writeRecording(text, reading, plan, keys, speed)!.edits);
  expect(readScore(written).diagnostics).toEqual([]);
  return written;
}

const [C, F, AM] = ["60+64+67", "53+57+60", "57+60+64"];

test.each([
  ["", "60 62:0.5 64:0.5 65:2 67:4", "4C 8D 8E 2F | 1G |"],
  ["", "r 60:4 r 64+67", "4R 2.C~ | 4C 4R 4{E,G} 4R |"],
  ["", "60:0.333 62:0.333 64:0.334 65:3", "12C 12D 12E 2.F |"],
  ["", "60:4 62:4 64:4 65:4 67:4", "1C | 1D | 1E | 1F |\n1G |"],
  ["4C 4D", "64 65 67:4", "4C 4D 4E 4F | 1G |"],
  ["{ sig = 3/4, key = F }\n", "70:2 72", "{ sig = 3/4, key = F }\n2Bb 4C5 |"],
  ["{ key = G, follow_key = true }\n", "66:2 65:2", "{ key = G, follow_key = true }\n2F 2Fn |"],
  ["{ swing = true }\n", "60:0.667 62:0.333 64:3", "{ swing = true }\n8C 8D 2.E |"],
  ["Am F\n", "69:4 72:4", "Am F  !beats 4 4\n1A | 1C5 |"],
  ["Em", `${C}:2 ${F}:1.5 ${AM}:4.5`, "Em C  F  Am  !beats 4 2 1.5 4.5"],
  ["Em  G  !beats 2 2", `${C} ${C} 48 ${F}`, "Em  G C  F  !beats 2 2 3 1"],
  ["Em^  G  !beats 4 4", `${F}:4`, "Em F  G  !beats 4 4 4"],
  ["| Em G |", `${C}:2 ${F}:2`, "| Em G | 2C 2F"],
])("after %j, %j gives %j", (text, playing, written) => {
  expect(record(text, playing)).toBe(written);
});

test("chord names can go on an empty line", () => {
  expect(record("", `r:2 ${AM}:2 ${F}:4`, { asChords: true })).toBe("N.C.  Am  F  !beats 2 2 4");
  expect(record("", `${C}:4 ${F}:4`, { asChords: true })).toBe("C  F  !beats 4 4  !as-chords");
});

test("a late hand and a slower click change nothing", () => {
  const tune = "60 62:0.5 64:0.5 65:0.75 67:0.25 69";
  expect(record("", tune, { late: 90 })).toBe("4C 8D 8E 8.F 16G 4A |");
  expect(record("", tune, { speed: 0.5 })).toBe("4C 8D 8E 8.F 16G 4A |");
});

test("the song plays along where it has chords or another part", () => {
  expect(planAt("# Song\nAm F\n\n# Melody\n").plan.backing).toMatchObject({ bar: 0, start: 0 });
  expect(planAt("Am F\nG Em\n").plan.backing).toMatchObject({ bar: 2 });
  expect(planAt("1C4^ 1D4").plan.backing).toBeUndefined();
  expect(planAt("4C 4D\nla la").plan).toBeUndefined();
});

test("the count-in is a bar, and the beats of the cursor's bar that have gone by", () => {
  const clicks = clicksBetween(planAt("4C 4D").plan, -Infinity, 3 * BEAT);
  expect(clicks.map(({ time, isFirst }) => `${time / BEAT}${isFirst ? "!" : ""}`).join(" ")).toBe(
    "-6! -5 -4 -3 -2! -1 0 1 2!",
  );
});
