import { CLEFS } from "../../music/clef.ts";
import { compare, min, subtract, ZERO, type Fraction } from "../../music/fraction.ts";
import { C_MAJOR, parseKey } from "../../music/pitch/key.ts";
import { SPANS } from "../../music/marks.ts";
import type { Meter } from "../../music/meter.ts";
import {
  finishBars,
  moveSpanEnds,
  noteEnd,
  tieOverBarLine,
  type BarDraft,
  type DraftNote,
  type Mutable,
  type SpanStart,
  type StaffBar,
  type StaffSetting,
} from "../../score/index.ts";
import { NOWHERE, PATTERNS, type Options } from "../../syntax/index.ts";
import type { Field } from "./field.ts";
import { readChordField, readEntry } from "./read-entry.ts";

export interface Frame {
  readonly meter: Meter;
  readonly length: Fraction;
}

type Bar = Pick<BarDraft, "length" | "filled" | "voices" | "changes" | "symbols" | "remarks" | "tuning">;

const readSetting = (field: Field): StaffSetting => ({
  clef: field.get("clef").oneOf(CLEFS),
  key: field.get("key").parsed(parseKey, "a key such as F#m"),
  program: field.get("program").integer(1, 128) - 1,
  volume: field.get("volume").integer(0, 127),
  pattern: field.get("pattern").oneOf(PATTERNS),
  swing: field.flag("swing") ?? false,
});

function firstSetting({ clef, key, instrument, volume, pattern, swing }: Options): StaffSetting {
  return {
    clef: clef ?? instrument?.clef ?? "treble",
    key: key === "auto" ? C_MAJOR : key,
    program: instrument?.program ?? 0,
    volume,
    pattern,
    swing,
  };
}

/** Puts a note into its bar, and what is left of it into the bars after. */
function place(entry: Field, note: Mutable<DraftNote>, bars: readonly Bar[]): void {
  const voice = (entry.maybe("voice")?.integer(1, 16) ?? 1) - 1;
  const whole = { ...note };
  let [piece, left] = [note, note.length];
  for (let index = entry.get("bar").integer(1, bars.length) - 1; ; index++) {
    const bar = bars[index] ?? entry.get("length").fail("short enough to end within the last bar");
    while (bar.voices.length <= voice) bar.voices.push([]);
    const last = bar.voices[voice]?.at(-1);
    if (compare(piece.start, bar.length) >= 0 || (last && compare(piece.start, noteEnd(last)) < 0)) {
      entry.get("start").fail("inside its bar, and after the end of the voice's note before it");
    }
    bar.voices[voice]?.push(piece);
    if (piece.grace) return;
    piece.length = min(left, subtract(bar.length, piece.start));
    left = subtract(left, piece.length);
    if (left.n === 0) return moveSpanEnds(note, piece);
    piece = tieOverBarLine(piece, whole);
  }
}

function readOpenSpans(staff: Field, count: number): SpanStart[][] | undefined {
  const runs = staff.maybe("open_spans")?.list();
  if (!runs) return undefined;
  const open = new Array<SpanStart[]>(count);
  let done = 0;
  for (const run of runs) {
    const spans = run
      .get("spans")
      .list()
      .slice(0, 32)
      .map((one) => ({
        span: one.get("span").oneOf(SPANS),
        voice: one.get("voice").integer(1, 16) - 1,
        place: NOWHERE,
      }));
    const from = run.get("from").integer(done + 1, count);
    open.fill(spans, from - 1, (done = run.get("to").integer(from, count)));
  }
  return open;
}

/** The bars of one staff. */
export function readStaffBars(staff: Field, options: Options, frames: readonly Frame[]): StaffBar[] {
  const bars = frames.map(({ length }): Bar => ({
    length,
    filled: length,
    voices: [[]],
    changes: [],
    symbols: [],
    remarks: [],
  }));
  const timed = (field: Field): [Bar, Fraction] => {
    const [bar, start] = [bars[field.get("bar").integer(1, bars.length) - 1], field.get("start").fraction()];
    return bar && compare(start, bar.length) < 0 ? [bar, start] : field.get("start").fail("inside its bar");
  };
  const each = (name: string, add: (field: Field, bar: Bar, start: Fraction) => unknown): void => {
    for (const field of staff.maybe(name)?.list() ?? []) add(field, ...timed(field));
  };
  let setting = firstSetting(options);
  each("settings", (field, bar, start) => bar.changes.push({ start, setting: readSetting(field) }));
  each("symbols", (field, bar, start) =>
    bar.symbols.push({ start, chord: readChordField(field), place: field.place() }),
  );
  each("remarks", (field, bar, start) =>
    bar.remarks.push({ start, text: field.get("text").text(), place: field.place() }),
  );
  for (const run of staff.maybe("tab")?.list() ?? []) {
    const tuning = run
      .get("tuning")
      .list()
      .map((string) => string.integer(0, 127));
    if (tuning.length < 1 || tuning.length > 8) run.get("tuning").fail("a list of 1 to 8 strings");
    for (const bar of bars.slice(run.get("from").integer(1, bars.length) - 1, run.get("to").integer(1, bars.length)))
      bar.tuning = tuning;
  }
  // A file with only the fixed fields has its symbols on its entries.
  const isBare = !staff.maybe("settings");
  for (const entry of staff.get("comp").list()) {
    if (isBare && entry.maybe("chord_name")) {
      const [bar, start] = timed(entry);
      bar.symbols.push({ start, chord: readChordField(entry), place: entry.place() });
    }
    if (entry.maybe("kind")?.value !== "symbol") place(entry, readEntry(entry, setting.key), bars);
  }
  const drafts = bars.map((bar) => {
    const first = bar.changes.findLast(({ start }) => start.n === 0)?.setting ?? setting;
    setting = bar.changes.at(-1)?.setting ?? setting;
    return { ...bar, setting: first, changes: bar.changes.filter(({ start }) => compare(start, ZERO) > 0) };
  });
  const open = readOpenSpans(staff, bars.length);
  // A span pauses where its staff has no music, which the notes alone do not show.
  return open
    ? drafts.flatMap((draft, index) => finishBars([draft], open[index] ?? [], []).bars)
    : finishBars(drafts, [], []).bars;
}
