import type { JobControl, JobMessage } from "../../../../shared/app/jobs.ts";
import JobWorker from "./job-worker.ts?worker";
import type { WorkerJob, WorkerResult } from "./job-worker.ts";

/** A worker for each job: a long one does not freeze the page, and its memory is given back. */
export function runJobInWorker(
  job: WorkerJob,
  { onProgress, signal }: JobControl<AbortSignal> = {},
): Promise<WorkerResult> {
  const worker = new JobWorker();
  return new Promise<WorkerResult>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<JobMessage<WorkerResult>>): void => {
      if (typeof data === "string") onProgress?.(data);
      else if ("failure" in data) reject(new Error(data.failure));
      // PDF.js posts a message of its own when it is loaded in a worker.
      else if ("blob" in data) resolve(data);
    };
    worker.onerror = (): void => reject(new Error("the converter could not be loaded; check your connection"));
    signal?.addEventListener("abort", () => reject(signal.reason));
    worker.postMessage(job);
  }).finally(() => worker.terminate());
}
