// Playing on a MIDI port from a terminal, with no Electron.
import { setTimeout } from "node:timers/promises";
import { AS_WRITTEN, type Practice } from "../../shared/perform/cues.ts";
import type { OutputList } from "../../shared/perform/playback.ts";
import { Puncher } from "../../shared/perform/puncher.ts";
import type { Overrides } from "../../shared/score/reader.ts";
import { exactClock, systemClock } from "./clock.ts";
import { DRAIN, listPorts } from "./ports.ts";
import { Stage } from "./stage.ts";
import { addFilePorts } from "./virtual-ports.ts";

export interface Piece {
  readonly text: string;
  /** The output's exact name. */
  readonly port: string;
  readonly practice?: Practice;
  readonly overrides?: Overrides;
}

export interface Playing {
  /** Settles once every note is released and the port is closed. It rejects with a message for the user. */
  readonly finished: Promise<"ended" | "stopped">;
  readonly stop: () => void;
}

addFilePorts();

export const listOutputs = (): Promise<OutputList> => listPorts("outputs");

export function playOnPort({ text, port, practice = AS_WRITTEN, overrides }: Piece): Playing {
  let stop = (): void => undefined;
  const finished = new Promise<"ended" | "stopped">((resolve, reject) => {
    const punch = (text: string): ReturnType<Puncher["rollOf"]> => new Puncher().rollOf(text, overrides);
    const stage = new Stage(
      systemClock,
      (text) => Promise.resolve(text).then(punch),
      (report) => {
        if (report.kind === "failed") reject(new Error(report.message));
        else if (report.kind === "ended" || report.kind === "stopped") resolve(report.kind);
      },
      exactClock,
    );
    const started = stage.cue(port, { kind: "play", text, practice });
    stop = () => void started.then(() => stage.close());
  }).finally(async () => {
    await setTimeout(DRAIN);
    stop();
  });
  return { finished, stop };
}
