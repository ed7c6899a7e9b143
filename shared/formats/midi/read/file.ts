// The bytes of a Standard MIDI File as events. `midi-file` reads past the end of a cut-off file without a word.
import { LIMITS } from "../../../syntax/index.ts";
import { checkLimit } from "../../import/limits.ts";
import { Refusal } from "../../refusal.ts";

export const META = 0xff;
export const SYSTEM_EXCLUSIVE = 0xf0;
const END_OF_TRACK = 0x2f;
/** Each note takes two events, and this leaves as many again for everything else. */
const MOST_EVENTS = 4 * LIMITS.notes;

export interface RawMidiEvent {
  readonly track: number;
  readonly tick: number;
  readonly status: number;
  /** The key, controller or program; of a meta event, its type. */
  readonly first: number;
  readonly second: number;
  readonly data?: Uint8Array;
}

export interface MidiFile {
  readonly format: number;
  /** Ticks in a quarter note, or in a second if `isTimecode`. */
  readonly division: number;
  readonly isTimecode: boolean;
  readonly tracks: readonly (readonly RawMidiEvent[])[];
}

const nameAt = (bytes: Uint8Array, at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4));
const numberOf = (bytes: Uint8Array): number => bytes.reduce((sum, byte) => sum * 256 + byte, 0);

function unwrapped(bytes: Uint8Array): Uint8Array {
  if (nameAt(bytes, 0) !== "RIFF" || nameAt(bytes, 8) !== "RMID") return bytes;
  for (let at = 12; at + 8 <= bytes.length;) {
    const size = numberOf(Uint8Array.from(bytes.subarray(at + 4, at + 8)).reverse());
    if (nameAt(bytes, at) === "data") return bytes.subarray(at + 8, at + 8 + size);
    at += 8 + size + (size % 2);
  }
  throw new Refusal("the file is cut off: its RIFF wrapper holds no MIDI data");
}

function eventsIn(bytes: Uint8Array, track: number, counts: { notes: number; events: number }): RawMidiEvent[] {
  const events: RawMidiEvent[] = [];
  let [at, tick, running] = [0, 0, 0];
  const damaged = (cause: string): Refusal => new Refusal(`track ${track + 1} is damaged at its byte ${at}: ${cause}`);
  const skip = (count: number): number => {
    if (at + count > bytes.length) throw damaged("it is cut off in the middle of an event");
    at += count;
    return at - count;
  };
  const byte = (): number => bytes[skip(1)] ?? 0;
  const value = (): number => {
    const next = byte();
    if (next > 127) throw damaged("a message lacks its data");
    return next;
  };
  const variableLength = (): number => {
    for (let [sum, count] = [0, 0]; count < 4; count++) {
      const next = byte();
      sum = sum * 128 + (next & 127);
      if (next < 128) return sum;
    }
    throw damaged("a time or a length is longer than four bytes");
  };
  while (at < bytes.length) {
    tick += variableLength();
    // Running status outlives other events, as it does in players.
    const status = (bytes[at] ?? 128) < 128 ? running : byte();
    if (status === 0) throw damaged("data comes before any message");
    if (status < SYSTEM_EXCLUSIVE) {
      running = status;
      const [first, second] = [value(), status >= 0xc0 && status < 0xe0 ? 0 : value()];
      if (status >> 4 === 9 && second > 0) checkLimit("notes", ++counts.notes);
      events.push({ track, tick, status, first, second });
    } else if (status === META || status === SYSTEM_EXCLUSIVE || status === 0xf7) {
      const first = status === META ? byte() : 0;
      const from = skip(variableLength());
      events.push({ track, tick, status, first, second: 0, data: bytes.subarray(from, at) });
      if (first === END_OF_TRACK) break;
    } else {
      // Clock and song position messages, recorded from a cable.
      skip(status === 0xf2 ? 2 : status === 0xf1 || status === 0xf3 ? 1 : 0);
    }
    if (++counts.events > MOST_EVENTS) throw new Refusal("the file is over the limit of 8,000,000 MIDI events");
  }
  return events;
}

export function parseMidiFile(wrapped: Uint8Array): MidiFile {
  if (wrapped.length === 0) throw new Refusal("the file is empty");
  checkLimit("unpackedBytes", wrapped.length);
  const bytes = unwrapped(wrapped);
  if (!"MThd".startsWith(nameAt(bytes, 0))) throw new Refusal("this is not a MIDI file: it does not begin with MThd");
  if (bytes.length < 14) throw new Refusal("the file is cut off in its header");
  const field = (at: number, size: number): number => numberOf(bytes.subarray(at, at + size));
  const [format, count, isTimecode] = [field(8, 2), field(10, 2), field(12, 1) > 127];
  const frames = 256 - field(12, 1);
  const division = isTimecode ? (frames === 29 ? 29.97 : frames) * field(13, 1) : field(12, 2);
  if (field(4, 4) < 6) throw new Refusal("the file's header is damaged: it is too short");
  if (format > 2) throw new Refusal(`the file is of MIDI format ${format}, and only 0, 1 and 2 exist`);
  if (division === 0) throw new Refusal("the file's header is damaged: a beat has no ticks");

  const tracks: RawMidiEvent[][] = [];
  const counts = { notes: 0, events: 0 };
  for (let at = 8 + field(4, 4); tracks.length < count || nameAt(bytes, at) === "MTrk";) {
    const end = at + 8 + field(at + 4, 4);
    if (end > bytes.length)
      throw new Refusal(`the file is cut off in track ${tracks.length + 1} of ${Math.max(count, tracks.length + 1)}`);
    if (nameAt(bytes, at) === "MTrk") tracks.push(eventsIn(bytes.subarray(at + 8, end), tracks.length, counts));
    at = end;
  }
  return { format, division, isTimecode, tracks };
}
