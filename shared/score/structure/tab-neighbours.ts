// What the lines round a tab say of it.
import {
  headsChordList,
  isInstruction,
  isSingable,
  type ChordLine,
  type ParsedLine,
  type TabBlock,
} from "../../syntax/index.ts";
import { Memo } from "../../util/memo.ts";

/** The chord line straight under a tab, if it is spaced out along the tab and has no words or music of its own. */
export function chordsUnderTab(lines: readonly ParsedLine[], lastRow: number): ChordLine | undefined {
  const [line, next, after, under] = lines.slice(lastRow + 1, lastRow + 5);
  if (line?.kind !== "chords" || (next && next.kind !== "blank" && !next.content.label)) return undefined;
  const { label, music, scan } = line.content;
  // Words straight over another tab are that tab's.
  const isSung = isSingable(after) && !under?.tab && !isInstruction(after?.content.scan.line.text ?? "");
  return label || isSung || music?.words || !/\S {2}/.test(scan.line.text) ? undefined : music?.chords;
}

/**
 * The frets of each column, from the lowest string, if a tab only shows how chords are held: a line that says "chords"
 * leads in to it, and it has each of them once. `first` is its first row, or the row of names over it.
 */
export function shapesDrawn(
  lines: readonly ParsedLine[],
  first: number,
  { bars, names }: TabBlock,
): number[][] | undefined {
  const lead = lines[first - (lines[first - 1]?.kind === "blank" ? 2 : 1)];
  const text = lead?.content.scan.line.text.slice(-200) ?? "";
  const leadsIn = headsChordList(text.replace(/[[\]]/g, "")) || (lead?.kind === "text" && /\bchords\b.*:$/i.test(text));
  if (!leadsIn || lines[first]?.content.label) return undefined;
  const shapes = bars.flatMap(({ columns }) =>
    columns.map(({ stops }) => {
      const frets = names.map(() => -1);
      for (const { string, fret, dead } of stops) if (!dead) frets[names.length - string] = fret;
      return frets;
    }),
  );
  const held = shapes.filter((frets) => frets.filter((fret) => fret >= 0).length > 2);
  return new Set(held.map(String)).size === shapes.length ? shapes : undefined;
}

const writtenOut = new Memo<TabBlock>();

/** A tab with its bars written out by the row of counts over it. Each count is for the bars since the one before. */
export function withBarCounts(tab: TabBlock, { content }: ParsedLine): TabBlock | undefined {
  const { text } = content.scan.line;
  if (!/^(?: *\(?(?:x\d\d?|\d\d?x)\)?(?![^ ])){2,}$/i.test(text)) return undefined;
  return writtenOut.get(tab, [content], () => {
    let done = 0;
    const bars = [...text.matchAll(/\d+/g)].flatMap(({ 0: times, index }) => {
      const stretch = tab.bars.slice(done, (done = tab.bars.findLastIndex(({ from }) => from < index) + 1));
      return Array.from({ length: Number(times) || 1 }, () => stretch).flat();
    });
    return { ...tab, bars: [...bars, ...tab.bars.slice(done)] };
  });
}
