// Reads what follows the root of a chord name (`m7b5`, `sus4`) as the tones that it stands for.
/** The tones of a chord above its root, as steps round the circle of fifths, from the root upwards. */
export type ChordQuality = readonly number[];

/** Fifths from the root to each major or perfect degree. A sharp adds seven. */
const DEGREES: Readonly<Record<number, number>> = { 1: 0, 2: 2, 3: 4, 4: -1, 5: 1, 6: 3, 7: 5, 9: 2, 11: -1, 13: 3 };

export const MAJOR_TRIAD: ChordQuality = [0, 4, 1];
export const MINOR_TRIAD: ChordQuality = [0, -3, 1];

const MINOR = /^(?:[Mm]inor|[Mm]in|MIN|-?[Mm]oll|mi(?!n)|m(?!aj|a\d)|[-–−](?!5))/;
const DIMINISHED = /^(?:dim|Dim|DIM|[°º˚]|o(?=7|$))/;
const WORD =
  /(?<major>major|[Mm]aj|MAJ|(?:[Mm]a|MA)(?=\d)|M|j(?=7)|[Δ∆△]|\^(?=\d))|(?<sus>[Ss]us|SUS|s(?=[24]))(?<held>24|[249])?|(?<add>[Aa]dd?|ADD)|(?:no|omit) ?(?<omit>[35])(?:rd|th)?|(?<alt>alt)|(?<aug>aug|Aug|AUG|\+(?![59]|1[13]))|(?<before>[#b+-])?(?<degree>1[13]|[2-79])(?<after>M(?!aj)|[Mm]aj(?!\d)|[#b+-](?!\d))?|(?<gap>[(),/ ])/y;

/** A power chord with notes added, as in `D5(9)`. In `C5+` and `C5-` the fifth is altered instead. */
const POWER = /^5[(/, ]*(?:[Aa]dd|ADD|[Mm]aj|M|[24679]|1[13])|^5[(/][#b](?:9|1[13])/;

/** A quick test, which spares the ends of most words a reading. */
const MAY_START = new RegExp(`^(?:$|[øØ]|${WORD.source})|${MINOR.source}|${DIMINISHED.source}`);

/** The degrees of a chord, built up as its quality is read. */
class ChordTones {
  /** Each degree with its alterations: a dominant may hold both a flat and a sharp ninth. */
  readonly degrees = new Map<number, number[]>([1, 3, 5].map((degree) => [degree, [0]]));
  /** The degrees that were typed. */
  readonly named = new Set<number>();
  minor = false;
  seventh = -1;

  set(degree: number, alter = 0): void {
    const others = degree === 9 && alter !== 0 ? (this.degrees.get(9) ?? []).filter((one) => one !== 0) : [];
    this.degrees.set(degree, [...others, alter]);
  }

  suspend(...degrees: number[]): void {
    this.degrees.delete(3);
    for (const degree of degrees) this.set(degree);
  }

  /** A 9, 11 or 13 that names the chord brings the degrees under it. */
  extendTo(degree: number): void {
    this.set(7, this.seventh);
    if (degree > 7) this.set(9);
    if (degree > 9) this.set(degree);
    // The major third would clash with the eleventh.
    if (degree === 11 && !this.minor) this.degrees.delete(3);
  }

  tones(): ChordQuality {
    const sorted = [...this.degrees].sort(([a], [b]) => a - b);
    const all = sorted.flatMap(([degree, alters]) => alters.map((alter) => (DEGREES[degree] ?? 0) + 7 * alter));
    return [...new Set(all)];
  }
}

/** Reads the triad at the start of a quality, and returns what is left. */
function readTriad(text: string, chord: ChordTones): string {
  const half = /^[øØ]/.test(text);
  const diminished = DIMINISHED.exec(text)?.[0];
  const word = diminished ?? (half ? "ø" : MINOR.exec(text)?.[0]);
  if (word === undefined) return text;
  chord.minor = true;
  chord.set(3, -1);
  if (half || diminished) chord.set(5, -1);
  if (half) chord.set(7, -1);
  if (diminished) chord.seventh = -2;
  return text.slice(word.length);
}

interface Degree {
  readonly number: number;
  readonly sign: string;
  /** It names the chord, as in `C9`, and is not added to it, as in `C6/9`. */
  readonly leading: boolean;
  readonly added: boolean;
}

function addDegree(chord: ChordTones, { number, sign, leading, added }: Degree, plusIsMajor: boolean): boolean {
  const alter = sign === "#" || sign === "+" ? 1 : sign === "b" || sign === "-" ? -1 : 0;
  if (/^m/i.test(sign) || (number === 7 && alter > 0 && (plusIsMajor || sign === "#"))) {
    if (number < 7) return false;
    chord.seventh = 0;
    chord.extendTo(number);
  } else if (number === 7) {
    if (!leading && chord.named.has(7)) return false;
    chord.set(7, chord.seventh);
    if (alter > 0) chord.set(5, 1);
  } else if (number === 3) {
    if (!added) return false;
    chord.set(3, alter);
  } else if (number === 4 && alter === 0 && !added && !chord.minor) chord.suspend(4);
  else if (number === 2 || number === 4) chord.set(number + 7, alter);
  // "6+" is the major sixth, and "6+9" a sixth and a ninth.
  else if (sign === "+" && (number === 6 || (number === 9 && chord.degrees.has(6)))) chord.set(number);
  else {
    if (number >= 9 && leading) chord.extendTo(number);
    chord.set(number, alter);
  }
  return true;
}

/** The plus of `m(+maj7)` and `(+add9)` only joins. Straight after the root or a number, it raises the fifth. */
const JOINING_PLUS = /(?<=[(,m])\+(?=maj|add|M7)/i;

/** Leaves out what adds nothing (`6th`, `dom7`, `-dur`), and puts a word before its number (`9add`, `7dim`). */
const inUsualWords = (text: string): string =>
  text
    .replace(JOINING_PLUS, "")
    .replace(/(?<=\d)(?:th|nd)|^dom(?=\d)|^-?[Dd]ur$/g, "")
    .replace(/\/?(\d+)(add|dim)$/, "$2$1");

/** Reads what follows a chord's root. `plusIsMajor` takes `7+` for a major seventh, and not a sharp fifth. */
export function readChordQuality(typed: string, plusIsMajor = false): ChordQuality | undefined {
  const text = inUsualWords(typed);
  if (text === "5") return [0, 1];
  if (!MAY_START.test(text.trimStart())) return undefined;
  if (!/^[^()]*(?:\([^()]+\)[^()]*)*$/.test(text) || /^[,/]|[,/ ]$|[,/]{2}/.test(text)) return undefined;
  const chord = new ChordTones();
  if (POWER.test(text)) chord.degrees.delete(3);
  const rest = readTriad(text.trimStart(), chord);
  let [leading, added] = [true, false];
  for (WORD.lastIndex = 0; WORD.lastIndex < rest.length;) {
    const word = WORD.exec(rest)?.groups;
    if (!word) return undefined;
    if (word.major) {
      chord.seventh = 0;
      if (/[Δ∆△]/.test(word.major) || chord.minor) chord.set(7, 0);
      leading = true;
    } else if (word.sus) chord.suspend(...(word.held === "24" ? [2, 4] : /[29]/.test(word.held ?? "") ? [2] : [4]));
    else if (word.add) [added, leading] = [true, false];
    else if (word.omit) chord.degrees.delete(Number(word.omit));
    else if (word.alt) {
      chord.set(7, -1);
      chord.set(5, 1);
      chord.set(9, 1);
    } else if (word.aug) {
      if (chord.minor && /^\(?\+7/.test(rest)) chord.seventh = 0;
      else chord.set(5, 1);
    } else if (word.degree) {
      const degree = { number: Number(word.degree), sign: word.before ?? word.after ?? "", leading, added };
      if ((word.before && word.after) || !addDegree(chord, degree, plusIsMajor)) return undefined;
      chord.named.add(degree.number);
      [leading, added] = [false, false];
    } else if (word.gap !== " ") leading = false;
  }
  return added ? undefined : chord.tones();
}

/** Whether a quality holds the `7+` that sheets use in two senses. */
export const hasSevenPlus = (quality: string): boolean => /7\+(?!\d)/.test(quality);
