// Puts a score in the order in which a chart is read: sections, text, and lines of cells, verse after verse.
import type { Bar, Score, Syllable, TextLine } from "../../score/index.ts";
import type { LineId } from "../../syntax/index.ts";
import { eachInSteps, finish, type Steps } from "../../util/steps.ts";
import type { ChartCell, ChartBar } from "./cells.ts";
import { printedTempos } from "../notation/tempos.ts";
import { keyFacts, playersCapo, tempoText } from "./facts.ts";

export interface ChartLine {
  readonly type: "line";
  readonly kind: ChartBar["kind"];
  readonly cells: ChartCell[];
  /** The index of each cell's bar in the score. */
  readonly bars: number[];
  readonly verse: number;
  /** The number that stands before a verse, or empty on its later lines. */
  readonly label?: string;
  /** The last words of the line before, whose end was typed on this one. */
  upbeat?: Syllable;
  /** It starts a stanza. */
  gap?: boolean;
}

export type ChartEntry =
  | ChartLine
  | { readonly type: "section"; readonly name: string }
  | { readonly type: "text"; readonly line: TextLine }
  | { readonly type: "change"; readonly words: string }
  | { readonly type: "page" };

export const hasSyllable = (cell: ChartCell, verse: number): boolean => Boolean(cell.lyrics[verse]?.text);

/** A new key, meter or tempo, in words. */
export function changeAt(score: Score, before: Bar, bar: Bar, player: number): string {
  const [from, to] = [before.staves[player]?.setting.key, bar.staves[player]?.setting.key];
  const sameKey = from?.fifths === to?.fifths && from?.mode === to?.mode;
  if (sameKey && before.meter.name === bar.meter.name && !bar.tempos) return "";
  return [
    sameKey ? "" : keyFacts([bar], player, playersCapo(score, player, bar)).join(" · "),
    before.meter.name === bar.meter.name ? "" : `Time ${bar.meter.name}`,
    ...printedTempos(bar).map(({ tempo }) => tempoText(tempo)),
  ]
    .filter(Boolean)
    .join(", ");
}

/** The first verse has every line. A later one runs from its first line to its last, with any refrain between. */
function inVerses(stanza: readonly ChartEntry[]): readonly ChartEntry[] {
  const lines = stanza.filter((entry) => entry.type === "line");
  let count = 0;
  for (const { cells } of lines) for (const { lyrics } of cells) count = Math.max(count, lyrics.length);
  if (count < 2) return stanza;
  return Array.from({ length: count }, (_, verse): ChartEntry[] => {
    const has = (entry: ChartEntry): boolean =>
      entry.type === "line" && entry.cells.some((cell) => hasSyllable(cell, verse));
    const [first, last] = [stanza.findIndex(has), stanza.findLastIndex(has)];
    return stanza.flatMap((entry, index): ChartEntry | [] => {
      if (verse > 0 && (index < first || index > last)) return [];
      if (entry.type !== "line") return entry;
      const label = index === first ? `${verse + 1}.` : "";
      return { ...entry, verse: has(entry) ? verse : 0, label, gap: index === first };
    });
  }).flat();
}

/** Marks the lines of a sheet that were typed after a blank line. */
function markStanzas(entries: readonly ChartEntry[], { lineIds }: Score): void {
  const numbers = lineIds && new Map(lineIds.map((id, index) => [id, index]));
  const numberOf = (id: LineId): number => numbers?.get(id) ?? id;
  let above = Infinity;
  for (const entry of entries) {
    if (entry.type === "line" && entry.kind === "sheet") {
      const { note } = entry.cells[0] ?? {};
      if (!note) continue;
      const top = numberOf(note.place.line);
      entry.gap = top > above + 1;
      const words = entry.cells.find(({ lyrics }) => lyrics[0] && lyrics[0].nextLineAt !== 0)?.lyrics[0];
      above = Math.max(top, words ? numberOf(words.place.line) : 0);
    } else above = entry.type === "text" ? numberOf(entry.line.place.line) : entry.type === "line" ? -1 : Infinity;
  }
}

/** Whether a cell was typed on another line than the note `before` it. The strings of tab count as one line. */
function startsLine({ note, opensBar }: ChartCell, before: ChartCell["note"], kind: ChartLine["kind"]): boolean {
  if (!note || !before || note.filler || note.continued) return false;
  if (kind === "tab" && !note.lyrics) return opensBar && note.place.from < before.place.from;
  return note.startsLine === true || note.place.line !== before.place.line;
}

export const chartEntries = (score: Score, player: number, read: (bar: Bar) => ChartBar): ChartEntry[] =>
  finish(chartEntriesInSteps(score, player, read));

export function* chartEntriesInSteps(score: Score, player: number, read: (bar: Bar) => ChartBar): Steps<ChartEntry[]> {
  const entries: ChartEntry[] = [];
  let stanza: ChartEntry[] = [];
  let line: ChartLine | undefined;
  let typed: ChartCell["note"];
  let upbeat: Syllable | undefined;
  const endStanza = (): void => {
    for (const entry of inVerses(stanza)) entries.push(entry);
    [stanza, line] = [[], undefined];
  };
  yield* eachInSteps(score.bars, (bar, index) => {
    const { kind, cells } = read(bar);
    const { section, textBefore = [] } = bar;
    const before = score.bars[index - 1];
    if (section !== undefined || textBefore.length > 0 || (line && line.kind !== kind && kind === "sheet")) {
      endStanza();
      for (const text of textBefore) if (!text.inSection) entries.push({ type: "text", line: text });
      if (section) entries.push({ type: "section", name: section });
      for (const text of textBefore) if (text.inSection) entries.push({ type: "text", line: text });
    }
    const words = before && changeAt(score, before, bar, player);
    if (words) stanza.push({ type: "change", words });
    const silent = cells.every(({ note, symbols }) => symbols.length === 0 && (note?.filler || !note?.heads.length));
    if (words || before?.breakAfter || (line?.kind !== kind && !(silent && kind === "melody"))) line = undefined;
    for (const cell of cells) {
      if (!line || startsLine(cell, typed, line.kind)) {
        stanza.push((line = { type: "line", kind, cells: [], bars: [], verse: 0, upbeat }));
        [upbeat, typed] = [undefined, undefined];
      }
      line.cells.push(cell);
      line.bars.push(index);
      if (cell.note && !cell.note.filler && !cell.note.continued) typed = cell.note;
      if (cell.lyrics[0]?.nextLineAt !== undefined) upbeat = cell.lyrics[0];
    }
    if (bar.breakAfter === "page") stanza.push({ type: "page" });
  });
  if (upbeat) stanza.push({ type: "line", kind: "sheet", cells: [], bars: [], verse: 0, upbeat });
  endStanza();
  for (const text of score.textAfter) entries.push({ type: "text", line: text });
  markStanzas(entries, score);
  return entries;
}
