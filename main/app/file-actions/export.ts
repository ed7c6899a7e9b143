import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { type BaseWindow, utilityProcess } from "electron";
import type { ExportJob, JobControl, JobMessage, JobResult } from "../../../shared/app/jobs.ts";
import type { ImportJob } from "../../export/process.ts";
import { writeAtomically } from "../../files/atomic.ts";
import { describeError } from "../../files/errors.ts";
import { withSuffix } from "../../files/paths.ts";
import { askQuestion, showError, showWarning } from "../dialogs.ts";

const MAX_NAMES_LISTED = 8;

/** A process for each job: a long one freezes no window, and its memory is given back. */
export function runJobInProcess(
  job: ExportJob | ImportJob,
  { onProgress, signal }: JobControl<AbortSignal> = {},
): Promise<JobResult> {
  const child = utilityProcess.fork(join(__dirname, "export.cjs"), [], { serviceName: "Nifty export" });
  return new Promise<JobResult>((resolve, reject) => {
    child.on("message", (message: JobMessage<JobResult>) => {
      // Progress that was already on its way would replace the word that the export is cancelled.
      if (signal?.aborted) return;
      if (typeof message === "string") onProgress?.(message);
      else if ("failure" in message) reject(new Error(message.failure));
      else resolve(message);
    });
    child.once("exit", () => reject(new Error("the converter stopped unexpectedly")));
    signal?.addEventListener("abort", () => reject(signal.reason));
    child.postMessage(job);
    // One that is still starting cannot be ended.
  }).finally(() => child.kill() || child.once("spawn", () => child.kill()));
}

/** The save dialog asked only about the name that was typed, not about those of pages and parts. */
async function mayReplace(window: BaseWindow, paths: readonly string[]): Promise<boolean> {
  const names = paths.filter((path) => existsSync(path)).map((path) => basename(path));
  if (names.length === 0) return true;
  const question = names.length === 1 ? `Replace “${names[0]}”?` : `Replace ${names.length} files?`;
  const more = names.length > MAX_NAMES_LISTED ? ` and ${names.length - MAX_NAMES_LISTED} more` : "";
  const detail = `The folder already has ${names.slice(0, MAX_NAMES_LISTED).join(", ")}${more}.`;
  return (await askQuestion(window, question, detail, "Replace")) === 0;
}

/** Writes an export, or tells the user why not. Gives the name of the file written, or of the first and the last. */
export async function exportSong(
  window: BaseWindow,
  chosen: string,
  job: ExportJob,
  control: JobControl<AbortSignal>,
): Promise<string | undefined> {
  let name = basename(chosen);
  try {
    const result = await runJobInProcess(job, control);
    const files = result.files.map(({ suffix, bytes }) => ({ path: withSuffix(chosen, suffix), bytes }));
    const paths = files.map(({ path }) => path);
    const unconfirmed = paths.filter((path) => path !== chosen);
    if (!(await mayReplace(window, unconfirmed))) return undefined;
    for (const { path, bytes } of files) {
      name = basename(path);
      await writeAtomically(path, bytes);
    }
    const written = paths.length > 1 ? `${basename(paths[0] ?? "")} to ${name}` : name;
    if (result.warnings.length > 0)
      await showWarning(window, `Exported “${written}”, with a warning`, result.warnings.join("\n"));
    return written;
  } catch (error) {
    if (error !== control.signal?.reason) await showError(window, `Could not export “${name}”`, describeError(error));
    return undefined;
  }
}
