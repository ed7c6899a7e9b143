// Playing on a MIDI port from a terminal, with no Electron.
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { PLAY_AS_WRITTEN, PortPlayer, type EventBuffer, type MidiPortList } from "../../shared/playback/index.ts";
import { exactClock, systemClock } from "./clock.ts";
import { forkMidiProcess } from "./fork.ts";
import { PortScanner } from "./scanner.ts";
import { DRAIN_TIME, systemPorts } from "./system-ports.ts";
import { addFilePorts } from "./virtual-ports.ts";

export interface PortPlayback {
  /** Settles once every note is released and the port is closed. It rejects with a message for the user. */
  readonly finished: Promise<"ended" | "stopped">;
  readonly stop: () => void;
}

addFilePorts();

export const listOutputs = (): Promise<MidiPortList> => systemPorts.list("outputs");

/** Plays a buffer once through. `port` is the output's exact name. */
export function playOnPort(buffer: EventBuffer, port: string): PortPlayback {
  let stop = (): void => undefined;
  const scanner = new PortScanner(() => forkMidiProcess(join(__dirname, "midi-ports.cjs")));
  // Starting a process holds up this thread, so it is done before the first note.
  void scanner.watch("outputs");
  const finished = new Promise<"ended" | "stopped">((resolve, reject) => {
    const player = new PortPlayer(
      { list: (direction) => scanner.watch(direction), openOutput: (name) => systemPorts.openOutput(name) },
      systemClock,
      () => Promise.resolve(buffer),
      (report) => {
        if (report.kind === "failed") reject(new Error(report.message));
        else if (report.kind === "ended" || report.kind === "stopped") resolve(report.kind);
      },
      exactClock,
    );
    const started = player.run(port, { kind: "play", text: "", practice: PLAY_AS_WRITTEN });
    stop = () => void started.then(() => player.close());
  }).finally(async () => {
    await setTimeout(DRAIN_TIME);
    stop();
    scanner.close();
  });
  return { finished, stop };
}
