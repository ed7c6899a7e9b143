/** What ends the command: Ctrl+C, `kill`, and a closed terminal. */
export const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Lets `step` end before a signal ends the command. A second signal does not wait, as a pipe may never be read. */
export async function uninterrupted<Result>(step: () => Promise<Result>): Promise<Result> {
  let received: NodeJS.Signals | undefined;
  const release = (): void => SIGNALS.forEach((signal) => process.off(signal, hold));
  function hold(signal: NodeJS.Signals): void {
    received = signal;
    release();
  }
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    return await step();
  } finally {
    // A signal that came as the step ended is told in the next turn, and would be lost with its listener.
    await new Promise((resume) => setImmediate(resume));
    release();
    if (received) process.kill(process.pid, received);
  }
}
