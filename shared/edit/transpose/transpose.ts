// Transposes by rewriting the text.
import type { Chord } from "../../music/chords/chord.ts";
import { transposeChord } from "../../music/chords/chord-name.ts";
import { intervalFrom, spellInKey, tonicOf, transposeKey, type Key } from "../../music/pitch/key.ts";
import {
  fifthsOf,
  midiNumber,
  modulo,
  pitchClass,
  transposePitch,
  type Interval,
  type Pitch,
  type Spelling,
} from "../../music/pitch/pitch.ts";
import { lineNumber, quotedChord, readScore, usualOctave, type Head, type Reading } from "../../score/index.ts";
import { flattenGroups, isSound, type Place } from "../../syntax/index.ts";
import { applyEdits, overlaps, splitLines, type TextEdit, type TextRange } from "../edits.ts";
import { keepChordsInPlace } from "../spacing/keep-chords-in-place.ts";
import { renameChord, respellKey, respellNotes } from "./respell.ts";
import { transposeTab } from "./transpose-tab.ts";
import { typedMusic, type TypedItem } from "../typed-music.ts";

export interface Transposed {
  readonly edits: readonly TextEdit[];
  /** The first line of each tab whose frets could not be moved, and that is left as it was. */
  readonly unmovedTabs: readonly number[];
}

/** The interval by which a note, a stack or a chord's root moves, in the key that it was typed in. */
type IntervalFor = (from: Spelling, key: Key) => Interval;

/** How often a wrong octave is corrected by its first note alone, before every wrong note is written in full. */
const MAX_ROUNDS = 6;

/** The typed pitches of each note and stack, in the order of `typed`. */
function pitchesOf({ score }: Reading, typed: readonly TypedItem[]): (readonly Pitch[] | undefined)[] {
  const printed = new Map<Place, readonly Head[]>();
  const notes = score.bars.flatMap(({ staves }) => staves.flatMap(({ voices }) => voices.flat()));
  for (const { chord, heads, place } of notes)
    if (!chord && heads.length > 0 && !printed.has(place)) printed.set(place, heads);
  return typed.map(({ item, state: { printInterval, drums } }) => {
    if (item.type !== "notes" || drums || item.heads.some((head) => head.drum !== undefined)) return undefined;
    const back = { fifths: -printInterval.fifths, semitones: -printInterval.semitones };
    return printed.get(item.place)?.map(({ pitch }) => transposePitch(pitch, back));
  });
}

const chordOf = ({ item, state, setup }: TypedItem): Chord | undefined =>
  item.type === "quoted" ? quotedChord(item.text, state, setup) : isSound(item) ? item.chord : undefined;

/** One transposition of a text, or of a range of it. */
class Transposition {
  private readonly raw: readonly string[];
  private readonly typed: readonly TypedItem[];
  private readonly chosen: readonly boolean[];
  /** What each note is to be afterwards, moved or not. */
  private readonly targets: readonly (readonly Pitch[] | undefined)[];
  /** The notes that must have their octave and accidental written out. */
  private readonly inFull = new Set<number>();
  private readonly keyAndTabEdits: TextEdit[] = [];
  private readonly unmovedTabs: number[] = [];
  private keysMove = false;

  constructor(
    private readonly text: string,
    private readonly reading: Reading,
    private readonly move: IntervalFor,
    private readonly range: TextRange | undefined,
  ) {
    this.raw = splitLines(text);
    this.typed = typedMusic(reading);
    this.chosen = this.typed.map(({ item: { place } }) => this.covers(this.lineOf(place), place.from, place.to));
    this.targets = pitchesOf(reading, this.typed).map((pitches, index) => {
      const [first, typed] = [pitches?.[0], this.typed[index]];
      if (!first || !typed || !this.chosen[index]) return pitches;
      return pitches?.map((pitch) => transposePitch(pitch, move(first, typed.state.typedKey)));
    });
  }

  /** Moves keys and tabs as well as notes and chords. A selection is moved within its key. */
  moveAll(semitones: number): Transposed {
    if (!this.range) this.moveKeys();
    this.moveTabs(semitones);
    return this.moveNotes();
  }

  private moveKeys(): void {
    this.reading.lines.forEach(({ content }, index) => {
      const { heading, website, line } = content.scan;
      const whole = website && { options: website.options, place: line.place(0, line.text.length) };
      const items = flattenGroups((content.phrase ?? content.music?.notes)?.items ?? []).filter(
        (item) => item.type === "options",
      );
      for (const { options, place } of whole ? [whole] : heading?.list ? [heading.list] : items) {
        const { key } = options;
        if (!key || key === "auto") continue;
        const found = respellKey(this.textAt(index + 1, place), key, this.move(tonicOf(key), key));
        if (!found) continue;
        this.keysMove = true;
        const [from, to] = [place.from + found.from, place.from + found.to];
        this.keyAndTabEdits.push({ line: index + 1, from, to, text: found.text });
      }
    });
  }

  private moveTabs(semitones: number): void {
    this.reading.lines.forEach(({ kind, tab }, index) => {
      if (kind === "shape" || !tab?.first || tab.tab.drums) return;
      if (!tab.tab.names.some((_, row) => this.covers(index + 1 + row, 0, Infinity))) return;
      const edits = transposeTab(this.reading, this.raw, index + 1, semitones);
      if (edits) this.keyAndTabEdits.push(...edits);
      else this.unmovedTabs.push(index + 1);
    });
  }

  /** Octaves may depend on the notes before, and letters on the key, so the result is read again until it is right. */
  moveNotes(): Transposed {
    let edits = this.edits();
    for (let round = 1; round <= MAX_ROUNDS; round++) {
      const after = readScore(applyEdits(this.text, edits));
      const wrong = new Set(this.wrongNotes(after));
      if (wrong.size === 0) return { edits: [...this.naming(after), ...edits], unmovedTabs: this.unmovedTabs };
      const notes = this.targets.flatMap((target, index) => (target ? index : []));
      notes.forEach((index, at) => {
        if (wrong.has(index) && (round === MAX_ROUNDS || !wrong.has(notes[at - 1] ?? -1))) this.inFull.add(index);
      });
      edits = this.edits();
    }
    return { edits, unmovedTabs: this.unmovedTabs };
  }

  private wrongNotes(after: Reading): number[] {
    const typed = typedMusic(after);
    if (typed.length !== this.typed.length) return [];
    const sound = (pitches: readonly Pitch[] | undefined): string | undefined => pitches?.map(midiNumber).join();
    return pitchesOf(after, typed).flatMap((pitches, index) =>
      pitches && this.targets[index] && sound(pitches) !== sound(this.targets[index]) ? index : [],
    );
  }

  /** German names are known by their H. A song that has lost its last one has to say that it uses them. */
  private naming(after: Reading): TextEdit[] {
    const [was, is] = [this.reading, after].map(({ plannedStaves }) => plannedStaves[0]?.setup.style.naming);
    return was === "german" && is !== was ? [{ line: 1, from: 0, to: 0, text: "{ chord_names = german }\n" }] : [];
  }

  private lineOf(place: Place): number {
    return lineNumber(this.reading.score, place.line);
  }

  private textAt(line: number, { from, to }: Place): string {
    return this.raw[line - 1]?.slice(from, to) ?? "";
  }

  private covers(line: number, from: number, to: number): boolean {
    return !this.range || overlaps(this.range, { line, from, to });
  }

  private rewritten(typed: TypedItem, index: number, old: string, terse: boolean): string {
    const { typedKey, options } = typed.state;
    const [chord, target, inFull] = [chordOf(typed), this.targets[index], this.inFull.has(index)];
    if (!this.chosen[index] && !inFull) return old;
    const movedKey = transposeKey(typedKey, this.move(tonicOf(typedKey), typedKey));
    if (target) {
      const key = options.follow_key ? (this.keysMove ? movedKey : typedKey) : undefined;
      const octave = options.octave === "nearest" ? undefined : usualOctave(typed.state);
      return respellNotes(old, target, { key, octave, terse, inFull });
    }
    const root = chord?.tones[0];
    if (!chord || !root) return old;
    const moved = transposeChord(chord, this.move(root, typedKey), movedKey, typed.setup.suffixes);
    return renameChord(old, chord, moved.name);
  }

  private edits(): TextEdit[] {
    const byLine = new Map<number, TextEdit[]>();
    const add = (edit: TextEdit): void => void (byLine.get(edit.line)?.push(edit) ?? byLine.set(edit.line, [edit]));
    const terse = new Set(
      this.typed.flatMap(({ item }) =>
        item.type === "notes" && item.heads[0]?.octave === undefined ? item.place.line : [],
      ),
    );
    this.typed.forEach((typed, index) => {
      const { place } = typed.item;
      const line = this.lineOf(place);
      const old = this.textAt(line, place);
      const text = this.rewritten(typed, index, old, terse.has(place.line));
      // "F#E" is two chords, but "GF" is not.
      const touches = typed.item.type === "chord" && /[A-H]/.test(this.raw[line - 1]?.charAt(place.to) ?? "");
      if (text !== old) add({ line, from: place.from, to: place.to, text: touches ? `${text} ` : text });
    });
    this.keyAndTabEdits.forEach(add);
    return keepChordsInPlace(this.reading, this.raw, byLine);
  }
}

/** Moves the music of a range, or of the whole text and its keys, by some semitones. `reading` is of `text`. */
export const transposeText = (text: string, reading: Reading, semitones: number, range?: TextRange): Transposed =>
  new Transposition(text, reading, (_, key) => intervalFrom(key, semitones), range).moveAll(semitones);

/** The key that a text is typed in: the first staff's, before any `transpose` or capo. */
export const typedKeyOf = (reading: Reading): Key | undefined => typedMusic(reading)[0]?.state.typedKey;

/** Moves the music to another tonic, by the shorter way. */
export function transposeToKey(text: string, reading: Reading, tonic: Spelling, range?: TextRange): Transposed {
  const from = typedKeyOf(reading);
  if (!from) return { edits: [], unmovedTabs: [] };
  const semitones = modulo(pitchClass(tonic) - pitchClass(tonicOf(from)) + 5, 12) - 5;
  const fifths = fifthsOf(tonic) - fifthsOf(tonicOf(from));
  const move: IntervalFor = (_, key) =>
    Math.abs(key.fifths + fifths) <= 7 ? { fifths, semitones } : intervalFrom(key, semitones);
  return new Transposition(text, reading, move, range).moveAll(semitones);
}

/** Moves each note and chord of a range by a semitone, and spells it for the key that it stays in. */
export function moveBySemitone(text: string, reading: Reading, semitones: 1 | -1, range: TextRange): Transposed {
  const move: IntervalFor = (from, key) => ({
    fifths: fifthsOf(spellInKey(pitchClass(from) + 12 + semitones, key)) - fifthsOf(from),
    semitones,
  });
  return new Transposition(text, reading, move, range).moveNotes();
}
