// The lyrics layout: what is left of a chart for a singer, which is its words and its sections.
import type { SheetLine, Stretch } from "../../score/index.ts";
import { Memo } from "../../util/memo.ts";
import type { ChartCell } from "./cells.ts";
import { hasSyllable, type ChartEntry } from "./entries.ts";
import type { TypedEntry } from "./typed/typed-entries.ts";
import { endColumn } from "./typed/typed-row.ts";

type Entry = ChartEntry | TypedEntry;

const sungLines = new Memo<SheetLine>();
const sungCells = new Memo<ChartCell>();

const ABOUT_PLAYING = /^\W*(?:capo|tuning|key|strum\w*)\b.*[:\d]/i;

/** Words may stand among the rows of a tab, where they are not known to be sung. */
function looksLikeWords(line: SheetLine): boolean {
  const text = line.map((stretch) => stretch.text).join("");
  return (text.match(/\p{L}{3,}/gu)?.join("").length ?? 0) > 0.6 * text.replaceAll(" ", "").length;
}

function keptOf(line: SheetLine, style: TypedEntry["style"]): SheetLine {
  const has = (kind: Stretch["kind"]): boolean => line.some((stretch) => stretch.kind === kind);
  if (has("words")) return line.filter(({ kind }) => kind !== "chord");
  if (has("chord") || style === "chords") return line.filter(({ kind }) => kind === "label");
  if (ABOUT_PLAYING.test(line.map(({ text }) => text).join(" "))) return [];
  return style !== "fixed" || looksLikeWords(line) ? line : line.filter(({ kind }) => kind === "label");
}

/** Words that were spread out under chords go back to one space apart. */
function closedUp(line: SheetLine): SheetLine {
  const closed: Stretch[] = [];
  line.forEach((stretch, at) => {
    const [typed, last] = [line[at - 1], closed.at(-1)];
    closed.push({
      ...stretch,
      column: typed && last ? endColumn(last) + Number(stretch.column > endColumn(typed)) : 0,
    });
  });
  return closed;
}

function typedWords(entry: TypedEntry): TypedEntry[] {
  const { style, lines } = entry;
  if (style === "heading" || style === "rule") return [entry];
  return (style === "sung" ? lines.slice(1) : lines).flatMap((line) => {
    const words = sungLines.get(line, [style], () => closedUp(keptOf(line, style)));
    return words.length > 0 ? { ...entry, style: "words", lines: [words], gap: undefined } : [];
  });
}

const bareCell = (cell: ChartCell): ChartCell =>
  sungCells.get(cell, [], () => ({
    ...cell,
    symbols: [],
    remarks: [],
    frets: [],
    strings: 0,
    opensBar: false,
    closesBar: false,
  }));

function wordsOf(entry: Entry): Entry[] {
  if (entry.type === "typed") return typedWords(entry);
  if (entry.type !== "line")
    return entry.type === "change" || (entry.type === "text" && entry.line.style === "grid") ? [] : [entry];
  const isSung = entry.upbeat !== undefined || entry.cells.some((cell) => hasSyllable(cell, entry.verse));
  return isSung ? [{ ...entry, kind: "melody", cells: entry.cells.map(bareCell) }] : [];
}

/** A chart's entries without chords, tab or notes. A stanza keeps its gap when its first line goes. */
export function lyricsEntries(entries: readonly Entry[]): Entry[] {
  let gap = false;
  return entries.flatMap((entry) => {
    gap ||= "gap" in entry && entry.gap === true;
    return wordsOf(entry).map((kept) => {
      const spaced = gap && (kept.type === "typed" || kept.type === "line") ? { ...kept, gap: true as const } : kept;
      gap = false;
      return spaced;
    });
  });
}
