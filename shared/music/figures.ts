// Figured bass and Roman analysis. They are typed as words that start with `_`: "_6/4", "_#", "_V7/V", "_g: i6".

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

/** What the words of a remark stand for, if they are figures. */
export function readFigures(text: string): Figures | undefined {
  // A blank figure only takes its share of a note.
  if (text === "_") return { numeral: "", figures: [""], target: "" };
  const [, numeral = "", typed = "", target = ""] =
    FIGURES.exec(text.replaceAll("♯", "#").replaceAll("♭", "b").replaceAll("♮", "n")) ?? [];
  if (!numeral && (!typed || target)) return undefined;
  const figures = numeral && INVERSION.test(typed) ? [...typed] : typed.split(/[ /]/).filter(Boolean);
  return { numeral, figures, target };
}
