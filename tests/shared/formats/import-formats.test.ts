import { expect, test } from "vitest";
import { encodeUtf8, importFormatOf } from "../../../shared/formats/index.ts";
import { importScore } from "../../../shared/library/import.ts";
import { parse } from "../../../shared/library/index.ts";

const SHEET = "Paper Boats\nCapo 2\n\nG       C\nRain & river rising\n";
const CHORDPRO = "{title: Paper Boats}\n[G]Rain and [C]river";
const ABC = "% a reel\nX:1\nT:Paper Boats\nK:G\nGABc|";

test.each([
  ["song.txt", '<?xml version="1.0"?>\n<!-- mine -->\n<score-partwise>', "musicxml"],
  ["song.nft", "MThd\0\0\0", "mid"],
  ["song.xml", '\ufeff{ "format": "nifty" }', "json"],
  ["song.txt", CHORDPRO, "chordpro"],
  ["song", "la la\r\n{soc}\r\nla", "chordpro"],
  ["song.nft", CHORDPRO, undefined],
  ["song.txt", "{title: Scale}\n4C 4D", undefined],
  ["song.txt", ABC, "abc"],
  ["song.rmi", "", "mid"],
  ["song.SMF", "", "mid"],
  ["song.gp5", "", "gp"],
  ["song.txt", "<!doctype html><p>la", "html"],
  ["song.docx", `PK\x03\x04${"\0".repeat(26)}[Content_Types].xml`, "docx"],
  ["song.mid", "cut off", "mid"],
  ["song.txt", SHEET, undefined],
])("%s that starts %j is %s", (name, text, format) => {
  expect(importFormatOf(name, encodeUtf8(text))).toBe(format);
});

test("ABC is known whatever its name", async () =>
  expect((await importScore(ABC, "nft")).text).toContain("# Paper Boats"));

test.each([
  "<nav>Home</nav><h1>Paper Boats</h1><p>Log in</p><p>Capo 2</p><pre>\n<b>G</b>       <b>C</b>\nRain &amp; river rising\n</pre><p>Ads</p>",
  `<p>Paper Boats<br>\nCapo 2</p>\n<p>G${"&nbsp;".repeat(7)}C<br/>Rain &amp; river\nrising</p>`,
])("a web page gives its sheet: %#", async (body) => {
  const page = `<!DOCTYPE html><html><head><title>Site</title><style>b{}</style></head><body>${body}<script>A</script>`;
  expect((await importScore(page, "nft")).text).toBe(SHEET);
});

test.each(["\v", "\u2028", "\u2029"])("the soft line break %j ends a line", (softBreak) => {
  expect(parse(SHEET.replaceAll("\n", softBreak))).toEqual(parse(SHEET));
});
