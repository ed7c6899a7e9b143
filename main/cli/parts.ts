// Finds the parts that the command line names.
import { performersOf } from "../../shared/perform/index.ts";
import { findPart, partsOf, type PlayerPart, type Score } from "../../shared/score/index.ts";
import { quote } from "../../shared/syntax/index.ts";
import { FileFailure } from "./failures.ts";

export interface MuteAndSolo {
  readonly mute: readonly string[];
  readonly solo: readonly string[];
}

/** `name` is the file's, for the message if it has no such part. */
export function partNamed<Named extends Pick<PlayerPart, "name">>(
  name: string,
  parts: readonly Named[],
  wanted: string,
): Named {
  const part = findPart(parts, wanted);
  if (part) return part;
  const known = parts.length > 0 ? `its parts are ${parts.map((each) => quote(each.name)).join(", ")}` : "it has none";
  throw new FileFailure(`${name} has no part ${quote(wanted)}; ${known}`);
}

/** The players who are not to be heard. A name is a part's, or that of a staff or a choir's voice within one. */
export function silentPlayers(name: string, score: Score, { mute, solo }: MuteAndSolo): number[] {
  const { names, ofStaff } = performersOf(score.staves);
  const playersOn = (staff: number): number[] => (ofStaff[staff] ?? []).flatMap((player) => player ?? []);
  const parts = partsOf(score).map(({ name, staves }) => ({ name, players: staves.flatMap(playersOn) }));
  const within = score.staves.flatMap(({ name, partName }, staff) =>
    name === partName && playersOn(staff).length === 1 ? [] : playersOn(staff),
  );
  const all = [...parts, ...[...new Set(within)].map((player) => ({ name: names[player] ?? "", players: [player] }))];
  const named = (wanted: readonly string[]): number[] => wanted.flatMap((each) => partNamed(name, all, each).players);
  const [muted, soloists] = [named(mute), named(solo)];
  return [...names.keys()].filter(
    (player) => muted.includes(player) || (solo.length > 0 && !soloists.includes(player)),
  );
}
