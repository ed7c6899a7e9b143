// Runs one export or import. It tells how far it has come, and answers with one file at most.
import { type ExportJob, type JobResult, runExport, runImport } from "../../../../shared/app/jobs.ts";
import type { Encoding, ImportFormatName } from "../../../../shared/formats/index.ts";
import { messageOf } from "../../../../shared/syntax/index.ts";
import { workerPlatform } from "./worker-platform.ts";

export type WorkerJob =
  | (ExportJob & { readonly site: string; readonly stem: string; readonly extension: string })
  | { readonly format: ImportFormatName; readonly file: File; readonly encoding?: Encoding };

export type WorkerResult = { readonly name: string; readonly blob: Blob; readonly warnings: readonly string[] };

/** Several files go in a zip, as a browser blocks a run of downloads. */
async function asOneFile(result: JobResult, stem: string, extension: string): Promise<WorkerResult> {
  const files = result.files.map(({ suffix, bytes }) => [`${stem}${suffix}.${extension}`, bytes] as const);
  const [name, bytes] =
    files[0] && files.length === 1
      ? files[0]
      : [`${stem}.zip`, (await import("fflate")).zipSync(Object.fromEntries(files), { level: 1 })];
  return { name, blob: new Blob([bytes as Uint8Array<ArrayBuffer>]), warnings: result.warnings };
}

async function run(job: WorkerJob): Promise<WorkerResult> {
  if ("file" in job)
    return asOneFile(await runImport(job.format, new Uint8Array(await job.file.arrayBuffer()), job.encoding), "", "");
  const result = await runExport(job, workerPlatform(job.site), (progress) => self.postMessage(progress));
  return asOneFile(result, job.stem, job.extension);
}

self.onmessage = async ({ data }: MessageEvent<WorkerJob>): Promise<void> => {
  self.postMessage(await run(data).catch((error: unknown) => ({ failure: messageOf(error) })));
};
