// What a line comes to when it is read as chords, and whether it is one.
import type { Chord } from "../../../music/chords/chord.ts";
import { hasSevenPlus } from "../../../music/chords/chord-quality.ts";
import { flattenGroups, type Phrase, type TypedSound } from "../../notes/phrase.ts";
import type { ChordShape } from "./chord-shape.ts";

type TypedChord = TypedSound & { readonly chord: Chord };

/** A line read as chords, whether or not it is: `isChordLine` tells. */
export interface ChordLine extends Phrase {
  /** The chords as typed, once each. */
  readonly chords: readonly TypedChord[];
  readonly shapes: readonly ChordShape[];
  readonly votes: Readonly<Votes>;
  /** It has something that can only be a chord. */
  readonly hasSureChord: boolean;
  /** Its first chord with `7+`, which sheets use in two senses. */
  readonly sevenPlus: TypedChord | undefined;
}

/** How many of a line's tokens are chords, are other music, only look like chords, and are words. */
export interface Votes {
  chords: number;
  music: number;
  doubtful: number;
  words: number;
}

const NOTE_NAME = /^[A-Ga-g](?:##?|bb?)?\d?$/;

/** Completes a chord line from its phrase. */
export function chordLineOf(phrase: Phrase, votes: Votes, shapes: readonly ChordShape[]): ChordLine {
  const chords = flattenGroups(phrase.items).filter((item): item is TypedChord => item.type === "chord");
  const doubted = phrase.problems.length > 0 ? new Set(phrase.problems.map((problem) => problem.place)) : undefined;
  const hasSureChord = chords.some(({ chord, place }) => !doubted?.has(place) && !NOTE_NAME.test(chord.name));
  const sevenPlus = chords.find(({ chord }) => hasSevenPlus(chord.quality));
  return Object.assign({}, phrase, { chords, shapes, votes, hasSureChord, sevenPlus });
}

/** `A` and `E` are also words: in `A little, A lot`, each has a small letter one space after it. */
const hasOnlyArticles = ({ items }: ChordLine): boolean =>
  items.every((item, at) => {
    if (item.type !== "chord") return true;
    const next = items[at + 1];
    const isOverWord = next?.type === "remark" && next.place.from === item.place.to + 1 && /^\p{Ll}/u.test(next.text);
    return isOverWord && /^[AE]$/.test(item.chord?.name ?? "");
  });

/** A line is music if more than half of its tokens are, or just half and two of them are chords. */
export function isChordLine(line: ChordLine): boolean {
  const { votes } = line;
  const music = votes.chords + votes.music + votes.doubtful;
  return (
    votes.chords > 0 && (music > votes.words || (music === votes.words && votes.chords >= 2 && !hasOnlyArticles(line)))
  );
}
