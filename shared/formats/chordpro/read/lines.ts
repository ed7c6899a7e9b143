// The lines of a file as ChordPro counts them.
import { readDirective } from "../directives.ts";
import { withoutEscapes } from "../markup.ts";

/** Blocks in another language, whose lines are not ChordPro's. */
export const FOREIGN_BLOCKS = new Set(["abc", "ly", "svg", "strum"]);

/** Joins a line that ends with `\` to the next, and reads `\u00e9`. In a tab, a `\` is a slide. */
export function joinedLines(lines: readonly string[]): string[] {
  const joined: string[] = [];
  let [isVerbatim, pieces] = [false, [] as string[]];
  lines.forEach((line, index) => {
    const [, edge, kind = ""] = /^(start|end)_of_(.+)/.exec(readDirective(line.trim())?.name ?? "") ?? [];
    if (edge) isVerbatim = edge === "start" && (kind === "tab" || FOREIGN_BLOCKS.has(kind));
    if (pieces.length === 0 && (isVerbatim || line.startsWith("#"))) return void joined.push(line);
    const goesOn = line.endsWith("\\");
    const own = goesOn ? line.slice(0, -1) : line;
    pieces.push(pieces.length > 0 ? own.trimStart() : own);
    if (goesOn && index < lines.length - 1) return;
    joined.push(withoutEscapes(pieces.join("")));
    pieces = [];
  });
  return joined;
}
