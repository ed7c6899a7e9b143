// Figured bass and Roman analysis. They are typed as words that start with `_`: "_6/4", "_#", "_V7/V", "_g: i6".
import {
  accidentalText,
  alterOf,
  fifthsOf,
  fromFifths,
  parseSpelling,
  spellingName,
  type Spelling,
} from "./pitch/pitch.ts";

export interface Figures {
  /** A Roman numeral with any key before it, such as `g: vii°`. Empty in figured bass. */
  readonly numeral: string;
  /** From the top down, such as `#6`, `4+`, `(b)` and `-`. */
  readonly figures: readonly string[];
  /** What a secondary chord leads to, such as `/V`. */
  readonly target: string;
}

const FIGURE = String.raw`\(?(?:[#bn]{0,2}\d{1,3}(?:[#bn]{1,2}|\+)?|[#bn]{1,2}|-)\)?`;
const NUMERAL = "[#b]?(?:[Vv][Ii]{0,2}|[Ii][Vv]|[Ii]{1,3}|N|It|Fr|Ger|Cad)[°oø+]?";
const FIGURES = new RegExp(`^_((?:[A-Ga-g][#b]?: ?)?${NUMERAL})? ?(${FIGURE}(?:[ /]${FIGURE}){0,5})?(/${NUMERAL})?$`);
/** Under a numeral, these digits are two figures. */
const INVERSION = /^(?:6[345]|4[23]|53)$/;

const plainSigns = (text: string): string => text.replaceAll("♯", "#").replaceAll("♭", "b").replaceAll("♮", "n");

/** What the words of a remark stand for, if they are figures. */
export function readFigures(text: string): Figures | undefined {
  // A blank figure only takes its share of a note.
  if (text === "_") return { numeral: "", figures: [""], target: "" };
  const [, numeral = "", typed = "", target = ""] = FIGURES.exec(plainSigns(text)) ?? [];
  if (!numeral && (!typed || target)) return undefined;
  const figures = numeral && INVERSION.test(typed) ? [...typed] : typed.split(/[ /]/).filter(Boolean);
  return { numeral, figures, target };
}

function movedKey(name: string, fifths: number): string {
  const [letter, tonic] = [name.charAt(0), parseSpelling(name.charAt(0).toUpperCase() + name.slice(1))];
  const moved = tonic ? spellingName(fromFifths(fifthsOf(tonic) + fifths)) : name;
  return letter === letter.toLowerCase() ? moved.toLowerCase() : moved;
}

/**
 * The words of a remark whose music moves by some fifths. The accidentals of bass figures are those of the notes that
 * they stand for over `bass`, which has not moved yet. Roman numerals count from their key, so only that changes.
 */
export function movedFigures(text: string, bass: Spelling | undefined, fifths: number): string {
  const read = fifths === 0 ? undefined : readFigures(text);
  if (read?.numeral) return text.replace(/(?<=^_)[A-Ga-g][#b♯♭]?(?=:)/, (key) => movedKey(plainSigns(key), fifths));
  if (!read || !bass) return text;
  return plainSigns(text).replace(/([#bn]*)(\d*)([#bn]*)/g, (figure, before: string, number: string, after: string) => {
    if (!before && !after) return figure;
    // An accidental alone is for the third.
    const note = { step: (bass.step + Number(number || 3) + 6) % 7, alter: alterOf(before || after) };
    const { alter } = fromFifths(fifthsOf(note) + fifths);
    const sign = accidentalText(Math.max(-2, Math.min(2, alter))) || "n";
    return before ? sign + number + after : number + sign;
  });
}
