import { fork } from "node:child_process";
import type { MidiProcess } from "./messages.ts";

/** Starts a MIDI process with no Electron. */
export function forkMidiProcess<Request extends object, Reply>(script: string): MidiProcess<Request, Reply> {
  const child = fork(script, { stdio: ["ignore", "ignore", "ignore", "ipc"] });
  // A message to a process that has ended is lost, and its `exit` says so.
  return Object.assign(child, { postMessage: (request: Request) => void child.send(request, () => undefined) });
}
