// Gives each lane of a staff its height on a line, stacked from the staff outwards.
import type { Span } from "../../music/marks.ts";
import type { Box } from "../pages.ts";
import { isHairpin, type Lane } from "../staff/lane-items.ts";

export type VerticalExtent = Pick<Box, "top" | "bottom">;

const LANE_GAP = 4;
/** From the baseline of the dynamics up to the middle of a hairpin. */
export const HAIRPIN_HEIGHT = 4;
const VERSE_GAP = 3;
/** So many verses keep their rows on a line where they have no words. */
const KEPT_VERSES = 12;

/** The least room that a lane needs about its baseline, for its lines and so that like lanes are alike. */
const LEAST: Record<string, VerticalExtent> = {
  dynamics: { top: -11, bottom: 3 },
  pedal: { top: -14, bottom: 1 },
  "8va": { top: -14, bottom: 1 },
  "8vb": { top: -14, bottom: 1 },
  ending: { top: -19, bottom: 2 },
  "note-name": { top: -16, bottom: 4 },
  number: { top: -12, bottom: 1 },
  chord: { top: -17, bottom: 3 },
};
const VERSE: VerticalExtent = { top: -15.5, bottom: 5 };

/** The lane that a span's line runs in. A slur has none. */
export const laneOf = (span: Span): Lane | undefined =>
  span === "slur" ? undefined : isHairpin(span) ? "dynamics" : span;

/** How far a lane's ink reaches from its baseline, and the bars of the line in which it has any. */
interface LaneUse extends VerticalExtent {
  readonly bars: boolean[];
}

/** The lanes that one staff uses on one line. A lane has to clear only the bars in which it is used. */
export class LaneStack {
  /** The height of each lane that has been stacked. */
  readonly baselines = new Map<Lane, number>();
  private readonly uses = new Map<Lane, LaneUse>();
  /** The staff that draws the pedal which this one makes room for. */
  private pedalOwner: LaneStack | undefined;

  constructor(private readonly barCount: number) {}

  /** Makes room for some ink in a lane, in bars `from` to `to`, or else along the whole line. */
  add(lane: Lane | undefined, ink: VerticalExtent = { top: 0, bottom: 0 }, from?: number, to = from): void {
    if (lane === undefined) return;
    const verse = typeof lane === "number";
    if (verse && lane > 0 && lane < KEPT_VERSES && !this.uses.has(lane - 1)) this.add(lane - 1);
    const use = this.uses.get(lane);
    const old = use ?? (verse ? VERSE : LEAST[lane]) ?? ink;
    // Hyphens and extenders run on through bars that have no syllable.
    const bars = use?.bars ?? new Array<boolean>(this.barCount).fill(verse);
    bars.fill(true, from ?? 0, (to ?? this.barCount) + 1);
    this.uses.set(lane, { top: Math.min(old.top, ink.top), bottom: Math.max(old.bottom, ink.bottom), bars });
  }

  isUsed(lane: Lane, bar: number): boolean {
    return this.uses.get(lane)?.bars[bar] ?? false;
  }

  /** Takes over the pedal of the staff above, unless this one has its own. */
  takePedal(above: LaneStack): void {
    const use = above.uses.get("pedal");
    if (!use || this.uses.has("pedal")) return;
    above.uses.delete("pedal");
    this.uses.set("pedal", use);
    this.pedalOwner = above.pedalOwner ?? above;
  }

  /** The lanes over and under the staff, from the staff outwards, but for remarks, endings and sections. Those that are `raised` go over it. */
  order(tabOnly: boolean, raised: (lane: Lane) => boolean): { over: Lane[]; under: Lane[] } {
    const verses = [...this.uses.keys()].filter((lane) => typeof lane === "number").sort((a, b) => a - b);
    const over: Lane[] = tabOnly ? ["number"] : ["number", "8va"];
    const under: Lane[] = tabOnly ? ["note-name"] : ["8vb", "note-name"];
    // A singer's dynamics stand above, out of the way of the words.
    (raised("dynamics") || verses.length > 0 ? over : under).push("dynamics");
    under.push("figures", "analysis");
    for (const lane of ["pedal", "chord"] as const) (raised(lane) ? over : under).push(lane);
    return { over, under: [...under, ...verses] };
  }

  /**
   * Stacks those of `lanes` that are in use, downwards (1) or upwards (-1). `edges` holds how far each bar's ink reaches
   * that way, and moves out with them.
   */
  stack(lanes: readonly Lane[], edges: number[], out: 1 | -1): void {
    for (const lane of lanes) {
      const use = this.uses.get(lane);
      if (!use) continue;
      const { top, bottom, bars } = use;
      const gap = typeof lane === "number" && lane > 0 ? VERSE_GAP : LANE_GAP;
      const inner = edges.reduce((most, edge, bar) => (bars[bar] ? Math.max(most, edge * out) : most), -Infinity) + gap;
      this.baselines.set(lane, inner * out - (out > 0 ? top : bottom));
      for (let bar = 0; bar < edges.length; bar++) if (bars[bar]) edges[bar] = (inner + bottom - top) * out;
    }
  }

  /** Moves every lane that has been stacked. */
  shift(down: number): void {
    for (const [lane, y] of this.baselines) this.baselines.set(lane, y + down);
    const pedal = this.baselines.get("pedal");
    if (pedal !== undefined) this.pedalOwner?.baselines.set("pedal", pedal);
  }

  /** Centres dynamics that are the last lane between two staves. `floor` is what lies below each bar. */
  centreDynamics(upper: number, lower: number, floor: readonly number[]): void {
    const [use, y] = [this.uses.get("dynamics"), this.baselines.get("dynamics")];
    if (!use || y === undefined || y < Math.max(upper, ...this.baselines.values())) return;
    const lowest = Math.min(...floor.filter((_, bar) => use.bars[bar])) - LANE_GAP - use.bottom;
    this.baselines.set("dynamics", Math.max(y, Math.min(lowest, (upper + lower) / 2 + HAIRPIN_HEIGHT)));
  }
}
