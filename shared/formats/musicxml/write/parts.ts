// Groups a score's staves into MusicXML's parts, with each one's bars as they are printed.
import {
  AccidentalState,
  alteredLetters,
  beatSlashes,
  lastSetting,
  notateVoice,
  type WrittenNote,
} from "../../../engrave/index.ts";
import { compare, toNumber, type Fraction } from "../../../music/fraction.ts";
import { crossingOf, hasMark } from "../../../music/marked-note.ts";
import { midiNumber } from "../../../music/pitch/pitch.ts";
import {
  capoOf,
  type Bar,
  type Head,
  type Score,
  type Staff,
  type StaffBar,
  type StaffSetting,
} from "../../../score/index.ts";
import { groupBy } from "../../../util/lists.ts";

/** A staff's bar as the values that are printed. Unlike the score's notes, each of them stands in one place only. */
export interface PrintedBar {
  readonly source: StaffBar;
  readonly voices: readonly (readonly WrittenNote[])[];
  /** By voice: its slashes only count the beats. */
  readonly stemless: readonly boolean[];
  /** Those of all voices, in order of time. */
  readonly values: readonly WrittenNote[];
  /** Semitones from what is printed to what sounds. */
  readonly soundsAbove: number;
  readonly endsRepeat: boolean;
}

/** One of a part's staves. A staff with tab under it makes two. */
export interface XmlStaff {
  readonly staff: Staff;
  readonly bars: readonly PrintedBar[];
  /** An `alternate` is tab that shows the notes of the staff above it again. */
  readonly kind: "notes" | "tab" | "alternate";
}

export interface XmlPart {
  readonly id: string;
  readonly name: string;
  /** Its first staff, which gives it its instrument. */
  readonly staff: Staff;
  readonly setting: StaffSetting;
  readonly staves: readonly XmlStaff[];
  /** The General MIDI drums that it plays. */
  readonly drums: readonly number[];
}

/** The most staves that other programs read in one part. */
const MOST_STAVES = 4;

export const settingAt = ({ setting, changes }: StaffBar, time: Fraction): StaffSetting =>
  changes.findLast(({ start }) => compare(start, time) <= 0)?.setting ?? setting;

export const isDrum = (bar: StaffBar, { start }: WrittenNote): boolean => settingAt(bar, start).clef === "percussion";

export const transpositionOf = ({ midi, pitch }: Head): number => midi - midiNumber(pitch);

function printedBars(bars: readonly Bar[], staff: Staff, index: number): PrintedBar[] {
  const written = bars.flatMap((bar) => {
    const source = bar.staves[index];
    if (!source) return [];
    const slashes = source.voices.map((notes) => beatSlashes(notes, bar));
    const voices = source.voices.map((notes, voice) => slashes[voice] ?? notateVoice(notes, bar));
    const values = voices.flat().sort((a, b) => compare(a.start, b.start));
    const head = values.find((one) => one.note.heads.length > 0 && !isDrum(source, one))?.note.heads[0];
    return {
      source,
      voices,
      values,
      stemless: slashes.map(Boolean),
      endsRepeat: Boolean(bar.repeatTimes),
      own: head && transpositionOf(head),
    };
  });
  const unplayed = written[0]?.source.setting.clef === "percussion" ? 0 : staff.options.pitch + capoOf(staff);
  let soundsAbove = written.find(({ own }) => own !== undefined)?.own ?? unplayed;
  return written.map(({ own, ...bar }) => ({ ...bar, soundsAbove: (soundsAbove = own ?? soundsAbove) }));
}

function stavesOf(staff: Staff, bars: readonly PrintedBar[]): XmlStaff[] {
  if (!bars.some(({ source }) => source.tuning)) return [{ staff, bars, kind: "notes" }];
  const hasFrets = ({ note }: WrittenNote): boolean =>
    note.kind !== "slash" && note.heads.every(({ fret }) => fret !== undefined);
  const isTab = bars.every(({ source, values }) => source.setting.clef === "tab" && values.every(hasFrets));
  return (isTab ? (["tab"] as const) : (["notes", "alternate"] as const)).map((kind) => ({ staff, bars, kind }));
}

/** A part has one instrument and one transposition. */
function canShare(a: XmlStaff, b: XmlStaff): boolean {
  const sound = ({ source: { setting }, soundsAbove }: PrintedBar): string =>
    `${setting.program} ${setting.clef === "percussion"} ${soundsAbove}`;
  return a.bars.map(sound).join() === b.bars.map(sound).join();
}

const haveOneName = (staves: readonly XmlStaff[]): boolean => new Set(staves.map(({ staff }) => staff.name)).size === 1;

const hasCrossing = ({ bars }: XmlStaff): boolean =>
  bars.some(({ values }) => values.some(({ note }) => crossingOf(note) || hasMark(note, "slurout")));

function drumsOf(staves: readonly XmlStaff[]): number[] {
  const drums = new Set<number>();
  for (const { source, values } of staves.flatMap(({ bars }) => bars))
    for (const one of values) if (isDrum(source, one)) for (const { midi } of one.note.heads) drums.add(midi);
  return [...drums].sort((a, b) => a - b);
}

/** Each part of the score is one part, unless its staves differ in what a part has only one of. */
export function partsOf({ staves, bars }: Score): XmlPart[] {
  const all = staves.map((staff, index) => stavesOf(staff, printedBars(bars, staff, index)));
  const groups = [...new Set(staves.map(({ part }) => part))].flatMap((part) => {
    const own = all.filter((_, index) => staves[index]?.part === part);
    const [first, ...others] = own.flat();
    const isOne = first && others.length < MOST_STAVES && others.every((xmlStaff) => canShare(first, xmlStaff));
    // Notes can cross only within a part, which matters more than the names of its staves.
    return isOne && (haveOneName(own.flat()) || own.flat().some(hasCrossing)) ? [[first, ...others]] : own;
  });
  return groups.flatMap((group, index) => {
    const [staff, setting] = [group[0]?.staff, group[0]?.bars[0]?.source.setting];
    if (!staff || !setting) return [];
    const name = haveOneName(group) ? staff.name : staff.partName;
    return { id: `P${index + 1}`, name, staff, setting, staves: group, drums: drumsOf(group) };
  });
}

/** The alteration that is printed before each head of each value, if any. */
export function accidentalsOf(bar: PrintedBar, before?: PrintedBar): Map<WrittenNote, (number | undefined)[]> {
  const { source, values } = bar;
  const sameKey = before && lastSetting(before.source).key.fifths === source.setting.key.fifths;
  const reader = new AccidentalState(source.setting.key, sameKey ? alteredLetters(before.source) : 0);
  const signs = new Map<WrittenNote, (number | undefined)[]>();
  const starting = groupBy(values, ({ start }) => toNumber(start));
  for (const written of values) {
    if (!written.first || isDrum(source, written)) continue;
    reader.changeKey(settingAt(source, written.start).key);
    const { heads } = written.note;
    const together = written.note.grace
      ? heads
      : (starting.get(toNumber(written.start)) ?? []).flatMap(({ note }) => (note.grace ? [] : note.heads));
    const own = heads.map((head) => (head.dead ? undefined : reader.signFor(written.note, head, together)));
    signs.set(written, own);
  }
  return signs;
}
