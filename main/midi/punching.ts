import { once } from "node:events";
import { readFileSync } from "node:fs";
import { Worker } from "node:worker_threads";
import type { Punch } from "../../shared/perform/conductor.ts";
import type { Roll } from "../../shared/perform/roll.ts";

/** Punches rolls, one after another, in a thread that runs `script`. It starts when needed, and again after a crash. */
export function punchInThread(script: string): Punch {
  let worker: Worker | undefined;
  let turn: Promise<unknown> = Promise.resolve();

  async function punch(text: string): Promise<Roll> {
    // Read here, so that the thread need not know how to open the app's archive.
    worker ??= new Worker(readFileSync(script, "utf8"), { eval: true }).on("error", () => (worker = undefined));
    worker.postMessage(text);
    const [answer] = (await once(worker, "message")) as [Roll | string];
    if (typeof answer === "string") throw new Error(answer);
    return answer;
  }

  return (text) => {
    const roll = turn.then(() => punch(text));
    turn = roll.catch(() => undefined);
    return roll;
  };
}
