import {
  clicksBetween,
  countBareStanzas,
  CountIn,
  noteOfChord,
  sheetChords,
  Tapping,
  tempoAt,
  timeByTaps,
  timeEvenly,
  type SheetToTime,
  type TimedSheet,
} from "../../shared/edit/index.ts";
import { toNumber } from "../../shared/music/fraction.ts";
import { quartersPerMinute } from "../../shared/music/meter.ts";
import { counted } from "../../shared/util/counted.ts";
import { range } from "../../shared/util/lists.ts";
import { createElement, type Workspace } from "../workspace.ts";
import { button, checkbox, Dock } from "./dock.ts";
import { LEAD_TIME, type Session, type Sounds } from "./session.ts";

const LINE_BARS = [2, 4, 8];
/** The share by which the taps must differ from the tempo that was set, to count as another. */
const TEMPO_TOLERANCE = 0.04;
const HOW_TO_TAP =
  "Sing, and strike each lit chord with the space bar, a MIDI key or a pedal. Backspace takes one back, ↓ skips a stanza, Enter ends.";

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
  let whole = 0;
  /** Absent until the start. */
  let countIn: CountIn | undefined;
  let showsCount = false;

  const [clickLabel, keepsClick] = checkbox("Click", true);
  const [bareLabel, fillsBare] = checkbox("Give stanzas with no chords the first one’s", false);
  bareLabel.hidden = countBareStanzas(reading) === 0;
  function sheetAt(perMinute: number): SheetToTime {
    const isNew = perMinute > 0 && perMinute !== Math.round(typedPerMinute);
    return { text, reading, chords, fillsBareStanzas: fillsBare.checked, ...(isNew && { tempo: { beat, perMinute } }) };
  }
  const guesses = LINE_BARS.map((bars) =>
    button(`${bars} bars`, () => write(timeEvenly(sheetAt(dock.perMinute), bars))),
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

  function light(hint = HOW_TO_TAP): void {
    showsCount = false;
    const chord = chords[tapping.next];
    song.movePlayhead(chord?.moment);
    dock.show(chord?.name ?? "End", chord?.words ?? "Tap where the last chord stops", hint);
  }

  function start(): void {
    whole = 60_000 / dock.perMinute / toNumber(beat);
    countIn = new CountIn(performance.now() + LEAD_TIME, meter, whole);
    const { end: countInEnd } = countIn;
    const plan = { bars: [{ meter, length: meter.length, time: 0, whole }] };
    const last = keepsClick.checked ? Infinity : -1;
    dock.beeper.click((from, to) =>
      clicksBetween(plan, from - countInEnd, Math.min(last, to - countInEnd)).map((one) => ({
        ...one,
        time: one.time + countInEnd,
      })),
    );
    showsCount = true;
    showCount();
  }

  /** Counts the clicks in each frame, until the first chord is lit. */
  function showCount(shown?: number): void {
    if (!showsCount || !dock.element.open) return;
    const count = countIn?.countAt(performance.now());
    if (count === undefined) return light();
    if (count !== shown) {
      const { name, words } = chords[tapping.next] ?? { name: "", words: "" };
      const hint = `Strike ${name}${words && ` (“${words}”)`} on the beat after ${meter.beats.length}. Taps along with the count strike nothing.`;
      dock.show(["Counting in", ...range(1, count + 1)].join(" "), "", hint);
    }
    requestAnimationFrame(() => showCount(count));
  }

  function tap(time: number): void {
    if (!countIn) return dock.tapTempo(time);
    const meant = countIn.tap(time);
    const chord = chords[tapping.next];
    if (meant === undefined || !tapping.tap(meant, whole)) return;
    if (!chord) return finish(time);
    sounds.sound(noteOfChord(reading, chord));
    light();
  }

  function takeBack(): void {
    if (showsCount) return;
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
    const perMinute = Math.round(dock.perMinute * (isOtherTempo ? whole / tapped.whole : 1));
    write(timeByTaps(sheetAt(perMinute), tapped.timing));
  }

  function write(result: TimedSheet): void {
    dock.close();
    if (result.timed === 0) return showStatus("No line was tapped to its end, so nothing has changed");
    song.editing?.change(result.edits);
    showStatus(reportOf(result));
  }

  return { dock, midiKey: ({ down }) => down && tap(performance.now()), midiPedal: () => tap(performance.now()) };
}
