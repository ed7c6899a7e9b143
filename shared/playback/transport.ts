import { messageOf } from "../syntax/index.ts";
import type { PlayerCommand, PlayerReport } from "./commands.ts";
import type { Clock, Sequencer } from "./sequencer.ts";
import type { EventBuffer } from "./buffer/event-buffer.ts";

/** Builds the event buffer of a text, away from the thread that keeps time. It rejects with a message for the user. */
export type BuildBuffer = (text: string) => Promise<EventBuffer>;

/** After a build, the next edit waits this many times as long as it took, and at most `MAX_COOLDOWN` milliseconds. */
const COOLDOWN_FACTOR = 3;
const MAX_COOLDOWN = 2000;

type SongVersion = Pick<Extract<PlayerCommand, { kind: "edit" }>, "text" | "barIds">;

/** Runs player commands on the sequencer. One buffer is built at a time, and only ever of the latest text. */
export class Transport {
  /** The `play` command that is waiting for its buffer. */
  #pendingPlay: Extract<PlayerCommand, { kind: "play" }> | undefined;
  /** How many `play` commands have come. */
  #plays = 0;
  /** The text to build next. */
  #pendingSong: SongVersion | undefined;
  /** Whether the sequencer has yet to get the latest text. */
  #behind = false;
  /** Commands that mean that text, and wait for its buffer. */
  #deferred: PlayerCommand[] = [];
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
    if (this.#mustWait(command)) {
      this.#deferred.push(command);
      return this.#endCooldown?.();
    }
    switch (command.kind) {
      case "play":
        this.#pendingPlay = command;
        this.#plays++;
        this.#deferred = [];
        return this.#requestBuild(command);
      case "edit":
        return this.busy ? this.#requestBuild(command) : undefined;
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

  /** What is heard after a seek or a pause must be the text as it stands. A pause only keeps its turn. */
  #mustWait({ kind }: PlayerCommand): boolean {
    if (kind === "pause") return this.#deferred.length > 0;
    return (kind === "seek" || kind === "resume") && this.#behind && !this.#pendingPlay;
  }

  #stop(): void {
    if (this.#pendingPlay && !this.sequencer.busy) this.report({ kind: "stopped" });
    this.#pendingPlay = this.#pendingSong = undefined;
    this.#deferred = [];
    this.#endCooldown?.();
    this.sequencer.stop();
  }

  #requestBuild(song: SongVersion): void {
    this.#pendingSong = song;
    this.#behind = true;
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
    for (let song = this.#pendingSong; song; song = this.#pendingSong) {
      this.#pendingSong = undefined;
      const [plays, began] = [this.#plays, this.clock?.now() ?? 0];
      const built = await this.buildBuffer(song.text).catch(messageOf);
      const play = this.#pendingPlay;
      // A later Play has its own text, and waits for that.
      if (play && plays !== this.#plays) continue;
      this.#pendingPlay = undefined;
      if (typeof built !== "string") {
        if (play) this.sequencer.play(built, play.practice, play.from, song.barIds);
        else this.sequencer.changeBuffer(built, song.barIds);
      } else if (play) {
        this.sequencer.stop();
        this.report({ kind: "failed", message: built });
      }
      this.#behind = this.#pendingSong !== undefined;
      for (const command of this.#deferred.splice(0)) this.run(command);
      if (this.clock && !play && this.sequencer.busy && this.#deferred.length === 0)
        await this.#coolDown(this.clock, began);
    }
    this.#building = false;
  }
}
