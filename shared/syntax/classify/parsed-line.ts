import type { TabMembership } from "../tab/find-tabs.ts";
import type { LineContent } from "./classify-line.ts";

export type LineKind =
  "blank" | "comment" | "heading" | "options" | "section" | "chords" | "notes" | "tab" | "shape" | "lyrics" | "text";

/** A line of the text with its final reading. `kind` changes while its neighbours are read, and not after. */
export interface ParsedLine {
  readonly content: LineContent;
  readonly tab: TabMembership | undefined;
  kind: LineKind;
}

const KINDS: Readonly<Record<LineContent["body"], LineKind>> = {
  blank: "blank",
  nothing: "comment",
  heading: "heading",
  options: "options",
  shapes: "shape",
  frets: "text",
  count: "text",
  music: "notes",
  words: "text",
  remark: "text",
  grid: "text",
};

function kindOf({ body, words, label, music }: LineContent): LineKind {
  if (body === "heading" && words) return "text";
  if (label && body !== "music" && body !== "options") return "section";
  return music?.guess === "chords" ? "chords" : KINDS[body];
}

/** A line with the kind that it has by itself. Other music starts as `notes`, and words as `text`. */
export const parsedLineOf = (content: LineContent, tab: TabMembership | undefined): ParsedLine => ({
  content,
  tab,
  kind: tab ? "tab" : kindOf(content),
});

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
