// A track as a part: the notes and signs of each voice of each of its staves.
import { model } from "@coderline/alphatab";
import { add, compare, min, subtract } from "../../../music/fraction.ts";
import { maxOf } from "../../../util/lists.ts";
import type { Losses } from "../../losses.ts";
import { bareNote, EVERY_STAFF, type NeutralNote, type NeutralPart, type PlacedSign } from "../../neutral/form.ts";
import { meterOf } from "./bars.ts";
import { beatsOf, isGrace, voicesOf, type TimedBeat } from "./beats.ts";
import { chordSign } from "./chords.ts";
import { headOf } from "./heads.ts";
import { dynamicSigns, lineSigns, pedalSigns } from "./lines.ts";
import { putLyrics } from "./lyrics.ts";
import { beatMarks, countLostMarks } from "./marks.ts";
import { setupOf, type StaffSetup } from "./setting.ts";

/** The language's usual volume, which the loudest track gets. */
const FULL_VOLUME = 100;

function noteOf(
  { beat, bar, start, length }: TimedBeat,
  voiceId: string,
  setup: StaffSetup,
  losses: Losses,
): NeutralNote {
  const staff = beat.voice.bar.staff.index;
  const fillsBar = beat.isRest && beat.isFullBarRest;
  const grace = isGrace(beat) || undefined;
  const note = bareNote({ kind: "note", bar, staff, start, length, voiceId, fillsBar, grace });
  note.marks = beatMarks(beat);
  note.heads = beat.notes.flatMap((one) => headOf(one, note, setup, losses) ?? []);
  // What is done on every string is said once.
  const shared = (note.heads[0]?.marks ?? []).filter((mark) => note.heads.every(({ marks }) => marks?.includes(mark)));
  note.marks.push(...shared);
  for (const head of note.heads) head.marks = head.marks?.filter((mark) => !shared.includes(mark));
  if (note.heads.length === 0) note.kind = "rest";
  if (beat.isLegatoOrigin !== beat.isLegatoDestination) note.slurs.push({ id: voiceId, starts: beat.isLegatoOrigin });
  return note;
}

/** Guitar Pro lets a bar hold too much. Notes make it longer, and rests after them are cut off at the bar line. */
function fitRest(rest: NeutralNote, beat: model.Beat): boolean {
  const { length } = meterOf(beat.voice.bar.masterBar);
  if (compare(rest.start, length) >= 0) return false;
  rest.length = subtract(min(add(rest.start, rest.length), length), rest.start);
  return true;
}

/** The notes of a voice, with the grace notes on those that they lead to. */
function readVoice(voice: readonly TimedBeat[], voiceId: string, setup: StaffSetup, losses: Losses): NeutralNote[] {
  const read: [model.Beat, NeutralNote][] = [];
  let graces: NeutralNote[] = [];
  const lastStruck = new Map(voice.flatMap(({ bar, beat }, at) => (beat.isRest ? [] : [[bar, at] as const])));
  for (const [at, timed] of voice.entries()) {
    if (timed.beat.isEmpty && timed.beat.isRest) continue;
    const note = noteOf(timed, voiceId, setup, losses);
    if (note.grace) {
      if (note.kind === "note") graces.push(note);
    } else if (note.kind === "note" || at < (lastStruck.get(timed.bar) ?? 0) || fitRest(note, timed.beat)) {
      [note.graces, graces] = [graces, []];
      read.push([timed.beat, note]);
    }
  }
  const notes = read.map(([, note]) => note);
  const last = notes.at(-1);
  if (last && graces.length > 0) last.gracesAfter = graces;
  putLyrics(read);
  return notes;
}

function beatSigns({ beat, bar, start }: TimedBeat, staff: number): PlacedSign[] {
  const { chord, text } = beat;
  const program = beat.getAutomation(model.AutomationType.Instrument)?.value ?? -1;
  const signs: PlacedSign[] = [];
  if (chord?.name.trim()) signs.push({ bar, start, staff, ...chordSign(chord) });
  if (text?.trim()) signs.push({ bar, start, staff, type: "words", text });
  if (program >= 0 && program <= 127) signs.push({ bar, start, staff: EVERY_STAFF, type: "program", program });
  return signs;
}

export function readTrack(track: model.Track, losses: Losses): NeutralPart {
  const { name, playbackInfo, isPercussion, score } = track;
  const loudest = maxOf(score.tracks, (one) => one.playbackInfo.volume);
  const part: NeutralPart = {
    name: name.trim(),
    program: Math.max(0, Math.min(127, playbackInfo.program)),
    volume: loudest > 0 ? Math.round((FULL_VOLUME * Math.max(0, playbackInfo.volume)) / loudest) : FULL_VOLUME,
    drums: isPercussion,
    staves: [],
    notes: [],
    signs: [],
  };
  for (const staff of track.staves) {
    const { index } = staff;
    const setup = setupOf(staff);
    const voices = voicesOf(staff);
    const idOf = (voice: number): string => `${index * 10 + voice}`;
    part.staves.push(setup.staff);
    part.notes = part.notes.concat(voices.flatMap((voice, at) => readVoice(voice, idOf(at), setup, losses)));
    part.signs = part.signs.concat(
      setup.signs,
      voices.flat().flatMap((timed) => beatSigns(timed, index)),
      voices.flatMap((voice, at) => lineSigns(voice, index, idOf(at))),
      dynamicSigns(voices[0] ?? [], index),
      pedalSigns(staff),
    );
    countLostMarks(beatsOf(staff), losses);
  }
  return part;
}
