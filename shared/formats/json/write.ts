import type { Chord } from "../../music/chords/chord.ts";
import { add, compare, equal, formatFraction, parseFraction, ZERO, type Fraction } from "../../music/fraction.ts";
import { keyName } from "../../music/pitch/key.ts";
import { pitchName, spellingName } from "../../music/pitch/pitch.ts";
import {
  kindsOf,
  lineNumber,
  sameSetting,
  slurNumber,
  type Bar,
  type ChordSymbol,
  type Head,
  type Note,
  type Score,
  type SpanRef,
  type StaffBar,
  type StaffSetting,
  type TextLine,
} from "../../score/index.ts";
import {
  OPTION_KINDS,
  OPTION_NAMES,
  type Diagnostic,
  type OptionKind,
  type Options,
  type Place,
} from "../../syntax/index.ts";
import { writeSheet } from "./sheet.ts";
import { JSON_FORMAT } from "./types.ts";
import type {
  BarJson,
  ChordJson,
  EntryJson,
  HeadJson,
  MetaJson,
  PositionJson,
  ScoreJson,
  StaffJson,
  TextJson,
} from "./types.ts";

type Locate = (place: Place) => PositionJson;

/** Leaves out the fields that are not set, so that the object equals its own JSON. */
function withoutUndefined<T extends object>(value: T): T {
  const kept: Partial<T> = {};
  for (const field in value) if (value[field] !== undefined) kept[field] = value[field];
  return kept as T;
}

const nonEmpty = <T>(list: readonly T[] | undefined): T[] | undefined => (list?.length ? [...list] : undefined);

function writeMeta(options: Options): MetaJson {
  const known = OPTION_NAMES.flatMap((name) => {
    const value = options[name];
    return value === undefined || value === ""
      ? []
      : [[name, (OPTION_KINDS[name] as OptionKind<unknown>).write(value)] as const];
  });
  const metadata = options.metadata.filter(([name]) => !known.some(([option]) => option === name));
  return Object.fromEntries([...known, ...metadata]);
}

const writeChord = ({ name, rootName, quality, bassName, naming, tones, bass }: Chord): ChordJson => ({
  chord_name: name,
  chord: withoutUndefined({
    root: rootName,
    quality,
    bass_name: bassName,
    naming,
    notes: tones.map(spellingName),
    bass: bass && spellingName(bass),
  }),
});

const writeHead = ({ pitch, tie, tiedFrom, finger, string, fret, dead, marks }: Head): HeadJson =>
  withoutUndefined({
    pitch: pitchName(pitch),
    tie,
    tied_from: tiedFrom,
    finger,
    string,
    fret,
    dead,
    marks: nonEmpty(marks),
  });

const writeText = (lines: readonly TextLine[] | undefined, locate: Locate): TextJson[] | undefined =>
  nonEmpty(
    lines?.map(({ text, style, gap, inSection, strokes, place }) =>
      withoutUndefined({ text, style, gap, in_section: inSection, strokes, ...locate(place) }),
    ),
  );

function writeBar(bar: Bar, before: Bar | undefined, locate: Locate): BarJson {
  return withoutUndefined({
    length: formatFraction(bar.length),
    time_signature: bar.meter.name === before?.meter.name ? undefined : bar.meter.name,
    pickup: bar.pickup,
    section: bar.section,
    text: writeText(bar.textBefore, locate),
    repeat_start: bar.repeatStart,
    repeat_times: bar.repeatTimes,
    ending: bar.ending && { ...bar.ending, passes: [...bar.ending.passes] },
    jumps: nonEmpty(bar.jumps),
    tempos: bar.tempos?.map(({ start, tempo }) => ({
      start: formatFraction(start),
      tempo: OPTION_KINDS.tempo.write(tempo) as string | number,
      ...(tempo.hidden && { hidden: true }),
    })),
    double_bar: bar.doubleBar,
    break: bar.breakAfter,
  });
}

const slurNumbers = (spans: readonly SpanRef[] | undefined): number[] | undefined =>
  spans?.some((span) => slurNumber(span) > 0) ? spans.map(slurNumber) : undefined;

function writeNote(note: Note, bar: number, voice: number, symbol: ChordSymbol | undefined, locate: Locate): EntryJson {
  const { chord, heads, lyrics = [] } = note;
  const syllables = lyrics.map((one) =>
    one
      ? withoutUndefined({
          hyphen: one.hyphen,
          held: one.held,
          label: one.label,
          chord_at: one.chordAt,
          chord_back: one.chordBack,
          next_line_at: one.nextLineAt,
        })
      : null,
  );
  const isPlain = syllables.every((one, verse) => (one ? Object.keys(one).length === 0 && lyrics[verse]?.text : true));
  return withoutUndefined({
    ...(chord ? writeChord(chord) : { chord_name: symbol?.chord.name }),
    notes: chord ? chord.tones.map(spellingName) : heads.map(({ pitch }) => spellingName(pitch)),
    pitches: heads.map(({ midi }) => midi),
    bar,
    start: formatFraction(note.start),
    length: note.grace ? "0" : formatFraction(note.length),
    lyrics: lyrics.map((syllable) => syllable?.text ?? ""),
    ...locate(note.place),
    kind: note.kind,
    voice: voice + 1,
    heads: nonEmpty(heads.map(writeHead)),
    syllables: isPlain ? undefined : syllables,
    grace: note.grace && formatFraction(note.length),
    filler: note.filler,
    starts_line: note.startsLine,
    marks: nonEmpty(note.marks),
    opens: nonEmpty(note.opens && kindsOf(note.opens)),
    closes: nonEmpty(note.closes && kindsOf(note.closes)),
    open_numbers: slurNumbers(note.opens),
    close_numbers: slurNumbers(note.closes),
    ottava: note.ottava,
  });
}

/** A chord that crosses a bar line is voiced anew there if its staff's role has changed. */
const soundsAs = ({ kind, pitches }: EntryJson, note: Note): boolean =>
  kind === note.kind && pitches.join() === note.heads.map(({ midi }) => midi).join();

/** Adds the part of a note that lies in a later bar to its entry. */
function extend(entry: EntryJson, { length, heads, closes }: Note): void {
  entry.length = formatFraction(add(parseFraction(entry.length) ?? ZERO, length));
  if (entry.heads)
    entry.heads = entry.heads.map((head, index) => withoutUndefined({ ...head, tie: heads[index]?.tie }));
  if (!closes?.length) return;
  const earlier = entry.close_numbers ?? entry.closes?.map(() => 0) ?? [];
  const numbers = [...earlier, ...closes.map(slurNumber)];
  if (numbers.some(Boolean)) entry.close_numbers = numbers;
  entry.closes = [...(entry.closes ?? []), ...kindsOf(closes)];
}

function writeEntries(bars: readonly StaffBar[], locate: Locate): EntryJson[] {
  const all: EntryJson[] = [];
  const latest: (EntryJson | undefined)[] = [];
  bars.forEach(({ voices, symbols }, index) => {
    const unused = new Set(symbols);
    const entries: { start: Fraction; entry: EntryJson }[] = [];
    voices.forEach((notes, voice) => {
      for (const note of notes) {
        const begun = note.continued && latest[voice];
        if (begun && soundsAs(begun, note)) extend(begun, note);
        else {
          const symbol = note.grace
            ? undefined
            : symbols.find((one) => unused.has(one) && equal(one.start, note.start));
          if (symbol) unused.delete(symbol);
          entries.push({
            start: note.start,
            entry: (latest[voice] = writeNote(note, index + 1, voice, symbol, locate)),
          });
        }
      }
    });
    for (const { start, chord, place } of unused) {
      const entry: EntryJson = {
        chord_name: chord.name,
        notes: [],
        pitches: [],
        bar: index + 1,
        start: formatFraction(start),
        length: "0",
        lyrics: [],
        ...locate(place),
        kind: "symbol",
        voice: 1,
      };
      entries.push({ start, entry });
    }
    if (unused.size > 0) entries.sort((a, b) => a.entry.voice - b.entry.voice || compare(a.start, b.start));
    for (const { entry } of entries) all.push(entry);
  });
  return all;
}

function writeStaffDetails(
  bars: readonly StaffBar[],
  openingSize: number,
  locate: Locate,
): Pick<StaffJson, "settings" | "symbols" | "remarks" | "tab"> {
  const { settings, symbols, remarks, tab }: Required<ReturnType<typeof writeStaffDetails>> = {
    settings: [],
    symbols: [],
    remarks: [],
    tab: [],
  };
  let current: StaffSetting | undefined;
  bars.forEach((staffBar, index) => {
    const at = (start: Fraction): { bar: number; start: string } => ({ bar: index + 1, start: formatFraction(start) });
    for (const { start, setting } of [{ start: ZERO, setting: staffBar.setting }, ...staffBar.changes]) {
      if (!current || !sameSetting(current, setting)) {
        const { lines = 5, ...others } = setting;
        const size = lines !== openingSize && { staff_size: lines };
        settings.push({ ...at(start), ...others, key: keyName(setting.key), program: setting.program + 1, ...size });
      }
      current = setting;
    }
    for (const { start, chord, place } of staffBar.symbols)
      symbols.push({ ...at(start), ...writeChord(chord), ...locate(place) });
    for (const { start, text, place } of staffBar.remarks) remarks.push({ ...at(start), text, ...locate(place) });
    const [{ tuning }, run] = [staffBar, tab.at(-1)];
    if (tuning && run?.to === index && run.tuning.join() === tuning.join()) run.to++;
    else if (tuning) tab.push({ from: index + 1, to: index + 1, tuning: [...tuning] });
  });
  return withoutUndefined({ settings, symbols: nonEmpty(symbols), remarks: nonEmpty(remarks), tab: nonEmpty(tab) });
}

function writeOpenSpans(bars: readonly StaffBar[]): StaffJson["open_spans"] {
  const runs: NonNullable<StaffJson["open_spans"]> = [];
  bars.forEach(({ openSpans }, index) => {
    if (openSpans.length === 0) return;
    const spans = openSpans.map((span) =>
      withoutUndefined({ span: span.kind, voice: span.voice + 1, number: slurNumber(span) || undefined }),
    );
    const run = runs.at(-1);
    if (run?.to === index && JSON.stringify(run.spans) === JSON.stringify(spans)) run.to++;
    else runs.push({ from: index + 1, to: index + 1, spans });
  });
  return runs.length > 0 || bars.some(({ voices }) => voices.flat().some(({ opens }) => opens)) ? runs : undefined;
}

/** The flat JSON form of a score, which is enough to print and play it. */
export function toJson(score: Score, diagnostics: readonly Diagnostic[]): ScoreJson {
  const locate: Locate = ({ line, from }) => ({ line: lineNumber(score, line), column: from + 1 });
  return withoutUndefined({
    format: JSON_FORMAT,
    meta: writeMeta(score.options),
    bars: score.bars.map((bar, index) => writeBar(bar, score.bars[index - 1], locate)),
    staves: score.staves.map(({ options, part, partName }, index): StaffJson => {
      const bars = score.bars.flatMap((bar) => bar.staves[index] ?? []);
      return {
        meta: writeMeta(options),
        part: part + 1,
        part_name: partName,
        comp: writeEntries(bars, locate),
        ...writeStaffDetails(bars, options.staff_size, locate),
        ...withoutUndefined({ open_spans: writeOpenSpans(bars) }),
      };
    }),
    text: writeText(score.textAfter, locate),
    shapes: nonEmpty(
      score.shapes.map(({ chord, frets, place }) => ({ ...writeChord(chord), frets: [...frets], ...locate(place) })),
    ),
    sheet: score.sheet && writeSheet(score.sheet, locate, writeChord),
    diagnostics: [...diagnostics],
  });
}
