import type { LineContent } from "./classify-line.ts";
import type { TabMembership } from "../tab/find-tabs.ts";

export type LineKind =
  "blank" | "comment" | "heading" | "options" | "section" | "chords" | "notes" | "tab" | "shape" | "lyrics" | "text";

/** A line of the text as it was finally read. `kind` is settled as the lines round it are. */
export interface ParsedLine {
  readonly content: LineContent;
  readonly tab: TabMembership | undefined;
  kind: LineKind;
}

const KINDS: Readonly<Record<LineContent["body"], LineKind>> = {
  gap: "blank",
  nothing: "comment",
  heading: "heading",
  options: "options",
  shapes: "shape",
  frets: "text",
  count: "text",
  music: "notes",
  words: "text",
  grid: "text",
};

export function parsedLineOf(content: LineContent, tab: TabMembership | undefined): ParsedLine {
  const kind = tab
    ? "tab"
    : content.body === "heading" && content.words
      ? "text"
      : content.label && content.body !== "music"
        ? "section"
        : content.music?.guess === "chords"
          ? "chords"
          : KINDS[content.body];
  return { content, tab, kind };
}

/** The index of the first line after `index` that is not a comment or a rule. */
export function indexBelow(lines: readonly ParsedLine[], index: number): number {
  do index++;
  while (lines[index]?.kind === "comment");
  return index;
}

/** Whether a line has something to play, and not only signs. */
export const hasMusic = ({ kind, content }: ParsedLine): boolean =>
  kind === "tab" ||
  kind === "chords" ||
  (kind === "notes" && (content.music?.guess !== "signs" || content.music.notes.evidence.rests > 0));

/** Whether a line is words that could be sung. */
export const isSingable = (line: ParsedLine | undefined): boolean =>
  line?.content.body === "words" && !line.tab && !line.content.label;
