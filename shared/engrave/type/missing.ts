import type { Score } from "../../score/model.ts";
import { type Diagnostic, type Place, quote } from "../../syntax/diagnostic.ts";
import type { Page } from "../pages.ts";
import type { Typecase } from "./typecase.ts";

const LISTED = 12;

/** One warning for all the characters on the pages that no font has, at the first that has a place; or none. */
export function missingCharacters(score: Score, pages: readonly Page[], typecase: Typecase): Diagnostic[] {
  const missing = new Set<string>();
  let place: Place | undefined;
  for (const { block } of pages.flatMap((page) => page.blocks)) {
    for (const operation of block.draw().operations) {
      if (operation.kind === "path" || operation.font !== "system") continue;
      for (const character of typecase.missing(operation.text)) {
        missing.add(character);
        place ??= operation.place;
      }
    }
  }
  if (missing.size === 0) return [];
  const more = missing.size > LISTED ? ` and ${missing.size - LISTED} more` : "";
  const { line, from, to } = place ?? { line: undefined, from: 0, to: 0 };
  return [
    {
      severity: "warning",
      code: "no-font",
      line: line === undefined ? 1 : score.lineIds ? score.lineIds.indexOf(line) + 1 : line,
      column: from + 1,
      length: to - from,
      message: `no font can print ${quote([...missing].slice(0, LISTED).join(" "))}${more}`,
      hint: "for Chinese, Japanese or Korean install Noto CJK; for others set NIFTY_FONT to a font file that has them",
    },
  ];
}
