// Playing on a MIDI port from a terminal, with no Electron.
import { setTimeout } from "node:timers/promises";
import { Stage } from "../../shared/midi/stage.ts";
import { AS_WRITTEN } from "../../shared/perform/cues.ts";
import type { OutputList } from "../../shared/perform/playback.ts";
import type { Roll } from "../../shared/perform/roll.ts";
import { exactClock, systemClock } from "./clock.ts";
import { DRAIN, systemPorts } from "./ports.ts";
import { addFilePorts } from "./virtual-ports.ts";

export interface Playing {
  /** Settles once every note is released and the port is closed. It rejects with a message for the user. */
  readonly finished: Promise<"ended" | "stopped">;
  readonly stop: () => void;
}

addFilePorts();

export const listOutputs = (): Promise<OutputList> => systemPorts.list("outputs");

/** `port` is the output's exact name. */
export function playOnPort(roll: Roll, port: string): Playing {
  let stop = (): void => undefined;
  const finished = new Promise<"ended" | "stopped">((resolve, reject) => {
    const stage = new Stage(
      systemPorts,
      systemClock,
      () => Promise.resolve(roll),
      (report) => {
        if (report.kind === "failed") reject(new Error(report.message));
        else if (report.kind === "ended" || report.kind === "stopped") resolve(report.kind);
      },
      exactClock,
    );
    const started = stage.cue(port, { kind: "play", text: "", practice: AS_WRITTEN });
    stop = () => void started.then(() => stage.close());
  }).finally(async () => {
    await setTimeout(DRAIN);
    stop();
  });
  return { finished, stop };
}
