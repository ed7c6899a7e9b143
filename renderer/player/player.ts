import "./player.css";
import type { PlayCommand } from "../../shared/app/commands.ts";
import { auditionOf, noteNear, noteTyped, playheadAt, type Playhead } from "../../shared/edit/index.ts";
import type { LocatedNote } from "../../shared/score/index.ts";
import { mountRecording } from "../recording/recording.ts";
import { type Actions, elementById, type Workspace } from "../workspace.ts";
import { DevicePicker } from "./device-picker.ts";
import { LoopKeeper } from "./loop-keeper.ts";
import { mountMidiTyping } from "./midi-typing.ts";
import { PlaybackController, type PlaybackState } from "./playback-controller.ts";
import { PracticeControls } from "./practice-controls.ts";
import { mountStyleList } from "./style-list.ts";

/** In milliseconds. A typed note waits this long, so that `4C#5` sounds once and the keystroke is drawn first. */
const AUDITION_DELAY = 140;

/** Playing and practising: the right half of the toolbar, and the Play menu. */
export function mountPlayer(workspace: Workspace): Actions<PlayCommand> {
  const { song, host, preferences, showStatus } = workspace;
  const outputs = new DevicePicker(elementById("output", HTMLSelectElement), {
    noDeviceLabel: "Built-in sound",
    chosen: () => preferences.settings.output,
    choose: (output) => preferences.change({ output }),
    scan: () => host.listOutputs(),
    askPermission: host.browser?.askForMidi,
  });
  const playback: PlaybackController = new PlaybackController(workspace, {
    practice: () => controls.practice,
    checkDevice: () => outputs.rescan(),
    show,
  });
  // After the controller, which must have followed an edit before it is told of the loop or the mix.
  const loop = new LoopKeeper(workspace, () => playback.state === "stopped");
  const controls = new PracticeControls(workspace, () => playback.sendPractice());
  mountStyleList(workspace);
  song.on("loop", () => {
    playback.sendPractice();
    if (playback.state === "playing") playback.showState();
    else showStatus(loop.label);
  });
  // An edit clears the status bar.
  song.on("read", () => song.loop && playback.state === "playing" && playback.showState());

  function show(state: PlaybackState, loading: boolean): void {
    elementById("play", HTMLElement).dataset.state = state;
    elementById("play-word", HTMLElement).textContent = state === "playing" ? "Pause" : "Play";
    elementById("stop", HTMLButtonElement).disabled = state === "stopped";
    if (state === "stopped") loop.show();
    const { output } = preferences.settings;
    const doing = (loop.label || "Playing") + (output && ` on ${output}`);
    showStatus({ stopped: "", paused: "Paused", playing: loading ? "Loading the built-in sound…" : doing }[state]);
  }

  /** Whether the cursor has left the piece that is playing or paused. */
  const isElsewhere = (): boolean => song.played !== song.reading;

  function sound(note: LocatedNote | undefined): void {
    const audition = note && auditionOf(song.reading, note);
    if (audition) playback.send(preferences.settings.output, { kind: "audition", audition });
  }
  const maySound = (): boolean => preferences.settings.audition && playback.state !== "playing";
  const soundTyped = (): void => {
    if (maySound()) sound(noteTyped(song.reading.score, song.selection.end));
  };
  let auditionTimer: ReturnType<typeof setTimeout> | undefined;
  song.on("typed", () => {
    clearTimeout(auditionTimer);
    const { reading, selection } = song;
    if (!maySound() || !["notes", "chords", "tab"].includes(reading.lines[selection.end.line - 1]?.kind ?? "")) return;
    // A space may follow at once, so it is this reading that counts.
    auditionTimer = setTimeout(() => maySound() && sound(noteTyped(reading.score, selection.end)), AUDITION_DELAY);
  });
  song.on("opened", () => clearTimeout(auditionTimer));
  song.on("picked", () => {
    const { picked, playhead } = song;
    if (!picked) return;
    if (picked.clicked && playback.state !== "stopped" && !isElsewhere())
      playback.seek(playheadAt(song.reading.score, picked.located, playhead));
    if (maySound()) sound(picked.located);
  });
  mountMidiTyping(workspace, soundTyped);

  async function start(from?: Playhead): Promise<void> {
    if (song.reading.score.bars.length === 0) return showStatus("There is nothing to play yet");
    if (isElsewhere()) playback.stop();
    loop.keep();
    await playback.play(from);
  }

  return {
    ...controls.actions,
    ...mountRecording(workspace, {
      sound,
      play: (from, practice) => void playback.play(from, true, practice),
      stop: () => playback.stop(),
    }),
    play() {
      if (playback.state === "playing") return playback.pause();
      return playback.state === "stopped" || isElsewhere() ? start() : playback.resume();
    },
    async loop() {
      // A loop that is asked for in another piece takes the playing there.
      const leaves = isElsewhere() && !preferences.settings.loop;
      const goesOn = leaves && playback.state === "playing";
      if (leaves) playback.stop();
      await controls.actions.loop();
      if (goesOn) await start();
    },
    playFromCursor() {
      // One piece of text may be many notes, and the one that was picked in the score is meant.
      const { reading, selection, picked, pickedBars } = song;
      if (pickedBars) return start({ bar: pickedBars.from, start: 0, pass: 0, verse: 0 });
      const note = picked?.located ?? noteNear(reading, selection.start);
      return start(note && playheadAt(reading.score, note));
    },
    stop: () => playback.stop(),
  };
}
