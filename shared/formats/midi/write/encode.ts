// The bytes of a Standard MIDI File. Both libraries copy a track's bytes for each event that they add, which takes
// quadratic time, so they are given short runs of events, and the runs are joined here.
import { Midi } from "@tonejs/midi";
import { writeMidi, type MidiEvent } from "midi-file";
import { TICKS_PER_QUARTER, type NoteEvent, type PlayedNote } from "../../../perform/index.ts";
import { sumOf } from "../../../util/lists.ts";
import { concatBytes } from "../../text/bytes.ts";
import { encodeUtf8 } from "../../text/encodings.ts";

type Untimed<Event> = Event extends unknown ? Omit<Event, "deltaTime"> : never;

/** Anything but a note. `@tonejs/midi` cannot place most of these among the notes, and gets the key wrong. */
export interface FileEvent {
  readonly tick: number;
  readonly event: Untimed<MidiEvent>;
}

/** A track's events in order. Its notes are all on one channel. */
export type FileTrack = readonly (NoteEvent | FileEvent)[];

const EVENTS_TO_A_RUN = 128;
/** The longest time between two events that a file can hold. */
const LONGEST_WAIT = 0x0fffffff;
/** Sizes in bytes. `@tonejs/midi` opens with a track of its own, and starts ours with a name and a program. */
const SIZE = { fileHeader: 14, trackHeader: 8, toneOpening: 14 + 16 + 8 + 7, event: 4 };

/** Text as the encoders need it: one character for each byte of its UTF-8. */
export const utf8Characters = (text: string): string =>
  Array.from(encodeUtf8(text), (byte) => String.fromCharCode(byte)).join("");

function encodeNotes(midi: Midi, run: readonly NoteEvent[], from: number): Uint8Array {
  const track = midi.tracks[0] ?? midi.addTrack();
  track.notes = [];
  // The default is a proxy, which is slow to find empty.
  track.controlChanges = {};
  const released = new Set<PlayedNote>();
  const struck = new Set<PlayedNote>();
  for (const { kind, note } of run) (kind === "strike" ? struck : released).add(note);
  const beyond = (run.at(-1)?.tick ?? from) + 1;
  let unfinished = 0;
  for (const { kind, tick, note } of run) {
    if (kind === "release" && struck.has(note)) continue;
    // Only whole notes can be added. One that outlasts the run has its release cut off below, and ends in a later
    // run as a strike of velocity 0. Velocities are rounded down, hence the half.
    const whole = kind === "strike" && released.has(note);
    const velocity = kind === "strike" ? (note.velocity + 0.5) / 127 : 0;
    track.channel = note.channel - 1;
    const durationTicks = (whole ? note.end : beyond) - tick;
    track.addNote({ midi: note.pitch, ticks: tick - from, durationTicks, velocity });
    if (!whole) unfinished++;
  }
  return midi.toArray().subarray(SIZE.toneOpening, -SIZE.event * (unfinished + 1));
}

function encodeOthers(run: readonly FileEvent[], from: number): Uint8Array {
  const events = run.map(({ tick, event }, index) => ({ ...event, deltaTime: tick - (run[index - 1]?.tick ?? from) }));
  const bytes = writeMidi({ header: { format: 1, numTracks: 1 }, tracks: [events] });
  return Uint8Array.from(bytes.slice(SIZE.fileHeader + SIZE.trackHeader));
}

function encodeTrack(track: FileTrack): Uint8Array[] {
  const midi = new Midi();
  const pieces: Uint8Array[] = [];
  let [notes, others]: [NoteEvent[], FileEvent[]] = [[], []];
  let [from, now] = [0, 0];
  const flush = (): void => {
    if (notes.length > 0) pieces.push(encodeNotes(midi, notes, from));
    if (others.length > 0) pieces.push(encodeOthers(others, from));
    [notes, others, from] = [[], [], now];
  };
  const add = (event: NoteEvent | FileEvent): void => {
    if (("note" in event ? others : notes).length > 0 || notes.length + others.length >= EVENTS_TO_A_RUN) flush();
    if ("note" in event) notes.push(event);
    else others.push(event);
    now = event.tick;
  };
  for (const event of track) {
    while (event.tick - now > LONGEST_WAIT) add({ tick: now + LONGEST_WAIT, event: { type: "text", text: "" } });
    add(event);
  }
  flush();
  return pieces;
}

function chunk(name: string, pieces: readonly Uint8Array[]): Uint8Array[] {
  const header = encodeUtf8(name.padEnd(SIZE.trackHeader));
  const size = sumOf(pieces, ({ length }) => length);
  new DataView(header.buffer, header.byteOffset).setUint32(name.length, size);
  return [header, ...pieces];
}

/** A format 1 file of these tracks, each of which lasts until the tick `end`. */
export function encodeMidiFile(tracks: readonly FileTrack[], end: number): Uint8Array {
  const header = Uint8Array.of(0, 1, tracks.length >> 8, tracks.length, TICKS_PER_QUARTER >> 8, TICKS_PER_QUARTER);
  const last: FileEvent = { tick: end, event: { type: "endOfTrack" } };
  const pieces = [chunk("MThd", [header]), ...tracks.map((one) => chunk("MTrk", encodeTrack([...one, last])))].flat();
  return concatBytes(pieces);
}
