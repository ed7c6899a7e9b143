import { compare, equal, min, subtract, ZERO } from "../../music/fraction.ts";
import { C_MAJOR } from "../../music/pitch/key.ts";
import {
  finishBar,
  moveSpanEnds,
  noteEnd,
  spanName,
  spanNamed,
  tieOverBarLine,
  type BarDraft,
  type UnfinishedNote,
  type Mutable,
  type SpanStart,
  type StaffBar,
  type StaffSetting,
} from "../../score/index.ts";
import { NOWHERE, type Options } from "../../syntax/index.ts";
import { fail, placeOf, type BarInput, type EntryInput, type StaffInput } from "./input.ts";
import { chordOf, readEntry } from "./read-entry.ts";

type Bar = Pick<BarDraft, "length" | "filled" | "voices" | "changes" | "symbols" | "remarks" | "tuning">;

function firstSetting({ clef, key, instrument, volume, pattern, swing, style, staff_size }: Options): StaffSetting {
  return {
    clef: clef ?? instrument?.clef ?? "treble",
    key: key === "auto" ? C_MAJOR : key,
    program: instrument?.program ?? 0,
    volume,
    pattern,
    swing,
    ...(style && { style }),
    ...(staff_size !== 5 && { lines: staff_size }),
  };
}

/** Puts a note into its bar, and what is left of it into the bars after. */
function addNote(entry: EntryInput, note: Mutable<UnfinishedNote>, bars: readonly Bar[], path: string): void {
  const voice = (entry.voice ?? 1) - 1;
  const whole = { ...note };
  let [piece, left] = [note, note.length];
  for (let index = entry.bar - 1; ; index++) {
    const bar = bars[index] ?? fail(`${path}.length`, "short enough to end within the last bar");
    while (bar.voices.length <= voice) bar.voices.push([]);
    const last = bar.voices[voice]?.at(-1);
    if (last && compare(piece.start, noteEnd(last)) < 0) fail(`${path}.start`, "after the voice's note before it");
    bar.voices[voice]?.push(piece);
    if (piece.grace) return;
    piece.length = min(left, subtract(bar.length, piece.start));
    left = subtract(left, piece.length);
    if (left.n === 0) return moveSpanEnds(note, piece);
    piece = tieOverBarLine(piece, whole);
  }
}

/** The spans that are open at the start of each bar. */
function readOpenSpans(runs: NonNullable<StaffInput["open_spans"]>, count: number, path: string): SpanStart[][] {
  const open = new Array<SpanStart[]>(count);
  runs.forEach(({ from, to, spans }, i) => {
    if (from <= (runs[i - 1]?.to ?? 0) || to < from || to > count)
      fail(`${path}[${i}]`, "a run of the score's bars, after the run before it");
    const starts = spans.slice(0, 128).map(({ span, voice, number }) => {
      const name = spanName(span, number);
      return { ...spanNamed(name, voice - 1), name, voice: voice - 1, place: NOWHERE };
    });
    open.fill(starts, from - 1, to);
  });
  return open;
}

/** The bars of the staff at `path`. */
export function readStaffBars(staff: StaffInput, options: Options, scoreBars: BarInput[], path: string): StaffBar[] {
  const bars = scoreBars.map(({ length }): Bar => ({
    length,
    filled: length,
    voices: [[]],
    changes: [],
    symbols: [],
    remarks: [],
  }));
  const barAt = ({ bar: number, start }: Pick<EntryInput, "bar" | "start">, at: string): Bar => {
    const bar = bars[number - 1] ?? fail(`${at}.bar`, `a whole number from 1 to ${bars.length}`);
    return compare(start, bar.length) < 0 ? bar : fail(`${at}.start`, "inside its bar");
  };
  const addSymbol = (symbol: NonNullable<StaffInput["symbols"]>[number], at: string): number =>
    barAt(symbol, at).symbols.push({ start: symbol.start, chord: chordOf(symbol, at), place: placeOf(symbol) });

  staff.settings?.forEach(
    ({ bar, start, clef, key, program, volume, pattern, swing = false, style, staff_size }, i) => {
      const lines = staff_size ?? options.staff_size;
      const optional = { ...(style && { style }), ...(lines !== 5 && { lines }) };
      const setting = { clef, key, program: program - 1, volume, pattern, swing, ...optional };
      barAt({ bar, start }, `${path}.settings[${i}]`).changes.push({ start, setting });
    },
  );
  staff.symbols?.forEach((symbol, i) => addSymbol(symbol, `${path}.symbols[${i}]`));
  staff.remarks?.forEach(({ text, ...at }, i) =>
    barAt(at, `${path}.remarks[${i}]`).remarks.push({ start: at.start, text, place: placeOf(at) }),
  );
  staff.tab?.forEach(({ from, to, tuning }, i) => {
    if (Math.max(from, to) > bars.length) fail(`${path}.tab[${i}]`, "a run of the score's bars");
    for (const bar of bars.slice(from - 1, to)) bar.tuning = tuning;
  });
  let setting = firstSetting(options);
  staff.comp.forEach((entry, i) => {
    const at = `${path}.comp[${i}]`;
    // A staff with no settings was made by hand, and has its symbols on its entries.
    if (!staff.settings && entry.chord_name !== undefined) addSymbol(entry, at);
    if (entry.kind === "symbol") return;
    // A grace note may follow its bar's last note.
    if (!entry.grace || !equal(entry.start, bars[entry.bar - 1]?.length ?? ZERO)) barAt(entry, at);
    addNote(entry, readEntry(entry, setting.key, at), bars, at);
  });
  const drafts = bars.map((bar) => {
    const first = bar.changes.findLast(({ start }) => start.n === 0)?.setting ?? setting;
    setting = bar.changes.at(-1)?.setting ?? setting;
    return { ...bar, setting: first, changes: bar.changes.filter(({ start }) => compare(start, ZERO) > 0) };
  });
  const open = staff.open_spans && readOpenSpans(staff.open_spans, bars.length, `${path}.open_spans`);
  const carried: SpanStart[] = [];
  // A span pauses where its staff has no music, which the notes alone do not show.
  return drafts.map((draft, index) => finishBar(draft, draft.setting, open ? [...(open[index] ?? [])] : carried, []));
}
