import { describe, expect, it } from "vitest";
import { readScore } from "../../../../shared/score/reader.ts";
import { chordsOf, kindsOf, sectionsOf } from "../read-sheet.ts";

const SONG = "G       C\nWalking down the road\n";

const groupsOf = (text: string) => readScore(text).score.sheet?.groups ?? [];
const stretchesOf = (text: string) => groupsOf(text).flatMap(({ lines }) => lines.flat());
const remarksOf = (text: string) => stretchesOf(text).flatMap(({ kind, text }) => (kind === "remark" ? text : []));
const stylesOf = (text: string) => groupsOf(text).map(({ style }) => style);
const creditsOf = (text: string) => {
  const { title, artist } = readScore(text).score.options;
  return [title, artist].filter(Boolean);
};

describe("directions among words", () => {
  it.each(["(solo follows on G)", "(x2)", "[hold D]", "<FILL 1>", "<-- no drums", "(refrão)", "(to F#m)"])(
    "sets %s as a remark",
    (remark) => expect(remarksOf(`G       C\nWalking down the road   ${remark}`)).toEqual([remark]),
  );

  it.each(["Walking down the road (the road)", "Sing it softly (softly)", "Eres mi luz (solo tú)"])(
    "leaves the echo in %s sung",
    (words) => expect(remarksOf(`G       C\n${words}`)).toEqual([]),
  );

  it.each(["[Chorus] (two voices)", "Chorus (two voices)", "Chorus: (two voices)"])("boxes the name in %s", (line) => {
    const [heading] = groupsOf(`${line}\n${SONG}`);
    expect(heading?.style).toBe("heading");
    expect(heading?.lines[0]?.map(({ kind, text }) => `${kind} ${text}`)).toEqual([
      "label Chorus",
      "remark (two voices)",
    ]);
  });

  it.each([SONG, "Walking down the road\n"])("tells stage directions from singers", (song) => {
    const directions = ["[THE GIANT lifts his club over the cave.]", "[ANNA falls to the ground]"];
    expect(remarksOf(`My Song\n\n${directions[0]}\n\n[ANNA]\n${song}\n${directions[1]}\n`)).toEqual(directions);
  });

  it.each(["Refrain wie oben", "Se repite todo", "Page 1/2", "w = whole note"])(
    "sets %s, alone, as a remark",
    (line) => {
      expect(remarksOf(`${SONG}\n${line}\n\n${SONG}`)).toEqual([line]);
    },
  );

  it("tells advice after a name from the section's first words", () => {
    expect(remarksOf(`Strophe 2: nur Frauen\n${SONG}\nChorus: Walking down...\n`)).toEqual(["nur Frauen"]);
  });

  it("sets fields as remarks over words with no chords", () => {
    expect(remarksOf("Canción: My Song\nDisco: Wet Week\n\nWalking down the road\n")).toEqual(["Disco: Wet Week"]);
  });

  it("starts no section at a starred cue inside a stanza", () => {
    expect(sectionsOf(`[Verse]\n${SONG}*Riff 1\n${SONG}`)).toEqual(["Verse"]);
  });

  it("sets all calls for a refrain alike", () => {
    const text = `Refrain:\n${SONG}\n[Refrain]\n\nD     A\nOther words go here\n\n[Refrain]\n`;
    expect(remarksOf(text)).toEqual(["Refrain", "Refrain"]);
  });
});

describe("a typesetter's commands", () => {
  it.each([
    [".RS", ".RE"],
    ["\\beginchorus", "\\endchorus"],
  ])("sets a refrain in between %s and %s, and prints neither", (open, close) => {
    const text = `${SONG}\n${open}\nD     A\nSing it loud\n${close}\n\nHome again\n.sp 1\nHome at last`;
    expect(chordsOf(text)).toBe("G C D A");
    expect(stretchesOf(text).flatMap(({ chord, column, text }) => (chord ? [] : `${column} ${text}`))).toEqual([
      "0 Walking down the road",
      "4 Sing it loud",
      "0 Home again",
      "0 Home at last",
    ]);
  });

  it("reads a song from LaTeX", () => {
    const text = "\\beginsong{My Song}[by={Anna Wit}]\n\\beginverse\n\\[G]Walking \\[C]home\\\\\n\\endverse\n\\endsong";
    expect(creditsOf(text)).toEqual(["My Song", "Anna Wit"]);
    expect(stretchesOf(text).map(({ text }) => text)).toEqual(["G", "C", "Walking", "home"]);
  });
});

describe("the lines over a song", () => {
  it.each([
    [`[My Song]\n\n[Verse]\n${SONG}`, ["My Song"]],
    [`My Song [G]\n\n${SONG}`, ["My Song [G]"]],
    [`= My Song =\n\n${SONG}`, ["My Song"]],
    [`[Opening]\n\n${SONG}\n[Tail]\n${SONG}`, []],
    [`# Anna Wit - Walking Down\n\n${SONG}`, ["Walking Down", "Anna Wit"]],
    [`# Wet Week - Dry Day\n\n${SONG}`, ["Wet Week - Dry Day"]],
    [`Tom: G\n\nGo\n${SONG}`, []],
    ["Sidon\nLa vereda\n\nESTROFA\nAm   G\nVoy por\nD   Am\nLa vereda", ["La vereda", "Sidon"]],
    ["We all went down the road today\nand all the way back home again\n", []],
  ])("finds the credits of %j", (text, credits) => expect(creditsOf(text)).toEqual(credits));

  it.each(["- capo 3", "* Capo 3", "| (kapo III)", "• Cejilla en el tercer traste"])("reads %s", (line) => {
    expect(readScore(`My Song\n${line}\n\n${SONG}`).score.staves[0]?.options.capo).toBe(3);
  });

  it("moves a caption with its shapes, though a section follows at once", () => {
    expect(stretchesOf(`Chords:\n\nBm7: x24232\nIntro: Bm7 G\n`).map(({ text }) => text)).toEqual([
      "Intro:",
      "Bm7",
      "G",
    ]);
  });
});

describe("words that are no drawing", () => {
  it("sets a word that has run over in the type of its stanza", () => {
    const text = `${SONG}\nHe counted on his long and narrow\n                    fingers\nAnd the one with rings on`;
    expect(stylesOf(text)).not.toContain("fixed");
  });

  it("reads a whole tab beside words and a section's name", () => {
    const lead = ["*Riff 1", "I wake up", "", "I will not say", "", "CHORUS"];
    const rows = ["e-----------|", "B-----3-----|", "G---0---0---|", "D-0h2-------|", "A-----------|", "E-----------|"];
    const text = rows.map((row, at) => `${lead[at]?.padEnd(30)}${row}`).join("\n");
    expect(kindsOf(text)).toBe("tab tab tab tab tab tab");
  });
});
