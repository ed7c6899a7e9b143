// The strums of a score: those of the option `pattern`, and the strumming rows of a pasted sheet.
import type { Meter } from "../../music/meter.ts";
import { isStrum, strumOfRow, type Strum } from "../../music/strum.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
import { Memo } from "../../util/memo.ts";
import type { Score, TextLine } from "../model.ts";
import { barSearch } from "./bar-search.ts";

/** A strum where it is first played. */
export interface UsedStrum {
  readonly strum: Strum;
  readonly meter: Meter;
  /** The number of the bar, and the name of the section that it is in. */
  readonly bar: number;
  readonly section: string | undefined;
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}[\p{L}-]+/gu) ?? [];

const isRow = ({ strokes }: TextLine): boolean => strokes !== undefined;

const rowStrums = new Memo<Strum | undefined>();

/** One row may hold for thousands of bars. */
const strumOf = (row: TextLine, meter: Meter): Strum | undefined =>
  rowStrums.get(row, [meter.name], () => strumOfRow(row.strokes ?? "", meter));

/**
 * The strum that the rows of a sheet give each bar. A row holds from where it stands, or in the sections that it names,
 * and a section that comes again is strummed as it was before. Rows at the end of a sheet count as at its top.
 */
export function strumRowsByBar({ bars, textAfter }: Score): (Strum | undefined)[] {
  if (!textAfter.some(isRow) && !bars.some(({ textBefore }) => textBefore?.some(isRow))) return [];
  const kindOf = (section: string): string => wordsOf(section)[0] ?? "";
  const kinds = new Set(bars.flatMap(({ section }) => (section === undefined ? [] : kindOf(section))));
  const ofKind = new Map<string, TextLine>();
  let general: TextLine | undefined;
  let kind = "";
  return bars.map(({ section, textBefore = [], meter }, index) => {
    if (section !== undefined) kind = kindOf(section);
    // Of several rows in one place, the first is played.
    for (const row of [...textBefore, ...(index === 0 ? textAfter : [])].filter(isRow).reverse()) {
      const named = wordsOf(row.text).filter((word) => kinds.has(word));
      for (const word of named) ofKind.set(word, row);
      if (named.length > 0) continue;
      general = row;
      if (row.inSection || section === undefined) ofKind.set(kind, row);
    }
    const row = ofKind.get(kind) ?? general;
    if (row) ofKind.set(kind, row);
    return row && strumOf(row, meter);
  });
}

const barsWithStrums = barSearch(
  ({ setting, changes }) => isStrum(setting.pattern) || changes.some((change) => isStrum(change.setting.pattern)),
);

const usedStrums = new WeakMap<Score, readonly UsedStrum[]>();

/** Each different strum, in the order in which they come. */
export const strumsOf = (score: Score): readonly UsedStrum[] => getOrAdd(usedStrums, score, () => findStrums(score));

function findStrums(score: Score): UsedStrum[] {
  const rows = strumRowsByBar(score);
  if (rows.length === 0 && barsWithStrums(score).length === 0) return [];
  const used = new Map<string, UsedStrum>();
  let section: string | undefined;
  score.bars.forEach(({ staves, meter, section: name }, bar) => {
    section = name ?? section;
    const use = (pattern: string): void => {
      const strum = pattern === "block" ? rows[bar] : isStrum(pattern) ? pattern : undefined;
      if (strum && !used.has(strum + meter.name))
        used.set(strum + meter.name, { strum, meter, bar: bar + (score.bars[0]?.pickup ? 0 : 1), section });
    };
    for (const { setting, changes } of staves) {
      use(setting.pattern);
      for (const change of changes) use(change.setting.pattern);
    }
  });
  return [...used.values()];
}
