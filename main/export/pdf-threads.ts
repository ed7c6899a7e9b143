import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { PdfThreads } from "../../shared/formats/index.ts";

/** Fewer pages are done before a thread has started. */
const LEAST_PAGES = 12;
/** More would wait for the thread that draws. */
const MOST_THREADS = 2;

/** For a thread's new objects, none of which outlive their page. V8 would take 48. */
const YOUNG_MEGABYTES = 24;

function startThread(code: string): PdfThreads {
  // The flags of a program that uses the library are not meant for this code.
  const worker = new Worker(code, {
    eval: true,
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
  });
  const waiting: ((content: string) => void)[] = [];
  const failed = new Promise<never>((_, reject) => worker.on("error", reject));
  worker.on("message", (content: string) => waiting.shift()?.(content));
  return {
    pageContent(svg) {
      worker.postMessage(svg);
      const content = new Promise<string>((resolve, reject) => {
        waiting.push(resolve);
        failed.catch(reject);
      });
      // Only the first page that fails is waited for.
      content.catch(() => undefined);
      return content;
    },
    close: async () => void (await worker.terminate()),
  };
}

/** Threads that run `script` and take pages in turn, if there are the pages to pay for them and a core to spare. */
export function openPdfThreads(script: string, pages: number, cores = availableParallelism()): PdfThreads | undefined {
  if (pages < LEAST_PAGES || cores < 2) return undefined;
  // Read here, so that a thread need not know how to open the app's archive.
  const code = readFileSync(script, "utf8");
  const threads = Array.from({ length: Math.min(cores - 1, MOST_THREADS) }, () => startThread(code));
  let turn = 0;
  return {
    pageContent: (svg) => (threads[turn++ % threads.length] as PdfThreads).pageContent(svg),
    close: async () => void (await Promise.all(threads.map((thread) => thread.close()))),
  };
}
