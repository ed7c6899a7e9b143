import { describe, expect, test } from "vitest";
import type { Operation } from "../../../../shared/engrave/pages.ts";
import { findCollisions } from "../support/collisions.ts";
import { engrave, inkOf, systemsOf, wordsOf } from "../support/pages.ts";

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

test("a pedal is named each time that it goes down, but not when it is changed", () => {
  expect(ink("2G!pedal!/pedal 2G!pedal!/pedal", "pedal")[0]).toHaveLength(2);
  expect(ink("2G!pedal 2G!/pedal!pedal | 1G!/pedal", "pedal")[0]).toHaveLength(1);
});

test("a line that starts and ends on one note stops before the next", () => {
  for (const [span, role] of [
    ["dim", "hairpin"],
    ["pedal", "pedal-line"],
  ]) {
    const [lines, heads] = ink(`2G!${span}!/${span} 2G`, role!, "notehead");
    expect(Math.max(...lines!.map(({ box }) => box.right))).toBeLessThan(heads![1]!.box.left);
  }
  expect(ink("2G6!8va!/8va 2G", "ottava-line")[0]).toEqual([]);
});

test("a hairpin stops before a bar line that it would only just reach", () => {
  const [hairpins, lines] = ink(piano("4G!cresc 4G 2G | 1G!/cresc!mf", "1C | 1C"), "hairpin", "barline");
  const line = lines!.find(({ box }) => box.left > hairpins![0]!.box.left)!;
  expect(hairpins![0]!.box.right).toBeLessThan(line.box.left - 1);
});

test("the left hand's fingers stand under its staff, and a cellist's over it", () => {
  const [fingers, lines] = ink(piano("1G!1", "1C!5"), "fingering", "staff");
  expect(fingers![0]!.box.bottom).toBeLessThan(level(lines![0]!));
  expect(fingers![1]!.box.top).toBeGreaterThan(level(lines![9]!));
  const [finger, cello] = ink("# Cello\n1C!1", "fingering", "staff");
  expect(finger![0]!.box.bottom).toBeLessThan(level(cello![0]!));
});

test("an accidental does not push away its note's staccato, or the start of its slur", () => {
  const rise = (text: string, role: string) => {
    const [marks, heads] = ink(text, role, "notehead");
    return level(heads![0]!) - marks![0]!.box.bottom;
  };
  expect(rise("1Eb5!staccato", "articulation")).toBeCloseTo(rise("1E5!staccato", "articulation"));
  expect(rise("(2Eb5 2G5)", "slur")).toBeCloseTo(rise("(2E5 2G5)", "slur"));
});

test("a slur starts under a trill, and ends over a lower voice's fermata", () => {
  const [slurs, trills] = ink("(2F5!trill 2E5)", "slur", "articulation");
  expect(slurs![0]!.box.bottom).toBeGreaterThan(trills![0]!.box.bottom + 3);
  const [lower, fermatas] = ink("1C5 & (2E 2E!fermata)", "slur", "articulation");
  expect(lower![0]!.box.top).toBeLessThan(fermatas![0]!.box.top - 3);
});

test("voices that are rolled together share one wavy line", () => {
  const [waves, heads] = ink("1{C5,E}!arpeggio & 1{C,E}!arpeggio", "arpeggio", "notehead");
  expect(waves).toHaveLength(1);
  for (const head of heads!) expect(Math.abs(level(head) - level(waves![0]!))).toBeLessThan(height(waves![0]!) / 2);
});

test("eighths beside an eighth rest share a beam within half a bar, or a bar of 3/4", () => {
  const flags = (text: string) => ink(text, "flag")[0]!.length;
  expect(["8R 8C 8D 8E 8F 8G 8A 8R", "{ sig = 3/4 } 8R 8C*5"].map(flags)).toEqual([0, 0]);
  expect(["8C 8D 8E | 1F", "{ sig = 2/2 } 4.C 8D 8E 8F 8G 8R"].map(flags)).toEqual([0, 1]);
  expect(["4.C 8D 8E 8F 4G", "{ sig = 3/4 } 4.C 8C*3"].map(flags)).toEqual([1, 1]);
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

  test("follow a dynamic on their note when they say how to play", () => {
    const [words, dynamics] = ink('"dolce" 1G!p | "rit." 1G!f', "remark", "dynamic");
    const [dolce, rit] = words!.toSorted((a, b) => a.box.left - b.box.left);
    expect(dolce!.box.left).toBeGreaterThan(dynamics![0]!.box.right);
    expect(dolce!.box.bottom).toBeGreaterThan(dynamics![0]!.box.top);
    expect(rit!.box.bottom).toBeLessThan(dynamics![1]!.box.top - 15);
  });

  const LONG = "with a quiet and mysterious expression, never dragging";

  test("run on over the next bars, and leave the notes where they were", () => {
    const places = (words: string) => ink(`${words} 4G | 1G | 1G | 1G | 1G`, "notehead")[0]!.map(({ box }) => box.left);
    expect(places(`"${LONG}"`)).toEqual(places(""));
  });

  test("stand over the later words and high notes that they reach", () => {
    const [words] = ink(`"${LONG}" 4G | "dolce" 1C6 | 1G | 1G | 1G | "ten." 1G`, "remark");
    expect(words![0]!.box.bottom).toBeLessThan(words![1]!.box.top);
  });

  test("stay near the staff, and level with others where that is nearly so", () => {
    const [words] = ink('"one" 1G | 1G | "two" 1A5 | 1G | "three" 1C7', "remark");
    const [one, two, three] = words!.map((word) => (word as { y: number }).y);
    expect(one).toBe(two);
    expect(three).toBeLessThan(one! - 10);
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

  test("that name a tempo have the metronome mark beside them", () => {
    for (const pace of ["Adagio", "meno mosso"]) {
      const [words, tempo] = ink(`{ tempo = 60 }\n"${pace}" 1G`, "remark", "tempo");
      expect(tempo).toMatchObject([{}, { text: "= 60", y: (words![0] as { y: number }).y }]);
      expect(tempo![0]!.box.left).toBeGreaterThan(words![0]!.box.right);
    }
  });

  test("are bold when they name a tempo", () => {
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
  expect(names("Violin", "Violoncello")).toEqual(["Violin", "Violoncello", "Piano", "Vln.", "Vc.", "Pno."]);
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

  test("points down if it is the third and lies lowest", () => {
    expect(pointsUp("2E5 2E5 & 2B 2B & 2C 2C |").slice(4)).toEqual([false, false]);
  });

  test("rests clear of a note that another voice holds", () => {
    const [rests, heads] = ink("1E & 4C 4R 2C |", "rest", "notehead");
    expect(rests![0]!.box.top).toBeGreaterThan(heads![0]!.box.bottom);
  });

  test("shares a rest with another on its side", () => {
    expect(ink("1E5 & 2R 2G & 2R 2C |", "rest")[0]).toHaveLength(1);
  });

  test("points away from the third voice while the second is silent", () => {
    expect(pointsUp("2E5 2E5 & 1S & 2G 2G |")).toEqual([true, true, false, false]);
  });
});
