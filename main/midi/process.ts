// The MIDI utility process: it plays on an output as it is told, and listens to inputs.
import { join } from "node:path";
import { InputListener, PortPlayer, type PlayerReport } from "../../shared/playback/index.ts";
import { exactClock, systemClock } from "./clock.ts";
import type { MidiReply, MidiRequest } from "./messages.ts";
import { DRAIN_TIME, silencePort, systemPorts } from "./system-ports.ts";
import { buildInThread } from "./build-in-thread.ts";
import { addFilePorts } from "./virtual-ports.ts";

/** What Electron gives a utility process to talk to its parent. */
interface ParentPort {
  on(event: "message", listener: (message: { readonly data: MidiRequest }) => void): void;
  postMessage(reply: MidiReply): void;
}

const parent = (process as unknown as { parentPort: ParentPort }).parentPort;
let id = 0;

function sendReport(report: PlayerReport): void {
  // After the notes that are due: waking another process can cost this one its turn on the processor.
  const reply: MidiReply = { kind: "report", id, report };
  queueMicrotask(() => parent.postMessage(reply));
}

const buildBuffer = buildInThread(join(__dirname, "buffer-thread.cjs"));
const player = new PortPlayer(systemPorts, systemClock, buildBuffer, sendReport, exactClock);
const listener = new InputListener(systemPorts, systemClock, (port, key) =>
  parent.postMessage({ kind: "played", port, key }),
);

async function handle(request: MidiRequest): Promise<void> {
  switch (request.kind) {
    case "list":
      return parent.postMessage({ kind: "list", id: request.id, list: await systemPorts.list(request.direction) });
    case "command":
      id = request.id;
      return player.run(request.port, request.command);
    case "listen":
      return listener.listen(request.ports);
    case "silence":
      // A device that has gone has no notes left to silence.
      return silencePort(request.port).catch(() => undefined);
    case "quit":
      player.close();
      setTimeout(() => process.exit(0), DRAIN_TIME);
  }
}

addFilePorts();

// Requests are handled in turn, so that a stop cannot overtake the play before it.
let queue = Promise.resolve();
const enqueue = (request: MidiRequest): void => void (queue = queue.then(() => handle(request)));
parent.on("message", ({ data }) => enqueue(data));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => enqueue({ kind: "quit" }));
