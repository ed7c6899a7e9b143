// Run this file to write shared/music/instruments/shape-book.ts anew: the few kilobytes of chords-db that Nifty needs.
import fs from "node:fs";
import { inProject } from "../project.mjs";

const PACKAGE = "node_modules/@tombatossals/chords-db";
const BOOK = "shared/music/instruments/shape-book.ts";
const ROOTS = ["C", "C# Db", "D", "Eb", "E", "F", "F# Gb", "G", "Ab", "A", "Bb", "B"];

/**
 * For each root, the first positions of its chords and then the second.
 * @param {string} instrument
 */
function shapesOf(instrument) {
  /** @type {{ chords: Record<string, { key: string, positions: { frets: number[], baseFret: number }[] }[]> }} */
  const { chords } = JSON.parse(fs.readFileSync(inProject(PACKAGE, "lib", `${instrument}.json`), "utf8"));
  const all = Object.values(chords).flat();
  const rows = ROOTS.map((names) => {
    const own = all.filter(({ key }) => names.split(" ").includes(key));
    const shapes = [0, 1]
      .flatMap((rank) => own.flatMap(({ positions }) => positions[rank] ?? []))
      .map(({ frets, baseFret }) =>
        frets.map((fret) => (fret < 0 ? "x" : (fret && fret + baseFret - 1).toString(30))).join(""),
      );
    return `  "${[...new Set(shapes)].join(" ")}",\n`;
  });
  return `export const ${instrument.toUpperCase()}_SHAPES: readonly string[] = [\n${rows.join("")}];\n`;
}

export const shapeBook = () =>
  `// Written by scripts/build/shape-book.mjs from @tombatossals/chords-db (MIT licence, David Rubert).
// A row for each root from C. A shape has a digit in base 30 for each string from the lowest, or x if it is silent.
${shapesOf("guitar")}
${shapesOf("ukulele")}`;

/**
 * The sources of a bundle, with the package that the book came from, so that its licence is shipped.
 * @param {string[]} sources
 */
export const withShapeSource = (sources) =>
  sources.some((source) => source.endsWith(BOOK)) ? [...sources, inProject(PACKAGE, "package.json")] : sources;

if (process.argv[1] === import.meta.filename) fs.writeFileSync(inProject(BOOK), shapeBook());
