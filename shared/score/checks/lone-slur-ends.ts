import { warning, type Problem } from "../../syntax/index.ts";
import type { Score } from "../model.ts";
import { barSearch } from "../query/bar-search.ts";
import { hasSlurEnd, slursBetweenStaves } from "../query/slurs-between-staves.ts";

const barsWithEnds = barSearch(hasSlurEnd);

/** Warns of each slur between staves that has only one end. */
export function checkSlurEnds({ bars, staves }: Score): Problem[] {
  const parts = staves.map(({ part }) => part);
  const withEnds = barsWithEnds({ bars }).flatMap((index) => bars[index] ?? []);
  return slursBetweenStaves(withEnds, parts).flatMap(({ from, to }) => {
    const end = from ?? to;
    if (!end || (from && to)) return [];
    const [message, other] = from
      ? ["this slur never ends", "!slurin on a later"]
      : ["this slur never began", "!slurout on an earlier"];
    return warning("unused-mark", end.note.place, message, `put ${other} note of another staff of this part`);
  });
}
