// Web MIDI through JZZ. It is loaded once the user has allowed MIDI.
import JZZ from "jzz";
import { Listener } from "../../../../shared/midi/listener.ts";
import { Ports } from "../../../../shared/midi/ports.ts";
import { Stage } from "../../../../shared/midi/stage.ts";
import type { Punch } from "../../../../shared/perform/conductor.ts";
import type { Report } from "../../../../shared/perform/cues.ts";
import type { Clock } from "../../../../shared/perform/deck.ts";
import type { PlayedKey } from "../../../../shared/perform/playback.ts";
import type { Punched } from "../../../sound/messages.ts";
import PunchWorker from "../../../sound/punch-worker.ts?worker";
import AlarmWorker from "./timer-worker.ts?worker";

export interface WebMidiDevices {
  readonly ports: Ports;
  readonly stage: Stage;
  readonly listener: Listener;
}

function createWorkerClock(): Clock {
  const worker = new AlarmWorker();
  const waiting = new Map<number, () => void>();
  let lastId = 0;
  worker.onmessage = ({ data: id }: MessageEvent<number>): void => {
    const callback = waiting.get(id);
    waiting.delete(id);
    callback?.();
  };
  return {
    now: () => performance.now(),
    after(delay, callback) {
      const id = ++lastId;
      waiting.set(id, callback);
      worker.postMessage([id, Math.ceil(delay)]);
      return () => void waiting.delete(id);
    },
  };
}

function buildEventsInWorker(): Punch {
  const worker = new PunchWorker();
  const broken = new Promise<Punched>((resolve) => {
    worker.onerror = (): void => resolve({ message: "The player could not be loaded. Reload the page." });
  });
  return async (text) => {
    const { port1, port2 } = new MessageChannel();
    const answer = new Promise<Punched>((resolve) => {
      port1.onmessage = ({ data }: MessageEvent<Punched>): void => resolve(data);
    });
    worker.postMessage(port2, [port2]);
    port1.postMessage(text);
    const punched = await Promise.race([answer, broken]);
    port1.close();
    if ("message" in punched) throw new Error(punched.message);
    return punched.roll;
  };
}

export function openDevices(report: (report: Report) => void, played: (key: PlayedKey) => void): WebMidiDevices {
  const ports = new Ports(() => JZZ({ engine: "webmidi" }));
  const clock = createWorkerClock();
  const stage = new Stage(ports, clock, buildEventsInWorker(), report);
  // A device would hold its notes for ever.
  window.addEventListener("pagehide", () => stage.close());
  return { ports, stage, listener: new Listener(ports, clock, (_port, key) => played(key)) };
}
