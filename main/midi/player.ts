import { hush } from "../../shared/perform/events.ts";
import type { Performance } from "../../shared/perform/performance.ts";
import type { PlaybackStatus } from "../../shared/perform/playback.ts";
import { secondsAt } from "../../shared/perform/time.ts";
import { Transport, type Clock } from "../../shared/perform/transport.ts";
import { listOutputs, openOutput } from "./ports.ts";

/** How often to look whether the device is still there, in milliseconds. Sending to a missing one does not fail. */
const WATCH = 1000;
const CHANNELS = 16;

/**
 * Plays a performance from `tick` on the output named `name`, and gives the function that stops it.
 * `report` hears `playing`, and then one last status, by when every note is released and the port is closed.
 * It rejects, with a message for the user, if the output cannot be opened.
 */
export async function playOnPort(
  { performance, tick, name }: { readonly performance: Performance; readonly tick: number; readonly name: string },
  clock: Clock,
  report: (status: PlaybackStatus) => void,
): Promise<() => void> {
  const port = await openOutput(name);
  let finished = false;
  let stopWatching: (() => void) | undefined;

  const finish = (status: PlaybackStatus): void => {
    if (finished) return;
    finished = true;
    stopWatching?.();
    transport.stop();
    port.close();
    report(status);
  };
  const lose = (): void => finish({ state: "failed", message: `The MIDI device "${name}" was disconnected.` });
  const send = (bytes: readonly number[]): void => {
    try {
      port.send(bytes);
    } catch {
      queueMicrotask(lose);
    }
  };
  const watch = (): void => {
    stopWatching = clock.after(WATCH, () => {
      watch();
      listOutputs().then((outputs) => {
        if (outputs.kind !== "found" || !outputs.names.includes(name)) lose();
      }, lose);
    });
  };
  const transport = new Transport(clock, { send }, () => finish({ state: "ended" }));

  const { tempos, end } = performance;
  report({ state: "playing", port: name, seconds: secondsAt(tempos, end) - secondsAt(tempos, tick) });
  watch();
  transport.play(performance, tick);
  return () => finish({ state: "stopped" });
}

/** Silences every channel of an output, after a crash has left notes on that nobody remembers. */
export async function silencePort(name: string): Promise<void> {
  const port = await openOutput(name);
  for (let channel = 1; channel <= CHANNELS; channel++) for (const bytes of hush(channel)) port.send(bytes);
  port.close();
}
