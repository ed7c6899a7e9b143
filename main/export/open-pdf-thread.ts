import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { PdfThread } from "../../shared/formats/index.ts";

/** Fewer pages are done before a thread has started. */
const LEAST_PAGES = 12;

/**
 * A thread that runs `script`, if there are the pages to pay for it and a core to spare. A second would cost 50 MB, and
 * mostly wait for pages to be drawn.
 */
export function openPdfThread(script: string, pages: number, cores = availableParallelism()): PdfThread | undefined {
  if (pages < LEAST_PAGES || cores < 2) return undefined;
  // Read here, so that the thread need not know how to open the app's archive.
  const code = readFileSync(script, "utf8");
  // The flags of a program that uses the library are not meant for this code.
  const worker = new Worker(code, { eval: true, execArgv: [] });
  const waiting: { resolve(content: string): void; reject(error: unknown): void }[] = [];
  let failure: unknown;
  worker.on("message", (content: string) => waiting.shift()?.resolve(content));
  worker.on("error", (error) => {
    failure = error;
    for (const page of waiting.splice(0)) page.reject(error);
  });
  return {
    pageContent(svg) {
      worker.postMessage(svg);
      const content = new Promise<string>((resolve, reject) =>
        failure ? reject(failure) : waiting.push({ resolve, reject }),
      );
      // Only the first page that fails is waited for.
      content.catch(() => undefined);
      return content;
    },
    close: async () => void (await worker.terminate()),
  };
}
