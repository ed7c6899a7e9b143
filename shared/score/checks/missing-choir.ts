import { warning, type ParsedLine, type Problem } from "../../syntax/index.ts";
import { findChoir } from "../choir/find-choir.ts";
import type { Staff } from "../model.ts";

/** An option that needs a choir, up to its value. */
const TYPED = /(\b(choir|reduction)\s*[=:]\s*)([^\s,}]+)/gi;

/** Warns of each `choir` and `reduction` in a piece that has no choir to rearrange. */
export function checkChoir(lines: readonly ParsedLine[], staves: readonly Staff[]): Problem[] {
  if (staves.length === 0 || findChoir(staves).length > 0) return [];
  return lines.flatMap(({ content: { options, scan } }) => {
    const { choir = "typed", reduction } = scan.heading?.list?.options ?? options ?? {};
    if (choir === "typed" && !reduction) return [];
    return [...scan.line.text.matchAll(TYPED)].flatMap(({ index, 1: start = "", 2: typed = "", 3: value = "" }) => {
      const name = typed.toLowerCase();
      if (name === "choir" ? choir === "typed" : !reduction) return [];
      const place = scan.line.place(index + start.length, index + start.length + value.length);
      const message = `${name} does nothing here, since no two singers of a choir were found`;
      const hint = "name their staves for their voices, such as Soprano, Alto 2 or Tenor/Bass";
      return warning("no-choir", place, message, hint, name === "choir" ? "typed" : "false");
    });
  });
}
