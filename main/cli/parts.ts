// Finds the parts that the command line names.
import { performersOf } from "../../shared/perform/index.ts";
import { findPart, partsOf, type Score } from "../../shared/score/index.ts";
import { quote } from "../../shared/syntax/index.ts";
import { FileFailure } from "./failures.ts";

export interface MuteAndSolo {
  readonly mute: readonly string[];
  readonly solo: readonly string[];
}

/** `name` is the file's, for the message if it has no such part. */
export function partNamed<Part extends { name: string }>(name: string, parts: readonly Part[], wanted: string): Part {
  const part = findPart(parts, wanted);
  if (part) return part;
  const known = parts.length > 0 ? `its parts are ${parts.map((each) => quote(each.name)).join(", ")}` : "it has none";
  throw new FileFailure(`${name} has no part ${quote(wanted)}; ${known}`);
}

/** The performers that --mute and --solo silence. A name is a part's, or that of a staff or a choir's voice within one. */
export function silentPerformers(name: string, score: Score, { mute, solo }: MuteAndSolo): number[] {
  const { names, ofStaff } = performersOf(score.staves);
  const performersOn = (staff: number): number[] => (ofStaff[staff] ?? []).flatMap((performer) => performer ?? []);
  const parts = partsOf(score).map(({ name, staves }) => ({ name, performers: staves.flatMap(performersOn) }));
  const within = score.staves.flatMap(({ name, partName }, staff) =>
    name === partName && performersOn(staff).length === 1 ? [] : performersOn(staff),
  );
  const voices = [...new Set(within)].map((performer) => ({ name: names[performer] ?? "", performers: [performer] }));
  const all = [...parts, ...voices];
  const named = (wanted: readonly string[]): number[] =>
    wanted.flatMap((each) => partNamed(name, all, each).performers);
  const [muted, soloists] = [named(mute), named(solo)];
  return [...names.keys()].filter(
    (performer) => muted.includes(performer) || (solo.length > 0 && !soloists.includes(performer)),
  );
}
