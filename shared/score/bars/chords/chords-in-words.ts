// Finds the chords that words speak of, as in `(Gm7)` or `End on G`. They are not played, but must follow a transposing.
import type { Chord } from "../../../music/chords/chord.ts";
import type { ChordStyle } from "../../../music/chords/chord-name.ts";
import { chordNamed } from "../../../syntax/index.ts";

export interface ChordInWords {
  readonly from: number;
  readonly to: number;
  readonly chord: Chord;
  /** The words round it say that it is a chord or a key of the song. Otherwise it only looks like one. */
  readonly isCertain: boolean;
}

const LONGEST_WORDS = 300;
/** A name, with any alterations in brackets, or a bass note alone. */
const NAME = /(?<![\p{L}\d#/'’.])(?:\p{Lu}|\/(?=\p{Lu}))(?:[\p{L}\d#♯♭+°/]|\([#b♯♭]?\d+\))*(?!['’]\p{L}|\.\p{L})/gu;
/** Words that lead to a chord: `end on`, `finish with a strum of`, `key of`, `(or`, `(hold`. */
const LEAD =
  /(?:\b(?:(?:end|start|finish)(?:s|es|ing)?|begins?) (?:on|with|in) (?:[a-z]+ ){0,3}|\bkey of |(?:^|\()(?:or|hold|strum|play) )["“(]?$/i;
/** A tuning and a chord's shape are the same in any key. */
const ABOUT_STRINGS = /\btun(?:e|ed|ing)\b(?!.*\bkey of)|(?:[x\d][ -]?){6}|(?:\b[A-H][#b]?(?:[ ,-]+|\)|$)){6}/i;
/** Names that are words too. */
const WORD = /^(?:A|Am|As|Em|Es|Ab|Do|Re|Mi|La|Si|Sol)$/i;
/** Not a letter that may name a riff or a part, as `B` and `C2` do. */
const UNMISTAKABLE = /^[A-H](?:[#b]|m|sus|add|dim|aug|7|\/[A-H])/;

/** The chords that are named in some words, from the left. */
export function chordsInWords(words: string, style: ChordStyle): ChordInWords[] {
  if (words.length > LONGEST_WORDS || ABOUT_STRINGS.test(words)) return [];
  const names = [...words.matchAll(NAME)].flatMap(({ 0: typed, index }) => {
    const name = typed.replace(/^\//, "").replaceAll("♯", "#").replaceAll("♭", "b");
    const chord = chordNamed(name, style);
    const to = index + typed.length;
    return chord?.tones.length ? { from: to - name.length, to, chord } : [];
  });
  const rest = names.reduceRight((left, { from, to }) => left.slice(0, from) + left.slice(to), words);
  const isOnlyChords = /^[\s,|/()?–-]*$/.test(rest);
  const found: ChordInWords[] = [];
  for (const name of names) {
    const last = found.at(-1);
    const goesOn = last?.isCertain && /^(?:[ ,–-]|\b(?:or|and|then)\b)+$/.test(words.slice(last.to, name.from));
    const isWord = WORD.test(name.chord.name);
    const startsPhrase = isWord && /^ (?!(?:chord|major|minor|or|and|then)\b)\p{L}{2}/iu.test(words.slice(name.to));
    const isCertain = !startsPhrase && (goesOn === true || LEAD.test(words.slice(0, name.from)));
    if (isCertain || isOnlyChords || (!isWord && UNMISTAKABLE.test(name.chord.name)))
      found.push({ ...name, isCertain });
  }
  return found;
}

/** The words with other names for some of their chords. */
export const renameChordsIn = (words: string, chords: readonly ChordInWords[], move: (chord: Chord) => Chord): string =>
  chords.reduceRight((text, { from, to, chord }) => {
    const { name } = move(chord);
    return name === chord.name ? text : text.slice(0, from) + name + text.slice(to);
  }, words);
