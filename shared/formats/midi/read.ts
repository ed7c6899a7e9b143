// A Standard MIDI File as text. docs/reference/formats.md says how rhythm, voices, hands and key are chosen.
import type { Tempo } from "../../music/meter.ts";
import { inForceAt } from "../../perform/index.ts";
import type { Bar, Staff, StaffBar } from "../../score/index.ts";
import { DEFAULT_OPTIONS } from "../../syntax/index.ts";
import { groupBy, maxOf } from "../../util/lists.ts";
import { checkLimit } from "../import/limits.ts";
import { Losses, type WrittenText } from "../losses.ts";
import { writeNft } from "../nft/write.ts";
import { Refusal } from "../refusal.ts";
import type { Encoding } from "../text/encodings.ts";
import { parseMidiFile } from "./read/file.ts";
import { midisOf, recordingOf, type Recording } from "./read/recording.ts";
import { barsUpTo, beatFinder, type TimedBar } from "./read/rhythm/bars.ts";
import { alignToPlayedBeat } from "./read/rhythm/beat-tracking.ts";
import { tempoMarks } from "./read/rhythm/tempos.ts";
import { dynamicMarks } from "./read/staves/dynamics.ts";
import { keysOf } from "./read/staves/keys.ts";
import { midiStaves, type MidiStaff } from "./read/staves/parts.ts";
import { staffBarsOf, type StaffInput } from "./read/staves/staff-bars.ts";
import { pedalMarks, underlay } from "./read/staves/underlay.ts";
import { QUARTER_TICKS, ticksToLength, type Timed } from "./read/time.ts";
import { wordsOf, type MidiWords } from "./read/words.ts";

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
  const allChords = staves.flatMap(({ voices }) => voices.flat());
  const end = maxOf(allChords, (chord) => chord.end);
  const bars = frame.bars.filter(({ tick }) => tick < end);
  checkLimit("bars", bars.length);
  checkLimit("notes", bars.length * staves.length);
  const pitched = recording.takes.flatMap(({ notes, isDrums }) => (isDrums ? [] : notes)).sort((a, b) => a.on - b.on);
  const chords = staves.flatMap(({ take, voices }) => (take.isDrums ? [] : voices.flat()));
  const together = groupBy(chords, ({ tick }) => tick);
  return {
    bars,
    beatAt: frame.beatAt,
    keys: keysOf(recording.keys, pitched, bars),
    struck: new Map([...together].map(([tick, all]) => [tick, all.flatMap(({ notes }) => midisOf(notes))])),
    syllables: underlay(staves, words.lyrics),
    pedal: pedalMarks(staves),
    dynamics: dynamicMarks(staves, bars, losses),
    headCount: 0,
  };
}

/** `music` has the bars of each staff. */
function barsOf(bars: readonly TimedBar[], music: StaffBar[][], tempos: Timed<Tempo>[], words: MidiWords): Bar[] {
  const temposIn = groupBy(tempos, ({ tick }) => inForceAt(bars, tick));
  const markersIn = groupBy(words.markers, ({ tick }) => inForceAt(bars, tick + QUARTER_TICKS / 2));
  return bars.map((bar, index) => {
    const names = markersIn.get(bar)?.map(({ value }) => value);
    return {
      meter: bar.meter,
      length: ticksToLength(bar.end - bar.tick),
      staves: music.map((all) => all[index] as StaffBar),
      pickup: bar.pickup,
      section: names?.join(", "),
      tempos: temposIn.get(bar)?.map(({ tick, value }) => ({ start: ticksToLength(tick - bar.tick), tempo: value })),
    };
  });
}

/** It throws a `Refusal` if the file is damaged, has no notes or is past a limit. */
export function readMidi(bytes: Uint8Array, encoding?: Encoding): WrittenText {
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
  const bars = barsUpTo(maxOf(notes, ({ off }) => off) + 3 * QUARTER_TICKS, recording.meters);
  const beatAt = beatFinder(bars);
  const staves = midiStaves(recording, names, beatAt, losses);
  const input = staffInputOf(recording, staves, words, { bars, beatAt }, losses);
  const music = staves.map((staff) => staffBarsOf(staff, input));
  const [title = namesPiece ? words.names.get(0) : undefined, artist] = words.titles;
  const text = writeNft({
    options: { ...DEFAULT_OPTIONS, title, artist, copyright: words.copyright },
    staves: staves.map(staffOf),
    bars: barsOf(input.bars, music, tempoMarks(recording.tempos, input.bars, losses), words),
    textAfter: [],
    shapes: [],
  });
  return { text, warnings: losses.warnings };
}
