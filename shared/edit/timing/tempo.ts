// Reads the tempo at a bar, and writes the one that a song starts in.
import { quartersPerMinute, tempoName, type Tempo } from "../../music/meter.ts";
import type { Reading, Score } from "../../score/index.ts";
import { hasMusic, type ParsedLine } from "../../syntax/index.ts";
import { splitLines, type TextEdit } from "../edits.ts";

export const tempoAt = ({ bars, options }: Score, bar: number): Tempo =>
  bars
    .slice(0, bar + 1)
    .flatMap(({ tempos = [] }, index) => tempos.filter(({ start }) => index < bar || start.n === 0))
    .at(-1)?.tempo ?? options.tempo;

const IN_BRACES = /(?<=\b(?:tempo|bpm) *[=:] *)(?=\S)[^,}]*[^,} ]/i;
/** On a website's line, which may also have a capo or a meter. */
const ON_A_LINE = /(?<![\d/])\d{2,3}(?:\.\d+)?(?![\d/])/;

const setsTempo = ({ content: { scan, options } }: ParsedLine): boolean =>
  (scan.heading?.list?.options ?? scan.website?.options ?? options)?.tempo !== undefined;

/** Changes the tempo that is typed over the music, or else adds one to the title or to the top of the piece. */
export function setTempo(text: string, { lines }: Reading, tempo: Tempo): TextEdit {
  const typed = splitLines(text);
  const opening = lines.slice(0, Math.max(0, lines.findIndex(hasMusic)));
  const [index, name] = [opening.findLastIndex(setsTempo), tempoName(tempo)];
  const old = typed[index] ?? "";
  const isInBraces = old.includes("{");
  const found = (isInBraces ? IN_BRACES : ON_A_LINE).exec(old);
  if (found) {
    const quarters = `${Math.round(quartersPerMinute(tempo))}`;
    return {
      line: index + 1,
      from: found.index,
      to: found.index + found[0].length,
      text: isInBraces ? name : quarters,
    };
  }
  const top = Math.max(
    0,
    lines.findIndex(({ kind }) => kind !== "blank" && kind !== "comment"),
  );
  const heading = lines[top]?.content.scan.heading;
  if (!heading) return { line: top + 1, from: 0, to: 0, text: `{ tempo = ${name} }\n` };
  const at = heading.list ? heading.list.place.from + 1 : heading.place.to;
  return { line: top + 1, from: at, to: at, text: heading.list ? ` tempo = ${name},` : ` { tempo = ${name} }` };
}
