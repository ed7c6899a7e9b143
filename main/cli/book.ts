// Books on the command line: several inputs as one, and one piece of many.
import { parse } from "node:path";
import { headText, NEW_FILE_FORM, withTitle, writeBookNft } from "../../shared/formats/index.ts";
import {
  isOfTheBook,
  joinPieces,
  pieceText,
  pieceTitle,
  readBook,
  readScores,
  type BookScores,
} from "../../shared/score/index.ts";
import { quote } from "../../shared/syntax/index.ts";
import { limitHeapGrowth } from "../export/heap.ts";
import { STDIO, type FileTask } from "./arguments.ts";
import { FileFailure } from "./failures.ts";
import { inputName, isErrorFree, readInput, type Input } from "./input.ts";
import type { Terminal } from "./terminal.ts";

const MOST_TITLES_LISTED = 12;

const plain = (title: string): string =>
  title
    .normalize("NFKD")
    .replace(/[^\p{L}\d]/gu, "")
    .toLowerCase();

/** The index of the piece with this number or title, else of the only one that has these letters in its title. */
function pieceNamed(name: string, { pieces }: BookScores, wanted: string): number {
  if (/^\d+$/.test(wanted) && pieces[Number(wanted) - 1]) return Number(wanted) - 1;
  const all = pieces.map(({ score }, index) => ({ index, title: pieceTitle(score.options.title, index) }));
  const exact = all.filter(({ title }) => plain(title) === plain(wanted));
  const isWords = /\p{L}/u.test(wanted);
  const found = exact.length > 0 || !isWords ? exact : all.filter(({ title }) => plain(title).includes(plain(wanted)));
  if (found[0] && found.length === 1) return found[0].index;
  const choices = found.length > 0 ? found : all;
  const listed = choices.slice(0, MOST_TITLES_LISTED).map(({ index, title }) => `${index + 1} ${quote(title)}`);
  const more = choices.length > listed.length ? ` and ${choices.length - listed.length} more` : "";
  const fault = `${name} has ${found.length > 0 ? "more than one" : "no"} piece ${quote(wanted)}`;
  throw new FileFailure(`${fault}; choose from ${listed.join(", ")}${more}`);
}

/** An input cut down to the piece that `--piece` names. The mistakes of the other pieces do not count. */
export function onlyPiece(name: string, input: Input, wanted: string | undefined): Input {
  const { book, text, form } = input;
  if (wanted === undefined || !book) return input;
  const index = pieceNamed(name, book, wanted);
  const piece = book.pieces[index];
  if (!book.head || !piece) return input;
  const others = new Set(book.pieces.flatMap((other) => (other === piece ? [] : (other.diagnostics ?? []))));
  return {
    ...input,
    book: { pieces: [piece] },
    diagnostics: input.diagnostics.filter((one) => !others.has(one)),
    piece: { number: index + 1, text: form && pieceText(readBook(text), index) },
  };
}

/** Reads all the inputs as the pieces of one book, and reports each one's mistakes under its own name. */
export async function readAsBook(task: FileTask, terminal: Terminal): Promise<{ input: Input; errorFree: boolean }> {
  const overrides = task.overrides.filter((one) => !isOfTheBook(one));
  const texts: string[] = [];
  let errorFree = true;
  for (const [index, path] of task.inputs.entries()) {
    terminal.startFile(path, index, task.inputs.length);
    const { book, diagnostics, text, form } = await readInput(path, { ...task, overrides });
    terminal.report(inputName(path), text, diagnostics);
    errorFree &&= isErrorFree(diagnostics);
    const own = book && (form ? text : writeBookNft(book));
    if (own !== undefined) texts.push(path === STDIO ? own : withTitle(own, parse(path).name));
  }
  terminal.startFile("the book", 0, 1);
  // Other formats take the book's name from the score. Its text has to say it.
  const head = task.target?.format === "nft" ? headText(task.overrides.filter(isOfTheBook)) : "";
  const text = joinPieces(texts, head).replace(/\r\n?/g, "\n");
  await limitHeapGrowth(text.length);
  const book = readScores(text, task.overrides, (done, total) =>
    terminal.showProgress({ step: "reading", done, total }),
  );
  return { input: { book, diagnostics: book.diagnostics, text, form: NEW_FILE_FORM }, errorFree };
}
