// A Standard MIDI File as a score. docs/midi-import.md says how rhythm, voices, hands and key are chosen.
import { inForce } from "../../perform/time.ts";
import type { Bar, Score, Staff, StaffBar } from "../../score/model.ts";
import { DEFAULT_OPTIONS } from "../../syntax/options/option-table.ts";
import type { ImportedScore } from "../imports.ts";
import { Losses } from "../losses.ts";
import { Refusal } from "../refusal.ts";
import { barsUpTo, beatFinder } from "./read/bars.ts";
import { dynamicMarks } from "./read/dynamics.ts";
import { holdTo, parseFile } from "./read/file.ts";
import { inPlayersTime } from "./read/free-time.ts";
import { keysOf } from "./read/keys.ts";
import { linesOf, type Line } from "./read/parts.ts";
import { recordingOf, type Recording } from "./read/recording.ts";
import { staffBarsOf, type Sheet } from "./read/staff.ts";
import { temposOf } from "./read/tempos.ts";
import { fractionOf, groupsOf, QUARTER } from "./read/time.ts";
import { pedalMarks, underlay } from "./read/underlay.ts";
import { wordsOf, type Words } from "./read/words.ts";

function creditsOf({ titles: [karaoke, artist], names, copyright }: Words, namesPiece: boolean): Score["options"] {
  const title = karaoke ?? (namesPiece ? names.get(0) : undefined);
  return { ...DEFAULT_OPTIONS, ...(title && { title }), ...(artist && { artist }), ...(copyright && { copyright }) };
}

function staffOf({ take, part, partName }: Line): Staff {
  const role = take.isDrums ? "drums" : "lead";
  return { name: partName, part, partName, role, channel: take.channel.number + 1, options: DEFAULT_OPTIONS };
}

function sheetOf(
  recording: Recording,
  lines: readonly Line[],
  words: Words,
  frame: Pick<Sheet, "bars" | "beatAt">,
  losses: Losses,
): Sheet {
  const stacks = lines.flatMap(({ voices }) => voices.flat());
  const end = stacks.reduce((last, stack) => Math.max(last, stack.end), 0);
  const bars = frame.bars.filter(({ tick }) => tick < end);
  holdTo("bars", bars.length);
  holdTo("notes", bars.length * lines.length);
  const pitched = recording.takes.flatMap(({ notes, isDrums }) => (isDrums ? [] : notes)).sort((a, b) => a.on - b.on);
  const chords = groupsOf(
    lines.flatMap(({ take, voices }) => (take.isDrums ? [] : voices.flat())),
    ({ tick }) => tick,
  );
  return {
    bars,
    beatAt: frame.beatAt,
    keys: keysOf(recording.keys, pitched, bars),
    struck: new Map(
      [...chords].map(([tick, all]) => [tick, all.flatMap(({ notes }) => notes.map(({ midi }) => midi))]),
    ),
    syllables: underlay(lines, words.lyrics),
    pedal: pedalMarks(lines),
    dynamics: dynamicMarks(lines, bars, losses),
    tally: { heads: 0 },
  };
}

function barsOf(recording: Recording, lines: readonly Line[], words: Words, sheet: Sheet, losses: Losses): Bar[] {
  const staves = lines.map((line) => staffBarsOf(line, sheet));
  const tempos = groupsOf(temposOf(recording.tempos, sheet.bars, losses), ({ tick }) => inForce(sheet.bars, tick));
  const markers = groupsOf(words.markers, ({ tick }) => inForce(sheet.bars, tick + QUARTER / 2));
  return sheet.bars.map((bar, index) => {
    const section = markers
      .get(bar)
      ?.map(({ value }) => value)
      .join(", ");
    const own = tempos.get(bar)?.map(({ tick, value }) => ({ start: fractionOf(tick - bar.tick), tempo: value }));
    return {
      meter: bar.meter,
      length: fractionOf(bar.end - bar.tick),
      staves: staves.map((all) => all[index] as StaffBar),
      ...(bar.pickup && { pickup: true }),
      ...(section && { section }),
      ...(own && { tempos: own }),
    };
  });
}

export function readMidi(bytes: Uint8Array): ImportedScore {
  const [file, losses] = [parseFile(bytes), new Losses()];
  const stated = recordingOf(file, losses);
  const recording = inPlayersTime(stated) ?? stated;
  if (recording !== stated) losses.add("performances with no click had their beats and bar lines guessed");
  const notes = recording.takes.flatMap((take) => take.notes);
  if (notes.length === 0) throw new Refusal("the MIDI file has no notes");
  const words = wordsOf(recording.texts, losses);
  // The first track's name is the piece's, unless that track is one player among several.
  const namesPiece = file.format !== 1 || file.tracks.length === 1 || recording.takes.every(({ track }) => track > 0);
  const names = new Map([...words.names].filter(([track]) => track > 0 || !namesPiece));
  // The last note may be rounded up, by two beats at most.
  const bars = barsUpTo(notes.reduce((last, { off }) => Math.max(last, off), 0) + 3 * QUARTER, recording.meters);
  const beatAt = beatFinder(bars);
  const lines = linesOf(recording, names, beatAt, losses);
  const sheet = sheetOf(recording, lines, words, { bars, beatAt }, losses);
  const score: Score = {
    options: creditsOf(words, namesPiece),
    staves: lines.map(staffOf),
    bars: barsOf(recording, lines, words, sheet, losses),
    textAfter: [],
    shapes: [],
  };
  return { score, warnings: losses.warnings };
}
