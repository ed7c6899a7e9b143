import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { JobQueue } from "../../../main/files/job-queue.ts";

test("queued jobs never overlap, even after one fails", async () => {
  const queue = new JobQueue();
  const log: string[] = [];
  const job = (name: string, wait: number) => async () => {
    log.push(`start ${name}`);
    await setTimeout(wait);
    log.push(`end ${name}`);
    if (name === "a") throw new Error("full");
  };
  const jobs = [queue.run(job("a", 20)), queue.run(job("b", 0))];
  expect(queue.idle).toBe(false);
  expect((await Promise.allSettled(jobs)).map(({ status }) => status)).toEqual(["rejected", "fulfilled"]);
  expect(log).toEqual(["start a", "end a", "start b", "end b"]);
  expect(queue.idle).toBe(true);
});
