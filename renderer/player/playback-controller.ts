import type { Moment, PlayerCommand, PlayerReport, PracticeSettings } from "../../shared/playback/index.ts";
import type { Workspace } from "../workspace.ts";
import { builtInSynth } from "./synth/built-in-synth.ts";

export type PlaybackState = "stopped" | "playing" | "paused";

/** In milliseconds. The other side reads the whole text for each edit, so a long one waits for a longer lull. */
const editDelay = (text: string): number => Math.min(1000, 100 + text.length / 100);

interface PlaybackView {
  practice(): PracticeSettings;
  /** Gives the reason why the chosen device cannot be used, if there is one. */
  checkDevice(): Promise<string | undefined>;
  show(state: PlaybackState, loading: boolean): void;
}

/** Cues the chosen output, and keeps track of what it is doing. An empty name is the built-in band. */
export class PlaybackController {
  readonly #workspace: Workspace;
  readonly #wiring: PlaybackView;
  #band: ReturnType<typeof builtInSynth> | undefined;
  #state: PlaybackState = "stopped";
  /** The output that has the song, if any has. */
  #port: string | undefined;
  /** Until it answers, its reports are of what it played before. */
  #answered = false;
  #loading = false;
  #from: Moment | undefined;
  #starts = 0;
  #lull: ReturnType<typeof setTimeout> | undefined;

  constructor(workspace: Workspace, view: PlaybackView) {
    const { song, host, preferences } = workspace;
    this.#workspace = workspace;
    this.#wiring = view;
    host.on("report", (report) => {
      if (this.#port) this.#hear(report);
    });
    song.on("opened", () => this.stop());
    song.on("edited", () => {
      if (this.#port === undefined) return;
      clearTimeout(this.#lull);
      this.#lull = setTimeout(() => this.#sendEdit(), editDelay(song.text));
    });
    preferences.onChange(({ output }) => {
      if (output === undefined) return;
      if (this.#state === "playing") void this.play(song.heard ?? this.#from, false);
      else this.#leave();
    });
  }

  get state(): PlaybackState {
    return this.#state;
  }

  async play(from?: Moment, countIn = true): Promise<void> {
    const { song, preferences } = this.#workspace;
    const { output } = preferences.settings;
    this.#leave();
    const start = this.#starts;
    this.#from = from;
    this.#enter("playing");
    const problem = output ? await this.#wiring.checkDevice() : undefined;
    // Stop may have been pressed during the scan.
    if (start !== this.#starts) return;
    if (problem) return this.#fail(problem);
    const practice = this.#wiring.practice();
    this.#port = output;
    this.#cue({
      kind: "play",
      text: song.text,
      practice: { ...practice, countIn: countIn && practice.countIn },
      ...(from && { from }),
    });
    if (!countIn) this.sendPractice();
  }

  pause(): void {
    if (this.#answered) this.#cue({ kind: "pause" });
    else this.#leave();
    this.#enter("paused");
  }

  resume(): void {
    if (this.#port === undefined) return void this.play(this.#workspace.song.heard ?? this.#from);
    this.#sendEdit();
    this.#cue({ kind: "resume" });
    this.#enter("playing");
  }

  seek(to: Moment): void {
    this.#sendEdit();
    this.#cue({ kind: "seek", to });
    this.#workspace.song.markHeard(to);
  }

  stop(): void {
    this.#leave();
    if (this.#state === "stopped") return;
    this.#enter("stopped");
    this.#workspace.song.markHeard(undefined);
  }

  sendPractice(): void {
    if (this.#port !== undefined) this.#cue({ kind: "practice", practice: this.#wiring.practice() });
  }

  /** Sends a cue to an output, whether or not it has the song. */
  send(port: string, command: PlayerCommand): void {
    if (port) return void this.#workspace.host.cue(port, command);
    // On the web the instruments are a long download, which only Play may start.
    if (command.kind === "audition" && !this.#band && this.#workspace.host.browser) return;
    this.#band ??= builtInSynth(
      (report) => {
        if (this.#port === "") this.#hear(report);
      },
      (loading) => {
        this.#loading = loading;
        if (this.#port === "") this.#enter(this.#state);
      },
    );
    this.#band.command(command);
  }

  #cue(command: PlayerCommand): void {
    if (this.#port !== undefined) this.send(this.#port, command);
  }

  #sendEdit(): void {
    if (this.#lull === undefined) return;
    clearTimeout(this.#lull);
    this.#lull = undefined;
    this.#cue({ kind: "edit", text: this.#workspace.song.text });
  }

  /** Takes the song away from the output that has it. */
  #leave(): void {
    const port = this.#port;
    clearTimeout(this.#lull);
    this.#port = this.#lull = undefined;
    this.#answered = false;
    this.#starts++;
    if (port !== undefined) this.send(port, { kind: "stop" });
  }

  #enter(state: PlaybackState): void {
    this.#state = state;
    this.#wiring.show(state, this.#loading && this.#port === "");
  }

  #fail(message: string): void {
    this.stop();
    this.#workspace.say(message, "trouble");
  }

  #hear(report: PlayerReport): void {
    if (report.kind === "failed" || report.kind === "ended" || (report.kind === "stopped" && this.#answered)) {
      // It has stopped by itself, and may be playing for another window by now.
      this.#port = undefined;
      return report.kind === "failed" ? this.#fail(report.message) : this.stop();
    }
    if (report.kind === "playing") this.#answered = true;
    else if (report.kind === "moment" && this.#answered) this.#workspace.song.markHeard(report.moment);
  }
}
