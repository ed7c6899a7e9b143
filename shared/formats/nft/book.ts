import { EMPTY_SCORE, joinPieces, readBook, type BookScores, type Overrides } from "../../score/index.ts";
import { optionsText } from "./options.ts";
import { quoted } from "./words.ts";
import { writeNft } from "./write.ts";

/** The text of a book, or of a single song. Each piece is written with all its options, so the head has only its own. */
export function writeBookNft({ head, pieces }: BookScores): string {
  if (!head) return writeNft(pieces[0].score);
  const { title, subtitle, contents } = head.score.options;
  const own = { ...EMPTY_SCORE.options, title, subtitle, contents };
  const texts = pieces.map(({ score }, index) => {
    return `${writeNft(score)}${pieces[index + 1]?.startsPage ? "\n!page" : ""}`;
  });
  return joinPieces(texts, writeNft({ ...head.score, options: own }));
}

/** The head of a book, with options such as its title. Nothing if there are none. */
export const headText = (options: Overrides): string =>
  optionsText(Object.fromEntries(options.map(([name, value]) => [name.toLowerCase(), quoted(value)])));

/** A song's text with a title, if it has none: a book's contents need one. */
export function withTitle(text: string, title: string): string {
  const { head, pieces } = readBook(text);
  return head || pieces[0].score.options.title ? text : `${optionsText({ title: quoted(title) })}\n${text}`;
}
