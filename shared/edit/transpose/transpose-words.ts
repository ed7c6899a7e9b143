// Moves the chords that words speak of, and finds those that cannot be moved for sure.
import type { Chord } from "../../music/chords/chord.ts";
import type { ChordStyle } from "../../music/chords/chord-name.ts";
import { chordsInWords, chordStyleOf, renameChordsIn, type Reading } from "../../score/index.ts";
import type { TextEdit } from "../edits.ts";
import type { TypedItem } from "../typed-music.ts";

type MoveChord = (chord: Chord) => Chord;

/** A remark among notes or chords, as typed, with its chords moved. */
export function moveRemark(typed: string, { state, setup }: TypedItem, move: MoveChord): string {
  const words = typed.replace(/^["“„]|["”“]$/g, " ");
  return renameChordsIn(typed, chordsInWords(words, chordStyleOf(state, setup)), move);
}

/** Moves the chords in a line that is not music, and says whether any seem to be left. What is sung never changes. */
export function moveWords(
  { lines }: Reading,
  { line, text }: Pick<TextEdit, "line" | "text">,
  style: ChordStyle,
  move: MoveChord,
): { edits: TextEdit[]; isLeft: boolean } {
  const { kind, content } = lines[line - 1] ?? {};
  const isWords = kind === "text" || kind === "section" || kind === "lyrics";
  const named = isWords && content?.body !== "grid" ? chordsInWords(text.replace(/\/\/.*/, ""), style) : [];
  const certain = kind === "lyrics" ? [] : named.filter(({ isCertain }) => isCertain);
  return {
    edits: certain.map(({ from, to, chord }) => ({ line, from, to, text: move(chord).name })),
    isLeft: named.some(({ isCertain }) => !isCertain),
  };
}
