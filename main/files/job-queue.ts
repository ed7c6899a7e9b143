/** Runs jobs one at a time, in the order given. A job that fails does not hold up the next. */
export class JobQueue {
  private last: Promise<unknown> = Promise.resolve();
  private waiting = 0;

  get idle(): boolean {
    return this.waiting === 0;
  }

  run<Result>(job: () => Promise<Result>): Promise<Result> {
    this.waiting++;
    const result = this.last.then(job).finally(() => this.waiting--);
    this.last = result.catch(() => undefined);
    return result;
  }
}
