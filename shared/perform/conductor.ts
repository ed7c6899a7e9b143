import type { Cue, Practice, Report } from "./cues.ts";
import type { Clock, Deck } from "./deck.ts";
import type { Roll } from "./roll.ts";

/** Makes the roll of a text, away from the thread that keeps time. It rejects with a message for the user. */
export type Punch = (text: string) => Promise<Roll>;

/** After a roll is made, an edit waits this many times as long as that took, and at most `LONGEST_REST` milliseconds. */
const REST = 3;
const LONGEST_REST = 2000;

/** Carries out cues on a deck. One roll is made at a time, and only ever of the latest text. */
export class Conductor {
  /** What is waiting for its roll. */
  #play: Extract<Cue, { kind: "play" }> | undefined;
  #text: string | undefined;
  #punching = false;
  #endRest: (() => void) | undefined;

  /** With a `clock`, a long score that is being typed in leaves the processor mostly free. */
  constructor(
    private readonly deck: Deck,
    private readonly punch: Punch,
    private readonly report: (report: Report) => void,
    private readonly clock?: Clock,
  ) {}

  get busy(): boolean {
    return this.#play !== undefined || this.deck.busy;
  }

  cue(cue: Cue): void {
    if (cue.kind === "play") this.#want((this.#play = cue).text);
    else if (cue.kind === "edit") {
      if (this.busy) this.#want(cue.text);
    } else if (cue.kind === "practice") this.#practise(cue.practice);
    else if (cue.kind === "audition") this.deck.audition(cue.audition);
    else if (cue.kind === "resume") this.deck.resume();
    else if (cue.kind === "seek") {
      if (this.#play) this.#play = { ...this.#play, from: cue.to };
      else this.deck.seek(cue.to);
    } else if (cue.kind === "pause" && !this.#play) this.deck.pause();
    else this.#stop();
  }

  #practise(practice: Practice): void {
    this.#play &&= { ...this.#play, practice };
    this.deck.practise(practice);
  }

  #stop(): void {
    if (this.#play && !this.deck.busy) this.report({ kind: "stopped" });
    this.#play = this.#text = undefined;
    this.#endRest?.();
    this.deck.stop();
  }

  #want(text: string): void {
    this.#text = text;
    if (this.#play) this.#endRest?.();
    if (!this.#punching) void this.#work();
  }

  #rest(clock: Clock, began: number): Promise<void> {
    return new Promise((resolve) => {
      const cancel = clock.after(Math.min(LONGEST_REST, REST * (clock.now() - began)), resolve);
      this.#endRest = () => {
        cancel();
        resolve();
      };
    });
  }

  async #work(): Promise<void> {
    this.#punching = true;
    for (let text = this.#text; text !== undefined; text = this.#text) {
      this.#text = undefined;
      const [wanted, began] = [this.#play?.text, this.clock?.now() ?? 0];
      const roll = await this.punch(text).catch((error: unknown) =>
        error instanceof Error ? error : new Error(String(error)),
      );
      const play = this.#play;
      // A later Play has its own text, and waits for that.
      if (play && play.text !== wanted) continue;
      this.#play = undefined;
      if (!(roll instanceof Error)) {
        if (play) this.deck.play(roll, play.practice, play.from);
        else this.deck.change(roll);
      } else if (play) {
        this.deck.stop();
        this.report({ kind: "failed", message: roll.message });
      }
      if (this.clock && !play && this.deck.busy) await this.#rest(this.clock, began);
    }
    this.#punching = false;
  }
}
