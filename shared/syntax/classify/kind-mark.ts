// The mark with which a writer says what one line is: `G   D  !as-chords`. It stands last, so that it moves no column.
import type { LineId, Place } from "../diagnostic.ts";
import { readTabRow, type TabRow } from "../tab/tab-row.ts";
import type { CleanLine } from "../text/clean-line.ts";
import type { ScannedLine } from "./scan-line.ts";

export const MARKED_KINDS = [
  "chords",
  "notes",
  "words",
  "remark",
  "section",
  "title",
  "artist",
  "tab",
  "strum",
  "typed",
] as const;

export type MarkedKind = (typeof MARKED_KINDS)[number];

export interface KindMark {
  readonly kind: MarkedKind;
  readonly place: Place;
  /** The line as it is scanned with no mark. Guesses about other lines go by this, so a mark changes none of them. */
  readonly unmarked: ScannedLine;
}

export const kindMarkText = (kind: MarkedKind): string => `!as-${kind}`;

/** A block comment after it has been blanked out with NULs. */
const MARK = /^!as-([a-z]+)[\s\0]*$/;

/** The kind that a mark at the end of a line names, and where the mark was typed. */
export function findKindMark(raw: string, line: LineId): Omit<KindMark, "unmarked"> | undefined {
  const from = raw.lastIndexOf("!as-");
  const name = from > 0 && /\s/.test(raw.charAt(from - 1)) ? MARK.exec(raw.slice(from))?.[1] : undefined;
  const kind = MARKED_KINDS.find((one) => one === name);
  return kind && { kind, place: { line, from, to: from + kindMarkText(kind).length } };
}

/** After `>` all is words, and after `// ` all is comment. Words between two pairs of slashes may have a mark. */
export const takesKindMark = ({ form, line }: ScannedLine): boolean =>
  line.text !== "" && form !== "forced" && (form !== "comment" || /^ *\/\/(?:\S|.*\/\/$)/.test(line.text));

/** Any line as a string of a tab: a short name, if it has one, and then its frets. */
function anyTabRow({ text }: CleanLine): TabRow {
  const [lead = "", name = ""] = /^ *(?:(\p{L}{1,3}[#b]?) *(?=[-|:[]))?/u.exec(text) ?? [];
  return { name, lead: 0, from: lead.length, to: text.length, fretted: /\d/.test(text), drum: undefined };
}

/** A line that has a mark. Its `line` is the text in front of the mark. */
export function scanMarkedLine(mark: KindMark): ScannedLine {
  const { line, label, beats } = mark.unmarked;
  if (mark.kind === "chords" || mark.kind === "notes") return { line, mark, form: "music-or-words", label, beats };
  return {
    line,
    mark,
    beats,
    form: "marked",
    row: mark.kind === "tab" ? (readTabRow(line) ?? anyTabRow(line)) : undefined,
  };
}
