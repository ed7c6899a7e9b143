import type { Song } from "../../song.ts";
import type { monaco } from "../monaco.ts";

/** Answers a request of Monaco's once the song has been read, unless it has been withdrawn by then. */
export function answerWhenRead<Answer>(
  song: Song,
  request: monaco.CancellationToken,
  answer: () => Answer | undefined,
): monaco.languages.ProviderResult<Answer> {
  if (!song.isReading) return answer();
  // A withdrawn request gets no answer at all, or Monaco would fold the whole text by its indentation instead.
  return new Promise((resolve) => song.whenRead(() => request.isCancellationRequested || resolve(answer())));
}
