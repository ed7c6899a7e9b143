import {
  clicksBetween,
  countBareStanzas,
  noteOfChord,
  setTempo,
  sheetChords,
  Tapping,
  tempoAt,
  timeByTaps,
  timeEvenly,
  type SheetToTime,
  type TextEdit,
  type TimedSheet,
} from "../../shared/edit/index.ts";
import { toNumber } from "../../shared/music/fraction.ts";
import { quartersPerMinute } from "../../shared/music/meter.ts";
import { counted } from "../../shared/util/counted.ts";
import { createElement, type Workspace } from "../workspace.ts";
import { button, checkbox, Dock } from "./dock.ts";
import { LEAD_TIME, type Session, type Sounds } from "./session.ts";

const LINE_BARS = [2, 4, 8];
/** The share by which the taps must differ from the tempo that was set, to count as another. */
const TEMPO_TOLERANCE = 0.04;

function reportOf({ timed, alike, chorded, untimed }: TimedSheet): string {
  const parts = [
    `Timed ${counted(timed, "line")}${alike > 0 ? `, and ${alike} more with the same chords` : ""}.`,
    chorded > 0 && `Gave chords to ${counted(chorded, "line")} of words.`,
    untimed.length > 0 && `Still untimed: ${counted(untimed.length, "line")}, from line ${untimed[0]}.`,
  ];
  return parts.filter(Boolean).join(" ");
}

/** Opens the dock for tapping the piece at the cursor, unless it has no chords to time. */
export function tapTiming({ song, showStatus }: Workspace, sounds: Sounds): Session | undefined {
  const { text, reading } = song;
  const chords = sheetChords(reading);
  const [first] = chords;
  if (!first || !chords.some(({ line }) => line)) {
    showStatus(
      first
        ? "These chords have their timing already, from bar lines, lengths or notes"
        : "There are no chords to time",
    );
    return undefined;
  }
  const { meter } = first;
  const [beat = meter.length] = meter.beats;
  const typedPerMinute = quartersPerMinute(tempoAt(reading.score, 0)) / (4 * toNumber(beat));
  const tapping = new Tapping(chords);
  let [whole, countInEnd] = [0, Infinity];

  const [clickLabel, keepsClick] = checkbox("Click", true);
  const [bareLabel, fillsBare] = checkbox("Give stanzas with no chords the first one’s", false);
  bareLabel.hidden = countBareStanzas(reading) === 0;
  const sheet = (): SheetToTime => ({ text, reading, chords, fillsBareStanzas: fillsBare.checked });
  const guesses = LINE_BARS.map((bars) =>
    button(`${bars} bars`, () => write(timeEvenly(sheet(), bars), dock.perMinute)),
  );
  const guess = createElement(
    "span",
    { className: "row", role: "group", ariaLabel: "Quick guess" },
    "Or each line is",
    ...guesses,
  );
  const tapButton = createElement(
    "button",
    { type: "button", onpointerdown: ({ timeStamp }) => tap(timeStamp) },
    "Tap",
  );
  const controls = [tapButton, button("Take Back", takeBack), button("Skip Stanza", skip)];

  const dock: Dock = new Dock(
    "Tap Timing",
    typedPerMinute,
    { settings: [clickLabel, bareLabel, guess], controls },
    {
      start,
      finish: () => finish(performance.now()),
      key({ key, timeStamp }) {
        const action = { " ": () => tap(timeStamp), Backspace: takeBack, ArrowDown: skip }[key];
        if (dock.isRunning) action?.();
        return action !== undefined;
      },
      closed: () => song.movePlayhead(undefined),
    },
  );
  light("Set the tempo, or tap it on the space bar. Enter counts you in. Escape changes nothing.");

  function light(hint?: string): void {
    const chord = chords[tapping.next];
    song.movePlayhead(chord?.moment);
    dock.show(chord?.name ?? "End", chord?.words ?? "Tap where the last chord stops", hint);
  }

  function start(): void {
    whole = 60_000 / dock.perMinute / toNumber(beat);
    countInEnd = performance.now() + LEAD_TIME + whole * toNumber(meter.length);
    const plan = { bars: [{ meter, length: meter.length, time: 0, whole }] };
    const last = keepsClick.checked ? Infinity : -1;
    dock.beeper.click((from, to) =>
      clicksBetween(plan, from - countInEnd, Math.min(last, to - countInEnd)).map((one) => ({
        ...one,
        time: one.time + countInEnd,
      })),
    );
    light(
      "After a bar of clicks, sing, and strike each lit chord with the space bar, a MIDI key or a pedal. Backspace takes one back, ↓ skips a stanza, Enter ends.",
    );
  }

  function tap(time: number): void {
    if (!dock.isRunning) return dock.tapTempo(time);
    // The hand may well beat along with the count-in.
    if (time < countInEnd - (whole * toNumber(beat)) / 2) return;
    const chord = chords[tapping.next];
    if (!tapping.tap(time, whole)) return;
    if (!chord) return finish(time);
    sounds.sound(noteOfChord(reading, chord));
    light();
  }

  function takeBack(): void {
    tapping.takeBack();
    light();
  }

  function skip(): void {
    tapping.skipStanza(performance.now());
    light();
  }

  function finish(time: number): void {
    const tapped = tapping.finish(time, whole);
    const isOtherTempo = Math.abs(tapped.whole / whole - 1) > TEMPO_TOLERANCE;
    write(timeByTaps(sheet(), tapped.timing), Math.round(dock.perMinute * (isOtherTempo ? whole / tapped.whole : 1)));
  }

  function write(result: TimedSheet, perMinute: number): void {
    dock.close();
    if (result.timed === 0) return showStatus("No line was tapped to its end, so nothing has changed");
    const isNew = perMinute > 0 && perMinute !== Math.round(typedPerMinute);
    const tempo: TextEdit[] = isNew ? [setTempo(text, reading, { beat, perMinute })] : [];
    song.editing?.change([...tempo, ...result.edits]);
    showStatus(reportOf(result));
  }

  return { dock, midiKey: ({ down }) => down && tap(performance.now()), midiPedal: () => tap(performance.now()) };
}
