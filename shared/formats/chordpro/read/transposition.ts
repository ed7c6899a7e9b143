// What the `{transpose}` directives of a song come to at each point.
import { readChord, readUnknownChord, transposeChord } from "../../../music/chords/chord-name.ts";
import { NOTE_NAMINGS, type Chord, type NoteNaming } from "../../../music/chords/chord.ts";
import { C_MAJOR, keyName, keyOf, parseKey, tonicOf, intervalFrom, transposeKey } from "../../../music/pitch/key.ts";
import { fifthsOf, fromFifths, modulo } from "../../../music/pitch/pitch.ts";

/** Where the twelve names start on the line of fifths: at F for sharps, and at G flat for flats. */
const FLATTEST = new Map([
  ["s", -1],
  ["f", -6],
]);

const chordIn = (name: string, naming: NoteNaming): Chord | undefined =>
  readChord(name, { naming, plusIsMajor: false });

/** The naming in which most of a song's chords can be read. */
function namingOf(lines: readonly string[]): NoteNaming {
  const names = [...new Set(lines.flatMap((line) => line.match(/(?<=\[)\p{Lu}[^[\]]{0,20}(?=\])/gu) ?? []))];
  const counts = NOTE_NAMINGS.map((naming) => names.filter((name) => chordIn(name, naming)).length);
  return NOTE_NAMINGS[counts.indexOf(Math.max(...counts))] ?? "english";
}

/**
 * The option `transpose` spells chords to suit the new key. So where a directive asks for sharps or flats, as `1s` and
 * `1f` do, the chords are written at their new pitch instead.
 */
export class Transposition {
  private readonly steps: { semitones: number; flattest: number | undefined }[] = [];
  private naming: NoteNaming | undefined;

  /** Without `canRewrite`, the option does all the moving. */
  constructor(
    private readonly lines: readonly string[],
    private readonly canRewrite: boolean,
  ) {}

  /** Each adds to the one before, and one with no number takes the last back. False if the value is neither. */
  change(value: string): boolean {
    const [typed, count, sign = ""] = /^(?:([-+]?\d+) ?([sfk]?))?$/.exec(value.toLowerCase()) ?? [];
    const semitones = this.semitones + Number(count ?? 0);
    if (typed === undefined || Math.abs(semitones) > 48) return false;
    if (count) this.steps.push({ semitones, flattest: this.canRewrite ? FLATTEST.get(sign) : undefined });
    else this.steps.pop();
    return true;
  }

  /** The value of the option `transpose`. */
  get option(): string {
    return `${this.flattest === undefined ? this.semitones : 0}`;
  }

  /** Equal for two points at which chords print alike. */
  get id(): string {
    return `${this.semitones} ${this.flattest}`;
  }

  /** The chords in a text as they are to be written. */
  chords(text: string): string {
    const { flattest, semitones } = this;
    if (flattest === undefined) return text;
    const naming = (this.naming ??= namingOf(this.lines));
    const moved = (name: string): string | undefined => {
      const chord = chordIn(name, naming) ?? readUnknownChord(name, naming);
      const root = chord?.tones[0];
      if (!chord || !root) return undefined;
      const fifths = this.moved(fifthsOf(root), flattest) - fifthsOf(root);
      return transposeChord(chord, { fifths, semitones }, C_MAJOR).name;
    };
    // A name may have brackets or dashes of its own, or stand among them.
    return text.replace(/\p{Lu}\S*/gu, (run) => moved(run) ?? run.replace(/[^()*|-]+/g, (name) => moved(name) ?? name));
  }

  /** A key as it is to be written. */
  writtenKey(typed: string): string {
    return this.flattest === undefined ? typed : this.printedKey(typed);
  }

  printedKey(typed: string): string {
    const [key, flattest] = [parseKey(typed), this.flattest];
    if (!key) return typed;
    if (flattest === undefined) return keyName(transposeKey(key, intervalFrom(key, this.semitones)));
    return keyName(keyOf(fromFifths(this.moved(fifthsOf(tonicOf(key)), flattest)), key.mode));
  }

  get semitones(): number {
    return this.steps.at(-1)?.semitones ?? 0;
  }

  private get flattest(): number | undefined {
    return this.steps.at(-1)?.flattest;
  }

  private moved(fifths: number, flattest: number): number {
    return flattest + modulo(fifths + 7 * this.semitones - flattest, 12);
  }
}
