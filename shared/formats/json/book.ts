// The JSON form of a book: its head, with a JSON form for each piece.
import type { BookScores } from "../../score/index.ts";
import type { Diagnostic } from "../../syntax/index.ts";
import type { ScoreJson } from "./types.ts";
import { toJson } from "./write.ts";

/** A single song has no `pieces`. */
export function bookToJson({ head, pieces }: BookScores, diagnostics: readonly Diagnostic[]): ScoreJson {
  if (!head) return toJson(pieces[0].score, diagnostics);
  return {
    ...toJson({ ...head.score, bars: [], staves: [], sheet: undefined }, diagnostics),
    pieces: pieces.map(({ score, startsPage, diagnostics: own = [] }) => ({
      ...toJson(score, own),
      lines_above: score.linesAbove ?? 0,
      ...(startsPage && { new_page: true as const }),
    })),
  };
}
