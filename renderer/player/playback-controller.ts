import {
  bookmarkAt,
  changesOfPiece,
  findBookmark,
  moveBookmark,
  textOfPiece,
  type Bookmark,
  type Playhead,
} from "../../shared/edit/index.ts";
import type { Moment, PlayerCommand, PlayerReport, PracticeSettings } from "../../shared/playback/index.ts";
import type { Workspace } from "../workspace.ts";
import { BarIds } from "./bar-ids.ts";
import { BuiltInSynth } from "./synth/built-in-synth.ts";

export type PlaybackState = "stopped" | "playing" | "paused";

/** In milliseconds. Each edit has the whole song built again, so a long one waits for a longer pause in the typing. */
const editDelay = (text: string): number => Math.min(1000, 100 + text.length / 100);

interface PlaybackView {
  practice(): PracticeSettings;
  /** Gives the reason why the chosen device cannot be used, if there is one. */
  checkDevice(): Promise<string | undefined>;
  show(state: PlaybackState, loading: boolean): void;
}

/** Sends commands to the chosen output, and keeps track of what it is doing. An empty name is the built-in synth. */
export class PlaybackController {
  #synth: BuiltInSynth | undefined;
  #state: PlaybackState = "stopped";
  /** The output that has the song, if any has. */
  #port: string | undefined;
  /** Whether the output has reported `playing`. Until then, its reports are of what it played before. */
  #answered = false;
  #loading = false;
  /** The bars of the song since Play, as the output knows them. */
  #bars: BarIds | undefined;
  /** The playhead's place in the text, from the first edit after it last moved. */
  #bookmark: Bookmark | undefined;
  /** Goes up whenever the song leaves an output, which outdates a Play that is still waiting. */
  #generation = 0;
  #editTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly view: PlaybackView,
  ) {
    const { song, host, preferences } = workspace;
    host.on("playerReport", (report) => {
      if (this.#port) this.#receive(report);
    });
    song.on("opened", () => this.stop());
    song.on("read", () => this.#bars && this.#followEdit(this.#bars));
    preferences.onChange(({ output }) => {
      if (output === undefined) return;
      if (this.#state === "playing") void this.play(song.playhead, false);
      else this.#leave();
    });
  }

  get state(): PlaybackState {
    return this.#state;
  }

  /** `own` overrules the settings of the Practice panel. */
  async play(from?: Playhead, countIn = true, own?: Partial<PracticeSettings>): Promise<void> {
    const { song, preferences } = this.workspace;
    const { output } = preferences.settings;
    this.#leave();
    const generation = this.#generation;
    const bars = (this.#bars = new BarIds(song.played));
    song.markPlaying(true);
    this.#movePlayhead(from);
    this.#setState("playing");
    const problem = output ? await this.view.checkDevice() : undefined;
    // Stop may have been pressed during the scan.
    if (generation !== this.#generation) return;
    if (problem) return this.#fail(problem);
    const chosen = this.#practice;
    const practice = { ...chosen, countIn: countIn && chosen.countIn, ...own };
    this.#port = output;
    const start = song.playhead && bars.momentOf(song.playhead);
    this.send(output, { kind: "play", text: this.#text, barIds: bars.ids, practice, from: start });
    if (!countIn) this.sendPractice();
  }

  pause(): void {
    if (this.#answered) this.#sendToCurrent({ kind: "pause" });
    else this.#leave();
    this.#setState("paused");
  }

  resume(): void {
    if (this.#port === undefined) return void this.play(this.workspace.song.playhead);
    this.#sendEdit();
    this.#sendToCurrent({ kind: "resume" });
    this.#setState("playing");
  }

  seek(to: Playhead): void {
    this.#sendEdit();
    if (this.#bars) this.#sendToCurrent({ kind: "seek", to: this.#bars.momentOf(to) });
    this.#movePlayhead(to);
  }

  stop(): void {
    this.#leave();
    if (this.#state === "stopped") return;
    this.#setState("stopped");
    this.#bars = undefined;
    this.#movePlayhead(undefined);
    this.workspace.song.markPlaying(false);
  }

  sendPractice(): void {
    this.#sendToCurrent({ kind: "practice", practice: this.#practice });
  }

  /** Has the view show the state again. */
  showState(): void {
    this.view.show(this.#state, this.#loading && this.workspace.preferences.settings.output === "");
  }

  /** Sends a command to an output, whether or not it has the song. */
  send(port: string, command: PlayerCommand): void {
    if (port) return void this.workspace.host.runPlayerCommand(port, command);
    // On the web the instruments are a long download, which only Play may start.
    if (command.kind === "audition" && !this.#synth && this.workspace.host.browser) return;
    this.#synth ??= new BuiltInSynth(
      (report) => {
        if (this.#port === "") this.#receive(report);
      },
      (loading) => {
        this.#loading = loading;
        if (this.#state === "playing") this.showState();
      },
    );
    this.#synth.run(command);
  }

  /** Only the piece that is played goes to the output, however long its book. */
  get #text(): string {
    const { book, played } = this.workspace.song;
    return textOfPiece(book, played);
  }

  get #practice(): PracticeSettings {
    const { loop, ...practice } = this.view.practice();
    return { ...practice, loop: loop && this.#bars?.loopOf(loop) };
  }

  #movePlayhead(to: Playhead | undefined): void {
    this.#bookmark = undefined;
    this.workspace.song.movePlayhead(to);
  }

  /** Shows a moment that the output has reported, unless its bar has been deleted since. */
  #moveTo({ bar: id, start, pass }: Moment): void {
    const { playhead } = this.workspace.song;
    const bar = this.#bars?.ids.indexOf(id) ?? -1;
    if (bar >= 0)
      this.#movePlayhead({ bar, start, pass, verse: pass + (playhead ? playhead.verse - playhead.pass : 0) });
  }

  /** Keeps the playhead on its note, and lets the output know of the new text. */
  #followEdit(bars: BarIds): void {
    const { song } = this.workspace;
    const { playhead, played } = song;
    if (played.id !== bars.piece.id || played.score.bars.length === 0) return this.stop();
    const changes = changesOfPiece(bars.piece, played, song.changes);
    const isUnchanged = played.source === bars.piece.source;
    const bookmark = this.#bookmark ?? (playhead && bookmarkAt(bars.piece.score, playhead));
    this.#bookmark = bookmark && moveBookmark(bookmark, changes);
    bars.follow(played, changes);
    song.movePlayhead(playhead && { ...playhead, ...(this.#bookmark && findBookmark(played.score, this.#bookmark)) });
    if (isUnchanged) return;
    // Play will start afresh from the playhead.
    if (this.#state === "paused") this.#leave();
    if (this.#port === undefined) return;
    clearTimeout(this.#editTimer);
    this.#editTimer = setTimeout(() => song.whenRead(() => this.#sendEdit()), editDelay(played.source.text));
  }

  #sendToCurrent(command: PlayerCommand): void {
    if (this.#port !== undefined) this.send(this.#port, command);
  }

  #sendEdit(): void {
    if (this.#editTimer === undefined) return;
    clearTimeout(this.#editTimer);
    this.#editTimer = undefined;
    this.#sendToCurrent({ kind: "edit", text: this.#text, barIds: this.#bars?.ids });
  }

  /** Takes the song away from the output that has it. */
  #leave(): void {
    const port = this.#port;
    clearTimeout(this.#editTimer);
    this.#port = this.#editTimer = undefined;
    this.#answered = false;
    this.#generation++;
    if (port !== undefined) this.send(port, { kind: "stop" });
  }

  #setState(state: PlaybackState): void {
    this.#state = state;
    this.showState();
  }

  #fail(message: string): void {
    this.stop();
    this.workspace.showStatus(message, "failure");
  }

  #receive(report: PlayerReport): void {
    if (report.kind === "failed" || report.kind === "ended" || (report.kind === "stopped" && this.#answered)) {
      // It has stopped by itself, and may be playing for another window by now.
      this.#port = undefined;
      return report.kind === "failed" ? this.#fail(report.message) : this.stop();
    }
    if (report.kind === "playing") this.#answered = true;
    else if (report.kind === "moment" && this.#answered) this.#moveTo(report.moment);
  }
}
