import { once } from "node:events";
import { readFileSync } from "node:fs";
import { Worker } from "node:worker_threads";
import type { BuildBuffer, EventBuffer } from "../../shared/playback/index.ts";

/** Builds buffers, one at a time, in a thread that runs `script`. It starts when needed, and again after a crash. */
export function buildInThread(script: string): BuildBuffer {
  let worker: Worker | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  async function build(text: string): Promise<EventBuffer> {
    // Read here, so that the thread need not know how to open the app's archive.
    worker ??= new Worker(readFileSync(script, "utf8"), { eval: true }).on("error", () => (worker = undefined));
    worker.postMessage(text);
    const [answer] = (await once(worker, "message")) as [EventBuffer | string];
    if (typeof answer === "string") throw new Error(answer);
    return answer;
  }

  return (text) => {
    const buffer = queue.then(() => build(text));
    queue = buffer.catch(() => undefined);
    return buffer;
  };
}
