import { ScoreReader } from "../score/reader.ts";
import { punch, type Roll } from "./roll.ts";

/** Makes rolls of one text as it is edited. */
export class Puncher {
  readonly #reader = new ScoreReader();

  /** Throws an error for the user if there is nothing to play. */
  rollOf(text: string): Roll {
    const { score, diagnostics } = this.#reader.read(text);
    if (score.bars.length > 0) return punch(score);
    throw new Error(
      diagnostics.find(({ severity }) => severity === "error")?.message ?? "There is no music to play yet.",
    );
  }
}
