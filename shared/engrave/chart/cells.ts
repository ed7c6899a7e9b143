// Reads one bar as a chart sees it: the moments at which a chord, a syllable or a fret is printed.
import { readFigures } from "../../music/figures.ts";
import { toNumber } from "../../music/fraction.ts";
import type { Bar, ChordSymbol, Head, Note, Remark, StaffBar, Syllable } from "../../score/index.ts";

export interface ChartCell {
  readonly bar: Bar;
  readonly symbols: readonly ChordSymbol[];
  readonly remarks: readonly Remark[];
  /** The note of the leading staff that starts here. */
  readonly note: Note | undefined;
  /** By verse. */
  readonly lyrics: readonly (Syllable | undefined)[];
  /** For tab: its strings, and what is played on them. */
  readonly strings: number;
  readonly frets: readonly Head[];
  /** How many more beats its chord lasts, in a bar that is shared unevenly. */
  readonly slashes: number;
  readonly opensBar: boolean;
  readonly closesBar: boolean;
  /** The notes of every staff from here to the next cell. */
  readonly notes: { readonly note: Note; readonly staff: number; readonly voice: number }[];
}

export interface ChartBar {
  readonly kind: "sheet" | "melody" | "tab";
  readonly cells: readonly ChartCell[];
}

const hasNote = ({ voices }: StaffBar, test: (note: Note) => unknown): boolean =>
  voices.some((notes) => notes.some(test));

const isTabNote = ({ chord, heads }: Note): boolean => !chord && heads.some(({ string }) => string !== undefined);

function byStart<T extends Pick<Note, "start">>(items: readonly T[]): Map<number, T[]> {
  const groups = new Map<number, T[]>();
  for (const item of items) groups.set(toNumber(item.start), [...(groups.get(toNumber(item.start)) ?? []), item]);
  return groups;
}

/** The beats after the first that each chord lasts, or nothing where the chords share the bar evenly. */
function slashesOf({ meter, length }: Bar, starts: readonly number[]): number[] {
  const beat = toNumber(meter.length) / meter.beats.length;
  const beats = starts.map((start, index) => ((starts[index + 1] ?? toNumber(length)) - start) / beat);
  const whole = beats.every((count) => Math.abs(count - Math.round(count)) < 1e-6);
  const slashes = beats.map((count) => Math.round(count) - 1);
  return whole && starts[0] === 0 && new Set(slashes).size > 1 ? slashes : [];
}

/** `player` is the staff whose names for the chords are shown, where they differ. */
export function readChartBar(bar: Bar, player: number): ChartBar {
  const { staves } = bar;
  const named = [staves[player], ...staves].find((staff) => staff?.symbols.length);
  const lead =
    staves.find((staff) => hasNote(staff, (note) => note.lyrics)) ??
    staves.find((staff) => staff.symbols.length > 0) ??
    staves.find((staff) => hasNote(staff, (note) => !note.filler)) ??
    staves[0];
  const sheet = lead !== undefined && hasNote(lead, (note) => note.chord);
  const tab = staves.find((staff) => staff.tuning && hasNote(staff, isTabNote));
  const symbols = byStart(named?.symbols ?? []);
  const remarks = byStart(staves.flatMap((staff) => staff.remarks.filter(({ text }) => !readFigures(text))));
  const leading = byStart((lead?.voices.flat() ?? []).filter((note) => !note.grace));
  const fretted = byStart(tab?.voices.flat().filter(isTabNote) ?? []);
  const times = [...new Set([0, ...symbols.keys(), ...remarks.keys(), ...leading.keys(), ...fretted.keys()])];
  times.sort((a, b) => a - b);
  const changes = [...symbols.keys()];
  const slashes = slashesOf(bar, changes);
  const cells = times.map((time, index): ChartCell => {
    const notes = leading.get(time) ?? [];
    const note = notes.find(({ lyrics }) => lyrics) ?? notes[0];
    return {
      bar,
      symbols: symbols.get(time) ?? [],
      remarks: remarks.get(time) ?? [],
      note,
      lyrics: note?.lyrics ?? [],
      strings: tab?.tuning?.length ?? 0,
      frets: (fretted.get(time) ?? []).flatMap(({ heads }) => heads.filter((head) => head.string && !head.tiedFrom)),
      slashes: slashes[changes.indexOf(time)] ?? 0,
      opensBar: index === 0,
      closesBar: index === times.length - 1,
      notes: [],
    };
  });
  staves.forEach(({ voices }, staff) =>
    voices.forEach((notes, voice) => {
      for (const note of notes)
        cells[times.findLastIndex((time) => time <= toNumber(note.start))]?.notes.push({ note, staff, voice });
    }),
  );
  return { kind: tab ? "tab" : sheet ? "sheet" : "melody", cells };
}
