import type { PlayerCommand, PlayerReport } from "../../../shared/playback/index.ts";
import { AudioGraph } from "./audio-graph.ts";

/** In milliseconds. A typed note that has waited longer for the instruments is not sounded. */
const MAX_AUDITION_WAIT = 1500;
/** Edits are passed on at most this often, in milliseconds, and leave the worker idle for at least twice as long as it works. */
const MIN_EDIT_INTERVAL = 150;
const BUILD_TIME_FACTOR = 3;

/** The built-in synth. It loads at the first command that needs sound, and `loading` says when that begins and ends. */
export class BuiltInSynth {
  #graph: AudioGraph | undefined;
  /** The commands that wait while the graph is loading. */
  #waiting: { readonly command: PlayerCommand; readonly time: number }[] | undefined;
  /** Whether music is playing, paused or about to play. */
  #active = false;
  #pendingEdit: PlayerCommand | undefined;
  #editTimer: number | undefined;

  constructor(
    private readonly report: (report: PlayerReport) => void,
    private readonly loading: (busy: boolean) => void,
  ) {}

  run(command: PlayerCommand): void {
    if (command.kind === "edit") return this.#throttleEdit(command);
    if (command.kind === "play" || command.kind === "stop") this.#pendingEdit = undefined;
    else if (command.kind === "resume" || command.kind === "seek") this.#flushEdit();
    if (command.kind === "play") this.#active = true;
    if (command.kind === "play" || command.kind === "audition") this.#open();
    if (command.kind === "play" || command.kind === "audition" || command.kind === "resume") this.#graph?.resume();
    this.#forward(command);
    if (command.kind === "stop") this.#active = false;
  }

  #open(): void {
    if (this.#graph) return;
    // Browsers keep worklets from pages that are not served securely.
    if (typeof AudioWorkletNode === "undefined")
      return this.#fail("This browser cannot play the built-in sound here. It needs a page served over HTTPS.");
    try {
      this.#graph = new AudioGraph({
        ready: () => this.#flushWaiting(),
        report: (report) => this.#relay(report),
        failed: (message) => this.#fail(message),
      });
    } catch {
      return this.#fail("Sound is unavailable on this system.");
    }
    this.#waiting = [];
    this.loading(true);
  }

  #flushWaiting(): void {
    const waiting = this.#waiting ?? [];
    const last = waiting.at(-1);
    this.#waiting = undefined;
    for (const each of waiting)
      if (each.command.kind !== "audition" || (each === last && performance.now() - each.time < MAX_AUDITION_WAIT))
        this.#forward(each.command);
    this.loading(false);
  }

  #forward(command: PlayerCommand): void {
    if (!this.#waiting) this.#graph?.run(command);
    else if (command.kind !== "stop" && command.kind !== "pause")
      this.#waiting.push({ command, time: performance.now() });
    else {
      this.#waiting = [];
      if (this.#active) this.report({ kind: "stopped" });
      this.#active = false;
    }
  }

  #throttleEdit(edit: PlayerCommand): void {
    if (!this.#graph) return;
    this.#pendingEdit = edit;
    const gap = Math.max(MIN_EDIT_INTERVAL, BUILD_TIME_FACTOR * this.#graph.buildTime);
    this.#editTimer ??= window.setTimeout(() => this.#flushEdit(), gap);
  }

  #flushEdit(): void {
    clearTimeout(this.#editTimer);
    if (this.#pendingEdit && this.#active) this.#forward(this.#pendingEdit);
    this.#pendingEdit = this.#editTimer = undefined;
  }

  #relay(report: PlayerReport): void {
    // "stopped" may answer a Stop that a Play has followed since.
    if (report.kind === "ended" || report.kind === "failed") this.#active = false;
    else if (report.kind === "playing") this.#active = true;
    this.report(report);
  }

  #fail(message: string): void {
    if (this.#waiting) this.loading(false);
    this.#graph = this.#waiting = undefined;
    // Somebody who is only typing has not asked for sound, and is not told at every note that there is none.
    if (this.#active) this.#relay({ kind: "failed", message });
  }
}
