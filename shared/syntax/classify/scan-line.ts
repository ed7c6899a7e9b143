// The first reading of a line, which needs nothing but its own text.
import type { ChordStyle } from "../../music/chords/chord-name.ts";
import { Memo } from "../../util/memo.ts";
import type { LineId } from "../diagnostic.ts";
import { readNoteLine, type NoteLine } from "../notes/note-line.ts";
import { readWebsiteOption, type WebsiteOption } from "../options/website-options.ts";
import { findBeatsMark, type BeatsMark } from "../sheet/beats-mark.ts";
import { isChordLine, type ChordLine } from "../sheet/chords/chord-line.ts";
import { readChordsAfterWords } from "../sheet/chords/chords-after-words.ts";
import { readHeading, type Heading } from "../sheet/heading.ts";
import { readInlineChordLine, type InlineChordLine } from "../sheet/chords/inline-chords.ts";
import { readChordLine } from "../sheet/chords/read-chord-line.ts";
import { isMadeOfSectionWords, readSectionLabel, type SectionLabel } from "../sheet/section-label.ts";
import { isTypesetting, partsStanzas } from "../sheet/typesetting.ts";
import { readTabRow, type TabRow } from "../tab/tab-row.ts";
import { cleanLine, type CleanLine } from "../text/clean-line.ts";
import { findKindMark, scanMarkedLine, takesKindMark, type KindMark } from "./kind-mark.ts";
import { isLegend } from "./legend.ts";

/**
 * What a line's own text says of it.
 * - `ignored`: a rule, a code fence, or markup alone.
 * - `website`: options as song sites write them (`Capo 2`).
 * - `forced`: words, because it starts with `>`.
 * - `grid`: a legend or drawing, which is printed in fixed width and never played or sung.
 * - `remark`: text that its place in a sheet shows to be about the song, and never sung.
 * - `marked`: what its `mark` says, unless that is chords or notes.
 * - `music-or-words`: anything else. Which of the two is yet to be decided.
 */
export type LineForm =
  "blank" | "ignored" | "comment" | "heading" | "website" | "forced" | "grid" | "remark" | "marked" | "music-or-words";

/** A line as far as it can be read by its text alone. */
export interface ScannedLine {
  readonly line: CleanLine;
  readonly form: LineForm;
  readonly heading?: Heading;
  readonly website?: WebsiteOption;
  readonly row?: TabRow;
  readonly label?: SectionLabel;
  /** A mark such as `!as-chords`. It is no part of `line`. */
  readonly mark?: KindMark;
  /** Nor is this, which stands before any `mark`. */
  readonly beats?: BeatsMark;
  /** Its place in a sheet gave it a form or a label, or nearly did, on slight evidence. */
  readonly unsure?: true;
}

/** A horizontal rule, or a code fence. */
const RULE = /^ *(?:```.*|%{8,}|[-–—_=~*:+#─═ ]*)$/;
/** Square brackets that hold music, and so no section's name: `[1.]`, `[C,E,G]`. */
const ENDING_OR_STACK = /^\[(?:\d[\d,. -]*\.|[^ ,]+(?:, ?[A-Ga-g][#b]?\d?\S*)+)\]/;

const BLANK: ScannedLine = { line: cleanLine("", 0), form: "blank" };

/** Cleans a line, and finds its form and any mark, heading, options, tab row or section label. */
export function scanLine(raw: string, id: LineId): ScannedLine {
  const mark = findKindMark(raw, id);
  if (!mark) return scanTimedText(raw, id);
  const unmarked = scanTimedText(raw.slice(0, mark.place.from), id);
  return takesKindMark(unmarked) ? scanMarkedLine({ ...mark, unmarked }) : scanText(raw, id);
}

function scanTimedText(raw: string, id: LineId): ScannedLine {
  const beats = findBeatsMark(raw, id);
  const untimed = beats && scanText(raw.slice(0, beats.place.from), id);
  return untimed && takesKindMark(untimed) ? { ...untimed, beats } : scanText(raw, id);
}

function scanText(raw: string, id: LineId): ScannedLine {
  if (raw === "") return BLANK;
  const line = cleanLine(raw, id);
  const text = line.text.trimStart();
  if (text === "") return { line, form: raw.includes("\0") ? "comment" : /[<[]/.test(raw) ? "ignored" : "blank" };
  if (isTypesetting(text)) return { line, form: partsStanzas(text) ? "blank" : "ignored" };
  if (text.startsWith("//")) return { line, form: "comment" };
  if (text.startsWith(">") && !/^>[> ]*$|^>.* {2}>/.test(text.slice(0, 200))) return { line, form: "forced" };
  const row = readTabRow(line);
  if (RULE.test(text) && text.length > 2) return { line, form: /^#{3,6}$/.test(text) ? "blank" : "ignored", row };
  const heading = text.endsWith("#") && isLegend(text) ? undefined : readHeading(line);
  if (heading) return { line, form: "heading", heading };
  // Most lines of a long score are notes, and need no further search.
  if (/^\d+\.*[A-GR{][#b\d ,A-G]/.test(text)) return { line, form: "music-or-words" };
  const website = readWebsiteOption(text);
  if (website) {
    const isNamed = isMadeOfSectionWords(website.lead ?? "");
    return { line, form: "website", website, label: isNamed ? readSectionLabel(line) : undefined };
  }
  if (isLegend(text)) return { line, form: "grid" };
  const label = ENDING_OR_STACK.test(text.slice(0, 200)) ? undefined : readSectionLabel(line);
  return { line, form: "music-or-words", row, label };
}

const noteLines = new Memo<NoteLine>();
const chordLines = new Memo<ChordLine>();
const inlineLines = new Memo<InlineChordLine | undefined>();

const withBeats = (chords: ChordLine, beats?: BeatsMark): ChordLine => (beats ? { ...chords, beats } : chords);

/** A line with no plus reads the same in either sense of `7+`. */
const hasMajorPlus = ({ text }: CleanLine, { plusIsMajor }: ChordStyle): boolean => plusIsMajor && text.includes("+");
const hasAddedNine = ({ text }: CleanLine, { nineIsAdded = false }: ChordStyle): boolean =>
  nineIsAdded && text.includes("9");

/** The line read as notes from an index. Like the two below, it is read once and remembered. */
export const asNotes = ({ line }: ScannedLine, start: number): NoteLine =>
  noteLines.get(line, [start], () => readNoteLine(line, start));

export const asChords = (
  { line, beats }: ScannedLine,
  start: number,
  style: ChordStyle,
  lowerCase = false,
): ChordLine =>
  chordLines.get(line, [start, style.naming, hasMajorPlus(line, style), hasAddedNine(line, style), lowerCase], () =>
    withBeats(readChordLine(line, start, style, lowerCase), beats),
  );

export const asInlineChords = (
  { line, beats }: ScannedLine,
  start: number,
  style: ChordStyle,
  { roundBrackets = false, chordsAfterWords = false } = {},
): InlineChordLine | undefined =>
  inlineLines.get(
    line,
    [start, style.naming, hasMajorPlus(line, style), hasAddedNine(line, style), roundBrackets, chordsAfterWords],
    () => {
      const read =
        readInlineChordLine(line, start, style, roundBrackets) ??
        readChordsAfterWords(line, start, style, chordsAfterWords);
      return read && { ...read, chords: withBeats(read.chords, beats) };
    },
  );

/** The line's chords, if it has nothing but chords. */
export function onlyChordsOf(scan: ScannedLine, start: number, style: ChordStyle): ChordLine | undefined {
  const chords = asInlineChords(scan, start, style)?.chords ?? asChords(scan, start, style);
  return isChordLine(chords) && chords.votes.words === 0 ? chords : undefined;
}
