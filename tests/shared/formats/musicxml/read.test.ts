import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { Losses } from "../../../../shared/formats/losses.ts";
import { readMusicXml } from "../../../../shared/formats/musicxml/read.ts";
import { zipMusicXml } from "../../../../shared/formats/musicxml/zip.ts";
import { neutralToNft } from "../../../../shared/formats/neutral/to-nft.ts";
import { Refusal } from "../../../../shared/formats/refusal.ts";
import { readScore } from "../../../../shared/score/reader.ts";

const tag = (name, inside = "") => `<${name}>${inside}</${name.split(" ")[0]}>`;
const pitch = ([step, octave]) => tag("pitch", tag("step", step) + tag("octave", octave));
/** A quarter lasts 12. */
const note = (name, duration, ...more) =>
  tag("note", (name === "R" ? "<rest/>" : pitch(name)) + tag("duration", duration) + more.join(""));
const [voice, staff, attributes, notations] = ["voice", "staff", "attributes", "notations"].map(
  (name) => (inside) => tag(name, inside),
);
const move = (by) => tag(by < 0 ? "backup" : "forward", tag("duration", Math.abs(by)));
const lyric = (text, more = "", verse = 1) => tag(`lyric number="${verse}"`, more + tag("text", text));
const direction = (inside, more = "") => tag("direction", tag("direction-type", inside) + more);
const [CHORD, TIE, TIED] = ["<chord/>", '<tie type="start"/>', '<tie type="stop"/>'];
const PIANO = attributes(tag("staves", 2) + tag('clef number="2"', tag("sign", "F") + tag("line", 4)));
const DIVISIONS = attributes(tag("divisions", 12));

function scoreOf(measures, { head = "", entry = "" } = {}) {
  const bars = measures.map((bar, index) => tag("measure", (index ? "" : DIVISIONS) + [bar].flat().join("")));
  return tag(
    "score-partwise",
    head + tag("part-list", tag('score-part id="P"', entry)) + tag('part id="P"', bars.join("")),
  );
}

function open(file) {
  const losses = new Losses();
  const text = neutralToNft(readMusicXml(typeof file === "string" ? strToU8(file) : file, losses), losses);
  const read = readScore(text);
  expect(read.diagnostics, text).toEqual([]);
  return { text: text.trim(), score: read.score, warnings: losses.warnings.map(({ message }) => message) };
}

const textOf = (...measures) => open(scoreOf(measures)).text;
const WHOLE = scoreOf([note("C4", 48)]);
const titled = (title) => scoreOf([note("C4", 48)], { head: tag("movement-title", title) });

describe("files", () => {
  test("timewise is read as partwise is", () => {
    const bars = [DIVISIONS + note("C4", 48), note("D4", 48)].map((bar) => tag("measure", tag('part id="P"', bar)));
    expect(open(tag("score-timewise", bars.join(""))).text).toBe("1C | 1D |");
  });

  test("a zip's container names its score", () => {
    const container = tag("container", tag("rootfiles", '<rootfile full-path="b/real.xml"/>'));
    const files = { "a.xml": titled("Other"), "b/real.xml": WHOLE, "META-INF/container.xml": container };
    const zip = zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
    expect(open(zip).text).toBe("1C |");
  });

  const declared = (name) => `<?xml version="1.0" encoding="${name}"?>${titled("Été")}`;
  test.each([
    ["Latin-1", Buffer.from(declared("ISO-8859-1"), "latin1")],
    ["UTF-16 LE", Buffer.from(`\ufeff${declared("UTF-16")}`, "utf16le")],
    ["UTF-16 BE with no mark", Buffer.from(declared("UTF-16"), "utf16le").swap16()],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${declared("UTF-8")}`)],
  ])("%s is decoded", (_, bytes) => expect(open(bytes).score.options.title).toBe("Été"));

  test("entities stay as they are typed", () => {
    const doctype = '<!DOCTYPE score-partwise [<!ENTITY a "long"><!ENTITY b SYSTEM "other.txt">]>';
    const { score, warnings } = open(doctype + titled("&a; &b; &lt;"));
    expect(score.options.title).toBe("&a; &b; <");
    expect(warnings).toEqual(["XML entities were not expanded (2)"]);
  });

  test.each([
    ["empty", () => ""],
    ["plain text", () => "4C 4D"],
    ["a PDF file", () => "%PDF-1.4"],
    ["starts with <html>", () => "<html></html>"],
    ["file is cut off", () => WHOLE.slice(0, -30)],
    ["damaged at line 1", () => WHOLE.replace("</note>", "")],
    ["archive is cut off", () => zipMusicXml(WHOLE).subarray(0, 200)],
    ["holds no MusicXML", () => zipSync({ "a.txt": strToU8("a") })],
    ["limit of 64 MB", () => zipSync({ "a.xml": new Uint8Array(2 ** 26 + 1) }, { level: 1 })],
    ["nested too deeply", () => tag("score-partwise", "<a>".repeat(100_000) + "</a>".repeat(100_000))],
    ["encoding klingon", () => declared("klingon")],
    ["no bars", () => "<score-partwise/>"],
    ["100 staves", () => scoreOf([attributes(tag("staves", 1e9))])],
    ["50,000 bars", () => scoreOf(Array(50_001).fill(""))],
    ["256 whole notes", () => scoreOf([note("C4", 1e9)])],
  ])("a refusal says: %s", (cause, file) => {
    let refusal;
    try {
      open(file());
    } catch (error) {
      refusal = error;
    }
    expect(refusal).toBeInstanceOf(Refusal);
    expect(refusal.message).toContain(cause);
  });
});

describe("time", () => {
  test("a pickup needs no option, and an odd bar has one", () => {
    const text = textOf(note("G4", 12), note("C4", 48), note("D4", 18), note("E4", 48));
    expect(text).toBe("4G | 1C | { bar_length = 4. } 4.D | 1E |");
  });

  test("divisions may change inside a bar", () => {
    expect(textOf([note("C4", 24), attributes(tag("divisions", 1)), note("D4", 2)])).toBe("2C 2D |");
  });

  test("rounded tuplets are made exact", () => {
    const triplet = tag("type", "eighth") + tag("time-modification", tag("actual-notes", 3) + tag("normal-notes", 2));
    const notes = [85, 85, 85].map((duration) => note("C5", duration, triplet));
    const bar = [attributes(tag("divisions", 256)), ...notes, note("D5", 768), move(-1023), note("C4", 1024, voice(2))];
    expect(textOf(bar)).toBe("12C5 12C5 12C5 2.D5 & 1C |");
  });

  test("a voice starts on the beat after many tuplets that were rounded up", () => {
    const seventh = tag("type", "16th") + tag("time-modification", tag("actual-notes", 7) + tag("normal-notes", 4));
    const run = Array(28).fill(note("C5", 69, seventh));
    for (const back of [1920, 28 * 69]) {
      const bar = [attributes(tag("divisions", 480)), ...run, move(-back), note("C4", 1920, voice(2))];
      expect(textOf(bar)).toBe(`${"28C5 ".repeat(28)}& 1C |`);
    }
  });

  test("notes of a chord that are printed alike last alike", () => {
    const dotted = `${tag("type", "half")}<dot/>`;
    expect(textOf([note("C4", 36, dotted), note("E4", 24, CHORD, dotted), note("D4", 12)])).toBe("2.{C,E} 4D |");
  });

  test("gaps and hidden rests are silence, which completes a tuplet", () => {
    const hidden = note("R", 24).replace("<note>", '<note print-object="no">');
    expect(textOf([hidden, note("C5", 24), move(-44), note("C4", 4, voice(2))])).toBe("2S 2C5 & 12S 12C 12S |");
  });

  test("repeats, endings and jumps", () => {
    const line = (side, inside) => tag(`barline location="${side}"`, inside);
    const ending = (number, type) => `<ending number="${number}" type="${type}"/>`;
    const whole = note("C4", 48);
    const text = textOf(
      [direction("<segno/>"), whole],
      [line("left", '<repeat direction="forward"/>'), whole],
      [line("left", ending(1, "start")), whole, line("right", `${ending(1, "stop")}<repeat direction="backward"/>`)],
      [line("left", ending(2, "start")), whole, line("right", ending(2, "discontinue"))],
      [whole, line("right", tag("bar-style", "light-light"))],
      [whole, direction(tag("words", "D.S."))],
    );
    expect(text).toBe("!segno 1C ||: 1C | [1.] 1C :|| [2.] 1C |\n1C || 1C | !ds");
  });
});

describe("voices", () => {
  test("a chord with notes of two lengths is two voices", () => {
    expect(textOf([note("E4", 24), note("C4", 48, CHORD), note("F4", 24)])).toBe("2E 2F & 1C |");
  });

  test("the upper voice comes first, by its stems or else by its pitch", () => {
    const bar = (first, second) => [note("C4", 48, first), move(-48), note("C5", 48, voice(2), second)];
    expect(textOf(bar("", ""))).toBe("1C5 & 1C |");
    expect(textOf(bar(tag("stem", "up"), tag("stem", "down")))).toBe("1C & 1C5 |");
  });

  test("a tie from a grace note becomes a slur", () => {
    const grace = tag("note", `<grace/>${pitch("C4")}${TIE}`);
    expect(textOf([grace, note("C4", 48, TIED)])).toBe("(8C!grace 1C) |");
  });

  test("a tie from one voice to another is kept", () => {
    const first = [note("E5", 48, TIE), move(-48), note("C4", 48, voice(2), TIE)];
    expect(textOf(first, [note("C4", 48, TIED), note("E5", 48, CHORD, TIED)])).toBe("1E5~ & 1C~ | 1E5 & 1C |");
  });

  test("a voice that crosses staves stays whole, and marks the notes that cross", () => {
    const crossing = (name) => [PIANO, note("C3", 24, staff(2), voice(5)), note(name, 24, staff(1), voice(5))];
    expect(textOf(crossing("E4"))).toContain("2C 2E4!up |");
    const stem = (way) => tag("stem", way);
    const under = [2, 1, 1].map((on) => note("C4", 16, staff(on), voice(2), stem("up")));
    expect(textOf([PIANO, note("F5", 48, stem("down")), move(-48), ...under])).toContain("1F5 & 3C!down 3C 3C |");
    expect(textOf(crossing("E6"))).toContain("2C 2E6!up |");
  });

  const hands = (right, ...between) => [
    note(right, 48, staff(1)),
    move(-48),
    ...between,
    note("C3", 48, staff(2), voice(5)),
  ];

  test("a piano keeps both staves where one hand rests", () => {
    const hidden = (right) =>
      open(scoreOf([[PIANO, ...hands(right)]])).score.staves.map(({ options }) => options.hide_rests);
    expect([hidden("R"), hidden("E4")]).toEqual([
      [false, false],
      [true, true],
    ]);
  });

  test("a dynamic between the staves goes to the right hand", () => {
    const soft = (side) =>
      tag(`direction placement="${side}"`, tag("direction-type", tag("dynamics", "<p/>")) + staff(2));
    expect(textOf([PIANO, ...hands("E4", soft("above"))])).toContain("1E!p");
    expect(textOf([PIANO, ...hands("E4", soft("below"))])).toContain("1C!p");
  });

  test("so does a hairpin, while words there go to the left hand", () => {
    const wedge = (type) => direction(`<wedge type="${type}" default-y="20"/>`, staff(2));
    const words = direction(tag('words default-y="-80"', "dolce"), staff(1));
    const bar = [PIANO, words, ...hands("E4", wedge("crescendo")), wedge("stop")];
    expect(textOf(bar)).toMatch(/1E!cresc!\/cresc \|[^]*"dolce" 1C \|/);
  });

  test("what both staves need is said once", () => {
    const { text } = open(scoreOf([[PIANO, ...hands("R")]], { entry: tag("part-name", "Piano") }));
    expect(text).toBe("# Piano { hide_rests = false }\n##\nR |\n\n##\n1C |");
  });

  const sound = fc.record({
    gap: fc.constantFrom(0, 0, 0, 3, 4, 12),
    length: fc.constantFrom(3, 4, 6, 8, 12, 18, 24, 48),
    names: fc.uniqueArray(fc.constantFrom("C3", "G3", "C4", "E4", "G5"), { minLength: 1, maxLength: 3 }),
    on: fc.constantFrom(1, 2),
    more: fc.subarray([TIE, TIED, notations('<slur type="start"/>'), notations('<slur type="stop"/>')]),
    line: fc.constantFrom(
      "",
      ...["crescendo", "stop"].map((type) => `<wedge type="${type}"/>`),
      ...["start", "change", "stop"].map((type) => `<pedal type="${type}"/>`),
    ),
  });
  const bars = fc.array(fc.array(fc.array(sound, { maxLength: 6 }), { maxLength: 6 }), { minLength: 1, maxLength: 4 });

  test("any piano music opens with no diagnostics, and every pitch sounds for as long", () => {
    const law = fc.property(bars, (music) => {
      const [wanted, found] = [{}, {}];
      const measures = music.map((voices) => [
        PIANO,
        ...voices.flatMap((sounds, index) => [
          ...sounds.flatMap(({ gap, length, names, on, more, line }) => [
            gap ? move(gap) : "",
            line && direction(line, staff(on)),
            ...names.map((name, at) => {
              wanted[name] = (wanted[name] ?? 0) + length;
              return note(name, length, at ? CHORD : "", voice(index + 1), staff(on), ...more);
            }),
          ]),
          move(-1000),
        ]),
      ]);
      const { score } = open(scoreOf(measures));
      expect(score.bars).toHaveLength(music.length);
      for (const { heads, length } of score.bars.flatMap(({ staves }) => staves.flatMap(({ voices }) => voices.flat())))
        for (const name of heads.map(({ pitch: { step, octave } }) => "CDEFGAB"[step] + octave))
          found[name] = (found[name] ?? 0) + (48 * length.n) / length.d;
      expect(found).toEqual(wanted);
    });
    fc.assert(law, { seed: 8, numRuns: 60 });
  });
});

describe("marks and words", () => {
  test("marks, dynamics, lines and grace notes", () => {
    const bar = [
      direction(tag("dynamics", "<p/>")),
      direction('<wedge type="crescendo"/>'),
      tag("note", `<grace/>${pitch("D4")}${tag("type", "16th")}`),
      note("C4", 24, notations(`<slur type="start"/>${tag("articulations", "<accent/>")}`)),
      note("E4", 24, notations(`<slur type="stop"/>${tag("technical", tag("fingering", 3))}`)),
      direction('<wedge type="stop"/>'),
    ];
    expect(textOf(bar)).toBe("16D!grace (2C!accent!p!cresc 2E!3!/cresc) |");
  });

  test.each([
    ["staccatissimo", "1C!staccatissimo |", 0],
    ["spiccato", "1C!spiccato |", 0],
    ["detached-legato", "1C!tenuto!staccato |", 1],
  ])("<%s> is read as %s", (element, expected, warningCount) => {
    const { text, warnings } = open(scoreOf([note("C4", 48, notations(tag("articulations", tag(element))))]));
    expect(text).toBe(expected);
    expect(warnings).toHaveLength(warningCount);
  });

  test("verses, hyphens and held syllables stand under their notes", () => {
    const begin = tag("syllabic", "begin");
    const bar = [
      note("C4", 12, lyric("Riv", begin), lyric("2. Run", "", 2)),
      note("D4", 12),
      note("E4", 24, lyric("er")),
    ];
    expect(textOf(bar)).toBe("{ instrument = choir aahs }\n4C 4D 2E |\n1. Riv- _ er\n2. Run");
  });

  test("a syllable loses a hyphen that was typed before it", () => {
    const [begin, end] = ["begin", "end"].map((place) => tag("syllabic", place));
    expect(textOf([note("C4", 24, lyric("Riv", begin)), note("D4", 24, lyric("-er", end))])).toBe(
      "{ instrument = choir aahs }\n2C 2D |\nRiv-er",
    );
  });

  test("an elision with no word before it is dropped", () => {
    expect(textOf([note("C4", 48, lyric("go", "<text/><elision/>"))])).toBe("{ instrument = choir aahs }\n1C |\n> go");
  });

  test("a second voice with words in its own rhythm gets a staff", () => {
    const lower = ["down", "low"].map((word) => note("C4", 24, voice(2), lyric(word)));
    const text = textOf([note("C5", 48, lyric("high")), move(-48), ...lower]);
    expect(text).toMatch(/1C5 \|\nhigh\n[^]*2C 2C \|\ndown low/);
  });

  test.each(["A", "4C", "//", "# x", '{ "a" }', "R | R | R | R |"])("%s stays words", (word) => {
    const bar = [direction(tag("words", word)), note("C4", 48, lyric(word))];
    const { score } = open(scoreOf([bar], { head: tag("movement-title", word) }));
    const [{ voices, remarks }] = score.bars[0].staves;
    expect([score.options.title, remarks[0].text, voices[0][0].lyrics[0].text]).toEqual([word, word, word]);
  });

  test("a chord symbol has its degrees and its bass", () => {
    const degree = tag("degree", tag("degree-value", 9) + tag("degree-alter", -1) + tag("degree-type", "add"));
    const harmony = tag("root", tag("root-step", "G")) + tag("kind", "dominant") + tag("bass", tag("bass-step", "B"));
    expect(textOf([tag("harmony", harmony + degree), note("C4", 48)])).toBe('"G7(b9)/B" 1C |');
  });

  test("chord symbols at one point share their note", () => {
    const symbols = ["F", "G"].map((step) =>
      tag("harmony", tag("root", tag("root-step", step)) + tag("kind", "major")),
    );
    expect(textOf([...symbols, note("C4", 48)])).toBe('"F" 1C & 2S "G" 2S |');
  });

  test("an octave line over a gap moves no other note", () => {
    const shift = (type) => direction(`<octave-shift type="${type}"/>`);
    const bar = [note("C4", 12), shift("down"), move(12), shift("stop"), note("D4", 24)];
    expect(textOf(bar)).toBe("4C 4S 2D |");
  });

  test("credits with no type are known by their places", () => {
    const credit = (text, size, y, justify) =>
      tag("credit", tag(`credit-words font-size="${size}" default-y="${y}" justify="${justify}"`, text));
    const head = [
      tag("work", tag("work-title", "Untitled score")),
      credit("Printed at home", 8, 90, "right"),
      credit("© Nobody", 8, 100, "center"),
      credit("Trad.", 12, 1500, "right"),
      credit("Air", 24, 1620, "center"),
      credit("for a wet day", 14, 1560, "center"),
    ].join("");
    const { score, warnings } = open(scoreOf([note("C4", 48)], { head }));
    const wanted = { title: "Air", subtitle: "for a wet day", composer: "Trad.", copyright: "© Nobody" };
    expect(score.options).toMatchObject(wanted);
    expect(warnings).toEqual(["other credits, such as a dedication, were left out (1)"]);
  });

  test("only a score of many staves keeps their small size", () => {
    const head = tag("defaults", tag("scaling", tag("millimeters", 5.6) + tag("tenths", 40)));
    const scale = (count) =>
      open(scoreOf([[attributes(tag("staves", count)), note("C4", 48)]], { head })).score.options.scale;
    expect([scale(2), scale(6)]).toEqual([1, 0.8]);
  });

  test("parts that only rest are still parts", () => {
    const parts = ["a", "b"].map((id) => tag(`part id="${id}"`, tag("measure", note("R", 4))));
    expect(open(tag("score-partwise", parts.join(""))).score.staves).toHaveLength(2);
  });

  test("each kind of loss is one warning with a count", () => {
    const bar = [
      note("C4", 12, "<notehead>slashed</notehead>"),
      note("D4", 12, "<notehead>slashed</notehead>"),
      note("E4", 24, notations(tag("ornaments", "<haydn/>"))),
    ];
    expect(open(scoreOf([bar])).warnings).toEqual([
      "note heads of other shapes became the nearest that Nifty has (2)",
      "ornaments that Nifty lacks were left out (1)",
    ]);
  });
});

describe("instruments", () => {
  test("a transposing part is typed as it sounds", () => {
    const bar = [attributes(tag("key", tag("fifths", 2)) + tag("transpose", tag("chromatic", -2))), note("D4", 48)];
    expect(open(scoreOf([bar], { entry: tag("part-name", "Clarinet") })).text).toBe("# Clarinet { pitch = -2 }\n1C |");
  });

  test("a drum is the one that the file names, else the one in its place", () => {
    const entry = [
      ["a", 37],
      ["b", 50],
    ]
      .map(([id, drum]) => tag(`midi-instrument id="${id}"`, tag("midi-unpitched", drum)))
      .join("");
    const hit = (more) =>
      tag("note", tag("unpitched", tag("display-step", "G") + tag("display-octave", 5)) + tag("duration", 24) + more);
    const { text } = open(scoreOf([[hit('<instrument id="a"/>'), hit(tag("notehead", "x"))]], { entry }));
    expect(text).toContain("2kick 2hihat |");
  });

  test("tab that repeats the staff above it is that staff's tab", () => {
    const fretted = note("E4", 48, staff(2), notations(tag("technical", tag("string", 2) + tag("fret", 5))));
    const text = textOf([attributes(tag('clef number="2"', tag("sign", "TAB"))), note("E4", 48), move(-48), fretted]);
    expect(text).toBe("{ tab = true }\n1E!s2 |");
  });
});

describe("a lead sheet's slashes", () => {
  const harmony = (step) => tag("harmony", tag("root", tag("root-step", step)) + tag("kind", "major"));
  const slash = (...more) => note("B4", 12, tag("stem", "none"), tag("notehead", "slash"), ...more);
  const style = (type) => attributes(tag("measure-style", `<slash type="${type}"/>`));

  test("are a chord sheet, in which a word stays whole and a second verse is text", () => {
    const first = slash(lyric("Thun", tag("syllabic", "begin")), lyric("Night", "", 2));
    const bar = [harmony("G"), first, slash(), harmony("C"), slash(lyric("der")), slash(lyric("rolls"))];
    expect(textOf(bar, [slash(lyric("again")), slash(), slash(), slash()])).toBe(
      "{ letters = chords }\n2G      2C |  C |\nThunder rolls again\n> Night",
    );
  });

  test("may be a style for bars of a melody, and are then silent", () => {
    const { score } = open(
      scoreOf([note("E4", 48), [style("start"), harmony("G"), note("B4", 48)], [style("stop"), note("D4", 48)]]),
    );
    expect(score.bars.map(({ staves }) => staves[0].voices[0][0].kind)).toEqual(["note", "slash", "note"]);
  });

  test("in a bar with notes are left out, with a warning", () => {
    const { text, warnings } = open(scoreOf([[harmony("G"), slash(), note("D4", 36)]]));
    expect([text, ...warnings]).toEqual([
      '"G" 4S 2.D |',
      "slashes with no chord, or in a bar with notes, were left out (1)",
    ]);
  });
});

test("a bar is rounded if the silence in it would be too fine to write", () => {
  const divisions = attributes(tag("divisions", 7 * 11 * 13));
  const odd = [143, 91, 77].map((duration) => {
    const ratio = tag("time-modification", tag("actual-notes", 1001 / duration) + tag("normal-notes", 1));
    return note("E4", duration, voice(2), tag("type", "quarter"), ratio);
  });
  const { warnings } = open(
    scoreOf([[divisions, note("C5", 4004, voice(1)), move(-4004), ...odd, move(50), note("G4", 1001, voice(2))]]),
  );
  expect(warnings).toEqual(["bars with lengths finer than Nifty's were rounded (1)"]);
});
