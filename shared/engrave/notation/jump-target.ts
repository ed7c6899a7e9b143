import type { Bar } from "../../score/index.ts";
import { diffLists } from "../cache/list-diff.ts";

/** Finds where the music goes after a jump back. It keeps count of the signs, and looks only at changed bars. */
export class JumpTarget {
  private bars: readonly Bar[] = [];
  private codas = 0;
  private fines = 0;

  /** What follows "D.C." and "D.S.": " al Coda", " al Fine" or nothing. */
  of(bars: readonly Bar[]): string {
    const { from, to, oldTo } = diffLists(this.bars, bars);
    this.count(this.bars.slice(from, oldTo), -1);
    this.count(bars.slice(from, to), 1);
    this.bars = bars;
    return this.codas > 0 ? " al Coda" : this.fines > 0 ? " al Fine" : "";
  }

  private count(bars: readonly Bar[], step: number): void {
    for (const { jumps } of bars) {
      if (jumps?.includes("tocoda")) this.codas += step;
      if (jumps?.includes("fine")) this.fines += step;
    }
  }
}
