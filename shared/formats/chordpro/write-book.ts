import type { BookScores } from "../../score/index.ts";
import { inPiece, Losses, type WrittenText } from "../losses.ts";
import { writeChordPro } from "./write.ts";

/** The pieces of a book as the songs of one file. */
export function writeChordProBook({ head, pieces }: BookScores): WrittenText {
  if (!head) return writeChordPro(pieces[0].score);
  const losses = new Losses();
  const { options, textAfter } = head.score;
  losses.add("lines of the book's title page were left out", textAfter.length + Number(Boolean(options.title)));
  const songs = pieces.map(({ score }, index) => {
    const { text, warnings } = writeChordPro(score);
    losses.warn(warnings.map((warning) => inPiece(warning, score, index)));
    return text;
  });
  return { text: songs.join("\n{new_song}\n"), warnings: losses.warnings };
}
