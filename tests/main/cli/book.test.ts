import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { parseMidi } from "midi-file";
import { expect, test } from "vitest";
import { cliFolder, pitchesOf } from "./nft.ts";

const FILES = {
  "a.txt": "Shady Grove\n\nDm       C\nShady Grove, my love\n",
  "b.cho": "{title: Two}\n[G]second\n{new_song}\n{title: Three}\n[A]third\n",
  "reel.nft": "4C 4D 4E 4F |\n",
};
const GIG = [
  "# Gig { key = G, contents = sorted }\nFor Ann",
  "!piece\n# The Kesh { sig = 3/4, tempo = 120 }\n2.G | 4A",
  "!page\n!piece\n# Air { tempo = 60 }\n1B |",
  "!piece\n# Song { layout = chart }\nG     D\nHello there\n",
].join("\n\n");

const run = (program: string, ...args: string[]): string => String(execFileSync(program, args));

test("several inputs make a book, with contents, links and bookmarks", () => {
  const { nft, path, read } = cliFolder(FILES);
  expect(nft("a.txt b.cho reel.nft -o gig.pdf --set title=Friday")).toMatchObject({ status: 0, stderr: "" });
  expect(run("pdftotext", "-layout", "-l", "1", path("gig.pdf"), "-")).toMatch(
    /Friday\s+Contents\s+Shady Grove\s+2\s+Two\s+2\s+Three\s+2\s+reel\s+2/,
  );
  expect(
    run("mutool", "show", path("gig.pdf"), "outline")
      .match(/"[^"]+"\s+#page=\d/g)
      ?.join(),
  ).toMatch(/Shady Grove"\s+#page=2.*"reel"/);
  expect(fs.readFileSync(path("gig.pdf"), "latin1").match(/\/Subtype \/Link/g)).toHaveLength(4);
  expect(nft("a.txt b.cho reel.nft -o gig.nft").status).toBe(0);
  expect(read("gig.nft").match(/^!piece$/gm)).toHaveLength(4);
});

test("a mistake is reported in its own file, and does not stop another piece", () => {
  const { nft } = cliFolder({ ...FILES, "bad.nft": "1C |\n4C 4D 4Q 4F |\n" });
  expect(nft("a.txt bad.nft -o gig.pdf")).toMatchObject({ status: 1, stderr: expect.stringMatching(/^bad.nft:2:7/) });
  nft("a.txt bad.nft -o gig.nft --keep-going");
  expect([nft("check gig.nft --piece 1").status, nft("check gig.nft --piece bad").status]).toEqual([0, 1]);
});

test("--piece picks by number or title, with the head's options", () => {
  const { nft, read, list } = cliFolder({ "gig.nft": GIG });
  nft("gig.nft --piece 2 --to json");
  expect(pitchesOf(read("gig-piece-2.json"))).toEqual([71]);
  nft("gig.nft --piece kesh -o kesh.nft");
  expect(read("kesh.nft")).toMatch(/^\{ key = G.*\n# The Kesh[^!]*$/);
  expect(nft("gig.nft --piece 9 -o x.pdf").stderr).toContain(
    'no piece "9"; choose from 1 "The Kesh", 2 "Air", 3 "Song"',
  );
  nft("gig.nft --to musicxml --out-dir xml");
  expect(list("xml")).toEqual(["gig-1.musicxml", "gig-2.musicxml", "gig-3.musicxml"]);
});

test("MIDI has the pieces in turn, each at its own tempo, with a bar's rest between", () => {
  const { nft, path } = cliFolder({ "gig.nft": GIG });
  nft("gig.nft -o gig.mid");
  const { header, tracks } = parseMidi(fs.readFileSync(path("gig.mid")));
  let tick = 0;
  const heard = (tracks[0] ?? []).flatMap((event) => {
    const beat = (tick += event.deltaTime) / (header.ticksPerBeat ?? 1);
    if (event.type === "setTempo") return `${beat} ${60e6 / event.microsecondsPerBeat}`;
    return event.type === "marker" || event.type === "trackName" ? `${beat} ${event.text}` : [];
  });
  expect(heard).toEqual(["0 Gig", "0 The Kesh", "0 120", "9 Air", "9 60", "17 Song", "17 100"]);
});

test("the JSON form of a book gives the same PDF, and a text with the same pieces", () => {
  const { nft, path, read } = cliFolder({ "gig.nft": GIG });
  for (const line of [
    "gig.nft -o a.pdf",
    "gig.nft -o gig.json",
    "gig.json -o b.pdf",
    "gig.json -o b.nft",
    "b.nft -o b.json",
  ])
    expect(nft(line).status).toBe(0);
  expect(fs.readFileSync(path("b.pdf")).equals(fs.readFileSync(path("a.pdf")))).toBe(true);
  const pieces = [{ meta: { title: "The Kesh", key: "G" } }, { meta: { title: "Air" }, new_page: true }, {}];
  for (const name of ["gig.json", "b.json"])
    expect(JSON.parse(read(name))).toMatchObject({
      meta: { title: "Gig", contents: "sorted" },
      bars: [],
      staves: [],
      text: [{ text: "For Ann" }],
      pieces,
    });
  expect(JSON.parse(read("gig.json")).pieces[1].staves[0].comp[0].line).toBe(11);
});

test("--transpose moves every piece, and the head's key", () => {
  const { nft, read } = cliFolder({ "gig.nft": GIG });
  nft("gig.nft --transpose 2 -o up.nft");
  expect(read("up.nft")).toMatch(/key = A[^]*2\.A \| 4B[^]*1C#5 \|[^]*A {5}E/);
});

test("--set title names a book that is written as text, and other options are refused by name", () => {
  const { nft, read } = cliFolder(FILES);
  expect(nft("a.txt b.cho -o mix.nft --set title=Friday")).toMatchObject({ status: 0, stderr: "" });
  expect(String(read("mix.nft"))).toMatch(/^\{ title = "Friday" \}\n\n!piece\nShady Grove/);
  expect(nft("a.txt b.cho -o other.nft --set layout=chart").stderr).toContain("type layout in the text");
  expect(nft("a.txt -o one.nft --set title=Friday").stderr).toContain("type title in the text");
});
