// A process for what must not hold up or crash the player: it scans for ports, or it listens to one input.
import type { PortsReply, PortsRequest } from "./messages.ts";
import { connectToParent } from "./parent.ts";
import { systemPorts } from "./system-ports.ts";
import { addFilePorts } from "./virtual-ports.ts";

const parent = connectToParent<PortsRequest, PortsReply>();

async function answer(request: PortsRequest): Promise<PortsReply> {
  if (request.kind === "scan") return { kind: "scan", scan: await systemPorts.scan() };
  try {
    await systemPorts.openInput(request.port, (bytes) => parent.postMessage({ kind: "received", bytes }));
    return { kind: "opened" };
  } catch {
    return { kind: "refused" };
  }
}

addFilePorts();
parent.on("message", ({ data }) => void answer(data).then((reply) => parent.postMessage(reply)));
