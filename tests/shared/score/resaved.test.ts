// A song is the same song after Windows, a word processor or a web page has saved it.
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { toJson } from "../../../shared/formats/json/write.ts";
import { decodeText } from "../../../shared/formats/text/decode.ts";
import { encodeText } from "../../../shared/formats/text/encode.ts";
import { readScore } from "../../../shared/score/reader.ts";
import { SONG_FILES } from "../../support/examples.ts";

const sheet = (title, [first, second], chorus) => `${title}
Capo 2

Intro: Am - G - C...

[1]
Am        G/B       Cmaj7
${first}
F#m7b5    E7        Am   x2
${second}

${chorus}:
e|--0--2--3--|
B|--1-----0--|
G|--0--2-----|
D|--2-----0--|
`;

const SONGS = {
  ...Object.fromEntries(SONG_FILES.map((name) => [name, fs.readFileSync(`assets/examples/${name}`, "utf8")])),
  "a French sheet": sheet(
    "Près de l'étang",
    ["Où l'été s'achève, déjà - déjà...", 'Le garçon dit "Noël" & rêve'],
    "Refrain",
  ),
  "a Russian sheet": sheet(
    "У тихой реки",
    ["Ёлки стоят над водой - и молчат...", 'Мой край, "зелёный" и синий'],
    "Припев",
  ),
  "a tune with dots": '# Tune { composer = "Trad." }\n"Am" 4C ... ...D 4E | "so... soft" 2G ... 4C |\n',
};

/** Where things were typed may move, and words keep the punctuation that they were given. */
function meaning(bytes, encoding) {
  const decoded = decodeText(bytes, encoding);
  const { score, diagnostics } = readScore(decoded.text);
  const kept = (name, value) => (["line", "column", "chord_at", "next_line_at"].includes(name) ? undefined : value);
  const json = JSON.stringify({ ...toJson(score, []), diagnostics: diagnostics.map(({ code }) => code) }, kept);
  return JSON.parse(json.replace(/[“”]/g, '\\"').replace(/[‘’]/g, "'").replaceAll("–", "-").replaceAll("…", "..."));
}

const NAMES = {
  é: "eacute",
  è: "egrave",
  ê: "ecirc",
  ë: "euml",
  à: "agrave",
  ù: "ugrave",
  ç: "ccedil",
  "&": "amp",
  '"': "quot",
};
const entity = (character) => `&${NAMES[character] ?? `#${character.codePointAt(0)}`};`;
/** Headings, options and forced words are taken as typed, markup and all. */
const inMarkup = (change) => (text) => text.replace(/^(?! *[#>{/]).+$/gm, change);

const RETYPED = {
  "decomposed letters": (text) => text.normalize("NFD"),
  "no-break spaces": (text) => text.replaceAll(" ", "\u00a0"),
  "spaces at the ends of lines": (text) => text.replaceAll("\n", "  \n"),
  "curly quotes": (text) => text.replace(/"([^"\n]*)"/g, "“$1”").replaceAll("'", "’"),
  "en dashes": (text) => text.replaceAll(" - ", " – "),
  "em dashes in tab": (text) => text.replace(/^.\|.*/gm, (row) => row.replaceAll("--", "—")),
  "ellipsis characters": (text) => text.replaceAll("...", "…"),
  "HTML entities": inMarkup((line) => line.replace(/[^ -~]|[&"']/gu, entity).replaceAll("  ", "&nbsp; ")),
  "HTML tags": (text) => `<pre>\n${inMarkup((line) => `<span class="line">${line}</span><br>`)(text)}</pre>\n`,
};

describe.each(Object.entries(SONGS))("%s", (_, text) => {
  const original = meaning(Buffer.from(text));

  test("has music and no mistakes", () => {
    expect(original.bars.length).toBeGreaterThan(1);
    expect(original.diagnostics.filter((code) => code !== "seven-plus")).toEqual([]);
  });

  test("is the same in each encoding that can hold it, with any line end", () => {
    for (const encoding of ["utf-8", "utf-16le", "utf-16be", "windows-1252", "windows-1251"] as const)
      for (const bom of encoding.startsWith("utf") ? [false, true] : [false])
        for (const lineEnd of ["\n", "\r\n", "\r"] as const) {
          const saved = encodeText(text, { encoding, bom, lineEnd });
          // Only UTF-8 and a marked file are read without a guess.
          const given = bom || encoding === "utf-8" ? undefined : encoding;
          if ("bytes" in saved) expect(meaning(saved.bytes, given), `${encoding} ${bom}`).toEqual(original);
          else expect(encoding).toMatch(/^windows/);
        }
  });

  test.each(Object.entries(RETYPED))("is the same with %s", (_, retype) => {
    expect(meaning(Buffer.from(retype(text)))).toEqual(original);
  });
});
