import JobWorker from "./job-worker.ts?worker";
import type { Job, Outcome } from "./job-worker.ts";

/** A worker for each job: a long one does not freeze the page, and its memory is given back. */
export async function runJob(
  job: Job,
  onPercent?: (percent: number) => void,
): Promise<Exclude<Outcome, { failure: string }>> {
  const worker = new JobWorker();
  const outcome = await new Promise<Outcome>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<Outcome | number>): void =>
      typeof data === "number" ? onPercent?.(data) : resolve(data);
    worker.onerror = (): void => resolve({ failure: "the converter could not be loaded; check your connection" });
    worker.postMessage(job);
  });
  worker.terminate();
  if ("failure" in outcome) throw new Error(outcome.failure);
  return outcome;
}
