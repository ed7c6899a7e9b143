import { basename, join } from "node:path";
import { type BaseWindow, utilityProcess } from "electron";
import type { ExportFormat } from "../../shared/ipc.ts";
import type { ExportJob, ExportOutcome } from "../export/process.ts";
import { writeAtomically } from "../files/atomic.ts";
import { causeOf } from "../files/causes.ts";
import { complain, type FileKind, warn } from "./dialogs.ts";

export const EXPORT_KINDS: Readonly<Record<ExportFormat, FileKind>> = {
  pdf: { name: "PDF", extensions: ["pdf"] },
  mid: { name: "MIDI", extensions: ["mid", "midi"] },
};

/** A process for each job: a long one freezes no window, and its memory is given back. */
function runExport(job: ExportJob): Promise<ExportOutcome> {
  const child = utilityProcess.fork(join(__dirname, "export.cjs"), [], { serviceName: "Nifty export" });
  return new Promise<ExportOutcome>((resolve) => {
    child.once("message", resolve);
    child.once("exit", () => resolve({ failure: "the exporter stopped unexpectedly" }));
    child.postMessage(job);
  }).finally(() => child.kill());
}

/** Writes an export, or tells the user why not. Says whether it was written. */
export async function exportSong(window: BaseWindow, path: string, job: ExportJob): Promise<boolean> {
  const name = basename(path);
  try {
    const outcome = await runExport(job);
    if ("failure" in outcome) throw new Error(outcome.failure);
    await writeAtomically(path, outcome.bytes);
    if (outcome.warnings.length > 0)
      await warn(window, `Exported “${name}”, with a warning`, outcome.warnings.join("\n"));
    return true;
  } catch (error) {
    await complain(window, `Could not export “${name}”`, causeOf(error));
    return false;
  }
}
