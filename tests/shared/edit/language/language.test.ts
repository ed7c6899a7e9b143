import { describe, expect, test } from "vitest";
import { completionsAt } from "../../../../shared/edit/language/completions.ts";
import { MARKS } from "../../../../shared/music/marks.ts";
import { hoverAt } from "../../../../shared/edit/language/hover.ts";
import { highlightLine } from "../../../../shared/edit/language/highlight.ts";
import { outlineOf } from "../../../../shared/edit/language/outline.ts";
import { readScore } from "../../../../shared/score/reader.ts";

/** `‸` stands for the cursor. */
function at(marked: string) {
  const lines = marked.split("\n");
  const index = lines.findIndex((line) => line.includes("‸"));
  const position = { line: index + 1, column: lines[index]!.indexOf("‸") };
  return { reading: readScore(marked.replace("‸", "")), text: lines[index]!.replace("‸", ""), position };
}

describe("tokens of the last line", () => {
  test.each([
    ["4.C!mf | 2R // end", "length:4. note:C mark:!mf bar:| length:2 rest:R comment:// end"],
    ['"Am" (8{C,E}~ 8C)*2', 'chord:"Am" mark:( length:8 note:{C,E} mark:~ length:8 note:C mark:)*2'],
    ["Intro: Em G/D let ring Am", "section:Intro: chord:Em G/D text:let ring chord:Am"],
    ["[G]row [C]on", "bar:[ chord:G bar:] lyric:row bar:[ chord:C bar:] lyric:on"],
    ["4C 4D 4E\nla _ la", "lyric:la bar:_ lyric:la"],
    ["# Harp { key = G } // a", "heading:# Harp bar:{ option:key bar:= value:G bar:} comment:// a"],
    ["{ title = Hush, hush }", "bar:{ option:title bar:= value:Hush, hush bar:}"],
    ["Capo 2", "option:Capo value:2"],
    ["Em /* G */\tAm", "chord:Em comment:/* G */ chord:Am"],
    ["/*\nEm G */", "comment:Em G */"],
    ["G 320003", "chord:G fret:320003"],
    ["e|--0---|\nB|--1---|\nG|--12--|", "string:G|-- fret:12 string:--|"],
  ])("%j", (song, expected) => {
    const text = song.split("\n").at(-1)!;
    const tokens = highlightLine(readScore(song).lines.at(-1)!, text);
    expect(tokens.map(({ kind, from, to }) => `${kind}:${text.slice(from, to)}`).join(" ")).toBe(expected);
  });
});

describe("completions", () => {
  const offered = (marked: string, asked = false) => {
    const { reading, text, position } = at(marked);
    const found = completionsAt(reading, text, position);
    return found && (asked || !found.onRequest) ? found.choices.map(({ label }) => label) : [];
  };

  test.each([
    ["{ tem‸", "tempo"],
    ["Em G\n{ tem‸", "tempo"],
    ["# Harp { key = G, cl‸ }", "clef"],
    ["4C { si‸", "sig"],
    ["{ sig = 6‸", "6/8"],
    ["{ instrument = flu‸", "flute"],
    ["# Song\n# Cel‸", "Cellos"],
    ["4C!stac‸", "staccato"],
    ["4C!‸", "staccato"],
    ["4{C!stac‸,E}", "staccato"],
    ["4C!/s‸", "/slur"],
    ["4C 4D !seg‸", "segno"],
    ["[Chant]\nEm G\n[Ch‸", "Chant"],
    ["Em G Dsu‸", "Dsus4"],
    ["G    C  !be‸\nDown the lane", "beats"],
    ["G    C  !‸\nDown the lane", "beats"],
    ["[G]Down the [C]lane !be‸", "beats"],
    ["| G | C | !seg‸", "segno"],
    ["| (4.F7 8F7 2F7)!h‸", "hit"],
    ["2E!/slu‸ 2C", "/slur1"],
    ['2C "_6/‸" 2G', "_6/4"],
    ['2C "_V6‸', "_V65"],
    ['"_‸" 1C |', "_I"],
    ["# Hymn { cho‸ }", "choir"],
    ["# Hymn { choir = cl‸ }", "closed"],
    ["# Hymn { reduction = t‸ }", "true"],
    ["# Guitar { sla‸ }", "slashes"],
    ["4C { staff_‸", "staff_size"],
  ])("%j offers %s", (marked, label) => expect(offered(marked)).toContain(label));

  test.each(MARKS)("the mark %s is offered after a note", (mark) => {
    expect(offered(`4C 4D!${mark.slice(0, -1)}‸`, true)).toContain(mark);
  });

  test.each(["Em G‸", "Em G ‸", "Em Am‸", "4C {C‸", "4C {‸", "# A‸", "4C!p‸", "{ clef = bass‸"])(
    "%j, which may be all that is meant, opens no list",
    (marked) => expect(offered(marked)).toEqual([]),
  );

  test.each([
    "Em   G\nsing A‸",
    "Em   G\nsing out!‸",
    "4C 4D\nla {te‸",
    "[G]row A‸",
    "> A‸",
    "// { te‸",
    "4C // 4D!st‸",
    '4C "stop!‸"',
  ])("%j is words, and gets nothing even on request", (marked) => expect(offered(marked, true)).toEqual([]));

  test("the song's own chords come first, the most used at the top", () => {
    expect(offered("Em Bm7 Bm7\n‸", true).slice(0, 3)).toEqual(["Bm7", "Em", "C"]);
  });
});

describe("hovers", () => {
  const hover = (marked: string) => hoverAt(at(marked).reading, at(marked).position);

  test.each([
    ["Em ‸Bb7/D", { name: "Bb7/D", notes: "B♭ D F A♭ over D", when: "bar 2, beat 1" }],
    ["G 3x0033\n\nEm ‸G", { frets: [3, -1, 0, 0, 3, 3] }],
    ['2C "‸Am" 2E', { notes: "A C E", frets: [-1, 0, 2, 2, 1, 0], when: "bar 1, beat 3" }],
    ["4C 8D 8‸Eb 2R", { name: "E♭4", when: "bar 1, beat 2 1/2" }],
    ["4‸G | 1C", { when: "pickup, beat 4" }],
    ["2C 2‸R", { name: "Rest" }],
    ["# Drums\n4‸kick 4snare", { name: "kick" }],
  ])("%j", (marked, expected) => expect(hover(marked)).toMatchObject(expected));

  test("words have none", () => expect(hover("Em   G\n‸A long way")).toBeUndefined());
});

test("the outline nests sections in staves and parts", () => {
  const outline = outlineOf(readScore("# Song\n\n# Piano\n## Right\n[Verse]\n4C\n\n## { clef = bass }\n4C\n# Flute"));
  expect(
    outline.map(({ name, kind, depth, line, lastLine }) => `${name} ${kind} ${depth} ${line}-${lastLine}`),
  ).toEqual([
    "Song title 0 1-1",
    "Piano part 0 3-9",
    "Right staff 1 4-6",
    "Verse section 2 5-6",
    "bass staff staff 1 8-9",
    "Flute part 0 10-10",
  ]);
});

test.each([
  ["{ tem‸po = 90 }", "tempo", "{ tempo = 90 }"],
  ["{ clef = tr‸eble8, key = G }", "treble", "{ clef = treble, key = G }"],
  ["{ tuning = dr‸op d }", "drop d", "{ tuning = drop d }"],
  ["# Song\n# Vio‸lin { key = G }", "Viola", "# Viola { key = G }"],
  ["4C!stac‸atto!f 4D", "staccato", "4C!staccato!f 4D"],
  ["[Ch‸oir]", "Chorus", "[Chorus]"],
  ["Em Dsu‸s2/A G", "Dsus4", "Em Dsus4/A G"],
])("a completion inside a word replaces all of it: %j", (marked, label, expected) => {
  const { reading, text, position } = at(marked);
  const { from, to, choices } = completionsAt(reading, text, position);
  const choice = choices.find((one) => one.label === label);
  expect(text.slice(0, from) + (choice.text ?? choice.label) + text.slice(to)).toBe(expected);
});
