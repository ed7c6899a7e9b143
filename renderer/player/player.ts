import "./player.css";
import type { PlayCommand } from "../../shared/app/commands/play.ts";
import { auditionOf, momentOf, noteNear, noteTyped } from "../../shared/edit/playhead.ts";
import type { Moment } from "../../shared/perform/cues.ts";
import type { LocatedNote } from "../../shared/score/query/locate.ts";
import { type Actions, elementById, type Workspace } from "../workspace.ts";
import { DevicePicker } from "./devices.ts";
import { mountKeyboard } from "./keyboard.ts";
import { Playback, type State } from "./playback.ts";
import { PracticeControls } from "./practice.ts";

/** In milliseconds. A typed note waits this long, so that `4C#5` sounds once and the keystroke is drawn first. */
const SETTLE = 140;

/** Playing and practising: the right half of the toolbar, and the Play menu. */
export function mountPlayer(workspace: Workspace): Actions<PlayCommand> {
  const { song, host, preferences, say } = workspace;
  const outputs = new DevicePicker(elementById("output", HTMLSelectElement), {
    without: "Built-in sound",
    chosen: () => preferences.settings.output,
    choose: (output) => preferences.change({ output }),
    scan: () => host.listOutputs(),
    ask: host.browser?.askForMidi,
  });
  const controls = new PracticeControls(workspace, () => playback.practise());
  const playback: Playback = new Playback(workspace, {
    practice: () => controls.practice,
    checkDevice: () => outputs.rescan(),
    show,
  });

  function show(state: State, loading: boolean): void {
    elementById("play", HTMLElement).dataset.state = state;
    elementById("play-word", HTMLElement).textContent = state === "playing" ? "Pause" : "Play";
    elementById("stop", HTMLButtonElement).disabled = state === "stopped";
    const { output } = preferences.settings;
    const doing = (controls.loopWords ? `Looping ${controls.loopWords}` : "Playing") + (output && ` on ${output}`);
    say({ stopped: "", paused: "Paused", playing: loading ? "Loading the built-in sound…" : doing }[state]);
  }

  function sound(note: LocatedNote | undefined): void {
    const audition = note && auditionOf(song.reading, note);
    if (audition) playback.send(preferences.settings.output, { kind: "audition", audition });
  }
  const maySound = (): boolean => preferences.settings.audition && playback.state !== "playing";
  const soundTyped = (): void => {
    if (maySound()) sound(noteTyped(song.reading.score, song.selection.end));
  };
  let settling: ReturnType<typeof setTimeout> | undefined;
  song.on("typed", () => {
    clearTimeout(settling);
    const { reading, selection } = song;
    if (!maySound() || !["notes", "chords", "tab"].includes(reading.lines[selection.end.line - 1]?.kind ?? "")) return;
    // A space may follow at once, so it is this reading that counts.
    settling = setTimeout(() => maySound() && sound(noteTyped(reading.score, selection.end)), SETTLE);
  });
  song.on("opened", () => clearTimeout(settling));
  song.on("picked", () => {
    const { picked, heard } = song;
    if (!picked) return;
    if (picked.clicked && playback.state !== "stopped")
      playback.seek({ ...momentOf(picked.located), pass: heard?.pass ?? 0 });
    if (maySound()) sound(picked.located);
  });
  mountKeyboard(workspace, soundTyped);

  async function start(from?: Moment): Promise<void> {
    if (song.reading.score.bars.length === 0) return say("There is nothing to play yet");
    controls.takeLoop();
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
