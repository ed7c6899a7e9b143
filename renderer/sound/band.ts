import type { Cue, Report } from "../../shared/perform/cues.ts";
import { Stage } from "./stage.ts";

/** In milliseconds. A typed note that has waited longer for the instruments would only puzzle. */
const STALE = 1500;
/** Edits are passed on no oftener than this, and leave the worker idle for at least twice as long as it works. */
const EDIT_GAP = 150;
const EDIT_PACE = 3;

class Band {
  #stage: Stage | undefined;
  /** The cues that wait for the stage, while it is loading. */
  #waiting: { readonly cue: Cue; readonly time: number }[] | undefined;
  /** Whether music is playing, paused or about to play. */
  #engaged = false;
  #edit: Cue | undefined;
  #editTimer: number | undefined;

  constructor(
    private readonly report: (report: Report) => void,
    private readonly loading: (busy: boolean) => void,
  ) {}

  cue(cue: Cue): void {
    if (cue.kind === "edit") return this.#pace(cue);
    if (cue.kind === "play" || cue.kind === "stop") this.#edit = undefined;
    else if (cue.kind === "resume" || cue.kind === "seek") this.#passEdit();
    if (cue.kind === "play") this.#engaged = true;
    if (cue.kind === "play" || cue.kind === "audition") this.#open();
    if (cue.kind === "play" || cue.kind === "audition" || cue.kind === "resume") this.#stage?.wake();
    this.#pass(cue);
    if (cue.kind === "stop") this.#engaged = false;
  }

  #open(): void {
    if (this.#stage) return;
    // Browsers keep worklets from pages that are not served securely.
    if (typeof AudioWorkletNode === "undefined")
      return this.#fail("This browser cannot play the built-in sound here. It needs a page served over HTTPS.");
    try {
      this.#stage = new Stage({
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
      if (each.cue.kind !== "audition" || (each === last && performance.now() - each.time < STALE))
        this.#pass(each.cue);
    this.loading(false);
  }

  #pass(cue: Cue): void {
    if (!this.#waiting) this.#stage?.cue(cue);
    else if (cue.kind !== "stop" && cue.kind !== "pause") this.#waiting.push({ cue, time: performance.now() });
    else {
      this.#waiting = [];
      if (this.#engaged) this.report({ kind: "stopped" });
      this.#engaged = false;
    }
  }

  #pace(edit: Cue): void {
    if (!this.#stage) return;
    this.#edit = edit;
    const gap = Math.max(EDIT_GAP, EDIT_PACE * this.#stage.punchTime);
    this.#editTimer ??= window.setTimeout(() => this.#passEdit(), gap);
  }

  #passEdit(): void {
    clearTimeout(this.#editTimer);
    if (this.#edit && this.#engaged) this.#pass(this.#edit);
    this.#edit = this.#editTimer = undefined;
  }

  #relay(report: Report): void {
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
export function builtInBand(
  report: (report: Report) => void,
  loading: (busy: boolean) => void,
): { cue(cue: Cue): void } {
  return new Band(report, loading);
}
