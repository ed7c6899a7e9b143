import { Memo } from "../../util/memo.ts";
import type { Steps } from "../../util/steps.ts";
import type { ScannedLine } from "../classify/scan-line.ts";
import { readHeldRow } from "./held-row.ts";
import { readTab, type TabBlock, type TabLine } from "./tab-block.ts";

/** The tab that a line is a row of, and whether it is the first. */
export interface TabMembership {
  readonly tab: TabBlock;
  readonly first: boolean;
}

const tabs = new Memo<TabBlock | undefined>();

function toTab(scans: readonly ScannedLine[]): TabBlock | undefined {
  const lines = scans.flatMap(({ line, row }): TabLine[] => (row ? [{ line, row }] : []));
  const held = scans.flatMap(({ line, row }) => (row ? [] : (readHeldRow(line.text) ?? [])));
  const names = lines.map(({ row }) => row.name);
  const drums = lines.every(({ row }) => row.drum) && names.some((name) => !/^[A-H][#b]?\d?$/i.test(name));
  if (!drums && (lines.length < 3 || lines.length > 8)) return undefined;
  const tab = drums || lines.some(({ row }) => row.fretted) ? readTab(lines, drums, held) : undefined;
  return tab?.bars.length ? tab : undefined;
}

/** How many rows each tab has, where several stand with no line between them. */
function rowsPerTab(scans: readonly ScannedLine[]): number {
  const names = scans.map((scan) => scan.row?.name ?? "");
  const repeats = (size: number): boolean =>
    names.length % size === 0 && names.every((name, index) => name === names[index % size]);
  const named = names.some(Boolean);
  return (
    [6, 4, 5, 7, 3].find((size) => size < names.length && (named || names.length > 8) && repeats(size)) ??
    (names.length > 8 && names.length % 6 === 0 ? 6 : names.length)
  );
}

const isHeldRow = (scan: ScannedLine | undefined): boolean =>
  scan !== undefined && !scan.mark && readHeldRow(scan.line.text) !== undefined;

/** Finds the tabs of a file, by the index of each of their lines. */
export function* findTabs(scans: readonly ScannedLine[]): Steps<Map<number, TabMembership>> {
  const places = new Map<number, TabMembership>();
  for (let next = 0; next < scans.length; next++) {
    if (!scans[next]?.row) continue;
    let from = next;
    while (scans[next]?.row) next++;
    let to = next;
    // A rule of dashes over or under a tab is not one of its strings.
    const named = scans.slice(from, to).filter((scan) => scan.row?.name).length > 2;
    const isRule = (index: number): boolean =>
      !scans[index]?.mark &&
      ((scans[index]?.row?.stub === true && index === from && to - from === 7) ||
        (!scans[index]?.row?.name &&
          (named || (to - from > 6 && (to - from) % 6 > 0 && scans[index]?.form === "ignored"))));
    while (from < to && isRule(from)) from++;
    while (from < to && isRule(to - 1)) to--;
    for (const size = rowsPerTab(scans.slice(from, to)); from < to; from += size) {
      let [top, end] = [from, from + size];
      while (top > from - 2 && !places.has(top - 1) && isHeldRow(scans[top - 1])) top--;
      // A row between two tabs is the lower one's.
      while (end < from + size + 2 && isHeldRow(scans[end]) && !scans[end + 1]?.row) end++;
      const rows = scans.slice(top, end);
      const tab = rows[0] && tabs.get(rows[0], rows, () => toTab(rows));
      if (tab) rows.forEach((_, index) => places.set(top + index, { tab, first: index === 0 }));
      yield;
    }
  }
  return places;
}
