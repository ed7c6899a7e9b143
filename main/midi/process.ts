// The MIDI utility process: it reads the text that it is sent, and plays it on a port.
import { appendFileSync } from "node:fs";
import { perform } from "../../shared/perform/perform.ts";
import type { OutputList, PlaybackStatus } from "../../shared/perform/playback.ts";
import { readScore } from "../../shared/score/reader.ts";
import { systemClock } from "./clock.ts";
import type { Reply, Request } from "./messages.ts";
import { playOnPort, silencePort } from "./player.ts";
import { addVirtualOutput, listOutputs } from "./ports.ts";

/** What Electron gives a utility process to talk to its parent. */
interface ParentPort {
  on(event: "message", listener: (message: { readonly data: Request }) => void): void;
  postMessage(reply: Reply): void;
}

/** The milliseconds that a driver is given to deliver the last releases. */
const DRAIN = 50;

const parent = (process as unknown as { parentPort: ParentPort }).parentPort;
let stop: (() => void) | undefined;

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

async function play({ id, text, port, options }: Extract<Request, { kind: "play" }>): Promise<void> {
  const report = (status: PlaybackStatus): void => parent.postMessage({ kind: "status", id, status });
  try {
    const { score, diagnostics } = readScore(text, options.overrides);
    const error = diagnostics.find(({ severity }) => severity === "error");
    if (score.bars.length === 0 && error) return report({ state: "failed", message: error.message });
    const performance = perform(score);
    const tick = performance.bars.find(({ index }) => index >= (options.fromBar ?? 0))?.tick ?? performance.end;
    stop = await playOnPort({ performance, tick, name: port }, systemClock, report);
  } catch (error) {
    report({ state: "failed", message: messageOf(error) });
  }
}

async function handle(request: Request): Promise<void> {
  if (request.kind === "list") {
    const outputs = await listOutputs().catch((error: unknown): OutputList => {
      return { kind: "unavailable", message: `MIDI is unavailable on this system: ${messageOf(error)}` };
    });
    return parent.postMessage({ kind: "outputs", id: request.id, outputs });
  }
  stop?.();
  stop = undefined;
  if (request.kind === "play") await play(request);
  // A device that has gone has no notes left to silence.
  if (request.kind === "silence") await silencePort(request.port).catch(() => undefined);
  if (request.kind === "quit") setTimeout(() => process.exit(0), DRAIN);
}

const log = process.env.NIFTY_MIDI_LOG;
if (log) {
  addVirtualOutput("Nifty log", (bytes) => {
    appendFileSync(log, `${JSON.stringify({ time: systemClock.now(), bytes })}\n`);
  });
}

// Requests are handled in turn, so that a stop cannot overtake the play before it.
let queue = Promise.resolve();
const enqueue = (request: Request): void => void (queue = queue.then(() => handle(request)));
parent.on("message", ({ data }) => enqueue(data));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => enqueue({ kind: "quit" }));
