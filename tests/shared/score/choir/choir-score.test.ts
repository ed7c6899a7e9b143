import { expect, test } from "vitest";
import { withChoirStaves } from "../../../../shared/score/choir/choir-score.ts";
import { typedNoteOf } from "../../../../shared/score/choir/singers.ts";
import { readScore } from "../../../../shared/score/reader.ts";
import { engrave, inkOf } from "../../engrave/support/pages.ts";
import { throughMusicXml } from "../../../support/musicxml.ts";

const SATB = "# Soprano\n2G 2A |\nSing now\n# Alto\n2E 2F |\n# Tenor\n2C4 2C4 |\n# Bass\n2C3 2F3 |";
const printed = (options) => withChoirStaves(readScore(`# Hymn { ${options} }\n${SATB}`).score);
const shown = ({ bars }) =>
  bars[0].staves.map(({ setting, voices }) =>
    [setting.clef, ...voices.flat().map(({ heads, lyrics }) => heads[0].midi + (lyrics?.[0].text ?? ""))].join(" "),
  );

test("an open score gives each singer the words", () => {
  expect(shown(printed("choir = open"))).toEqual([
    "treble 67Sing 69now",
    "treble 64Sing 65now",
    "treble8 60Sing 60now",
    "bass 48Sing 53now",
  ]);
});

test("a closed score and its reduction have two singers to a staff", () => {
  const score = printed("choir = closed, reduction = true");
  expect(shown(score)).toEqual([
    "treble 67Sing 69now 64 65",
    "bass 60 60 48 53",
    "treble 67 69 64 65",
    "bass 60 60 48 53",
  ]);
  expect(score.staves.map(({ part }) => part)).toEqual([0, 1, 2, 2]);
  expect(typedNoteOf(score.bars[0].staves[1].voices[1][0])).toMatchObject({ staff: 3, voice: 0 });
});

/** A text with a part for each name, or a staff for each that starts with `##`. */
const scoreFor = (options, names) => {
  const parts = names
    .split(", ")
    .map((name) =>
      name.endsWith(":") ? `# ${name.slice(0, -1)}` : `${name.startsWith("#") ? "" : "# "}${name}\n1C4 |`,
    );
  return [`# Anthem { ${options} }`, ...parts].join("\n");
};
const namesOf = ({ staves }) => staves.map(({ name }) => name).join(", ");
const SSAATTBB = ["Soprano", "Alto", "Tenor", "Bass"].map((name) => `${name} 1, ${name} 2`).join(", ");

test.each([
  ["closed", "Soprano, Alto, Baritone", "S. A., Baritone", "treble bass"],
  ["closed", "Soprano, Alto, Men", "S. A., Men", "treble bass"],
  ["closed", "Soprano 1, Soprano 2, Alto", "S. 1/2, Alto", "treble treble"],
  ["closed", "Soprano, Alto I, Alto II", "Soprano, A. I/II", "treble treble"],
  ["closed", "Tenor 1, Tenor 2, Baritone, Bass", "T. 1/2, Bar. B.", "treble8 bass"],
  ["closed", SSAATTBB, "S. 1/2, A. 1/2, T. 1/2, B. 1/2", "treble treble treble8 bass"],
  [
    "closed",
    "Soprano Solo, Soprano, Alto, Tenor, Bass, Piano",
    "Soprano Solo, S. A., T. B., Piano",
    "treble treble bass treble",
  ],
  [
    "closed",
    "Sopranos, Piano, Altos, Voice, Tenors, Basses",
    "S. A., Piano, Voice, T. B.",
    "treble treble treble bass",
  ],
  ["closed", "Tenor, Choir:, ## S, ## A, ## T, ## B", "Tenor, S. A., T. B.", "treble8 treble bass"],
  ["closed", "Soprano, Alto, Trombone:, ## Alto, ## Tenor", "S. A., Alto, Tenor", "treble bass bass"],
  ["open", "Voice, Choir:, ##, ##", "Voice, Soprano, Alto, Tenor, Bass", "treble treble treble treble8 bass"],
  ["open", "Women, Men", "Soprano, Alto, Tenor, Bass", "treble treble treble8 bass"],
  ["open", "Soprano 1 & 2, Alto", "Soprano 1, Soprano 2, Alto", "treble treble treble"],
  ["open", "Soprano/Alto, Baritone", "Soprano, Alto, Baritone", "treble treble bass"],
  ["open", "Soprano, Alto", "Soprano, Alto", "treble treble"],
])("choir = %s prints %s as %s", (choir, typed, names, clefs) => {
  const { score, diagnostics } = readScore(scoreFor(`choir = ${choir}`, typed));
  const printedScore = withChoirStaves(score);
  expect(namesOf(printedScore)).toBe(names);
  expect(printedScore.bars[0].staves.map(({ setting }) => setting.clef).join(" ")).toBe(clefs);
  expect(diagnostics.filter(({ code }) => code === "no-choir")).toEqual([]);
});

test("a closed score has the words between its staves, whoever they were typed for", () => {
  const text = "# Hymn { choir = closed }\n# Soprano\n2G 2A |\n# Alto\n2E 2F |\n# Bass\n2C3 2F3 |\nSing now";
  expect(shown(withChoirStaves(readScore(text).score))).toEqual(["treble 67Sing 69now 64 65", "bass 48 53"]);
});

test("a lower singer's own words go under the upper one's", () => {
  const text = "# Hymn { choir = closed }\n# Soprano\n1G |\nSing\n# Alto\n2E 2F |\nO sing";
  const [bar] = withChoirStaves(readScore(text).score).bars[0].staves;
  expect(bar.voices.flat().map(({ lyrics }) => lyrics.map((one) => one?.text))).toEqual([
    ["Sing"],
    [undefined, "O"],
    [undefined, "sing"],
  ]);
});

test("the upper singer's tie does not hold the lower one's syllable", () => {
  const hymn = (soprano, alto) => `# Hymn { choir = closed }\n# Soprano\n${soprano} |\n# Alto\n${alto} |\nO sing`;
  expect(inkOf(engrave(hymn("2G~ 2G", "2E 2F")), "extender")).toHaveLength(0);
  expect(inkOf(engrave(hymn("1G", "4E~ 4E 2F")), "extender")).toHaveLength(1);
});

test("a reduction stacks the singers of a hand while they move together, and loses no note", () => {
  const parts = {
    "Soprano 1": "1C5 | 1C5",
    "Soprano 2": "1G | 2G 2A",
    "Alto 1": "1E | 1E",
    "Alto 2": "1C | 1C",
    Bass: "1C3 | 1C3",
  };
  const text = [
    "# Hymn { reduction = true }",
    ...Object.entries(parts).map(([name, notes]) => `# ${name}\n${notes} |`),
  ];
  const { bars } = withChoirStaves(readScore(text.join("\n")).score);
  const stacksOf = ({ voices }) => voices.flat().flatMap(({ heads }) => heads.map(({ midi }) => midi).join("+") || []);
  expect(bars.map(({ staves }) => stacksOf(staves[5]).join(" "))).toEqual(["67+72 60+64", "72 60+64 67 69"]);
});

test.each([
  ["choir = closed", "closed", "typed"],
  ["reduction = true", "true", "false"],
])("%s with no choir gets a warning, and its fix", (option, value, fix) => {
  const text = scoreFor(option, "Voice, Piano");
  expect(readScore(text).diagnostics).toMatchObject([
    { code: "no-choir", line: 1, column: text.indexOf(value) + 1, length: value.length, fix: { text: fix } },
  ]);
  expect(readScore(text.replace(value, fix)).diagnostics).toEqual([]);
});

test.each(["choir = open", "choir = closed", "choir = closed, reduction = true"])(
  "MusicXML has the staves of %s, and they come back",
  (options) => {
    const { score, diagnostics } = readScore(throughMusicXml(`# Hymn { ${options} }\n${SATB}`));
    expect([namesOf(score), shown(score), diagnostics]).toEqual([
      namesOf(printed(options)),
      shown(printed(options)),
      [],
    ]);
  },
);

test("a closed score from MusicXML opens again", () => {
  const closed = throughMusicXml(`# Hymn { choir = closed }\n${SATB}`);
  expect(shown(withChoirStaves(readScore(closed, [["choir", "open"]]).score))).toEqual(shown(printed("choir = open")));
});
