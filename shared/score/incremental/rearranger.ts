import { equal, ZERO } from "../../music/fraction.ts";
import { deepEqual } from "../../util/deep-equal.ts";
import { Arranger, type Earlier, type Player } from "../arrange/arrange.ts";
import type { Timeline } from "../timeline/timeline.ts";
import { changedRange, type ChangedRange } from "./changed-range.ts";

/** Results are remembered by the identity of a setup and a state, so equal ones will not do. */
const samePlayers = (old: readonly Player[] | undefined, players: readonly Player[]): boolean =>
  players.every(
    ({ setup, firstState }, staff) => old?.[staff]?.setup === setup && old[staff].firstState === firstState,
  ) && deepEqual(old, players);

/** The bars in which a staff's music, the meter or the length has changed. */
function changedBars(old: Timeline | undefined, { tracks, lengths, meters, pickups }: Timeline): ChangedRange {
  return changedRange(old?.lengths.length ?? 0, lengths.length, (was, index) => {
    for (let staff = 0; staff < tracks.length; staff++)
      if (old?.tracks[staff]?.bars[was] !== tracks[staff]?.bars[index]) return false;
    return (
      old?.meters[was]?.name === meters[index]?.name &&
      equal(old?.lengths[was] ?? ZERO, lengths[index] ?? ZERO) &&
      old?.pickups.has(was) === pickups.has(index)
    );
  });
}

/** Arranges one score again and again as it is edited, from the first bar that has changed until the change has died out. */
export class Rearranger extends Arranger {
  protected override earlier(players: readonly Player[], timeline: Timeline): Earlier {
    const last = samePlayers(this.last?.players, players) ? this.last : undefined;
    return { last, changed: changedBars(last?.timeline, timeline) };
  }
}
