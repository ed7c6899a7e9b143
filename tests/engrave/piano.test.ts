import { describe, expect, test } from "vitest";
import type { Operation } from "../../shared/engrave/pages.ts";
import { findCollisions } from "./collisions.ts";
import { engrave, inkOf, systemsOf, wordsOf } from "./pages.ts";

const ink = (text: string, ...roles: string[]) => {
  const pages = engrave(text);
  expect(findCollisions(pages)).toEqual([]);
  return roles.map((role) => inkOf(pages, role));
};
const piano = (right: string, left: string) => `# Piano\n##\n${right}\n##\n${left}`;
const level = ({ box }: Operation) => (box.top + box.bottom) / 2;
const height = ({ box }: Operation) => box.bottom - box.top;
/** From the upper staff's bottom line to the lower one's top line, in spaces. */
const gapOf = (text: string) => {
  const [lines] = ink(text, "staff");
  return (level(lines![5]!) - level(lines![4]!)) / 5;
};

describe("a grand staff", () => {
  test("has its hairpins midway between the staves", () => {
    const [hairpins, lines] = ink(piano("2G!cresc 2A!/cresc", "1C"), "hairpin", "staff");
    expect(level(hairpins![0]!) + level(hairpins![1]!)).toBeCloseTo(level(lines![4]!) + level(lines![5]!));
  });

  test("has its pedal under both staves, whichever hand it was typed in", () => {
    const [pedals, lines] = ink(piano("2G!pedal 2A!/pedal", "1C2"), "pedal", "staff");
    expect(pedals![0]!.box.top).toBeGreaterThan(level(lines![9]!));
  });

  test("opens only where the hands come near each other in the same bar", () => {
    expect(gapOf(piano("1F3 | 1G", "1C | 1G4"))).toBeLessThan(6.5);
    expect(gapOf(piano("1F3 | 1G", "1G4 | 1C"))).toBeGreaterThan(8);
  });
});

test("a dynamic stays near its staff when the low notes are in another bar", () => {
  const at = (second: string) => level(ink(`1G!p | ${second}`, "dynamic")[0]![0]!);
  expect(at("1C3")).toBeCloseTo(at("1G"));
});

test("a singer's dynamics stand above the staff, on a line with no words too", () => {
  const [dynamics, lines] = ink("# Song\n# Voice\n1G!p\n# Piano\n1C", "dynamic", "staff");
  expect(dynamics![0]!.box.bottom).toBeLessThan(level(lines![0]!));
});

test("a hairpin or pedal lasts as long as its last note, but stops at a dynamic on it", () => {
  for (const [span, role] of [
    ["dim", "hairpin"],
    ["pedal", "pedal-line"],
  ]) {
    const [lines, heads] = ink(`4G!${span} 2.G!/${span} | 1G`, role!, "notehead");
    expect(lines![0]!.box.right).toBeGreaterThan((heads![1]!.box.left + heads![2]!.box.left) / 2);
    expect(lines![0]!.box.right).toBeLessThan(heads![2]!.box.left);
  }
  const [hairpins, dynamics] = ink("4G!cresc 2.G!/cresc!f | 1G", "hairpin", "dynamic");
  expect(Math.max(...hairpins!.map(({ box }) => box.right))).toBeLessThan(dynamics![0]!.box.left);
});

test("a hairpin leaves no stub after a dynamic near its end", () => {
  expect(ink("2G!dim 8G 8G 8G!pp 8G!/dim | 1G", "hairpin")[0]).toHaveLength(2);
});

test("a pedal that is changed before it was down is named", () => {
  expect(ink("2G!/pedal!pedal 2G!/pedal!pedal | 1G!/pedal", "pedal")[0]).toHaveLength(1);
});

test("a resting staff is kept for its pedal or dynamic", () => {
  const staves = (left: string) =>
    systemsOf(engrave(piano("1G", left)))[0]!
      .block.draw()
      .operations.filter(({ role }) => role === "staff").length / 5;
  expect(["R", "R!pedal", "R!pp"].map(staves)).toEqual([1, 2, 2]);
});

test("a slur starts clear of a tie from the same note", () => {
  const [slurs, ties] = ink("(2C5~ 4C5 4D5)", "slur", "tie");
  expect(slurs![0]!.box.bottom).toBeLessThan(ties![0]!.box.bottom - 3);
});

test("a beam stops at a rest that has a fermata", () => {
  expect(ink("16G 16R!fermata 16A 16B 2.C", "flag")[0]).toHaveLength(1);
});

describe("a sung word", () => {
  test("is not beamed over a rest", () => {
    expect(ink("8G 16R 16A 2.C\nno, I say", "flag")[0]).toHaveLength(2);
  });

  test("has an extender to the last note that is tied to it", () => {
    const [lines, heads] = ink("1G~ | 2G 2A\nlong day", "extender", "notehead");
    expect(lines).toHaveLength(1);
    expect(lines![0]!.box.right).toBeCloseTo(heads![1]!.box.right, -0.5);
  });
});

describe("words at the staff", () => {
  test("stand with the dynamics when they change the loudness", () => {
    const [words, lines] = ink('"poco cresc." 1G | "dimly lit" 1G', "remark", "staff");
    expect(words!.filter((one) => level(one) > level(lines![4]!))).toMatchObject([{ text: "poco cresc." }]);
  });

  const LONG = "with a quiet and mysterious expression, never dragging";

  test("run on over the next bars, and leave the notes where they were", () => {
    const places = (words: string) => ink(`${words} 4G | 1G | 1G | 1G | 1G`, "notehead")[0]!.map(({ box }) => box.left);
    expect(places(`"${LONG}"`)).toEqual(places(""));
  });

  test("stand over the later words and high notes that they reach", () => {
    const [words] = ink(`"${LONG}" 4G | "dolce" 1C6 | 1G | 1G | 1G | "ten." 1G`, "remark");
    expect(words![0]!.box.bottom).toBeLessThan(words![1]!.box.top);
    expect(words![2]).toMatchObject({ y: (words![1] as { y: number }).y });
  });

  test("break the bar lines that they cross between the staves", () => {
    const lines = (words: string) => ink(piano("4G | 1G | 1G", `${words} 4C | 1C | 1C`), "barline")[0]!.length;
    expect(lines(`"${LONG}"`)).toBeGreaterThan(lines(""));
  });

  test("end within the margin", () => {
    const [words, lines] = ink(`1G*3 2.G "${LONG}" 4G !break 1G`, "remark", "staff");
    expect(words![0]!.box.right).toBeCloseTo(lines![0]!.box.right);
  });

  test("leave the dynamics to a hairpin that they would hide", () => {
    expect(ink('"poco a poco cresc." 8G!cresc 8A!/cresc 2.G', "hairpin")[0]).toHaveLength(2);
  });

  test("that set the pace have the tempo beside them", () => {
    const [words, tempo] = ink('{ tempo = 60 }\n"Adagio" 1G', "remark", "tempo");
    expect(tempo).toMatchObject([{}, { text: "= 60", y: (words![0] as { y: number }).y }]);
    expect(tempo![0]!.box.left).toBeGreaterThan(words![0]!.box.right);
  });

  test("are bold when they set the pace", () => {
    const fonts = (text: string) => ink(text, "remark")[0]!.map((one) => one.kind === "text" && one.font);
    const [pace, other, lower] = fonts('"Sehr langsam" 1G | "Lentil soup" 1G | "slow strum" 1G');
    expect(pace).toMatch(/bold/i);
    expect([other, lower]).toEqual([fonts('"dolce" 1G')[0], other]);
  });
});

test("a soloist and a piano are named once, and a trio on every line", () => {
  const names = (...parts: string[]) =>
    wordsOf(
      engrave(`# Song\n${parts.map((name) => `# ${name}\n1G !break 1G\n`).join("")}${piano("1G 1G", "1C 1C")}`),
      "part-name",
    );
  expect(names("Voice")).toEqual(["Voice", "Piano"]);
  expect(names("Violin", "Cello")).toEqual(["Violin", "Cello", "Piano", "Vln.", "Vc.", "Pno."]);
});

describe("tuplets", () => {
  test("have a bracket that follows rising notes, and is level over a peak", () => {
    const [[from, to], [left, right]] = ["6F 6G 6A 2R", "6F 6A 6G 2R"].map(
      (text) => ink(text, "tuplet-bracket")[0]!,
    ) as [Operation[], Operation[]];
    expect(to!.box.top).toBeLessThan(from!.box.top - 1);
    expect(height(left!)).toBeCloseTo(height(right!));
    expect(left!.box.top).toBeCloseTo(right!.box.top);
  });

  test("let a slur from outside end at its note, under the bracket", () => {
    const [slurs, brackets] = ink("(4D5 6C5) 12G 2R", "slur", "tuplet-bracket");
    expect(slurs![0]!.box.top).toBeGreaterThan(brackets![0]!.box.top);
  });

  test("that run on are numbered in their first bar, and again after another rhythm", () => {
    const run = "(12C 12E 12G)*4 |";
    expect(ink(`${run} ${run} ${run}`, "tuplet")[0]).toHaveLength(4);
    expect(ink(`${run} 1C | ${run}`, "tuplet")[0]).toHaveLength(8);
  });
});

describe("a voice", () => {
  const pointsUp = (text: string) => {
    const [stems, heads] = ink(text, "stem", "notehead");
    return stems!.map((stem, index) => level(stem) < level(heads![index]!));
  };

  test("keeps to its side only while another is printed", () => {
    expect(pointsUp("2E5 2E5 & 2G 2S |")).toEqual([true, false, false]);
  });

  test("rests in the middle of the staff while it is alone", () => {
    const at = (text: string) => level(ink(text, "rest")[0]![0]!);
    expect(at("2C5 4R 4C5 & 2G 2S |")).toBeCloseTo(at("2C5 4R 4C5 |"), 0);
  });

  test("points away from the third voice while the second is silent", () => {
    expect(pointsUp("2E5 2E5 & 1S & 2G 2G |")).toEqual([true, true, false, false]);
  });
});
