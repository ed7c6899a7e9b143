// Joins blocks into a text, and reads it to make sure that chords are taken for chords and words for words.
import { readScore, type Reading } from "../../../score/index.ts";
import { isSingable, type ParsedLine } from "../../../syntax/index.ts";
import { Refusal } from "../../refusal.ts";
import type { SheetBlock, SheetRow } from "./blocks.ts";
import { headerLines, type SongHeader } from "./header.ts";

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
    if (kind === "blank") {
      wanted = last?.kind === "section" ? 0 : 1;
      return -1;
    }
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

function isAsMeant({ kind, isRemark }: SheetRow, line: ParsedLine | undefined): boolean {
  if (isRemark && line?.kind === "text") return true;
  if (kind === "words") return isSingable(line) && line?.content.words?.times === 1;
  return kind === "chords" || kind === "section" ? line?.kind === kind : true;
}

/**
 * The header gains any options that reading the text shows to be needed. After that, blocks take other forms.
 * With `mayOpenWithTitle`, the first line may be the title, as in any plain sheet.
 */
export function sheetText(header: SongHeader, given: readonly SheetBlock[], mayOpenWithTitle: boolean): string {
  const needed: Record<string, string> = {};
  let blocks = given;
  for (let count = 1; ; count++) {
    const top = headerLines(header, needed);
    const { lines, starts } = join(top, blocks);
    const text = `${lines.join("\n")}\n`;
    const { lines: read, score } = readWithinLimits(text);
    const failing = (test: (row: SheetRow, line: ParsedLine | undefined) => boolean): boolean[] =>
      blocks.map(({ rows }, index) => !rows.every((row, at) => test(row, read[(starts[index] ?? 0) + at])));
    if (failing((row, line) => row.kind !== "chords" || line?.kind !== "notes").includes(true))
      needed.letters = "chords";
    // A first line of words is not to become the title.
    if (score.options.title && !mayOpenWithTitle) needed.title = '""';
    if (count === MOST_READINGS) return text;
    if (top.join() !== headerLines(header, needed).join()) continue;
    const misread = failing(isAsMeant);
    if (!blocks.some(({ fallback }, index) => fallback && misread[index])) return text;
    blocks = blocks.map((block, index) => (misread[index] ? (block.fallback?.() ?? block) : block));
  }
}
