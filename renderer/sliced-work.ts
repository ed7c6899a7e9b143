import { finish, type Steps } from "../shared/util/steps.ts";

/** In milliseconds: how long to work in one task. */
const SLICE_TIME = 10;

/** Runs `work` in a task of its own. A timer would rest 4 ms each time, and a second in a hidden tab. */
function inNextTask(work: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.addEventListener("message", () => {
    port1.close();
    work();
  });
  port1.start();
  port2.postMessage(undefined);
}

interface Job {
  readonly steps: Steps;
  readonly onDone: () => void;
}

/** Does one long piece of work at a time, in short tasks, so that the page takes keys meanwhile. */
export class SlicedWork {
  #job: Job | undefined;

  get isBusy(): boolean {
    return this.#job !== undefined;
  }

  /** Drops any earlier work, and does the first `firstTime` milliseconds of this at once. Short work ends there. */
  start<Result>(work: Steps<Result>, onDone?: (result: Result) => void, firstTime = SLICE_TIME): void {
    let result: Result;
    const steps = (function* (): Steps {
      result = yield* work;
    })();
    this.#job = { steps, onDone: () => onDone?.(result) };
    this.#workFor(firstTime);
  }

  /** Does the rest at once. */
  finish(): void {
    const job = this.#job;
    this.#job = undefined;
    if (job) finish(job.steps);
    job?.onDone();
  }

  drop(): void {
    this.#job = undefined;
  }

  #workFor(time: number): void {
    const job = this.#job;
    const deadline = performance.now() + time;
    try {
      // A step may itself start other work, or drop this.
      while (job && this.#job === job) {
        if (job.steps.next().done) return this.#job === job ? this.finish() : undefined;
        if (performance.now() >= deadline) return inNextTask(() => this.#job === job && this.#workFor(SLICE_TIME));
      }
    } catch (error) {
      if (this.#job === job) this.drop();
      throw error;
    }
  }
}
