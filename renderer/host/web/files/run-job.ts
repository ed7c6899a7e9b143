import JobWorker from "./job-worker.ts?worker";
import type { WorkerJob, WorkerOutcome } from "./job-worker.ts";

/** A worker for each job: a long one does not freeze the page, and its memory is given back. */
export async function runJobInWorker(
  job: WorkerJob,
  onPercent?: (percent: number) => void,
): Promise<Exclude<WorkerOutcome, { failure: string }>> {
  const worker = new JobWorker();
  const outcome = await new Promise<WorkerOutcome>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<WorkerOutcome | number>): void =>
      typeof data === "number" ? onPercent?.(data) : resolve(data);
    worker.onerror = (): void => resolve({ failure: "the converter could not be loaded; check your connection" });
    worker.postMessage(job);
  });
  worker.terminate();
  if ("failure" in outcome) throw new Error(outcome.failure);
  return outcome;
}
