import { formerBars, type TextChange } from "../../shared/edit/index.ts";
import type { Loop, Moment } from "../../shared/playback/index.ts";
import type { Piece } from "../../shared/score/index.ts";

/** A number for each bar that stays with it through edits. The output may be an edit behind, and so goes by these. */
export class BarIds {
  ids: number[];
  #next: number;

  constructor(public piece: Piece) {
    this.ids = [...piece.score.bars.keys()];
    this.#next = this.ids.length;
  }

  /** Moves on to what some changes of the text have made of the piece. */
  follow(piece: Piece, changes: readonly TextChange[]): void {
    this.ids = formerBars(this.piece.score, piece.score, changes).map((bar) => this.ids[bar ?? -1] ?? this.#next++);
    this.piece = piece;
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
