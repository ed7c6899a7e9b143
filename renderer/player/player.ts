import "./player.css";
import type { PlayCommand } from "../../shared/app/commands.ts";
import { auditionOf, momentOf, noteNear, noteTyped } from "../../shared/edit/index.ts";
import type { Moment } from "../../shared/playback/index.ts";
import type { LocatedNote } from "../../shared/score/index.ts";
import { type Actions, elementById, type Workspace } from "../workspace.ts";
import { DevicePicker } from "./device-picker.ts";
import { mountMidiTyping } from "./midi-typing.ts";
import { PlaybackController, type PlaybackState } from "./playback-controller.ts";
import { PracticeControls } from "./practice-controls.ts";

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
  const controls = new PracticeControls(workspace, () => playback.sendPractice());
  const playback: PlaybackController = new PlaybackController(workspace, {
    practice: () => controls.practice,
    checkDevice: () => outputs.rescan(),
    show,
  });

  function show(state: PlaybackState, loading: boolean): void {
    elementById("play", HTMLElement).dataset.state = state;
    elementById("play-word", HTMLElement).textContent = state === "playing" ? "Pause" : "Play";
    elementById("stop", HTMLButtonElement).disabled = state === "stopped";
    const { output } = preferences.settings;
    const doing = (controls.loopLabel ? `Looping ${controls.loopLabel}` : "Playing") + (output && ` on ${output}`);
    showStatus({ stopped: "", paused: "Paused", playing: loading ? "Loading the built-in sound…" : doing }[state]);
  }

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
    if (picked.clicked && playback.state !== "stopped")
      playback.seek({ ...momentOf(picked.located), pass: playhead?.pass ?? 0 });
    if (maySound()) sound(picked.located);
  });
  mountMidiTyping(workspace, soundTyped);

  async function start(from?: Moment): Promise<void> {
    if (song.reading.score.bars.length === 0) return showStatus("There is nothing to play yet");
    controls.updateLoop();
    await playback.play(from);
  }

  return {
    ...controls.actions,
    play: () =>
      playback.state === "stopped" ? start() : playback.state === "playing" ? playback.pause() : playback.resume(),
    playFromCursor() {
      const note = noteNear(song.reading, song.selection.start);
      // One piece of text may be many notes, and the one that was picked in the score is meant.
      const picked = song.picked?.located;
      const same =
        picked &&
        picked.note.place === note?.note.place &&
        song.reading.score.bars[picked.bar]?.staves[picked.staff]?.voices[picked.voice]?.includes(picked.note);
      return start(note && momentOf(same ? picked : note));
    },
    stop: () => playback.stop(),
  };
}
