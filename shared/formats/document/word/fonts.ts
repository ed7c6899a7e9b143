// A Word file names its fonts and does not hold them, so the widths of its letters come from a table.
import { isWide } from "../../../syntax/index.ts";
import { WIDTHS } from "./font-widths.ts";

export interface Font {
  readonly isFixed: boolean;
  /** In ems. */
  widthOf(character: string): number;
}

const FIXED = /mono(?!type)|courier|consol|menlo|monaco|typewriter|cousine|\bcode\b|fixed|(?:ms|letter) gothic/i;

/** The first that fits a font's name has its widths, or ones like them. */
const FAMILIES: readonly (readonly [RegExp, keyof typeof WIDTHS])[] = [
  [/calibri|carlito|candara|corbel/i, "calibri"],
  [/cambria|caladea|georgia/i, "cambria"],
  [/verdana|dejavu/i, "dejavu"],
  [/times|tinos|roman|garamond|palatino|antiqua|(?<!sans.)serif/i, "times"],
];

const measure = (widthOf: (character: string) => number) => (character: string) =>
  /[\p{M}\p{Cf}]/u.test(character) ? 0 : isWide(character) ? 1 : widthOf(character);

export function fontNamed(name: string, isBold: boolean): Font {
  if (FIXED.test(name)) return { isFixed: true, widthOf: measure(() => (/consolas/i.test(name) ? 0.55 : 0.6)) };
  const widths = WIDTHS[FAMILIES.find(([pattern]) => pattern.test(name))?.[1] ?? "arial"][isBold ? "bold" : "regular"];
  const listed = (character: string): number | undefined => widths[character.charCodeAt(0) - 32];
  const widthOf = (character: string): number => {
    const plain = character.replace(/[‘’]/, "'").normalize("NFKD");
    return (listed(plain) ?? listed(/\p{Lu}/u.test(character) ? "H" : "n") ?? 0) / 1000;
  };
  return { isFixed: false, widthOf: measure(widthOf) };
}
