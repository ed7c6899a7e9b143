// The app's export process: it takes a song's text, and answers with the bytes of a file.
import type {} from "electron";
import type { ExportFormat } from "../../shared/ipc.ts";
import { readScore } from "../../shared/score/reader.ts";
import { causeOf } from "../files/causes.ts";
import { exportScore } from "./export.ts";

export interface ExportJob {
  readonly text: string;
  readonly format: ExportFormat;
}

export type ExportOutcome =
  { readonly bytes: Uint8Array; readonly warnings: readonly string[] } | { readonly failure: string };

/** Mistakes in the text do not stop an export, which holds what the preview shows, unless that is nothing. */
async function run({ text, format }: ExportJob): Promise<ExportOutcome> {
  const { score, diagnostics } = readScore(text);
  if (score.bars.length === 0 && score.textAfter.length === 0) {
    return { failure: diagnostics.find(({ severity }) => severity === "error")?.message ?? "there is no music yet" };
  }
  const { files, warnings } = await exportScore(score, format, { diagnostics });
  return { bytes: files[0], warnings: warnings.map(({ message, hint }) => `${message}; ${hint}`) };
}

process.parentPort.on("message", async ({ data }: { data: ExportJob }) => {
  process.parentPort.postMessage(await run(data).catch((error: unknown) => ({ failure: causeOf(error) })));
});
