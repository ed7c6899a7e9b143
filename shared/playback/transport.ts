import { messageOf } from "../syntax/index.ts";
import type { PlayerCommand, PlayerReport } from "./commands.ts";
import type { Clock, Sequencer } from "./sequencer.ts";
import type { EventBuffer } from "./buffer/event-buffer.ts";

/** Builds the event buffer of a text, away from the thread that keeps time. It rejects with a message for the user. */
export type BuildBuffer = (text: string) => Promise<EventBuffer>;

/** After a build, the next edit waits this many times as long as it took, and at most `MAX_COOLDOWN` milliseconds. */
const COOLDOWN_FACTOR = 3;
const MAX_COOLDOWN = 2000;

/** Runs player commands on the sequencer. One buffer is built at a time, and only ever of the latest text. */
export class Transport {
  /** The `play` command that is waiting for its buffer. */
  #pendingPlay: Extract<PlayerCommand, { kind: "play" }> | undefined;
  /** The text to build next. */
  #pendingText: string | undefined;
  #building = false;
  #endCooldown: (() => void) | undefined;

  /** With a `clock` it waits between builds, so that typing in a long score leaves the processor mostly free. */
  constructor(
    private readonly sequencer: Sequencer,
    private readonly buildBuffer: BuildBuffer,
    private readonly report: (report: PlayerReport) => void,
    private readonly clock?: Clock,
  ) {}

  get busy(): boolean {
    return this.#pendingPlay !== undefined || this.sequencer.busy;
  }

  run(command: PlayerCommand): void {
    switch (command.kind) {
      case "play":
        this.#pendingPlay = command;
        return this.#requestBuild(command.text);
      case "edit":
        return this.busy ? this.#requestBuild(command.text) : undefined;
      case "practice":
        this.#pendingPlay &&= { ...this.#pendingPlay, practice: command.practice };
        return this.sequencer.setPractice(command.practice);
      case "audition":
        return this.sequencer.audition(command.audition);
      case "seek":
        this.#pendingPlay &&= { ...this.#pendingPlay, from: command.to };
        return this.#pendingPlay ? undefined : this.sequencer.seek(command.to);
      case "pause":
        return this.#pendingPlay ? this.#stop() : this.sequencer.pause();
      case "resume":
        return this.sequencer.resume();
      case "stop":
        return this.#stop();
    }
  }

  #stop(): void {
    if (this.#pendingPlay && !this.sequencer.busy) this.report({ kind: "stopped" });
    this.#pendingPlay = this.#pendingText = undefined;
    this.#endCooldown?.();
    this.sequencer.stop();
  }

  #requestBuild(text: string): void {
    this.#pendingText = text;
    if (this.#pendingPlay) this.#endCooldown?.();
    if (!this.#building) void this.#buildPending();
  }

  #coolDown(clock: Clock, began: number): Promise<void> {
    return new Promise((resolve) => {
      const cancel = clock.after(Math.min(MAX_COOLDOWN, COOLDOWN_FACTOR * (clock.now() - began)), resolve);
      this.#endCooldown = () => {
        cancel();
        resolve();
      };
    });
  }

  async #buildPending(): Promise<void> {
    this.#building = true;
    for (let text = this.#pendingText; text !== undefined; text = this.#pendingText) {
      this.#pendingText = undefined;
      const [wanted, began] = [this.#pendingPlay?.text, this.clock?.now() ?? 0];
      const built = await this.buildBuffer(text).catch(messageOf);
      const play = this.#pendingPlay;
      // A later Play has its own text, and waits for that.
      if (play && play.text !== wanted) continue;
      this.#pendingPlay = undefined;
      if (typeof built !== "string") {
        if (play) this.sequencer.play(built, play.practice, play.from);
        else this.sequencer.changeBuffer(built);
      } else if (play) {
        this.sequencer.stop();
        this.report({ kind: "failed", message: built });
      }
      if (this.clock && !play && this.sequencer.busy) await this.#coolDown(this.clock, began);
    }
    this.#building = false;
  }
}
