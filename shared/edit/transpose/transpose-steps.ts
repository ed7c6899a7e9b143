import { readScore, type Reading } from "../../score/index.ts";
import { applyEdits, type TextRange } from "../edits.ts";
import { transposeText, type Transposed } from "./transpose.ts";

/**
 * Steps of transposing that follow one another. Each starts again from the text as it was before the first, so that
 * what one step must give up, such as a space, a spelling or a low fret, the next can give back.
 */
export class TransposeSteps {
  private semitones = 0;

  constructor(
    private readonly text: string,
    private readonly range?: TextRange,
    private readonly defaults?: Reading["defaults"],
  ) {}

  /** The text after one more step. */
  step(semitones: number): Omit<Transposed, "edits"> & { text: string } {
    this.semitones += semitones;
    if (this.semitones === 0) return { text: this.text, unmovedTabs: [], unmovedWords: [] };
    const { edits, ...unmoved } = transposeText(
      this.text,
      readScore(this.text, [], this.defaults),
      this.semitones,
      this.range,
    );
    return { ...unmoved, text: applyEdits(this.text, edits) };
  }
}
