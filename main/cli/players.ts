// Finds the parts that the command line names.
import type { Score } from "../../shared/score/model.ts";
import { findPart, partsOf, type Part } from "../../shared/score/players-part.ts";
import { quote } from "../../shared/syntax/diagnostic.ts";
import { FileFailure } from "./failures.ts";

export interface Mix {
  readonly mute: readonly string[];
  readonly solo: readonly string[];
}

/** `name` is the file's, for the message if it has no such part. */
export function partNamed(name: string, parts: readonly Part[], wanted: string): Part {
  const part = findPart(parts, wanted);
  if (part) return part;
  const known = parts.length > 0 ? `its parts are ${parts.map((each) => quote(each.name)).join(", ")}` : "it has none";
  throw new FileFailure(`${name} has no part ${quote(wanted)}; ${known}`);
}

/** The staves that are not to be heard. A choir's voices may be staves of one part, so those can be named too. */
export function silentStaves(name: string, score: Score, { mute, solo }: Mix): number[] {
  const staves = score.staves.flatMap(({ name, partName }, index) =>
    name === partName ? [] : { name, staves: [index] },
  );
  const named = (names: readonly string[]): number[] =>
    names.flatMap((wanted) => partNamed(name, [...partsOf(score), ...staves], wanted).staves);
  const [muted, soloists] = [named(mute), named(solo)];
  return [...score.staves.keys()].filter(
    (staff) => muted.includes(staff) || (solo.length > 0 && !soloists.includes(staff)),
  );
}
