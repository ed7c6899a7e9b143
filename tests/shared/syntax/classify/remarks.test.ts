import { describe, expect, test } from "vitest";
import { lineSign } from "../../../../shared/edit/language/line-sign.ts";
import { readScore } from "../../../../shared/score/reader.ts";
import { chordsOf, kindsOf, TAB } from "../read-sheet.ts";

const SUNG = "G        C\nRain on the roof again\nD        G\nBuckets along the hall";
const STANZA = "Nobody mends the slates\nNobody climbs so high\nAll of us watch the clouds\nHoping it will be dry";

const remarksOf = (text: string) =>
  readScore(text)
    .lines.flatMap(({ content }) => (content.body === "remark" ? content.scan.line.text : []))
    .join("\n");

describe("between and after stanzas", () => {
  test.each([
    "Slide up to the fifth fret for the second verse",
    "It is a fine song for a wet evening.",
    "Transcribed by Anna de Wit",
    "Words & music: Anna de Wit",
    "anna@example.com",
    "© 1911 The Roofers",
    "</section>",
    "h = hammer on\n/ = slide up",
    "El estribillo se toca con cejilla",
    "Die letzte Strophe wird leise gespielt",
    "Последний куплет играется тише",
    "My uncle taught me this one on a long train ride to the coast, and he\nalways held the last chord until somebody asked him to stop. You may\nwant to be kinder.",
    "(everyone claps)",
    "Down a half step",
    "And here is the other way:",
    "Send corrections to anna@example.com\n\nBest wishes\nAnna",
  ])("%j is a remark", (remark) => {
    expect(remarksOf(`${SUNG}\n\n${STANZA}\n\n${remark}`)).toBe(remark.replace("\n\n", "\n"));
  });

  test.each([
    STANZA,
    "Play me a song",
    "Rain on the roof again",
    "(Rain on the roof again)",
    "I heard a chord in the gutter\nDripping the whole night through\nOver the sill and the shutter\nInto my only shoe",
    "It was written by the rain",
    "Down it comes on the kitchen floor (let the last chord ring)",
  ])("%j is sung", (words) => {
    expect(remarksOf(`${SUNG}\n\n${words}\n\n${SUNG}`)).toBe("");
  });

  test("sentences far wider than the song's lines are prose, whatever their words", () => {
    const prose = "Greetings to my aunt in the north. She had this from her own mother";
    expect(remarksOf(`${SUNG}\n${SUNG}\n\n${prose}`)).toBe(prose);
  });

  test("a sentence after # names no section", () => {
    expect(remarksOf(`${SUNG}\n\n# my aunt hums here for a while\n${SUNG}`)).toBe("# my aunt hums here for a while");
  });

  test("words under chords are sung, whatever they mention", () => {
    expect(kindsOf("G       C\nOne more verse and a chorus")).toBe("chords lyrics");
  });

  test("a direction does not take its stanza with it", () => {
    expect(remarksOf(`${SUNG}\n\nno chords\n${STANZA}`)).toBe("no chords");
  });

  test("closing prose is not sung to the chords a blank line above", () => {
    expect(kindsOf(`${SUNG}\n\nG  C\n\nUse the same chords for each verse`)).toMatch(/chords blank text$/);
  });

  test("a tab's caption, and brackets over chords, are remarks", () => {
    expect(remarksOf(`${SUNG}\n\nLittle run\n${TAB}\n\n(everyone)\n${SUNG}`)).toBe("Little run\n(everyone)");
  });

  test("captions that are placed over a tab keep their columns", () => {
    expect(remarksOf(`${SUNG}\n\nriff 1      riff 2\n${TAB}`)).toBe("");
  });
});

describe("over the song", () => {
  test.each(["THE ROOFERS - WET WEEK", ":columns: 2", "Learned at a wedding\nin the north", "<!DOCTYPE html>"])(
    "%j is a remark",
    (remark) => expect(remarksOf(`Title: Wet Week\n\n${remark}\n\n${SUNG}`)).toBe(remark),
  );

  test.each([`${STANZA}\n\n`, `${STANZA}\n\nDrip, drip\n\n`, "Oh, there is\n"])("%j is sung", (words) => {
    expect(remarksOf(`Title: Wet Week\n\n${words}${SUNG}`)).toBe("");
  });

  test("a list of notes is not played", () => {
    expect(chordsOf(`Notas de la flauta: C A C A C# (suave)\n\n${SUNG}`)).toBe("G C D G");
  });
});

test.each([
  ["Slide up to the fifth fret", true],
  ["Play me a song", true],
  ["Drip", true],
  ["(all in)", true],
  ["anna@example.com", false],
  ["Nobody mends the slates", false],
])("whether %j gets the mark of a guess", (line, unsure) => {
  expect(lineSign(readScore(`${SUNG}\n\n${line}\n${SUNG}`), 6)?.unsure).toBe(unsure);
});

describe("quoted lines", () => {
  test.each([SUNG.replace(/^/gm, "> "), SUNG.replace(/^/gm, "> > "), `>  ${SUNG}`])("%j is a sheet", (text) => {
    expect(kindsOf(text)).toBe("chords lyrics chords lyrics");
  });

  test.each(["4C 4D 2E\n> A   B   C\n> one two three", "> Am G\n> are the first two"])("%j has no chords", (text) => {
    expect(chordsOf(text)).toBe("");
  });
});

test.each([
  ["Dm   B   C\nKiša pada na krov", "german"],
  ["Dm   B   C\nRain on the roof", "english"],
  ["Dm   B   Bb\nKiša pada na krov", "english"],
  ["E    B   A\nKiša pada na krov", "english"],
])("the B of %j is %s", (text, naming) => {
  expect(readScore(text).lines[0]?.content.music?.dialect.style.naming).toBe(naming);
});
