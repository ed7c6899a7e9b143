// The MIDI utility process: it plays on an output as it is cued, and listens to inputs.
import { join } from "node:path";
import { Listener } from "../../shared/midi/listener.ts";
import { Stage } from "../../shared/midi/stage.ts";
import type { Report } from "../../shared/perform/cues.ts";
import { exactClock, systemClock } from "./clock.ts";
import type { Reply, Request } from "./messages.ts";
import { DRAIN, silencePort, systemPorts } from "./ports.ts";
import { punchInThread } from "./punching.ts";
import { addFilePorts } from "./virtual-ports.ts";

/** What Electron gives a utility process to talk to its parent. */
interface ParentPort {
  on(event: "message", listener: (message: { readonly data: Request }) => void): void;
  postMessage(reply: Reply): void;
}

const parent = (process as unknown as { parentPort: ParentPort }).parentPort;
let id = 0;

function tell(report: Report): void {
  // After the notes that are due: waking another process can cost this one its turn on the processor.
  const reply: Reply = { kind: "report", id, report };
  queueMicrotask(() => parent.postMessage(reply));
}

const stage = new Stage(systemPorts, systemClock, punchInThread(join(__dirname, "punch.cjs")), tell, exactClock);
const listener = new Listener(systemPorts, systemClock, (port, key) =>
  parent.postMessage({ kind: "played", port, key }),
);

async function handle(request: Request): Promise<void> {
  switch (request.kind) {
    case "list":
      return parent.postMessage({ kind: "list", id: request.id, list: await systemPorts.list(request.side) });
    case "cue":
      id = request.id;
      return stage.cue(request.port, request.cue);
    case "listen":
      return listener.listen(request.ports);
    case "silence":
      // A device that has gone has no notes left to silence.
      return silencePort(request.port).catch(() => undefined);
    case "quit":
      stage.close();
      setTimeout(() => process.exit(0), DRAIN);
  }
}

addFilePorts();

// Requests are handled in turn, so that a stop cannot overtake the play before it.
let queue = Promise.resolve();
const enqueue = (request: Request): void => void (queue = queue.then(() => handle(request)));
parent.on("message", ({ data }) => enqueue(data));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => enqueue({ kind: "quit" }));
