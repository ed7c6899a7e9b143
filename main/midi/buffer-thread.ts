// The thread that reads texts and builds event buffers, so that the one that keeps time never waits for it.
import { getPriority, setPriority } from "node:os";
import { parentPort } from "node:worker_threads";
import { BufferBuilder } from "../../shared/playback/index.ts";
import { messageOf } from "../../shared/syntax/index.ts";

// Only Linux gives each thread a priority of its own.
if (process.platform === "linux") setPriority(Math.min(19, getPriority() + 5));

const builder = new BufferBuilder();
parentPort?.on("message", (text: string) => {
  try {
    const buffer = builder.build(text);
    parentPort?.postMessage(buffer, [buffer.events.buffer, buffer.bars.buffer] as ArrayBuffer[]);
  } catch (error) {
    parentPort?.postMessage(messageOf(error));
  }
});
