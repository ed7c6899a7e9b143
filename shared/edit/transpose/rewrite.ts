// Rewrites a text's notes and chords as others, and keeps the rest of it sounding and standing as it did.
import type { Chord } from "../../music/chords/chord.ts";
import { movedFigures, readFigures } from "../../music/figures.ts";
import type { Key } from "../../music/pitch/key.ts";
import { fifthsOf, lowestPitch, midiNumber, type Pitch } from "../../music/pitch/pitch.ts";
import { readScore, usualOctave, type Reading } from "../../score/index.ts";
import { isSound } from "../../syntax/index.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
import { applyEdits, overlaps, splitLines, type TextEdit, type TextRange } from "../edits.ts";
import { keepChordsInPlace } from "../spacing/keep-chords-in-place.ts";
import { renameChord, respellNotes, respellOrnament } from "./respell.ts";
import { moveRemark } from "./transpose-words.ts";
import { tiedRuns, typedPitches, type TypedPitches } from "./typed-pitches.ts";

/** What becomes of the music that is chosen. */
export interface Move {
  pitches(pitches: readonly Pitch[], typed: TypedPitches): readonly Pitch[];
  chord(chord: Chord, typed: TypedPitches): Chord;
  /** The key that it is read in afterwards. */
  key(typed: TypedPitches): Key;
}

/** How often a wrong octave is corrected by its first note alone, before every wrong note is written in full. */
const MAX_ROUNDS = 6;

export const isChosen = ({ line, item: { place } }: TypedPitches, range: TextRange | undefined): boolean =>
  !range || overlaps(range, { line, from: place.from, to: place.to });

const firstOctave = ({ item }: TypedPitches): number | undefined => (isSound(item) ? item.heads[0]?.octave : undefined);

export class Rewrite {
  private readonly raw: readonly string[];
  /** The indexes in `typed` of all that moves. */
  private readonly moved = new Set<number>();
  /** What each note is to be afterwards, moved or not. */
  private readonly targets: (readonly Pitch[] | undefined)[];
  /** The notes that must have their octave and accidental written out. */
  private readonly inFull = new Set<number>();
  /** The lines that have a note with no octave. */
  private readonly terseLines: ReadonlySet<number>;
  private readonly hasSpareOctaves: boolean;

  constructor(
    private readonly text: string,
    private readonly reading: Reading,
    private readonly typed: readonly TypedPitches[],
    private readonly move: Move,
    range: TextRange | undefined,
  ) {
    this.raw = splitLines(text);
    this.targets = typed.map((one, index) => {
      if (!isChosen(one, range)) return one.pitches;
      this.moved.add(index);
      return one.pitches && move.pitches(one.pitches, one);
    });
    if (range) this.followTies();
    const notes = typed.filter(({ pitches }) => pitches);
    this.terseLines = new Set(notes.filter((one) => firstOctave(one) === undefined).map(({ line }) => line));
    this.hasSpareOctaves = notes.some((one) => firstOctave(one) === usualOctave(one.state));
  }

  /**
   * The edits, with `others` that are made at the same time. Octaves may depend on the notes before, and letters on the
   * key, so the result is read again until it is right.
   */
  editsWith(others: readonly TextEdit[]): TextEdit[] {
    let edits = this.edits(others);
    for (let round = 1; round <= MAX_ROUNDS; round++) {
      const after = readScore(applyEdits(this.text, edits), [], this.reading.defaults);
      const wrong = new Set(this.wrongNotes(after));
      if (wrong.size === 0) return [...this.naming(after), ...edits];
      const notes = this.targets.flatMap((target, index) => (target ? index : []));
      notes.forEach((index, at) => {
        if (wrong.has(index) && (round === MAX_ROUNDS || !wrong.has(notes[at - 1] ?? -1))) this.inFull.add(index);
      });
      edits = this.edits(others);
    }
    return edits;
  }

  /** A tied note is one sound, so all of it moves if any of it is chosen. */
  private followTies(): void {
    const indexes = new Map(this.typed.map(({ item }, index) => [item.place, index]));
    const chosen = new Set(this.moved);
    for (const run of tiedRuns(this.reading)) {
      const heads = run.map(({ place, head }) => ({ index: indexes.get(place) ?? -1, head }));
      const leader = heads.find(({ index }) => chosen.has(index));
      if (!leader) continue;
      const pitch = this.targets[leader.index]?.[leader.head];
      for (const { index, head } of heads) {
        this.moved.add(index);
        if (pitch && this.targets[index]) this.targets[index] = this.targets[index].with(head, pitch);
      }
    }
  }

  private wrongNotes(after: Reading): number[] {
    const typed = typedPitches(after);
    if (typed.length !== this.typed.length) return [];
    const sound = (pitches: readonly Pitch[] | undefined): string | undefined => pitches?.map(midiNumber).join();
    return typed.flatMap(({ pitches }, index) =>
      pitches && this.targets[index] && sound(pitches) !== sound(this.targets[index]) ? index : [],
    );
  }

  /** German names are known by their H. A song that has lost its last one has to say that it uses them. */
  private naming(after: Reading): TextEdit[] {
    const [was, is] = [this.reading, after].map(({ plannedStaves }) => plannedStaves[0]?.setup.style.naming);
    return was === "german" && is !== was ? [{ line: 1, from: 0, to: 0, text: "{ chord_names = german }\n" }] : [];
  }

  private rewritten(typed: TypedPitches, index: number, old: string): string {
    const { item, state, chord, line } = typed;
    const [target, inFull] = [this.targets[index], this.inFull.has(index)];
    if (!this.moved.has(index) && !inFull) return old;
    if (target) {
      const key = state.options.follow_key ? this.move.key(typed) : undefined;
      const octave = state.options.octave === "nearest" ? undefined : usualOctave(state);
      // Letters with neither a length nor an octave could be taken for chords.
      const terse = this.terseLines.has(line) || (!this.hasSpareOctaves && isSound(item) && item.length !== undefined);
      return respellOrnament(respellNotes(old, target, { key, octave, terse, inFull }), typed.pitches?.[0], target[0]);
    }
    if (chord) return renameChord(old, chord, this.move.chord(chord, typed).name);
    const isWords = item.type === "quoted" || item.type === "remark";
    if (isWords && readFigures(item.text.trim()))
      return old.replace(item.text.trim(), (text) => this.figuresAt(index, text));
    return isWords ? moveRemark(old, typed, (named) => this.move.chord(named, typed)) : old;
  }

  /** Figures move with their note: the next on their line, or else the last. */
  private figuresAt(index: number, text: string): string {
    const isOnLine = (at: number): boolean => this.typed[at]?.line === this.typed[index]?.line;
    for (const step of [1, -1]) {
      for (let at = index; isOnLine(at); at += step) {
        const [from, to] = [lowestPitch(this.typed[at]?.pitches), lowestPitch(this.targets[at])];
        if (from && to) return movedFigures(text, from, fifthsOf(to) - fifthsOf(from));
      }
    }
    return text;
  }

  private edits(others: readonly TextEdit[]): TextEdit[] {
    const byLine = new Map<number, TextEdit[]>();
    const add = (edit: TextEdit): void => void getOrAdd(byLine, edit.line, () => []).push(edit);
    this.typed.forEach((typed, index) => {
      const { line, item } = typed;
      const { from, to } = item.place;
      const raw = this.raw[line - 1] ?? "";
      const text = this.rewritten(typed, index, raw.slice(from, to));
      // "F#E" is two chords, but "GF" is not.
      const touches = item.type === "chord" && /[A-H]/.test(raw.charAt(to));
      if (text !== raw.slice(from, to)) add({ line, from, to, text: touches ? `${text} ` : text });
    });
    others.forEach(add);
    return keepChordsInPlace(this.reading, this.raw, byLine);
  }
}
