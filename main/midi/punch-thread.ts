// The thread that reads texts and punches rolls, so that the one that keeps time never waits for it.
import { getPriority, setPriority } from "node:os";
import { parentPort } from "node:worker_threads";
import { Puncher } from "../../shared/perform/puncher.ts";
import { messageOf } from "../../shared/syntax/diagnostic.ts";

// Only Linux gives each thread a priority of its own.
if (process.platform === "linux") setPriority(Math.min(19, getPriority() + 5));

const puncher = new Puncher();
parentPort?.on("message", (text: string) => {
  try {
    const roll = puncher.rollOf(text);
    parentPort?.postMessage(roll, [roll.holes.buffer, roll.bars.buffer] as ArrayBuffer[]);
  } catch (error) {
    parentPort?.postMessage(messageOf(error));
  }
});
