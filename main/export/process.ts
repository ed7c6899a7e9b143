// The app's export process: it takes a song's text, tells how many per cent are done, and answers with the bytes of its files.
// An import runs here too, and answers with the text as its one file.
import { readFile } from "node:fs/promises";
import type {} from "electron";
import { type ExportedFile, exportFiles } from "../../shared/formats/file-set.ts";
import { importFile, type ImportName } from "../../shared/formats/imports.ts";
import { utf8 } from "../../shared/formats/text/encodings.ts";
import type { Diagnostic } from "../../shared/syntax/diagnostic.ts";
import { type ExportName, exportOf } from "../../shared/app/file-commands.ts";
import { partsOf } from "../../shared/score/players-part.ts";
import { readScore } from "../../shared/score/reader.ts";
import { causeOf } from "../files/causes.ts";
import { NODE_PRESS } from "./press.ts";

export interface ExportJob {
  readonly text: string;
  readonly kind: ExportName;
}

export interface ImportJob {
  readonly path: string;
  readonly format: ImportName;
}

export type ExportOutcome =
  { readonly files: readonly ExportedFile[]; readonly warnings: readonly string[] } | { readonly failure: string };

const inWords = (warnings: readonly Diagnostic[]): string[] =>
  warnings.map(({ message, hint }) => (hint ? `${message}; ${hint}` : message));

/** Mistakes in the text do not stop an export, which holds what the preview shows, unless that is nothing. */
async function run({ text, kind }: ExportJob): Promise<ExportOutcome> {
  const { score, diagnostics } = readScore(text);
  if (score.bars.length === 0 && score.textAfter.length === 0) {
    return { failure: diagnostics.find(({ severity }) => severity === "error")?.message ?? "there is no music yet" };
  }
  const { format, eachPart } = exportOf(kind);
  const onPercent = (percent: number): void => process.parentPort.postMessage(percent);
  const onPage = (done: number, total: number): void => onPercent(Math.floor((100 * done) / total));
  const { files, warnings } = await exportFiles(
    score,
    format,
    { press: NODE_PRESS, diagnostics, onPercent, onPage },
    eachPart && partsOf(score),
  );
  return { files, warnings: inWords(warnings) };
}

async function runImport({ path, format }: ImportJob): Promise<ExportOutcome> {
  const { text, warnings } = await importFile(format, await readFile(path));
  return { files: [{ suffix: "", bytes: utf8(text) }], warnings: inWords(warnings) };
}

process.parentPort.on("message", async ({ data }: { data: ExportJob | ImportJob }) => {
  process.parentPort.postMessage(
    await ("path" in data ? runImport(data) : run(data)).catch((error: unknown) => ({ failure: causeOf(error) })),
  );
});
