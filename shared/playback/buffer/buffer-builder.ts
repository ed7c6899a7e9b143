import { ScoreReader } from "../../score/index.ts";
import { toEventBuffer, type EventBuffer } from "./event-buffer.ts";

/** Makes rolls of one text as it is edited. */
export class BufferBuilder {
  readonly #reader = new ScoreReader();

  /** Throws an error for the user if there is nothing to play. */
  build(text: string): EventBuffer {
    const { score, diagnostics } = this.#reader.read(text);
    if (score.bars.length > 0) return toEventBuffer(score);
    throw new Error(
      diagnostics.find(({ severity }) => severity === "error")?.message ?? "There is no music to play yet.",
    );
  }
}
