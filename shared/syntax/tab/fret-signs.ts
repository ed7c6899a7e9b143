// Reads the frets of one string, with the signs round each.
import { bendMarks } from "../../music/instruments/techniques.ts";
import type { Mark } from "../../music/marks.ts";

interface TypedFret {
  /** Where its digits stand. */
  readonly index: number;
  readonly width: number;
  readonly fret: number;
  readonly dead: boolean;
  readonly marks: Mark[];
}

/** The fret after a bend or a release is the pitch reached, and is not struck. */
const FRET = new RegExp(
  [
    /(?<reached>[hp/\\stT])?(?<opens>[(<])?(?<fret>[12]\d|\d|[xX](?!\d))(?<closes>[)>])?/,
    /(?:(?<bend>p?b|\^+(?![hp]))(?:\(?(?<goal>1\/2(?!\d)|1?½|\d{1,2})\)?)?)?/,
    /(?:(?<release>r)(?:\(?(?<rest>\d{1,2})\)?)?)?(?<tap>[tT](?![\d(<]))?(?<vibrato>[~v])?/,
  ]
    .map(({ source }) => source)
    .join(""),
  "g",
);
/** The signs in front of a fret that say how it is reached. */
const REACHED: Readonly<Record<string, Mark>> = {
  h: "hammer",
  p: "pull",
  "/": "slide",
  "\\": "slide",
  s: "slide",
  t: "tap",
};
const BRACKETS: Readonly<Record<string, Mark>> = { "()": "ghost", "<>": "harmonic" };
const FRACTIONS: Readonly<Record<string, number>> = { "1/2": 1, "½": 1, "1½": 3 };

/** The semitones from one fret up to another, if a string can be bent that far. */
const bendWidth = (from: number, to: number): number | undefined =>
  to > from && to - from <= 5 ? to - from : undefined;

export function readFrets(text: string): TypedFret[] {
  return [...text.matchAll(FRET)].map((match) => {
    const {
      reached = "",
      opens = "",
      fret: typed = "",
      closes = "",
      goal = "",
      bend,
      release,
      rest,
      tap,
      vibrato,
    } = match.groups ?? {};
    const dead = /x/i.test(typed);
    const struck = dead ? 0 : Number(typed);
    // In `9r7` the finger is on fret 7, and the string starts as high as fret 9.
    const fall = bend ? undefined : bendWidth(Number(rest), struck);
    const semitones = fall ?? FRACTIONS[goal] ?? bendWidth(struck, Number(goal)) ?? 2;
    const rise = fall || bend === "pb" ? "before" : bend ? "struck" : "held";
    const signs = [
      REACHED[reached.toLowerCase()] ?? (tap && "tap"),
      !fall && BRACKETS[opens + closes],
      ...bendMarks({ semitones, rise, released: release !== undefined }),
      vibrato && "vibrato",
    ];
    const marks = signs.filter((mark): mark is Mark => Boolean(mark));
    return {
      index: match.index + match[0].indexOf(typed),
      width: typed.length,
      fret: struck - (fall ?? 0),
      dead,
      marks,
    };
  });
}
