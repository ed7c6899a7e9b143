// Writes a recording at the cursor, as bars of notes or as chords with their lengths.
import { add, toNumber, ZERO, type Fraction } from "../../music/fraction.ts";
import type { Meter } from "../../music/meter.ts";
import type { Note, Reading, StaffBar, StaffState } from "../../score/index.ts";
import { lengthText, type ChordLine, type ParsedLine } from "../../syntax/index.ts";
import { runsOf } from "../../util/lists.ts";
import { splitLines, type TextEdit } from "../edits.ts";
import { chordText, headsText } from "../midi-typing/key-names.ts";
import { givesTime } from "../timing/sheet-chords.ts";
import { beatsMark, beatsText, markEdit } from "../timing/write-beats.ts";
import { recordedBars, type RecordedKey } from "./played-bars.ts";
import type { ClickBar, RecordingPlan } from "./recording-plan.ts";

export interface WrittenRecording {
  readonly edits: readonly TextEdit[];
  readonly bars: number;
  /** How many chords had no name, and were left out. */
  readonly unnamed: number;
}

const BARS_PER_LINE = 4;
/** Lower keys have no octave that can be typed. */
const LOWEST_KEY = 12;

const keysOf = ({ heads }: Note): number[] => heads.map(({ midi }) => midi);

function noteText(note: Note, state: StaffState): string {
  const { kind, length, heads, grace } = note;
  if (kind !== "note") return lengthText(length) + (kind === "silence" ? "S" : "R");
  const names = headsText(keysOf(note), state).join(",");
  // Alone, `4G7` would be a chord.
  const stack = heads.length > 1 || /[79]$/.test(names) ? `{${names}}` : names;
  return lengthText(length) + stack + (heads[0]?.tie ? "~" : "") + (grace ? "!grace" : "");
}

/** The numbers that the chords of a line have, or would have, in a `!beats`. */
function presentBeats({ chords, beats }: ChordLine, { here, bars }: RecordingPlan): string[] {
  const { meter } = bars[0] as ClickBar;
  const usual = toNumber(here.state.options.chord_length ?? meter.length);
  return chords.map((_, index) => {
    const count = beats?.counts[index];
    return beatsText(count ? toNumber(count) / meter.unit : usual, meter);
  });
}

const chordsOn = (line: ParsedLine | undefined): ChordLine | undefined =>
  line?.kind === "chords" && !line.content.music?.words ? line.content.music?.chords : undefined;

function writeNotes(text: string, { lines }: Reading, plan: RecordingPlan, bars: readonly StaffBar[]): TextEdit[] {
  const { line, to } = plan.insert("");
  const typed = splitLines(text);
  const after = typed[line - 1]?.slice(to).trim() ?? "";
  const texts = bars.map(({ voices }) =>
    voices.map((notes) => notes.map((note) => noteText(note, plan.here.state)).join(" ")).join(" & "),
  );
  const above = chordsOn(lines[line - 2]);
  // Chords and words belong to one line of notes.
  const staysOnLine = above !== undefined || after !== "" || lines[line]?.kind === "lyrics";
  const rows = runsOf(texts, (_bar, _last, row) => staysOnLine || row.length < BARS_PER_LINE);
  const edit = plan.insert(rows.map((row) => row.join(" | ")).join(" |\n") + (/^:?\|/.test(after) ? "" : " |"));
  // Over notes, chords with no timing go by their columns, and would not be where they were heard.
  if (!above || above.beats || above.items.some(givesTime) || lines[line - 1]?.kind === "notes") return [edit];
  const mark = beatsMark(presentBeats(above, plan));
  return [markEdit((lines[line - 2] as ParsedLine).content.scan, line - 1, typed[line - 2] ?? "", mark), edit];
}

interface PlayedChord {
  readonly name: string;
  readonly bar: number;
  length: Fraction;
}

/** A chord lasts until the next. Among full chords, one or two keys are a bass note or a passing one. */
function chordsIn(bars: readonly StaffBar[], name: (keys: number[]) => string | undefined): [PlayedChord[], number] {
  const notes = bars.flatMap(({ voices: [voice = []] }, bar) =>
    voice.flatMap((note) => (note.grace ? [] : { note, bar })),
  );
  const fewestKeys = notes.some(({ note }) => note.heads.length > 2) ? 3 : 1;
  const chords: PlayedChord[] = [];
  let unnamed = 0;
  for (const { note, bar } of notes) {
    const isStruck = note.heads.length >= fewestKeys && !note.heads[0]?.tiedFrom;
    const own = isStruck ? name(keysOf(note)) : undefined;
    if (isStruck && !own) unnamed++;
    if (chords.length === 0 || (own && own !== chords.at(-1)?.name))
      chords.push({ name: own ?? "N.C.", bar, length: ZERO });
    const last = chords.at(-1) as PlayedChord;
    last.length = add(last.length, note.length);
  }
  return [chords, unnamed];
}

const namesOf = (chords: readonly PlayedChord[]): string => chords.map(({ name }) => name).join("  ");
const beatsOf = (chords: readonly PlayedChord[], meter: Meter): string[] =>
  chords.map(({ length }) => beatsText(toNumber(length), meter));

function writeChords(text: string, { lines }: Reading, plan: RecordingPlan, chords: PlayedChord[]): TextEdit[] {
  const { line, from, to } = plan.insert("");
  const [{ meter }, typed = ""] = [plan.bars[0] as ClickBar, splitLines(text)[line - 1]];
  const present = chordsOn(lines[line - 1]);
  if (!present) {
    const rows = runsOf(
      chords,
      ({ bar }, last) => Math.floor(bar / BARS_PER_LINE) === Math.floor(last.bar / BARS_PER_LINE),
    );
    const hasChords = lines.some(({ kind }) => kind === "chords");
    const rowText = (row: PlayedChord[]): string =>
      // With no other chords in sight, bare letters would be read as notes.
      `${namesOf(row)}  ${beatsMark(beatsOf(row, meter))}${hasChords || /[A-G][#b]?[m7/s]/.test(namesOf(chords)) ? "" : "  !as-chords"}`;
    return [plan.insert(rows.map(rowText).join("\n"))];
  }
  if (present.items.some(givesTime))
    return [plan.insert(chords.map(({ name, length }) => lengthText(length) + name).join(" "))];
  const numbers = presentBeats(present, plan);
  const countBefore = (column: number): number => present.chords.filter(({ place }) => place.from < column).length;
  numbers.splice(countBefore(from), countBefore(to) - countBefore(from), ...beatsOf(chords, meter));
  const names = plan.insert(namesOf(chords));
  const mark = markEdit((lines[line - 1] as ParsedLine).content.scan, line, typed, beatsMark(numbers));
  return mark.from <= names.to
    ? [{ ...names, to: Math.max(names.to, mark.to), text: names.text + mark.text }]
    : [names, mark];
}

/** Nothing if no key was played after the count-in. `speed` is the share of the song's tempo that the click had. */
export function writeRecording(
  text: string,
  reading: Reading,
  plan: RecordingPlan,
  played: readonly RecordedKey[],
  speed: number,
): WrittenRecording | undefined {
  const bars = recordedBars(
    plan,
    played.filter(({ pitch }) => pitch >= LOWEST_KEY),
    speed,
  );
  if (bars.length === 0) return undefined;
  if (!plan.asChords) return { edits: writeNotes(text, reading, plan, bars), bars: bars.length, unnamed: 0 };
  const [chords, unnamed] = chordsIn(bars, (keys) => chordText(keys, plan.here, reading));
  return { edits: writeChords(text, reading, plan, chords), bars: bars.length, unnamed };
}
