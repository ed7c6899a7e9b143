// Exports go through the two programs that most ABC is meant for.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { writeAbc } from "../../../../shared/formats/abc/write.ts";
import { readBook } from "../../../../shared/score/index.ts";
import { songText } from "../../../support/random-text.ts";

const folder = mkdtempSync(join(tmpdir(), "nifty-abc-"));
afterAll(() => rmSync(folder, { recursive: true }));

function outputOf(program: string, ...args: string[]): string[] {
  const { stdout, stderr, error, signal } = spawnSync(program, args, { cwd: folder, encoding: "utf8" });
  expect(error ?? signal).toBeNull();
  return (stdout + stderr).split("\n");
}

/** What abcm2ps says of the machine's fonts does not count. */
function complaintsOf(abc: string): string[] {
  writeFileSync(join(folder, "tune.abc"), abc);
  const lines = [...outputOf("abc2midi", "tune.abc"), ...outputOf("abcm2ps", "-q", "tune.abc")];
  return lines.filter((line) => /error|warning/i.test(line) && !/no glyph|Pango|Fontconfig/.test(line));
}

const exportOf = (text: string): string => writeAbc(readBook(text)).text;
const filesIn = (path: string): string[] =>
  readdirSync(path).flatMap((name) => (name.endsWith(".nft") ? join(path, name) : []));

test("both programs complain of bad ABC", () => {
  const complaints = complaintsOf("X:1\nT:\nM:4/4\nK:C\nC8|!nothing!C8|\n");
  expect(complaints).toEqual([expect.stringContaining("ignored"), expect.stringContaining("not defined")]);
});

// How wide the words of other scripts are depends on the machine's fonts.
const scores = [...filesIn("assets/examples"), ...filesIn("tests/shared/engrave/references")].filter(
  (path) => !path.includes("scripts"),
);

test.each(scores)("%s", (path) => expect(complaintsOf(exportOf(readFileSync(path, "utf8")))).toEqual([]));

test.each([
  ["a singer who rests for a line", "1C |\nla\n\nR*8 | 1D |\nla"],
  ["signs among the words", "2C 2D |\n> a*b c|d"],
  ["marks on rests and tied notes", "2R!fermata 2C!trill!staccato~ | 2C 2{C,E}!trill |"],
  ["a segno over a note with marks", "!segno 1{C,E}!p!staccato | 1D | !ds"],
  ["a grace note inside a tie", "2C~ 8D!grace 2C |"],
  ["endings with no repeat", "1C | [1.] 1D | [2.] 1E |"],
  ["a pickup that the repeat does not make up", "4G | 1C | 1D :||"],
  ["very short notes", "1/256C 1/256D 127/128E |"],
  ["a hornpipe in three", "{ sig = 3/4 }\n2.C |\n\n> Rhythm: hornpipe"],
  ["more voices than channels", "# Violin\n" + "##\n1C |\n".repeat(17)],
])("%s", (_, text) => expect(complaintsOf(exportOf(text))).toEqual([]));

test("a dynamic that they do not know becomes the nearest one", () => {
  expect(exportOf("2C!pppp 2D!fz |")).toContain("!ppp!C4 !sfz!D4");
});

test.each(fc.sample(songText, { seed: 1, numRuns: 40 }))("random song %#", (text) => {
  expect(complaintsOf(exportOf(text))).toEqual([]);
});
