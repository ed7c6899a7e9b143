import type { Span } from "../../music/marks.ts";
import type { Lane } from "../measure/lanes.ts";
import type { Box } from "../pages.ts";

export type Reach = Pick<Box, "top" | "bottom">;

export const LANE_GAP = 4;
const VERSE_GAP = 3;
/** So many verses keep their rows on a line where they have no words. */
const KEPT_VERSES = 12;

/** The least room that a lane needs about its baseline, for its lines and so that like lanes are alike. */
const LEAST: Record<string, Reach> = {
  dynamics: { top: -11, bottom: 3 },
  pedal: { top: -14, bottom: 1 },
  "8va": { top: -14, bottom: 1 },
  "8vb": { top: -14, bottom: 1 },
  ending: { top: -19, bottom: 2 },
  number: { top: -12, bottom: 1 },
  chord: { top: -17, bottom: 3 },
};
const VERSE: Reach = { top: -15.5, bottom: 5 };

const NO_BASELINES: ReadonlyMap<Lane, number> = new Map();
const NO_ORDER = { over: [], under: [] };

/** The lane that a span's line runs in. A slur has none. */
export const laneOf = (span: Span): Lane | undefined =>
  span === "slur" ? undefined : span === "cresc" || span === "dim" ? "dynamics" : span;

/** The lanes that one staff uses on one line. */
export class Lanes {
  /** Made when they are first needed, since most staves have no lanes. */
  private lines: Map<Lane, number> | undefined;
  private reaches: Map<Lane, Reach> | undefined;

  get baselines(): ReadonlyMap<Lane, number> {
    return this.lines ?? NO_BASELINES;
  }

  /** Puts a lane to use, and makes room in it for some ink. */
  add(lane: Lane | undefined, ink: Reach = { top: 0, bottom: 0 }): void {
    if (lane === undefined) return;
    this.reaches ??= new Map();
    if (typeof lane === "number" && lane > 0 && lane < KEPT_VERSES && !this.reaches.has(lane - 1)) this.add(lane - 1);
    const old = this.reaches.get(lane) ?? (typeof lane === "number" ? VERSE : LEAST[lane]) ?? ink;
    this.reaches.set(lane, { top: Math.min(old.top, ink.top), bottom: Math.max(old.bottom, ink.bottom) });
  }

  /** The lanes over and under the staff, each from the top down. Sections are left to the caller. */
  order(chordsBelow: boolean, tabOnly: boolean): { over: Lane[]; under: Lane[] } {
    if (!this.reaches) return NO_ORDER;
    const verses = [...this.reaches.keys()].filter((lane) => typeof lane === "number").sort((a, b) => a - b);
    const over: Lane[] = ["ending", "remark"];
    const under: Lane[] = tabOnly ? [] : ["8vb"];
    if (!chordsBelow) over.push("chord");
    // A singer's dynamics stand above, out of the way of the words.
    (verses.length > 0 ? over : under).push("dynamics");
    under.push("pedal");
    if (chordsBelow) under.push("chord");
    if (!tabOnly) over.push("8va");
    return { over: [...over, "number"], under: [...under, ...verses] };
  }

  /** Stacks those of `lanes` that are in use downwards from `y`, and gives the height below them. */
  stack(lanes: readonly Lane[], y: number): number {
    if (!this.reaches) return y;
    for (const lane of lanes) {
      const reach = this.reaches.get(lane);
      if (!reach) continue;
      (this.lines ??= new Map()).set(lane, y - reach.top);
      y += reach.bottom - reach.top + (typeof lane === "number" ? VERSE_GAP : LANE_GAP);
    }
    return y;
  }
}
