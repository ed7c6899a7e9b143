// What one line gives when its neighbours call for it: its words, rhythm, strokes or printed text.
import type { Fraction } from "../../music/fraction.ts";
import {
  isInstruction,
  isStrumming,
  opensSungRepeat,
  readRhythm,
  strokesOfRow,
  sungRepeatTimes,
  wordRangeOf,
  type ParsedLine,
  type WordRange,
} from "../../syntax/index.ts";
import { Memo } from "../../util/memo.ts";
import type { TextLine } from "../model.ts";

const rhythms = new Memo<Fraction[] | undefined>();
const sungLines = new Memo<WordRange>();
const leadingWords = new Memo<WordRange>();

export const wholeLine = ({ content: { scan } }: ParsedLine): WordRange =>
  sungLines.get(scan, [], () => wordRangeOf(scan.line, 0, false));

/** The words of a line that has chords after them. */
export const wordsBeforeChords = ({ content: { scan, music } }: ParsedLine): WordRange =>
  leadingWords.get(scan, [music], () => {
    const end = scan.line.indexOf(music?.chords?.chords[0]?.place.from ?? 0);
    return { ...wordRangeOf(scan.line, 0, false), to: scan.line.text.slice(0, end).replace(/[ |(/]+$/, "").length };
  });

export const rhythmOf = ({ content }: ParsedLine): Fraction[] | undefined =>
  content.scan.mark ? undefined : rhythms.get(content, [], () => readRhythm(content.scan.line.text));

/** Whether a line reads as advice to the player, and no mark says otherwise. */
export const isAdvice = (line: ParsedLine | undefined): boolean =>
  line !== undefined && !line.content.scan.mark && isInstruction(line.content.scan.line.text);

/** The strokes of a line that is a strumming row, or is marked as one. */
export function strokesOf({ content: { scan } }: ParsedLine): string | undefined {
  const isRow = scan.mark ? scan.mark.kind === "strum" : scan.form === "grid" && isStrumming(scan.line.text.trim());
  return isRow ? strokesOfRow(scan.line.text) : undefined;
}

export function textOf({ kind, content }: ParsedLine, gap: boolean): TextLine {
  const { line } = content.scan;
  const words = content.words ?? wordRangeOf(line, 0, true);
  const isWords = kind !== "shape" && ["words", "remark", "options", "count"].includes(content.body);
  const style = content.body === "heading" ? "heading" : isWords ? "words" : "grid";
  const from = style === "grid" && !content.label ? 0 : words.from;
  const to = content.label || style === "heading" ? words.to : line.text.length;
  return { text: line.text.slice(from, to), style, place: line.place(words.from, to), ...(gap && { gap }) };
}

/** The signs for singing again that stand round a chord line's words, or round chords alone between slashes. */
export function sungRepeatOf(
  { content }: ParsedLine,
  words: WordRange | undefined,
): { opens: boolean; times?: number } {
  const { scan, music, label } = content;
  const text = words ? words.line.text.slice(words.from, words.to) : scan.line.text.slice(label?.end);
  // Among chords alone, the other signs are bar lines.
  if (!words && !music?.words && !/^ *\/\//.test(text)) return { opens: false };
  const beforeChords = words ? "" : scan.line.text.slice(0, music?.chords?.chords[0]?.column);
  return {
    opens: opensSungRepeat(text),
    times: sungRepeatTimes(text) ?? sungRepeatTimes(beforeChords.replace(/(?: \|)? *$/, "")),
  };
}
