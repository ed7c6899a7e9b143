import type { PlayerCommand, PlayerReport } from "../../../shared/playback/index.ts";
import { AudioGraph } from "./audio-graph.ts";

/** In milliseconds. A typed note that has waited longer for the instruments would only puzzle. */
const MAX_AUDITION_WAIT = 1500;
/** Edits are passed on no oftener than this, and leave the worker idle for at least twice as long as it works. */
const EDIT_GAP = 150;
const EDIT_PACE = 3;

class LazySynth {
  #stage: AudioGraph | undefined;
  /** The cues that wait for the stage, while it is loading. */
  #waiting: { readonly command: PlayerCommand; readonly time: number }[] | undefined;
  /** Whether music is playing, paused or about to play. */
  #engaged = false;
  #edit: PlayerCommand | undefined;
  #editTimer: number | undefined;

  constructor(
    private readonly report: (report: PlayerReport) => void,
    private readonly loading: (busy: boolean) => void,
  ) {}

  command(command: PlayerCommand): void {
    if (command.kind === "edit") return this.#pace(command);
    if (command.kind === "play" || command.kind === "stop") this.#edit = undefined;
    else if (command.kind === "resume" || command.kind === "seek") this.#passEdit();
    if (command.kind === "play") this.#engaged = true;
    if (command.kind === "play" || command.kind === "audition") this.#open();
    if (command.kind === "play" || command.kind === "audition" || command.kind === "resume") this.#stage?.resume();
    this.#pass(command);
    if (command.kind === "stop") this.#engaged = false;
  }

  #open(): void {
    if (this.#stage) return;
    // Browsers keep worklets from pages that are not served securely.
    if (typeof AudioWorkletNode === "undefined")
      return this.#fail("This browser cannot play the built-in sound here. It needs a page served over HTTPS.");
    try {
      this.#stage = new AudioGraph({
        ready: () => this.#begin(),
        report: (report) => this.#relay(report),
        failed: (message) => this.#fail(message),
      });
    } catch {
      return this.#fail("Sound is unavailable on this system.");
    }
    this.#waiting = [];
    this.loading(true);
  }

  #begin(): void {
    const waiting = this.#waiting ?? [];
    const last = waiting.at(-1);
    this.#waiting = undefined;
    for (const each of waiting)
      if (each.command.kind !== "audition" || (each === last && performance.now() - each.time < MAX_AUDITION_WAIT))
        this.#pass(each.command);
    this.loading(false);
  }

  #pass(command: PlayerCommand): void {
    if (!this.#waiting) this.#stage?.command(command);
    else if (command.kind !== "stop" && command.kind !== "pause")
      this.#waiting.push({ command, time: performance.now() });
    else {
      this.#waiting = [];
      if (this.#engaged) this.report({ kind: "stopped" });
      this.#engaged = false;
    }
  }

  #pace(edit: PlayerCommand): void {
    if (!this.#stage) return;
    this.#edit = edit;
    const gap = Math.max(EDIT_GAP, EDIT_PACE * this.#stage.buildTime);
    this.#editTimer ??= window.setTimeout(() => this.#passEdit(), gap);
  }

  #passEdit(): void {
    clearTimeout(this.#editTimer);
    if (this.#edit && this.#engaged) this.#pass(this.#edit);
    this.#edit = this.#editTimer = undefined;
  }

  #relay(report: PlayerReport): void {
    // "stopped" may answer a Stop that a Play has followed since.
    if (report.kind === "ended" || report.kind === "failed") this.#engaged = false;
    else if (report.kind === "playing") this.#engaged = true;
    this.report(report);
  }

  #fail(message: string): void {
    if (this.#waiting) this.loading(false);
    this.#stage = this.#waiting = undefined;
    // Somebody who is only typing has not asked for sound, and is not told at every note that there is none.
    if (this.#engaged) this.#relay({ kind: "failed", message });
  }
}

/** The built-in synth. It loads at the first cue that needs sound, and `loading` says when that begins and ends. */
export function builtInSynth(
  report: (report: PlayerReport) => void,
  loading: (busy: boolean) => void,
): { command(command: PlayerCommand): void } {
  return new LazySynth(report, loading);
}
