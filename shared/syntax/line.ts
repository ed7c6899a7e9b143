import type { Look } from "./look.ts";
import type { TabPlace } from "./tab-block.ts";

export type LineKind =
  "blank" | "comment" | "heading" | "options" | "section" | "chords" | "notes" | "tab" | "shape" | "lyrics" | "text";

/** A line of the text as it was finally read. `kind` is settled as the lines round it are. */
export interface Line {
  readonly look: Look;
  readonly tab: TabPlace | undefined;
  kind: LineKind;
}

const KINDS: Readonly<Record<Look["body"], LineKind>> = {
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

export function lineOf(look: Look, tab: TabPlace | undefined): Line {
  const kind = tab
    ? "tab"
    : look.body === "heading" && look.words
      ? "text"
      : look.label && look.body !== "music"
        ? "section"
        : look.music?.leaning === "chords"
          ? "chords"
          : KINDS[look.body];
  return { look, tab, kind };
}

/** The index of the first line after `index` that is not a comment or a rule. */
export function below(lines: readonly Line[], index: number): number {
  do index++;
  while (lines[index]?.kind === "comment");
  return index;
}

/** Whether a line has something to play, and not only signs. */
export const hasMusic = ({ kind, look }: Line): boolean =>
  kind === "tab" ||
  kind === "chords" ||
  (kind === "notes" && (look.music?.leaning !== "signs" || look.music.notes.signs.rests > 0));

/** Whether a line is words that could be sung. */
export const isWords = (line: Line | undefined): boolean =>
  line?.look.body === "words" && !line.tab && !line.look.label;
