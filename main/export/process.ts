// The app's export process: it takes a song's text, tells how many per cent are done, and answers with the bytes of its files.
import type {} from "electron";
import { type ExportName, exportOf } from "../../shared/app/file-commands.ts";
import { partsOf } from "../../shared/score/players-part.ts";
import { readScore } from "../../shared/score/reader.ts";
import { causeOf } from "../files/causes.ts";
import { type ExportedFile, exportFiles } from "./file-set.ts";

export interface ExportJob {
  readonly text: string;
  readonly kind: ExportName;
}

export type ExportOutcome =
  { readonly files: readonly ExportedFile[]; readonly warnings: readonly string[] } | { readonly failure: string };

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
    { diagnostics, onPercent, onPage },
    eachPart && partsOf(score),
  );
  return { files, warnings: warnings.map(({ message, hint }) => `${message}; ${hint}`) };
}

process.parentPort.on("message", async ({ data }: { data: ExportJob }) => {
  process.parentPort.postMessage(await run(data).catch((error: unknown) => ({ failure: causeOf(error) })));
});
