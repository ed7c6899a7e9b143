// Finds the parts that the command line names.
import { performersOf, type PerformOptions } from "../../shared/perform/index.ts";
import { findPart, partsOf, type BookScores, type Score } from "../../shared/score/index.ts";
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

/** What can be muted: each part, each staff or choir's voice within one, and the band and its players. */
function mutables(score: Score): { name: string; performers: number[] }[] {
  const { names, ofStaff, band } = performersOf(score);
  const performersOn = (staff: number): number[] => (ofStaff[staff] ?? []).flatMap((performer) => performer ?? []);
  const parts = partsOf(score).map(({ name, staves }) => ({ name, performers: staves.flatMap(performersOn) }));
  const within = score.staves.flatMap(({ name, partName }, staff) =>
    name === partName && performersOn(staff).length === 1 ? [] : performersOn(staff),
  );
  const players = band.map(({ performer }) => performer);
  const voices = [...new Set(within), ...players].map((performer) => ({
    name: names[performer] ?? "",
    performers: [performer],
  }));
  return [...parts, ...voices, ...(band.length > 0 ? [{ name: "Band", performers: players }] : [])];
}

/** Gives the levels of a piece's performers under --mute and --solo. A name must be that of some piece's. */
export function soundOfMix(
  name: string,
  { pieces }: BookScores,
  { mute, solo }: MuteAndSolo,
): (score: Score) => PerformOptions {
  if (mute.length + solo.length === 0) return () => ({});
  const known = [...new Set(pieces.flatMap(({ score }) => mutables(score).map((one) => one.name)))].map((one) => ({
    name: one,
  }));
  for (const wanted of [...mute, ...solo]) partNamed(name, known, wanted);
  return (score) => {
    const all = mutables(score);
    const named = (wanted: readonly string[]): number[] =>
      wanted.flatMap((each) => findPart(all, each)?.performers ?? []);
    const [muted, soloists] = [named(mute), named(solo)];
    const isHeard = (performer: number): boolean =>
      !muted.includes(performer) && (solo.length === 0 || soloists.includes(performer));
    return { levels: performersOf(score).names.map((_, performer) => Number(isHeard(performer))) };
  };
}
