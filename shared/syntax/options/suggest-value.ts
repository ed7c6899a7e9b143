import { suggestWord } from "../typos.ts";
import type { OptionKind } from "./option-table.ts";

const LENGTH_NAMES = ["whole", "half", "quarter", "eighth", "sixteenth"];

/** Ways that people write a value, each turned into the language's way. */
const REWRITES: readonly ((typed: string) => string)[] = [
  (typed) => typed.replace(/^= */, "").replace(/[;.]$/, ""),
  (typed) => typed.replace(/^(\d+),(\d+)$/, "$1.$2"),
  (typed) => typed.replace(/^(\d+) *[:\\-] *(\d+)$/, "$1/$2"),
  (typed) => typed.replace(/^(\d+)(?:st|nd|rd|th)(?: fret)?$/i, "$1"),
  (typed) => typed.replace(/^(\d+) ?%$/, (_, percent: string) => String(Number(percent) / 100)),
  (typed) => typed.replace(/[ -]?sharp/i, "#").replace(/[ -]?flat/i, "b"),
  (typed) =>
    typed.replace(/^[a-z]+$/, (word) => (LENGTH_NAMES.includes(word) ? `${2 ** LENGTH_NAMES.indexOf(word)}` : word)),
];

/** The good value that a bad one stands for, if there is one. */
export function suggestValue(kind: OptionKind<unknown>, typed: string): string | undefined {
  const rewritten = REWRITES.map((rewrite) => rewrite(typed)).find((text) => kind.read(text) !== undefined);
  if (rewritten !== undefined || typed.length <= 3) return rewritten;
  return suggestWord(typed, [...new Set(kind.choices().map((choice) => choice.toLowerCase()))]);
}
