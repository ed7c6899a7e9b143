// A Standard MIDI File as a score. docs/reference/formats.md says how rhythm, voices, hands and key are chosen.
import { inForceAt } from "../../perform/index.ts";
import type { Bar, Score, Staff, StaffBar } from "../../score/index.ts";
import { DEFAULT_OPTIONS } from "../../syntax/index.ts";
import { groupBy } from "../import/group-by.ts";
import type { ImportedScore } from "../import/import-file.ts";
import { checkLimit } from "../import/limits.ts";
import { Losses } from "../losses.ts";
import { Refusal } from "../refusal.ts";
import type { Encoding } from "../text/encodings.ts";
import { parseMidiFile } from "./read/file.ts";
import { recordingOf, type Recording } from "./read/recording.ts";
import { barsUpTo, beatFinder } from "./read/rhythm/bars.ts";
import { alignToPlayedBeat } from "./read/rhythm/beat-tracking.ts";
import { tempoMarks } from "./read/rhythm/tempos.ts";
import { dynamicMarks } from "./read/staves/dynamics.ts";
import { keysOf } from "./read/staves/keys.ts";
import { midiStaves, type MidiStaff } from "./read/staves/parts.ts";
import { staffBarsOf, type StaffInput } from "./read/staves/staff-bars.ts";
import { pedalMarks, underlay } from "./read/staves/underlay.ts";
import { QUARTER_TICKS, ticksToLength } from "./read/time.ts";
import { wordsOf, type MidiWords } from "./read/words.ts";

function creditsOf({ titles: [karaoke, artist], names, copyright }: MidiWords, namesPiece: boolean): Score["options"] {
  const title = karaoke ?? (namesPiece ? names.get(0) : undefined);
  return { ...DEFAULT_OPTIONS, ...(title && { title }), ...(artist && { artist }), ...(copyright && { copyright }) };
}

function staffOf({ take, part, partName }: MidiStaff): Staff {
  const role = take.isDrums ? "drums" : "lead";
  return { name: partName, part, partName, role, channel: take.channel.number + 1, options: DEFAULT_OPTIONS };
}

function staffInputOf(
  recording: Recording,
  staves: readonly MidiStaff[],
  words: MidiWords,
  frame: Pick<StaffInput, "bars" | "beatAt">,
  losses: Losses,
): StaffInput {
  const stacks = staves.flatMap(({ voices }) => voices.flat());
  const end = stacks.reduce((last, chord) => Math.max(last, chord.end), 0);
  const bars = frame.bars.filter(({ tick }) => tick < end);
  checkLimit("bars", bars.length);
  checkLimit("notes", bars.length * staves.length);
  const pitched = recording.takes.flatMap(({ notes, isDrums }) => (isDrums ? [] : notes)).sort((a, b) => a.on - b.on);
  const chords = groupBy(
    staves.flatMap(({ take, voices }) => (take.isDrums ? [] : voices.flat())),
    ({ tick }) => tick,
  );
  return {
    bars,
    beatAt: frame.beatAt,
    keys: keysOf(recording.keys, pitched, bars),
    struck: new Map(
      [...chords].map(([tick, all]) => [tick, all.flatMap(({ notes }) => notes.map(({ midi }) => midi))]),
    ),
    syllables: underlay(staves, words.lyrics),
    pedal: pedalMarks(staves),
    dynamics: dynamicMarks(staves, bars, losses),
    counts: { heads: 0 },
  };
}

function barsOf(
  recording: Recording,
  staves: readonly MidiStaff[],
  words: MidiWords,
  input: StaffInput,
  losses: Losses,
): Bar[] {
  const staffBars = staves.map((staff) => staffBarsOf(staff, input));
  const tempos = groupBy(tempoMarks(recording.tempos, input.bars, losses), ({ tick }) => inForceAt(input.bars, tick));
  const markers = groupBy(words.markers, ({ tick }) => inForceAt(input.bars, tick + QUARTER_TICKS / 2));
  return input.bars.map((bar, index) => {
    const section = markers
      .get(bar)
      ?.map(({ value }) => value)
      .join(", ");
    const own = tempos.get(bar)?.map(({ tick, value }) => ({ start: ticksToLength(tick - bar.tick), tempo: value }));
    return {
      meter: bar.meter,
      length: ticksToLength(bar.end - bar.tick),
      staves: staffBars.map((all) => all[index] as StaffBar),
      ...(bar.pickup && { pickup: true }),
      ...(section && { section }),
      ...(own && { tempos: own }),
    };
  });
}

/** It throws a `Refusal` if the file is damaged, has no notes or is past a limit. */
export function readMidi(bytes: Uint8Array, encoding?: Encoding): ImportedScore {
  const [file, losses] = [parseMidiFile(bytes), new Losses()];
  const stated = recordingOf(file, losses);
  const recording = alignToPlayedBeat(stated) ?? stated;
  if (recording !== stated) losses.add("performances with no click had their beats and bar lines guessed");
  const notes = recording.takes.flatMap((take) => take.notes);
  if (notes.length === 0) throw new Refusal("the MIDI file has no notes");
  const words = wordsOf(recording.texts, losses, encoding);
  // The first track's name is the piece's, unless that track is one player among several.
  const namesPiece = file.format !== 1 || file.tracks.length === 1 || recording.takes.every(({ track }) => track > 0);
  const names = new Map([...words.names].filter(([track]) => track > 0 || !namesPiece));
  // The last note may be rounded up, by two beats at most.
  const bars = barsUpTo(notes.reduce((last, { off }) => Math.max(last, off), 0) + 3 * QUARTER_TICKS, recording.meters);
  const beatAt = beatFinder(bars);
  const staves = midiStaves(recording, names, beatAt, losses);
  const input = staffInputOf(recording, staves, words, { bars, beatAt }, losses);
  const score: Score = {
    options: creditsOf(words, namesPiece),
    staves: staves.map(staffOf),
    bars: barsOf(recording, staves, words, input, losses),
    textAfter: [],
    shapes: [],
  };
  return { score, warnings: losses.warnings };
}
