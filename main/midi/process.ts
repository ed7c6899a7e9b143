// The process that keeps time: it plays on an output as it is told.
import { join } from "node:path";
import { PortPlayer, type MidiPortList, type PlayerReport } from "../../shared/playback/index.ts";
import { exactClock, systemClock } from "./clock.ts";
import type { PlayerReply, PlayerRequest } from "./messages.ts";
import { connectToParent } from "./parent.ts";
import { DRAIN_TIME, silencePort, systemPorts } from "./system-ports.ts";
import { buildInThread } from "./build-in-thread.ts";
import { addFilePorts } from "./virtual-ports.ts";

const parent = connectToParent<PlayerRequest, PlayerReply>();
let id = 0;
let receiveOutputs: ((list: MidiPortList) => void) | undefined;

function sendReport(report: PlayerReport): void {
  // After the notes that are due: waking another process can cost this one its turn on the processor.
  const reply: PlayerReply = { kind: "report", id, report };
  queueMicrotask(() => parent.postMessage(reply));
}

/** Another process scans, so that no note waits for it. */
function askForOutputs(): Promise<MidiPortList> {
  parent.postMessage({ kind: "outputsWanted" });
  return new Promise((resolve) => (receiveOutputs = resolve));
}

const ports = { list: askForOutputs, openOutput: (name: string) => systemPorts.openOutput(name) };
const buildBuffer = buildInThread(join(__dirname, "buffer-thread.cjs"));
const player = new PortPlayer(ports, systemClock, buildBuffer, sendReport, exactClock);

async function handle(request: PlayerRequest): Promise<void> {
  switch (request.kind) {
    case "outputs":
      return receiveOutputs?.(request.list);
    case "command":
      id = request.id;
      return player.run(request.port, request.command);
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
const enqueue = (request: PlayerRequest): void => void (queue = queue.then(() => handle(request)));
parent.on("message", ({ data }) => enqueue(data));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => enqueue({ kind: "quit" }));
