import type { PlayerCommand, PracticeSettings, PlayerReport } from "./commands.ts";
import type { Clock, Sequencer } from "./sequencer.ts";
import type { EventBuffer } from "./buffer/event-buffer.ts";

/** Makes the roll of a text, away from the thread that keeps time. It rejects with a message for the user. */
export type BuildBuffer = (text: string) => Promise<EventBuffer>;

/** After a roll is made, an edit waits this many times as long as that took, and at most `LONGEST_REST` milliseconds. */
const COOLDOWN_FACTOR = 3;
const MAX_COOLDOWN = 2000;

/** Carries out cues on a deck. One roll is made at a time, and only ever of the latest text. */
export class Transport {
  /** What is waiting for its roll. */
  #play: Extract<PlayerCommand, { kind: "play" }> | undefined;
  #text: string | undefined;
  #punching = false;
  #endRest: (() => void) | undefined;

  /** With a `clock`, a long score that is being typed in leaves the processor mostly free. */
  constructor(
    private readonly sequencer: Sequencer,
    private readonly buildBuffer: BuildBuffer,
    private readonly report: (report: PlayerReport) => void,
    private readonly clock?: Clock,
  ) {}

  get busy(): boolean {
    return this.#play !== undefined || this.sequencer.busy;
  }

  command(command: PlayerCommand): void {
    if (command.kind === "play") this.#want((this.#play = command).text);
    else if (command.kind === "edit") {
      if (this.busy) this.#want(command.text);
    } else if (command.kind === "practice") this.#practise(command.practice);
    else if (command.kind === "audition") this.sequencer.audition(command.audition);
    else if (command.kind === "resume") this.sequencer.resume();
    else if (command.kind === "seek") {
      if (this.#play) this.#play = { ...this.#play, from: command.to };
      else this.sequencer.seek(command.to);
    } else if (command.kind === "pause" && !this.#play) this.sequencer.pause();
    else this.#stop();
  }

  #practise(practice: PracticeSettings): void {
    this.#play &&= { ...this.#play, practice };
    this.sequencer.setPractice(practice);
  }

  #stop(): void {
    if (this.#play && !this.sequencer.busy) this.report({ kind: "stopped" });
    this.#play = this.#text = undefined;
    this.#endRest?.();
    this.sequencer.stop();
  }

  #want(text: string): void {
    this.#text = text;
    if (this.#play) this.#endRest?.();
    if (!this.#punching) void this.#work();
  }

  #rest(clock: Clock, began: number): Promise<void> {
    return new Promise((resolve) => {
      const cancel = clock.after(Math.min(MAX_COOLDOWN, COOLDOWN_FACTOR * (clock.now() - began)), resolve);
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
      const buffer = await this.buildBuffer(text).catch((error: unknown) =>
        error instanceof Error ? error : new Error(String(error)),
      );
      const play = this.#play;
      // A later Play has its own text, and waits for that.
      if (play && play.text !== wanted) continue;
      this.#play = undefined;
      if (!(buffer instanceof Error)) {
        if (play) this.sequencer.play(buffer, play.practice, play.from);
        else this.sequencer.changeBuffer(buffer);
      } else if (play) {
        this.sequencer.stop();
        this.report({ kind: "failed", message: buffer.message });
      }
      if (this.clock && !play && this.sequencer.busy) await this.#rest(this.clock, began);
    }
    this.#punching = false;
  }
}
