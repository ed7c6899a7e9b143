import { SPEEDS } from "../../shared/app/settings.ts";
import {
  clicksBetween,
  editInFile,
  planRecording,
  rangeInPiece,
  timeOfMoment,
  writeRecording,
  type RecordedKey,
} from "../../shared/edit/index.ts";
import { toNumber } from "../../shared/music/fraction.ts";
import { spellInKey } from "../../shared/music/pitch/key.ts";
import { spellingName } from "../../shared/music/pitch/pitch.ts";
import { counted } from "../../shared/util/counted.ts";
import type { Workspace } from "../workspace.ts";
import { checkbox, Dock } from "./dock.ts";
import { PianoKeys } from "./piano-keys.ts";
import { LEAD_TIME, type Session, type Sounds } from "./session.ts";

const NO_PLACE = "To record, put the cursor on a line of notes or chords, or an empty one";
const KEYS = "Play a MIDI keyboard, or the rows from A and W; Z and X change the octave.";
const NAMES_SHOWN = 24;

/** Opens the dock for recording at the cursor, unless no music can go there. */
export function recordTune({ song, showStatus }: Workspace, sounds: Sounds): Session | undefined {
  const piece = song.reading;
  const [{ text, reading }, place] = [piece.source, rangeInPiece(piece, song.selection)];
  if (!place) return void showStatus(NO_PLACE, "failure");
  const selection = place;
  const usual = planRecording(text, reading, selection, false);
  const firstBar = usual?.bars[0];
  if (!usual || !firstBar) return void showStatus(NO_PLACE, "failure");
  const beat = toNumber(firstBar.meter.beats[0] ?? firstBar.length);
  const typedPerMinute = 60_000 / (firstBar.whole * beat);
  let [plan, speed] = [usual, 1];
  /** On the page's clock: when the count-in ends. Under a backing, only the player can tell. */
  let origin = Infinity;
  const keys: RecordedKey[] = [];
  const held = new Map<number, { on: number; letGo?: () => void }>();
  const names: string[] = [];

  const [chordsLabel, asChords] = checkbox("Write chord names", usual.asChords);
  asChords.disabled = usual.asChords || reading.lines[selection.end.line - 1]?.kind === "notes";
  const piano = new PianoKeys((pitch, down, time) => play(pitch, down, time, true));
  const dock: Dock = new Dock(
    "Record",
    typedPerMinute,
    { settings: [chordsLabel], controls: [] },
    {
      start,
      finish,
      key: (event) => piano.press(event),
      closed: () => sounds.stop(),
    },
  );
  dock.element.addEventListener("keyup", (event) => piano.release(event));
  dock.show("Ready", "", `${KEYS} Enter counts you in. Escape changes nothing.`);

  function click(): void {
    const pageTime = (time: number): number => origin + time / speed;
    dock.beeper.click(
      (from, to) =>
        clicksBetween(plan, (from - origin) * speed, (to - origin) * speed).map((one) => ({
          ...one,
          time: pageTime(one.time),
        })),
      ({ time }) => time >= origin && show(),
    );
  }

  const show = (): void => dock.show("Recording", names.slice(-NAMES_SHOWN).join(" "));

  function start(): void {
    plan = planRecording(text, reading, selection, asChords.checked) ?? plan;
    speed = dock.perMinute / typedPerMinute;
    dock.show("Counting in", "", `${KEYS} Enter writes it into the song.`);
    if (plan.backing) {
      speed = Math.min(SPEEDS.fastest, Math.max(SPEEDS.slowest, speed));
      return sounds.play(plan.backing, { speed, countIn: true, metronome: true, loop: undefined });
    }
    origin = performance.now() + LEAD_TIME - (clicksBetween(plan, -Infinity, 0)[0]?.time ?? 0) / speed;
    click();
  }

  function play(pitch: number, down: boolean, time: number, isSounded = false): void {
    const before = held.get(pitch);
    held.delete(pitch);
    before?.letGo?.();
    if (before && dock.isRunning) keys.push({ pitch, on: before.on, off: time });
    if (!down) return;
    held.set(pitch, { on: time, letGo: isSounded ? dock.beeper.strike(pitch) : undefined });
    if (time < origin) return;
    names.push(spellingName(spellInKey(pitch, plan.here.state.typedKey)));
    show();
  }

  function finish(): void {
    for (const pitch of [...held.keys()]) play(pitch, false, performance.now());
    const played = keys.map(({ pitch, on, off }) => ({ pitch, on: on - origin, off: off - origin }));
    dock.close();
    const written = writeRecording(text, reading, plan, played, speed);
    if (!written) return showStatus("Nothing was played after the count-in, so nothing has changed");
    song.editing?.change(written.edits.map((edit) => editInFile(piece, edit)));
    const left = written.unnamed > 0 ? `. Left out ${counted(written.unnamed, "chord")} with no name` : "";
    showStatus(`Recorded ${counted(written.bars, "bar")}${left}`);
  }

  return {
    dock,
    midiKey: ({ pitch, down }) => play(pitch, down, performance.now()),
    heard(playhead) {
      if (!dock.isRunning || !plan.backing) return;
      // A report can be late but never early, so the earliest is the truest.
      const time = playhead && timeOfMoment(plan, playhead);
      if (time !== undefined) origin = Math.min(origin, performance.now() - time / speed);
      if (time !== undefined) show();
      // The click outlasts the song. If that never began, the status bar says why.
      else if (!playhead && origin < Infinity) click();
      else if (!playhead) dock.close();
    },
  };
}
