import {
  encodeText,
  encodeUtf8,
  exportFiles,
  NEW_FILE_FORM,
  practiceTracks,
  writeBookNft,
  type ExportedFiles,
  type ExportFormatName,
  type ExportOptions,
} from "../../shared/formats/index.ts";
import { partsOfBook, type BookScores } from "../../shared/score/index.ts";
import { THREADED_PLATFORM } from "../export/node-platform.ts";
import type { OutputTarget, FileTask } from "./arguments.ts";
import { onlyPiece, readAsBook } from "./book.ts";
import { type Input, inputName, isErrorFree, readInput } from "./input.ts";
import type { Outputs } from "./outputs.ts";
import { partNamed, soundOfMix } from "./parts.ts";
import type { Terminal } from "./terminal.ts";

/** The files of the song or book, or of the parts that the target asks for. */
function filesFor(
  name: string,
  book: BookScores,
  target: OutputTarget,
  format: ExportFormatName,
  options: ExportOptions,
): Promise<ExportedFiles> {
  const { file, part: wanted, eachPart, practice } = target;
  if (practice) return practiceTracks(book, format, options);
  if (wanted === undefined) return exportFiles(book, format, options, eachPart ? partsOfBook(book) : undefined);
  const part = partNamed(name, partsOfBook(book), wanted);
  // Unless the user names the file, it has the part's name, so that it does not replace the score's.
  return file === undefined ? exportFiles(book, format, options, [part]) : exportFiles(part.book(), format, options);
}

/** The text, stored as the input was, or as UTF-8 if that cannot hold it. A score in JSON is given one. */
async function textFile(book: BookScores, { text, form, piece }: Input): Promise<ExportedFiles> {
  const written = form ? (piece?.text ?? text) : writeBookNft(book);
  const encoded = encodeText(written, form ?? NEW_FILE_FORM);
  return { files: [{ bytes: "bytes" in encoded ? encoded.bytes : encodeUtf8(written), suffix: "" }], warnings: [] };
}

/** The input of one conversion, which has been reported on. With `joins`, that is all the inputs as one book. */
async function readReported(
  name: string,
  path: string,
  task: FileTask,
  terminal: Terminal,
): Promise<[Input, errorFree: boolean]> {
  const onPiece = (done: number, total: number): void => terminal.showProgress({ step: "reading", done, total });
  const joined = task.joins ? await readAsBook(task, terminal) : undefined;
  const read = onlyPiece(name, joined?.input ?? (await readInput(path, { ...task, onPiece })), task.piece);
  // Mistakes that no input had by itself, such as a limit, came with joining them.
  const unreported = joined
    ? read.diagnostics.filter(({ severity }) => joined.errorFree && severity === "error")
    : read.diagnostics;
  terminal.report(name, read.text, unreported);
  return [read, isErrorFree(read.diagnostics) && joined?.errorFree !== false];
}

/** Reads one input, reports on it and writes its output, if there is a target. Answers whether it had no errors. */
export async function convert(input: string, task: FileTask, outputs: Outputs, terminal: Terminal): Promise<boolean> {
  const { target, keepGoing } = task;
  const name = task.joins ? "the book" : inputName(input);
  const [read, errorFree] = await readReported(name, input, task, terminal);
  const { book, diagnostics, text, piece } = read;
  if (errorFree && book?.pieces.every(({ score }) => score.bars.length === 0))
    terminal.note(`${name} has no notes or chords`);
  if (!target && errorFree) terminal.success(`${name} has no errors`);
  if (!target || !book) return errorFree;
  if (!errorFree && !keepGoing) {
    terminal.note(`nothing was written for ${name}; --keep-going writes it despite the errors`);
    return false;
  }
  const soundOf = soundOfMix(name, book, task.mix);
  const { format, dpi, debugBoxes } = target;
  const { files, warnings } = await (format === "nft"
    ? textFile(book, read)
    : filesFor(name, book, target, format, {
        platform: THREADED_PLATFORM,
        // A song gives the same bytes whichever encoding it was stored in.
        diagnostics: diagnostics.filter(({ code }) => code !== "guessed-encoding"),
        dpi,
        debugBoxes,
        soundOf,
        onProgress: (progress) => terminal.showProgress(progress),
      }));
  terminal.report(name, text, warnings);
  // Unless the user names the file, it has the piece's number, so that it does not replace the book's.
  const own = piece && target.file === undefined ? `-piece-${piece.number}` : "";
  const paths = await outputs.write(
    input,
    target,
    files.map(({ bytes, suffix }) => ({ bytes, suffix: own + suffix })),
  );
  if (paths.length > 0) terminal.success(`wrote ${paths[0]}${paths.length > 1 ? ` to ${paths.at(-1)}` : ""}`);
  return errorFree;
}
