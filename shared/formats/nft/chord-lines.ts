// Writes slashes as a chord line, with each chord over its words.
import type { Chord } from "../../music/chords/chord.ts";
import { add, compare, equal } from "../../music/fraction.ts";
import { hasMark } from "../../music/marked-note.ts";
import type { Bar, Note, StaffBar } from "../../score/index.ts";
import { cleanLine, lengthText } from "../../syntax/index.ts";
import { noteSuffix, type Insertion } from "./notes.ts";
import { oneLine, versesOf, wordsLine } from "./words.ts";

/** Stands before each chord of a chord line, until the line is laid out over its words. */
const COLUMN = "\0";

/** Whether a bar has no notes, and chords that are not played, each with its symbol unless it is a hit. */
export function isChordBar({ voices: [notes = [], other], symbols }: StaffBar): boolean {
  if (other || notes.some(({ heads, grace, kind }) => heads.length > 0 || grace || kind === "silence")) return false;
  const chords = notes.filter(({ chord }) => chord);
  const named = chords.filter((note) => symbols.some(({ start }) => equal(start, note.start)));
  return (
    chords.length > 0 &&
    named.length === symbols.length &&
    chords.every((note) => named.includes(note) || hasMark(note, "hit"))
  );
}

/** A bar of rest, which either kind of line can hold. */
export const isRestBar = ({ voices, symbols }: StaffBar): boolean =>
  symbols.length === 0 && voices.length === 1 && voices.flat().every(({ kind }) => kind === "rest");

export function opensWithChords(bars: readonly StaffBar[]): boolean {
  const first = bars.find((bar) => !isRestBar(bar));
  return first !== undefined && isChordBar(first);
}

export function columnWidth(text: string): number {
  const line = cleanLine(`>${text}.`, 1);
  return line.column(line.text.length) - 2;
}

/** The chords and rests of a bar, for `chordLines`. */
export function chordsText(
  { voices: [notes = []] }: StaffBar,
  bar: Bar,
  insertions: readonly Insertion[],
  nameOf: (chord: Chord) => string,
): string {
  const words = notes.flatMap((note) => {
    const { chord, start, length } = note;
    const isDue = (insertion: Insertion): boolean =>
      compare(start, insertion.start) <= 0 && compare(insertion.start, add(start, length)) < 0;
    const due = insertions.filter(isDue).map(({ text }) => text());
    const lead = notes.length === 1 && equal(length, bar.meter.length) ? "" : lengthText(length);
    return [...due, (chord ? COLUMN + lead + nameOf(chord) : `${lead}R`) + noteSuffix(note)];
  });
  return words.filter(Boolean).join(" ");
}

/** `music` has a `COLUMN` for each of `notes`. Only one verse is sung under chords, and the others follow as text. */
export function chordLines(music: string, notes: readonly Note[]): string[] {
  const verses = versesOf(notes).map((verse) => verse.map((syllable) => oneLine(syllable?.text ?? "")));
  const [sung, ...others] = verses.filter((verse) => verse.some(Boolean));
  // Without the blank line, the chords would belong to a note line under them.
  if (!sung) return [music.replaceAll(COLUMN, ""), ""];
  const [lead = "", ...pieces] = music.split(COLUMN);
  let [top, bottom] = [lead, ""];
  pieces.forEach((piece, at) => {
    const words = sung[at] ?? "";
    // With one space between all its chords, a line seems to have lost its spacing.
    const column = Math.max(columnWidth(top) + Number(at === 1), bottom ? columnWidth(bottom) + 1 : 0);
    top += " ".repeat(column - columnWidth(top)) + piece;
    if (words) bottom += " ".repeat(column - columnWidth(bottom)) + words;
  });
  const isPlain = wordsLine(bottom.trim()) === bottom.trim();
  const text = others.map((verse) => wordsLine(verse.filter(Boolean).join(" "), true));
  return [...(isPlain ? [top, bottom] : [`  ${top}`, `> ${bottom}`]), ...text, ""];
}
