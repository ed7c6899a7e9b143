import {
  encodeText,
  encodeUtf8,
  exportFiles,
  NEW_FILE_FORM,
  writeNft,
  type ExportedFiles,
  type ExportFormatName,
  type ExportOptions,
} from "../../shared/formats/index.ts";
import { partsOf, scoreOfPart, type Score } from "../../shared/score/index.ts";
import { NODE_PLATFORM } from "../export/node-platform.ts";
import type { OutputTarget, FileTask } from "./arguments.ts";
import { type Input, inputName, readInput } from "./input.ts";
import type { Outputs } from "./outputs.ts";
import { partNamed, silentPerformers } from "./parts.ts";
import type { Terminal } from "./terminal.ts";

const MANY_PAGES = 50;

/** Left to itself, V8 lets the garbage of drawn pages grow to several times what is in use. */
async function limitHeapGrowth(): Promise<void> {
  (await import("node:v8")).setFlagsFromString("--heap-growing-percent=50");
}

/** The files of the score, or of the parts that the target asks for. */
function filesFor(
  name: string,
  score: Score,
  target: OutputTarget,
  format: ExportFormatName,
  options: ExportOptions,
): Promise<ExportedFiles> {
  const { file, part: wanted, eachPart } = target;
  const parts = partsOf(score);
  if (wanted === undefined) return exportFiles(score, format, options, eachPart ? parts : undefined);
  const part = partNamed(name, parts, wanted);
  // Unless the user names the file, it has the part's name, so that it does not replace the score's.
  return file === undefined
    ? exportFiles(score, format, options, [part])
    : exportFiles(scoreOfPart(score, part), format, options);
}

/** The text, stored as the input was, or as UTF-8 if that cannot hold it. A score in JSON is given one. */
async function textFile(score: Score, { text, form }: Input): Promise<ExportedFiles> {
  const written = form ? text : writeNft(score);
  const encoded = encodeText(written, form ?? NEW_FILE_FORM);
  return { files: [{ bytes: "bytes" in encoded ? encoded.bytes : encodeUtf8(written), suffix: "" }], warnings: [] };
}

/** Reads one input, reports on it and writes its output, if there is a target. Answers whether it had no errors. */
export async function convert(input: string, task: FileTask, outputs: Outputs, terminal: Terminal): Promise<boolean> {
  const { target, keepGoing } = task;
  const name = inputName(input);
  const read = await readInput(input, task);
  const { score, diagnostics, text } = read;
  terminal.report(name, text, diagnostics);
  const errorFree = diagnostics.every(({ severity }) => severity !== "error");
  if (errorFree && score?.bars.length === 0) terminal.note(`${name} has no notes or chords`);
  if (!target && errorFree) terminal.success(`${name} has no errors`);
  if (!target || !score) return errorFree;
  if (!errorFree && !keepGoing) {
    terminal.note(`nothing was written for ${name}; --keep-going writes it despite the errors`);
    return false;
  }
  const onPage = (done: number, total: number): void => {
    if (done === 1 && total > MANY_PAGES) void limitHeapGrowth();
    terminal.showProgress(`page ${done} of ${total}`);
  };
  const onPercent = (percent: number): void => terminal.showProgress(`${percent}%`);
  const silent = silentPerformers(name, score, task.mix);
  const { format, dpi, debugBoxes } = target;
  const { files, warnings } = await (format === "nft"
    ? textFile(score, read)
    : filesFor(name, score, target, format, {
        platform: NODE_PLATFORM,
        // A song gives the same bytes whichever encoding it was stored in.
        diagnostics: diagnostics.filter(({ code }) => code !== "guessed-encoding"),
        dpi,
        debugBoxes,
        silent,
        onPage,
        onPercent,
      }));
  terminal.report(name, text, warnings);
  const paths = await outputs.write(input, target, files);
  if (paths.length > 0) terminal.success(`wrote ${paths[0]}${paths.length > 1 ? ` to ${paths.at(-1)}` : ""}`);
  return errorFree;
}
