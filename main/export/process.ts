// The app's export process: it takes a song's text, tells how far it has come, and answers with the bytes of its files.
// An import runs here too, and answers with the text as its one file.
import { readFile } from "node:fs/promises";
import type {} from "electron";
import { type ExportJob, type JobResult, runExport, runImport } from "../../shared/app/jobs.ts";
import type { Encoding, ImportFormatName } from "../../shared/formats/index.ts";
import { describeError } from "../files/errors.ts";
import { limitHeapGrowth } from "./heap.ts";
import { THREADED_PLATFORM } from "./node-platform.ts";

export interface ImportJob {
  readonly path: string;
  readonly format: ImportFormatName;
  readonly encoding?: Encoding;
}

async function run(job: ExportJob | ImportJob): Promise<JobResult> {
  if ("path" in job) return runImport(job.format, await readFile(job.path), job.encoding);
  await limitHeapGrowth(job.text.length);
  return runExport(job, THREADED_PLATFORM, (progress) => process.parentPort.postMessage(progress));
}

process.parentPort.on("message", async ({ data }: { data: ExportJob | ImportJob }) => {
  process.parentPort.postMessage(await run(data).catch((error: unknown) => ({ failure: describeError(error) })));
});
