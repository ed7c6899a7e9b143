// A shape such as `D(high) x57775` is for some places in the song. A diagram has no tag to say which.
import type { Score } from "../../score/index.ts";
import type { ChordShape } from "../../syntax/index.ts";
import { getOrAdd } from "../../util/get-or-add.ts";

/** Words in brackets that are neither frets nor the names of the strings. */
const TAG = /^ ?[([](?![xXoO\d ,.()/-]{4,}[)\]]|EADG)[^)\]]*[\p{L}\d]/u;

const taggedByScore = new WeakMap<Score, ChordShape[]>();

function findTagged({ shapes, sheet }: Score): ChordShape[] {
  const lines = shapes.length > 0 ? (sheet?.groups.flatMap((group) => group.lines) ?? []) : [];
  const byId = new Map(lines.map((line) => [line[0]?.place.line, line]));
  return shapes.filter(({ place }) => {
    const rest = byId.get(place.line)?.filter((one) => one.place.to > place.to) ?? [];
    return TAG.test(rest.map((one) => one.text.slice(Math.max(0, place.to - one.place.from))).join(" "));
  });
}

/** The shapes whose name has a tag after it on the chart. */
export const taggedShapesOf = (score: Score): readonly ChordShape[] => getOrAdd(taggedByScore, score, findTagged);
