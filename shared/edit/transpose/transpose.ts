// Transposes by rewriting the text. A spelling depends only on where the music arrives, and not on the steps to there.
import { moveChordInto } from "../../music/chords/chord-name.ts";
import {
  intervalFrom,
  keyName,
  keyOf,
  semitonesBetween,
  spellWithoutSignature,
  transposeKey,
  type Key,
} from "../../music/pitch/key.ts";
import { transposePitch, type Interval, type Spelling } from "../../music/pitch/pitch.ts";
import { chordStyleOf, type Reading } from "../../score/index.ts";
import { overlaps, splitLines, type TextEdit, type TextRange } from "../edits.ts";
import { guessKey } from "./guess-key.ts";
import { respellKey } from "./respell.ts";
import { isChosen, Rewrite, type Move } from "./rewrite.ts";
import { tabsIn, transposeTab } from "./transpose-tab.ts";
import { moveWords } from "./transpose-words.ts";
import { keyTypedFor, typedKeys, type TypedKey } from "./typed-keys.ts";
import { typedPitches, type TypedPitches } from "./typed-pitches.ts";

export interface Transposed {
  readonly edits: readonly TextEdit[];
  /** The first line of each tab whose frets could not be moved, and that is left as it was. */
  readonly unmovedTabs: readonly number[];
  /** The lines of words that seem to name chords, and that are left as they were. */
  readonly unmovedWords: readonly number[];
}

/** The music of a text, or of a range of it, and the keys that it is in. */
class ChosenMusic {
  readonly typed: readonly TypedPitches[];
  readonly chosen: readonly TypedPitches[];
  /** A selection leaves the song's keys, and has one of its own. */
  readonly keys: readonly TypedKey[];
  private readonly guess: Key | undefined;

  constructor(
    readonly reading: Reading,
    readonly range: TextRange | undefined,
  ) {
    this.typed = typedPitches(reading);
    this.chosen = this.typed.filter((one) => isChosen(one, range));
    this.keys = range ? [] : typedKeys(reading);
    this.guess = guessKey(this.chosen.filter((one) => !this.namedKey(one)));
  }

  get first(): TypedPitches | undefined {
    return this.chosen.find(({ pitches, chord }) => pitches ?? chord);
  }

  /** The key that it opens in. A tab has no typed pitches, and goes by the score. */
  get key(): Key | undefined {
    const { first } = this;
    if (first) return this.keyOf(first);
    const { key } = this.reading.score.options;
    return key !== "auto" && tabsIn(this.reading, this.range).length > 0 ? key : undefined;
  }

  namedKey(typed: TypedPitches): Key | undefined {
    return this.range ? undefined : keyTypedFor(typed, this.keys);
  }

  keyOf(typed: TypedPitches): Key {
    return this.namedKey(typed) ?? this.guess ?? typed.state.typedKey;
  }
}

function moveOf(music: ChosenMusic, intervalOf: (key: Key) => Interval): Move {
  const arrival = (typed: TypedPitches): { by: Interval; key: Key } => {
    const by = intervalOf(music.keyOf(typed));
    return { by, key: transposeKey(music.keyOf(typed), by) };
  };
  return {
    key: (typed) => (music.namedKey(typed) ? arrival(typed).key : typed.state.typedKey),
    pitches(pitches, typed) {
      const { by, key } = arrival(typed);
      const moved = pitches.map((pitch) => transposePitch(pitch, by));
      return by.fifths === 0 || music.namedKey(typed) ? moved : spellWithoutSignature(moved, key);
    },
    chord(chord, typed) {
      const { by, key } = arrival(typed);
      return by.fifths === 0 ? chord : moveChordInto(chord, by.semitones, key, typed.setup.suffixes);
    },
  };
}

/** The keys that a piece takes from its book's head, moved. Other pieces share the head, so this one must name its own. */
function keysOfHead(
  { reading, range, keys, typed }: ChosenMusic,
  intervalOf: (key: Key) => Interval,
): [TypedKey["option"], Key][] {
  const [first] = typed;
  if (range || !first) return [];
  const given = { key: reading.defaults?.key, transpose: reading.defaults?.transposeTo };
  return (["key", "transpose"] as const).flatMap((option): [TypedKey["option"], Key][] => {
    const key = given[option];
    const hasOwn = keys.some((one) => one.option === option && one.line <= first.line);
    return !key || key === "auto" || hasOwn ? [] : [[option, transposeKey(key, intervalOf(key))]];
  });
}

/** Moves keys, tabs and the chords in words, as well as notes and chords. */
function transpose(
  text: string,
  music: ChosenMusic,
  semitones: number,
  intervalOf: (key: Key) => Interval,
): Transposed {
  const { reading, range, typed, chosen, keys } = music;
  const raw = splitLines(text);
  const move = moveOf(music, intervalOf);
  const keyEdits = keys.flatMap((one) => respellKey(raw[one.line - 1] ?? "", one, intervalOf(one.key)) ?? []);
  const tabs = tabsIn(reading, range).map((line) => ({ line, edits: transposeTab(reading, raw, line, semitones) }));
  // Words go by the music above them.
  const lastOnLine = new Map(chosen.map((one) => [one.line, one]));
  let [above] = chosen;
  const words = raw.flatMap((text, index) => {
    const line = index + 1;
    const near = (above = lastOnLine.get(line) ?? above);
    if (!near || semitones % 12 === 0 || (range && !overlaps(range, { line, from: 0, to: text.length }))) return [];
    const style = chordStyleOf(near.state, near.setup);
    return { line, ...moveWords(reading, { line, text }, style, (chord) => move.chord(chord, near)) };
  });
  const others = [...keyEdits, ...[...tabs, ...words].flatMap(({ edits }) => edits ?? [])];
  const own = keysOfHead(music, intervalOf);
  const keyLine = {
    line: 1,
    from: 0,
    to: 0,
    text: `{ ${own.map(([name, key]) => `${name} = ${keyName(key)}`).join(", ")} }\n`,
  };
  const key = new Map(own).get("key");
  const inNewKey = key ? { ...reading, defaults: { ...reading.defaults, key } } : reading;
  return {
    edits: [...(own.length > 0 ? [keyLine] : []), ...new Rewrite(text, inNewKey, typed, move, range).editsWith(others)],
    unmovedTabs: tabs.flatMap(({ line, edits }) => (edits ? [] : line)),
    unmovedWords: words.flatMap(({ line, isLeft }) => (isLeft ? line : [])),
  };
}

/** Moves the music of a range, or of the whole text and its keys, by some semitones. `reading` is of `text`. */
export const transposeText = (text: string, reading: Reading, semitones: number, range?: TextRange): Transposed =>
  transpose(text, new ChosenMusic(reading, range), semitones, (key) => intervalFrom(key, semitones));

interface OpeningKey {
  /** As typed. Where none is named, it is guessed. */
  readonly key: Key;
  readonly capo: number;
  readonly transpose: number;
}

/** The key that a text or a range opens in, and the semitones that put its sound above that. */
export function openingKeyOf(reading: Reading, range?: TextRange): OpeningKey | undefined {
  const { key, first } = new ChosenMusic(reading, range);
  // A tab goes by the score's key, which has `transpose` in it already.
  if (!first) return key && { key, capo: reading.score.options.capo, transpose: 0 };
  const { capo, transpose } = { ...first.setup.options, ...first.state.changed };
  return key && { key, capo, transpose };
}

/** Moves the music to another tonic, by the shorter way. */
export function transposeToKey(text: string, reading: Reading, tonic: Spelling, range?: TextRange): Transposed {
  const music = new ChosenMusic(reading, range);
  const from = music.key;
  if (!from) return { edits: [], unmovedTabs: [], unmovedWords: [] };
  const to = keyOf(tonic, from.mode);
  const [semitones, fifths] = [semitonesBetween(from, to), to.fifths - from.fifths];
  return transpose(text, music, semitones, (key) =>
    Math.abs(key.fifths + fifths) <= 7 ? { fifths, semitones } : intervalFrom(key, semitones),
  );
}
