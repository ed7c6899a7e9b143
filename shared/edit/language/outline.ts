import { instrumentNamed } from "../../music/instruments/instruments.ts";
import type { Reading } from "../../score/index.ts";
import type { ParsedLine } from "../../syntax/index.ts";

export interface OutlineEntry {
  readonly name: string;
  readonly kind: "title" | "part" | "staff" | "section";
  /** 0 for the title and the parts. */
  readonly depth: number;
  /** From 1. The last is the last line under it that is not blank. */
  readonly line: number;
  lastLine: number;
}

const RANKS = { title: 0, part: 0, staff: 1, section: 2 };

function entryOf(
  { kind, content, tab }: ParsedLine,
  mayBeTitle: boolean,
): Pick<OutlineEntry, "name" | "kind"> | undefined {
  const { heading } = content.scan;
  if (kind !== "heading" || !heading)
    return content.label && !tab && kind !== "lyrics" ? { name: content.label.name, kind: "section" } : undefined;
  if (heading.level > 1) {
    const clef = heading.list?.options.clef;
    return { name: heading.name || (clef ? `${clef} staff` : "Staff"), kind: "staff" };
  }
  const isTitle = mayBeTitle && !instrumentNamed(heading.name);
  return { name: heading.name || (isTitle ? "Title" : "Part"), kind: isTitle ? "title" : "part" };
}

/** The title, parts, staves and sections of a text, in order. */
export function outlineOf({ lines }: Reading): OutlineEntry[] {
  const entries: OutlineEntry[] = [];
  let open: OutlineEntry[] = [];
  let begun = false;
  lines.forEach((line, index) => {
    const found = entryOf(line, !begun);
    begun ||= found !== undefined || line.kind === "notes" || line.kind === "chords" || line.kind === "tab";
    if (found) {
      open = open.filter(({ kind }) => RANKS[kind] < RANKS[found.kind]);
      const entry = { ...found, depth: open.length, line: index + 1, lastLine: index + 1 };
      entries.push(entry);
      open.push(entry);
    }
    if (line.kind !== "blank") for (const entry of open) entry.lastLine = index + 1;
  });
  return entries;
}
