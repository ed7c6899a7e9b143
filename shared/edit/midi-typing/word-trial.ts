// Only the reader knows which staff and options hold at the cursor, so a word is tried there in a copy of the song.
import { lineNumber, type Reading, type ScoreReader } from "../../score/index.ts";
import { applyEdits, splitLines, type TextEdit, type TextRange } from "../edits.ts";
import { typedMusic, type TypedItem } from "../typed-music.ts";

export const takesMusic = ({ lines }: Reading, line: number): boolean =>
  ["blank", "notes", "chords", "section"].includes(lines[line - 1]?.kind ?? "blank");

/** Gives the edit that puts a word in place of the selection, or after the word at the cursor, but not among the line's marks. */
export function wordInserter(text: string, { lines }: Reading, { start, end }: TextRange): (word: string) => TextEdit {
  const whole = splitLines(text)[end.line - 1] ?? "";
  const { beats, mark } = lines[end.line - 1]?.content.scan ?? {};
  const marksFrom = (beats ?? mark)?.place.from;
  const old = marksFrom === undefined ? whole : whole.slice(0, marksFrom).trimEnd();
  const column = Math.min(end.column, old.length);
  const isSelected = start.line === end.line && start.column < column;
  const inWord = !isSelected && /[^\s|(]/.test(old.charAt(column - 1));
  const to = column + (inWord ? old.slice(column).search(/[\s|)]|:\||$/) : 0);
  const from = isSelected ? start.column : to;
  const [before, after] = [/[^\s(]/.test(old.charAt(from - 1)), /[^\s)]/.test(old.charAt(to))];
  return (word) => ({ line: end.line, from, to, text: (before ? " " : "") + word + (after ? " " : "") });
}

export interface Trial {
  readonly reading: Reading;
  /** The music as far as the word, or none if the word is not music. */
  readonly typed: readonly TypedItem[];
}

export function tryWord(reader: ScoreReader, text: string, { defaults }: Reading, edit: TextEdit): Trial {
  const reading = reader.read(applyEdits(text, [edit]), [], defaults);
  const from = edit.from + edit.text.search(/\S/);
  const typed = typedMusic(reading);
  const index = typed.findIndex(
    ({ item: { place } }) => place.from === from && lineNumber(reading.score, place.line) === edit.line,
  );
  return { reading, typed: typed.slice(0, index + 1) };
}
