// Figured bass and Roman analysis, to and from the words that stand for them in a score.
import { NUMERALS } from "../../music/chords/show-chord.ts";
import { readFigures } from "../../music/figures.ts";
import { child, children, numberOf, textOf, type Element } from "./read/xml.ts";
import { leaf, tag } from "./write/xml.ts";

const SIGNS = new Map([
  ["#", "sharp"],
  ["b", "flat"],
  ["n", "natural"],
  ["##", "double-sharp"],
  ["bb", "flat-flat"],
  ["+", "plus"],
]);
const TYPED_SIGNS = new Map([...[...SIGNS].map(([sign, name]) => [name, sign] as const), ["sharp-sharp", "##"]]);

function typedFigure(figure: Element): string {
  const [prefix, number, suffix] = [
    textOf(figure, "prefix"),
    textOf(figure, "figure-number"),
    textOf(figure, "suffix"),
  ];
  const before = prefix === "plus" ? "#" : (TYPED_SIGNS.get(prefix) ?? "");
  // A stroke through a figure raises it, as a plus does.
  const after = TYPED_SIGNS.get(suffix) ?? (suffix && "+");
  return (number ? before + number + after : before || after.replace("+", "#")) || (child(figure, "extend") ? "-" : "");
}

/** The words for a `<figured-bass>`, if the language has any. */
export function readFiguredBass(element: Element): string | undefined {
  const figures = children(element, "figure").map(typedFigure).filter(Boolean);
  const text = `_${figures.map((one) => (element.attributes.parentheses === "yes" ? `(${one})` : one)).join("/")}`;
  return readFigures(text) && text;
}

/** The words for a `<harmony>` that is a Roman numeral. */
export function readAnalysis(harmony: Element): string | undefined {
  const [numeral, kind] = [child(harmony, "numeral"), child(harmony, "kind")];
  const [root, quality] = [child(numeral, "numeral-root"), textOf(kind)];
  const major = NUMERALS[(numberOf(root) ?? 0) - 1] ?? "";
  const degree = root?.attributes.text ?? (/minor|diminished/.test(quality) ? major.toLowerCase() : major);
  const alter = ["b", "", "#"][(numberOf(numeral, "numeral-alter") ?? 0) + 1] ?? "";
  const isSeventh = /seventh|dominant|half/.test(quality);
  const inversion = (isSeventh ? ["7", "65", "43", "42"] : ["", "6", "64"])[numberOf(harmony, "inversion") ?? 0] ?? "";
  const sign = /^half/.test(quality) ? "ø" : /^diminished/.test(quality) ? "°" : /^augmented/.test(quality) ? "+" : "";
  const text = `_${root ? alter + degree + sign + inversion : textOf(harmony, "function") + (kind?.attributes.text ?? "")}`;
  return readFigures(text)?.numeral ? text : undefined;
}

function figureElement(figure: string): string {
  const [, prefix = "", number, suffix = ""] = /([#bn]*)(\d+)?([#bn+]*)/.exec(figure.replace("(", "")) ?? [];
  const inner = [leaf("prefix", SIGNS.get(prefix)), leaf("figure-number", number), leaf("suffix", SIGNS.get(suffix))];
  return tag("figure", {}, ...inner, figure.includes("-") && tag("extend"));
}

/** The element for a remark that is figures, given its `<offset>`. */
export function figuresMarkup(text: string, staff: number | undefined): ((offset: string) => string) | undefined {
  const read = readFigures(text);
  if (!read) return undefined;
  const parentheses = read.figures.every((figure) => figure.startsWith("(")) ? "yes" : undefined;
  if (!read.numeral) return () => tag("figured-bass", { parentheses }, ...read.figures.map(figureElement));
  return (offset) =>
    tag(
      "harmony",
      { placement: "below" },
      leaf("function", text.slice(1)),
      leaf("kind", "none"),
      offset,
      leaf("staff", staff),
    );
}
