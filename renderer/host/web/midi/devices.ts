// Web MIDI through JZZ. It is loaded once the user has allowed MIDI.
import JZZ from "jzz";
import {
  InputListener,
  MidiPorts,
  PortPlayer,
  type BuildBuffer,
  type Clock,
  type InputEvents,
  type PlayerReport,
} from "../../../../shared/playback/index.ts";
import type { BuildResult } from "../../../player/synth/messages.ts";
import BufferWorker from "../../../player/synth/buffer-worker.ts?worker";
import TimerWorker from "./timer-worker.ts?worker";

export interface WebMidiDevices {
  readonly ports: MidiPorts;
  readonly player: PortPlayer;
  readonly listener: InputListener;
}

function createWorkerClock(): Clock {
  const worker = new TimerWorker();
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

function buildEventsInWorker(): BuildBuffer {
  const worker = new BufferWorker();
  const broken = new Promise<BuildResult>((resolve) => {
    worker.onerror = (): void => resolve({ message: "The player could not be loaded. Reload the page." });
  });
  return async (text) => {
    const { port1, port2 } = new MessageChannel();
    const answer = new Promise<BuildResult>((resolve) => {
      port1.onmessage = ({ data }: MessageEvent<BuildResult>): void => resolve(data);
    });
    worker.postMessage(port2, [port2]);
    port1.postMessage(text);
    const built = await Promise.race([answer, broken]);
    port1.close();
    if ("message" in built) throw new Error(built.message);
    return built.buffer;
  };
}

export function openDevices(report: (report: PlayerReport) => void, inputEvents: InputEvents): WebMidiDevices {
  const ports = new MidiPorts(() => JZZ({ engine: "webmidi" }));
  const clock = createWorkerClock();
  const player = new PortPlayer(ports, clock, buildEventsInWorker(), report);
  // A device would hold its notes for ever.
  window.addEventListener("pagehide", () => player.close());
  return { ports, player, listener: new InputListener(ports, clock, inputEvents) };
}
