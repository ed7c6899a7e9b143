import { readFileSync } from "node:fs";
import { parseXml } from "@rgrove/parse-xml";
import fc from "fast-check";
import { expect, test } from "vitest";
import { writeMusicXml } from "../../../../shared/formats/musicxml/write.ts";
import { toNumber } from "../../../../shared/music/fraction.ts";
import { readScore } from "../../../../shared/score/reader.ts";
import { isPlausible } from "../../../support/music.ts";
import { songText } from "../../../support/random-text.ts";
import { SONG_FILES } from "../../../support/examples.ts";

const written = (text) => writeMusicXml(readScore(text).score);
const exported = (text) => parseXml(written(text).text).root;
const elements = (node) => node.children.filter(({ type }) => type === "element");
const all = (node, ...names) =>
  elements(node).flatMap((child) => (names.includes(child.name) ? child : all(child, ...names)));
const one = (node, name) => all(node, name)[0];
const valueOf = (node, name) => one(node, name)?.text;

/** An element's attributes and words, then those of all within it. */
const said = (node) =>
  [
    ...Object.values(node.attributes),
    ...(elements(node).length > 0 ? elements(node).map((child) => said(child) || child.name) : [node.text]),
  ]
    .filter(Boolean)
    .join(" ");
const saidOf = (text, ...names) => all(exported(text), ...names).map(said);

/** A part's elements, each with its bar and its start and length in quarter notes. */
function timed(part) {
  let divisions = 1;
  return elements(part).flatMap((measure, bar) => {
    let [now, start] = [0, 0];
    return elements(measure).map((node) => {
      divisions = Number(valueOf(node, "divisions") ?? divisions);
      const length = Number(valueOf(node, "duration") ?? 0);
      if (!one(node, "chord")) [start, now] = [now, now + (node.name === "backup" ? -length : length)];
      const offset = Number(valueOf(node, "offset") ?? 0);
      return { node, bar, start: (start + offset) / divisions, length: length / divisions };
    });
  });
}

const placesOf = (text, ...names) =>
  timed(one(exported(text), "part")).flatMap(({ node, bar, start }) =>
    (names.includes(node.name) ? [node] : all(node, ...names)).map(
      (found) => `${bar}:${start} ${said(found) || found.name}`,
    ),
  );

test.each([
  ["a dotted note and an accidental", "2.F#5 4R", ["note"], ["F 1 5 3 1 half dot sharp", "rest 1 1 quarter"]],
  ["a bar's rest", "{ sig = 3/4 }\n2.R | 2.C", ["rest"], ["yes"]],
  ["meters", "{ sig = C }\n1C | { sig = 3+2/8 } 4.C 4C", ["time"], ["common 4 4", "3+2 8"]],
  ["a mode", "{ key = D dorian }\n1D", ["key"], ["0 dorian"]],
  ["a guitar's clef", "# Guitar\n1C4 |", ["clef"], ["G 2 -1"]],
  ["a grand staff", "# Piano\n##\n1C |\n##\n1C3 |", ["staves", "clef", "voice"], ["2", "1 G 2", "2 F 4", "1", "5"]],
  ["beams", "8.C 16D 4R 2R", ["beam"], ["1 begin", "1 end", "2 backward hook"]],
  ["a triplet of mixed values", "6C 12D 2.R", ["time-modification", "tuplet"], ["3 2 eighth", "start", "3 2", "stop"]],
  ["grace notes", "8D!grace 2C 16A!grace 16B!grace 2C", ["grace"], ["yes", "", ""]],
  ["marks", "2C!marcato!upbow!3 2D!trill!fermata", ["notations"], ["strong-accent up-bow 3", "fermata trill-mark"]],
  ["a staccatissimo", "1C!staccatissimo", ["articulations"], ["staccatissimo"]],
  ["a tempo", "{ sig = 6/8, tempo = 4.=60 }\n2.C", ["metronome", "sound"], ["quarter beat-unit-dot 60", "90"]],
  ["a long rest", "# Flute\n1C5 | R*7 | 1D5 |", ["multiple-rest"], ["7"]],
  ["a clarinet", "# Clarinet { pitch = -2 }\n1C |", ["key", "transpose", "pitch"], ["2 major", "-1 -2", "D 4"]],
  ["a tenor saxophone", "# Tenor sax { pitch = -14 }\n1C |", ["transpose", "midi-program"], ["67", "-1 -2 -1"]],
  ["a capo", "Capo 2\nG C\nla la", ["transpose", "words"], ["1 2", "Capo 2"]],
  ["a diagram", "C x32010\nC G C\nla la la", ["frame"], ["6 4 5 3 4 2 3 0 2 1 1 0"]],
  [
    "drums",
    "# Drums\n1{kick,hihat} |",
    ["midi-unpitched", "unpitched", "instrument", "notehead"],
    ["37", "43", "F 4", "P1-D36", "G 5", "P1-D42", "x"],
  ],
  [
    "repeats and endings",
    "||: 1C | [1,2.] 1D :|| [3.] 1E || 1F |",
    ["repeat", "ending"],
    ["forward", "1, 2 start 1, 2.", "1, 2 stop", "backward 3", "3 start 3.", "3 discontinue"],
  ],
  [
    "verses",
    "4C 4D 4E 4F |\nhap-pi-ly so\nah _ _ to~a",
    ["lyric"],
    ["1 begin hap", "2 single ah start", "1 middle pi", "1 end ly", "2 stop", "1 single so", "2 single to ‿ single a"],
  ],
])("%s", (_, text, names, wanted) => expect(saidOf(text, ...names)).toEqual(wanted));

test.each([
  ["Cm7b5", "C m7b5 half-diminished"],
  ["F#13", "F 1 13 dominant-13th"],
  ["Bb6/9/F", "B -1 6/9 major-sixth F no 9 0 add"],
  ["G7sus4", "G 7sus4 suspended-fourth no 7 0 add"],
  ["E7(b9,#5)", "E 7(b9,#5) dominant no 5 1 alter no 9 -1 add"],
  ["Cmaj7#11", "C maj7#11 major-seventh no 11 1 add"],
  ["N.C.", "C N.C. none"],
])("the chord %s", (name, wanted) => expect(saidOf(`"${name}" 1C`, "harmony")).toEqual([`above ${wanted}`]));

test("ties, slurs and lines cover their last notes", () => {
  const text = "4C!p!cresc!slur 4D!/slur!pedal 2E~!/cresc | 4E!/pedal!pedal 4C6!8va 2D6!/8va!/pedal |";
  expect(placesOf(text, "tie", "slur")).toEqual(["0:0 start 1", "0:1 stop 1", "0:2 start", "1:0 stop"]);
  expect(placesOf(text, "dynamics", "wedge")).toEqual(["0:0 p", "0:0 crescendo 1", "0:4 stop 1"]);
  expect(placesOf(text, "octave-shift")).toEqual(["1:1 down 1 8", "1:4 stop 1 8"]);
  expect(placesOf(text, "pedal").join().replaceAll(" 1 yes yes", "")).toBe("0:1 start,1:0 stop,1:0 start,1:4 stop");
});

test("sections and jumps stand at their ends of their bars", () => {
  const text = "[Verse]\n!segno 1C | 1D !tocoda | 1E !ds || !coda 1F |";
  const signs = ["0:0 Verse", "0:0 segno", "1:4 bold To Coda", "2:4 bold D.S. al Coda", "3:0 coda"];
  expect(placesOf(text, "direction-type")).toEqual(signs);
  const sounds = all(exported(text), "sound").map(({ attributes }) => ({ ...attributes }));
  expect(sounds).toEqual([{ segno: "segno" }, { tocoda: "coda" }, { dalsegno: "segno" }, { coda: "coda" }]);
});

test("a pickup is bar 0", () => {
  const bars = all(exported("4G | 1C |"), "measure").map(({ attributes }) => ({ ...attributes }));
  expect(bars).toEqual([{ number: "0", implicit: "yes" }, { number: "1" }]);
});

test("a clef changes inside a bar", () => {
  expect(placesOf("2G { clef = bass } 2G3 |", "clef")).toEqual(["0:0 G 2", "0:2 F 4"]);
});

test("tab shows the staff's notes again, with strings and frets", () => {
  const root = exported("{ tab = true }\n2G3!s3 2A3!s3!hammer |");
  expect(said(one(root, "staff-details"))).toBe("2 alternate 6 1 E 2 2 A 2 3 D 3 4 G 3 5 B 3 6 E 4");
  expect(all(root, "technical").map(said).slice(2)).toEqual(["start 1 H 3 0", "stop 1 3 2"]);
});

test("a singer's part of a chord sheet has slashes, symbols and words", () => {
  const text = "# Song\n# Voice\n# Guitar\nG      D\nHello, old friend";
  expect(placesOf(text, "notehead")).toHaveLength(8);
  expect(placesOf(text, "root", "text")).toEqual(["0:0 G", "0:0 Hello,", "1:0 D", "1:0 old friend"]);
});

test("a slash keeps to the key, so that it gets no accidental", () => {
  expect(saidOf("# Song { key = F }\n# Voice\n# Guitar\nF C\nla la", "pitch")[0]).toBe("B -1 4");
});

test("staves with different instruments are parts under one brace", () => {
  const root = exported("# Duo\n# Winds\n## { instrument = flute }\n1C5 |\n## { instrument = oboe }\n1C |");
  expect(all(root, "part-group", "midi-program").map(said)).toEqual(["start 1 brace yes", "74", "69", "stop 1"]);
});

test("words stay words, and what XML forbids is counted", () => {
  const words = `</text><a b="c">&amp; ]]> 歌🎵`;
  const { score } = readScore("1C |");
  const options = { ...score.options, title: `${words}\u0007\ud800`, metadata: [[words, words]] };
  const { text, warnings } = writeMusicXml({ ...score, options });
  const { root } = parseXml(text);
  expect(all(root, "work-title", "miscellaneous-field").map(said)).toEqual([words, `${words} ${words}`]);
  expect(warnings.map(({ message }) => message)).toEqual(["characters that XML does not allow were left out (4)"]);
});

test("a text with no music has one empty bar", () => {
  expect(saidOf("# Poem\nOnly some words here", "rest", "words")).toEqual(["preserve Only some words here", "yes"]);
});

const SEMITONES = { C: 0, D: 2, E: 4, F: 5, G: 7, A: 9, B: 11 };

/** Each head that is struck, as a player of the file would hear it. */
function heard(part) {
  const numberOf = (node, name) => Number(valueOf(node, name) ?? 0);
  const again = all(part, "staff-details").filter((details) => valueOf(details, "staff-type") === "alternate");
  let shift = 0;
  return timed(part).flatMap(({ node, bar, start }) => {
    if (one(node, "transpose")) shift = numberOf(node, "chromatic") + 12 * numberOf(node, "octave-change");
    if (node.name !== "note" || all(node, "tie").map(said).includes("stop")) return [];
    if (valueOf(node, "notehead") === "slash") return [];
    if (again.some(({ attributes }) => attributes.number === valueOf(node, "staff"))) return [];
    const drum = /-D(\d+)/.exec(one(node, "instrument")?.attributes.id ?? "")?.[1];
    const pitch = SEMITONES[valueOf(node, "step")] + numberOf(node, "alter") + 12 * (numberOf(node, "octave") + 1);
    return drum || one(node, "pitch") ? `${bar} ${start.toFixed(6)} ${drum ?? pitch + shift}` : [];
  });
}

function expectSameMusic(score) {
  const parts = all(parseXml(writeMusicXml(score).text).root, "part");
  const struck = score.bars.flatMap(({ staves }, bar) =>
    staves
      .flatMap(({ voices }) => voices.flat())
      .flatMap(({ start, heads }) =>
        heads.flatMap(({ midi, tiedFrom }) => (tiedFrom ? [] : `${bar} ${(4 * toNumber(start)).toFixed(6)} ${midi}`)),
      ),
  );
  expect(parts.flatMap(heard).sort()).toEqual(struck.sort());
  for (const part of parts) {
    for (const name of ["tie", "tied", "slur", "tuplet", "wedge", "pedal", "octave-shift"]) {
      const types = all(part, name).map(({ attributes }) => attributes.type);
      expect(types.filter((type) => type === "stop").length * 2, name).toBe(types.length);
    }
  }
}

test.each(SONG_FILES)("%s has every note in its place", (name) => {
  expectSameMusic(readScore(readFileSync(`assets/examples/${name}`, "utf8")).score);
});

test("any song has every note in its place, and ends all that it starts", () => {
  const law = fc.property(songText, (text) => {
    const { score } = readScore(text);
    fc.pre(isPlausible(score));
    expectSameMusic(score);
  });
  fc.assert(law, { seed: 8, numRuns: 50, endOnFailure: true });
});

test.each(["E", "Gb"])("a clarinet in B flat sounds a second below its print, in a song in %s", (key) => {
  const root = exported(`# Song { key = ${key} }\n# Clarinet { pitch = -2 }\n1${key}`);
  expect([valueOf(root, "diatonic"), valueOf(root, "chromatic")]).toEqual(["-1", "-2"]);
});
