// The names under which a song's chords are written: those that `{define}` gives, and Nifty's for ChordPro's own.
import { NUMERALS } from "../../../music/chords/show-chord.ts";
import { tonicOf, type Key } from "../../../music/pitch/key.ts";
import { alterOf, fifthsOf, fromFifths, spellingName } from "../../../music/pitch/pitch.ts";
import { isChords } from "../brackets.ts";
import { readDefine, type Definition } from "../define.ts";
import { withoutMarkup } from "../markup.ts";

/** Where the degrees of a major scale are on the line of fifths, from its tonic. */
const DEGREE_FIFTHS = [0, 2, 4, -1, 1, 3, 5];
const DEGREE = /(^|\/)([b#]?)([1-7]|VII?|I[VI]?I?|V|vii?|i[vi]?i?|v)/g;

/** `Bes` and `Fis`, which ChordPro takes beside an English `B`. */
const withoutSuffixes = (name: string): string =>
  name.replace(
    /(?<=^|\/)(?:([A-G])is|([BCDFG])es|([AE])s(?!us))/g,
    (_, sharp?: string, ...flat: (string | undefined)[]) => (sharp ? `${sharp}#` : `${flat[0] ?? flat[1]}b`),
  );

/** `Ch7` is half diminished, and `C0` diminished. */
const withUsualQuality = (name: string): string =>
  name.replace(/(?<=^[A-H][#b]?)(?:h7?|0(?=7?(?:\/|$)))/, (sign) => (sign === "0" ? "dim" : "m7b5"));

/** `6m`, `vi` or `5/7` as a chord of a key, if it is one. */
function inLetters(name: string, key: Key): string | undefined {
  const letters = name.replace(DEGREE, (_, slash: string, sign: string, degree: string, at: number) => {
    const step = /\d/.test(degree) ? Number(degree) - 1 : NUMERALS.indexOf(degree.toUpperCase());
    const root = fromFifths(fifthsOf(tonicOf(key)) + (DEGREE_FIFTHS[step] ?? 0) + 7 * alterOf(sign));
    const isMinor = at === 0 && /[iv]/.test(degree) && !/^[b#]?[iv]+(?:m(?!aj)|dim|[o°ø])/.test(name);
    return slash + spellingName(root) + (isMinor ? "m" : "");
  });
  return name.search(DEGREE) === 0 && isChords(letters) ? letters : undefined;
}

/** Brackets with numbers are chords only in a song with no others, and where they do not count verses or footnotes. */
function numberingOf(names: readonly string[], key: Key): "numbers" | "roman" | undefined {
  if (names.length < 3 || !names.every((name) => inLetters(name, key))) return undefined;
  if (names.every((name, at) => [`${at + 1}`, NUMERALS[at]].includes(name))) return undefined;
  return /^[b#]?\d/.test(names[0] ?? "") ? "numbers" : "roman";
}

export class ChordNames {
  /** The value of `show_chords` that prints a song as it was typed, if its chords are counted from the key. */
  readonly numbering: "numbers" | "roman" | undefined;
  private readonly isGerman: boolean;
  private readonly definitions = new Map<string, Definition>();

  constructor(
    lines: readonly string[],
    private readonly currentKey: () => Key,
  ) {
    const names = lines
      .flatMap((line) =>
        /^\s*[#{]/.test(line) ? [] : (withoutMarkup(line).match(/(?<=\[)[^[\]*^ ]{1,20}(?=\])/g) ?? []),
      )
      .filter((name) => !/^N\.?C\.?$|^\p{Lu}\p{Ll}{4}/u.test(name));
    this.isGerman = names.some((name) => /(?:^|\/)H/.test(name) && isChords(name));
    this.numbering = numberingOf(names, currentKey());
  }

  /** Reads the value of a `{define}`. */
  define(value: string): Definition {
    const definition = readDefine(value, this.definitions);
    if (definition.frets || definition.display) this.definitions.set(definition.name, definition);
    return definition;
  }

  written(typed: string): string {
    const name = this.definitions.get(typed)?.display ?? typed;
    if (this.numbering) return inLetters(name, this.currentKey()) ?? name;
    const usual = withUsualQuality(this.isGerman ? name : withoutSuffixes(name));
    return usual !== name && isChords(usual) ? usual : name;
  }
}
