import { formerBars, type TextChange } from "../../shared/edit/index.ts";
import type { Loop, Moment } from "../../shared/playback/index.ts";
import type { Score } from "../../shared/score/index.ts";

/** A number for each bar that stays with it through edits. The output may be an edit behind, and so goes by these. */
export class BarIds {
  ids: number[];
  #next: number;

  constructor(public score: Score) {
    this.ids = [...score.bars.keys()];
    this.#next = this.ids.length;
  }

  /** Moves on to the score that some changes of the text have made. */
  follow(score: Score, changes: readonly TextChange[]): void {
    this.ids = formerBars(this.score, score, changes).map((bar) => this.ids[bar ?? -1] ?? this.#next++);
    this.score = score;
  }

  momentOf({ bar, start, pass }: Moment): Moment {
    return { bar: this.#idOf(bar), start, pass };
  }

  loopOf({ from, to }: Loop): Loop {
    return { from: this.#idOf(from), to: this.#idOf(to) };
  }

  #idOf(bar: number): number {
    return this.ids[bar] ?? this.ids.at(-1) ?? 0;
  }
}
