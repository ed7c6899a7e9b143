import { Conductor, type Punch } from "../perform/conductor.ts";
import type { Cue, Report } from "../perform/cues.ts";
import { Deck, type Clock } from "../perform/deck.ts";
import { messageOf } from "../syntax/diagnostic.ts";
import { isListed, type Ports, WATCH } from "./ports.ts";

declare function queueMicrotask(callback: () => void): void;

interface Device {
  readonly name: string;
  readonly conductor: Conductor;
  /** Releases everything and closes the port. */
  close(): void;
}

/** Carries out cues on one MIDI output at a time. A silent port is closed, as some systems let only one program in. */
export class Stage {
  #device: Device | undefined;

  constructor(
    private readonly ports: Ports,
    private readonly clock: Clock,
    private readonly punch: Punch,
    private readonly report: (report: Report) => void,
    private readonly noteClock = clock,
  ) {}

  /** Wait for one cue before giving the next. It never rejects. */
  async cue(name: string, cue: Cue): Promise<void> {
    if (this.#device?.name !== name) this.close();
    try {
      if (cue.kind === "play" || cue.kind === "audition") this.#device ??= await this.#open(name);
      this.#device?.conductor.cue(cue);
    } catch (error) {
      // An audition comes with every typed note, and would repeat the complaint.
      if (cue.kind === "play") this.report({ kind: "failed", message: messageOf(error) });
    }
  }

  /** Releases every note and the pedal, and closes the port. */
  close(): void {
    this.#device?.close();
  }

  async #open(name: string): Promise<Device> {
    const port = await this.ports.openOutput(name);
    let [lost, used] = [false, false];
    const lose = (): void => {
      lost = true;
      device.close();
    };
    const send = (bytes: readonly number[]): void => {
      used = true;
      try {
        port.send(bytes);
      } catch {
        queueMicrotask(lose);
      }
    };
    const message = `The MIDI device "${name}" was disconnected.`;
    const report = (told: Report): void => this.report(lost ? { kind: "failed", message } : told);
    const conductor = new Conductor(new Deck(this.noteClock, { send }, report), this.punch, report, this.clock);
    const watch = (): void => {
      if (!conductor.busy && !used) return device.close();
      used = false;
      stopWatching = this.clock.after(WATCH, watch);
      void this.ports.list("outputs").then((outputs) => isListed(outputs, name) || lose());
    };
    let stopWatching = this.clock.after(WATCH, watch);
    const device: Device = {
      name,
      conductor,
      close: () => {
        if (this.#device !== device) return;
        this.#device = undefined;
        stopWatching();
        conductor.cue({ kind: "stop" });
        port.close();
      },
    };
    return device;
  }
}
