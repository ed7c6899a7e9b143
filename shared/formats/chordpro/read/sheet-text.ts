// Joins blocks into a text, and reads it to make sure that chords are taken for chords and words for words.
import { readScore, type Reading } from "../../../score/index.ts";
import { isSingable, type ParsedLine } from "../../../syntax/index.ts";
import { Refusal } from "../../refusal.ts";
import type { SheetBlock, SheetRow } from "./blocks.ts";

/** Each reading may change what the next one finds, but no block has more forms than this. */
const MOST_READINGS = 4;

/** Reads a text, and refuses it if it is past a limit. */
export function readWithinLimits(text: string): Reading {
  const reading = readScore(text);
  const limit = reading.diagnostics.find(({ code }) => code === "limit");
  if (limit) throw new Refusal(limit.message);
  return reading;
}

/** The lines, and the index at which each block starts. */
function join(header: readonly string[], blocks: readonly SheetBlock[]): { lines: string[]; starts: number[] } {
  const lines = [...header];
  let wanted = 1;
  let last: SheetRow | undefined;
  const starts = blocks.map(({ rows }) => {
    const kind = rows[0]?.kind;
    if (kind === "blank") wanted = last?.kind === "section" ? 0 : 1;
    if (kind === "blank") return -1;
    if (kind === "section") wanted = 1;
    // Chords with no words of their own would take the next line for theirs, even past one blank line.
    if (kind === "words" && last?.kind === "chords" && !/\]\S|\S\[/.test(last.text)) wanted = Math.max(wanted, 2);
    for (let blanks = lines.length > 0 ? wanted : 0; blanks > 0; blanks--) lines.push("");
    wanted = 0;
    if (kind !== "comment") last = rows.at(-1);
    return lines.push(...rows.map(({ text }) => text)) - rows.length;
  });
  return { lines, starts };
}

function isAsMeant({ kind }: SheetRow, line: ParsedLine | undefined): boolean {
  if (kind === "words") return isSingable(line) && line?.content.words?.times === 1;
  return kind === "chords" || kind === "section" ? line?.kind === kind : true;
}

/** `header` gives the opening lines, with any options that reading the text shows to be needed. */
export function sheetText(
  header: (needed: Readonly<Record<string, string>>) => string[],
  given: readonly SheetBlock[],
): string {
  const needed: Record<string, string> = {};
  let blocks = given;
  for (let count = 1; ; count++) {
    const { lines, starts } = join(header(needed), blocks);
    const text = `${lines.join("\n")}\n`;
    const { lines: read, score } = readWithinLimits(text);
    const some = (
      block: SheetBlock,
      index: number,
      test: (row: SheetRow, line: ParsedLine | undefined) => boolean,
    ): boolean => block.rows.some((row, at) => test(row, read[(starts[index] ?? 0) + at]));
    const before = header(needed).join();
    if (
      blocks.some((block, index) => some(block, index, (row, line) => row.kind === "chords" && line?.kind === "notes"))
    )
      needed.letters = "chords";
    // A first line of words is not to become the title.
    if (score.options.title) needed.title = '""';
    const isHeaderKept = before === header(needed).join();
    const next = blocks.map((block, index) =>
      isHeaderKept && some(block, index, (row, line) => !isAsMeant(row, line)) ? (block.fallback?.() ?? block) : block,
    );
    if (count === MOST_READINGS || (isHeaderKept && next.every((block, index) => block === blocks[index]))) return text;
    blocks = next;
  }
}
