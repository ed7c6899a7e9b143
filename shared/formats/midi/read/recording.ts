// Follows a file's events as a synthesiser would, and notes down what is played.
import { parseMeter, type Meter } from "../../../music/meter.ts";
import type { Key } from "../../../music/pitch/key.ts";
import { byTick } from "../../../perform/index.ts";
import type { Losses } from "../../losses.ts";
import { META, SYSTEM_EXCLUSIVE, type MidiFile, type RawMidiEvent } from "./file.ts";
import { changesOf, QUARTER_TICKS, type Timed } from "./time.ts";

export interface RecordedNote {
  on: number;
  off: number;
  readonly midi: number;
  readonly velocity: number;
  readonly program: number;
}

export const midisOf = (notes: readonly RecordedNote[] = []): number[] => notes.map(({ midi }) => midi);

/** The notes of one channel in one track, in order. */
export interface RecordedTake {
  readonly track: number;
  readonly channel: RecordedChannel;
  readonly isDrums: boolean;
  readonly volume: number;
  readonly notes: RecordedNote[];
}

interface RecordedChannel {
  readonly number: number;
  program: number;
  volume: number;
  isDrums: boolean;
  /** Whether the sustain pedal is down. */
  readonly pedal: Timed<boolean>[];
  /** By key: its notes, and the index of the oldest that is still held. */
  readonly held: Map<number, { notes: RecordedNote[]; next: number }>;
}

export interface Recording {
  readonly takes: readonly RecordedTake[];
  /** Quarter notes a minute, from tick 0. */
  readonly tempos: readonly Timed<number>[];
  readonly meters: readonly Timed<Meter>[];
  readonly keys: readonly Timed<Key>[];
  readonly texts: readonly RawMidiEvent[];
  /** How far a time may be out because the file's ticks are coarse. */
  readonly tolerance: number;
}

const [PORT, TEMPO, METER, KEY, LAST_TEXT] = [0x21, 0x51, 0x58, 0x59, 0x07];
const [BANK, VOLUME, PEDAL, ALL_SOUND_OFF, ALL_NOTES_OFF] = [0, 7, 64, 120, 123];
const USUAL_TEMPO = 120;
const LOWEST_NOTE = 12;

function tempoOf({ status, first, data = new Uint8Array() }: RawMidiEvent): number | undefined {
  if (status !== META || first !== TEMPO) return undefined;
  const [high = 0, middle = 0, low = 0] = data;
  const micros = (high << 16) | (middle << 8) | low;
  return micros > 0 ? 60_000_000 / micros : undefined;
}

/** Every event in order of time, in our own ticks. The tracks of format 2 follow one another. */
function merged({ format, division, isTimecode, tracks }: MidiFile): RawMidiEvent[] {
  let offset = 0;
  const events = tracks.flatMap((track) => {
    const from = offset;
    if (format === 2) offset += Math.ceil((track.at(-1)?.tick ?? 0) / division) * division;
    return from === 0 ? track : track.map((event) => ({ ...event, tick: event.tick + from }));
  });
  let [fileTick, importTick, tempo] = [0, 0, isTimecode ? USUAL_TEMPO : 60];
  return events.sort(byTick).map((event) => {
    const tick = importTick + ((event.tick - fileTick) * QUARTER_TICKS * tempo) / 60 / division;
    const next = isTimecode ? tempoOf(event) : undefined;
    if (next) [fileTick, importTick, tempo] = [event.tick, tick, next];
    return { ...event, tick };
  });
}

class Recorder {
  readonly takes = new Map<string, RecordedTake>();
  private readonly channels = new Map<number, RecordedChannel>();
  private readonly ports = new Map<number, number>();
  private isXg = false;

  constructor(
    private readonly isSequence: boolean,
    private readonly losses: Losses,
  ) {}

  record(event: RawMidiEvent): void {
    const { track, status, first, second, data } = event;
    if (status === META && first === PORT) this.ports.set(track, data?.[0] ?? 0);
    if (status === SYSTEM_EXCLUSIVE && data) this.exclusive(track, data);
    if (status >= SYSTEM_EXCLUSIVE) return;
    const [kind, channel] = [status >> 4, this.channel(track, status & 15)];
    if (kind === 0x9 && second > 0) this.noteOn(channel, event);
    else if (kind <= 0x9) this.noteOff(channel, event);
    else if (kind === 0xb) this.control(channel, event);
    else if (kind === 0xc) channel.program = first;
    else if (kind === 0xe && (first !== 0 || second !== 64)) this.losses.add("pitch bends were left out");
  }

  private channel(track: number, number: number): RecordedChannel {
    const id = (this.ports.get(track) ?? 0) * 16 + number;
    if (!this.channels.has(id))
      this.channels.set(id, { number, program: 0, volume: 100, isDrums: number === 9, pedal: [], held: new Map() });
    return this.channels.get(id) as RecordedChannel;
  }

  private noteOn(channel: RecordedChannel, { track, tick, first: key, second: velocity }: RawMidiEvent): void {
    const { number, isDrums, program, volume, held } = channel;
    const id = `${this.isSequence ? 0 : track} ${number} ${isDrums}`;
    // A part that fades in would be silent throughout.
    const take = this.takes.get(id) ?? { track, channel, isDrums, volume: volume < 20 ? 100 : volume, notes: [] };
    this.takes.set(id, take);
    const midi = key < LOWEST_NOTE ? key + 12 : key;
    if (midi !== key) this.losses.add("notes below C0 were raised an octave");
    const note = { on: tick, off: Infinity, midi, velocity, program: isDrums ? 0 : program };
    take.notes.push(note);
    if (!held.get(key)?.notes.push(note)) held.set(key, { notes: [note], next: 0 });
  }

  private noteOff({ held }: RecordedChannel, { tick, first }: RawMidiEvent): void {
    const key = held.get(first);
    const note = key?.notes[key.next];
    if (!key || !note) return;
    note.off = tick;
    key.next++;
  }

  private control(channel: RecordedChannel, { tick, first: controller, second: value }: RawMidiEvent): void {
    if (controller === PEDAL) channel.pedal.push({ tick, value: value >= 64 });
    else if (controller === ALL_SOUND_OFF || controller >= ALL_NOTES_OFF) {
      for (const { notes, next } of channel.held.values()) for (const note of notes.slice(next)) note.off = tick;
      channel.held.clear();
    } else if (controller === BANK && (value === 120 || (this.isXg && value >= 126))) channel.isDrums = true;
    else if (controller === BANK && (value === 121 || (this.isXg && channel.number !== 9))) channel.isDrums = false;
    else if (controller === VOLUME) channel.volume = value;
    // What comes before the music only sets the synthesiser up.
    if (controller !== PEDAL && controller < ALL_SOUND_OFF && channel.held.size > 0)
      this.losses.add("controller changes, such as volume, pan and bank, were left out");
  }

  /** Roland's GS and Yamaha's XG can put drums on any channel. */
  private exclusive(track: number, data: Uint8Array): void {
    const [maker, , model, command, area, block = 0, parameter, value] = data;
    if (maker === 0x43 && model === 0x4c) this.isXg = true;
    const isGs = maker === 0x41 && model === 0x42 && command === 0x12 && area === 0x40;
    if (isGs && block >> 4 === 1 && parameter === 0x15) {
      const part = block & 15;
      this.channel(track, part === 0 ? 9 : part < 10 ? part - 1 : part).isDrums = value !== 0;
    } else if (this.takes.size > 0) this.losses.add("system exclusive messages were left out");
  }
}

/** A note that is never let go ends where its key is next struck, or else with the music. */
function endHangingNotes({ notes }: RecordedTake, end: number): void {
  const struck = new Map<number, number>();
  for (const note of notes.toReversed()) {
    if (note.off === Infinity) note.off = struck.get(note.midi) ?? Math.max(end, note.on + QUARTER_TICKS);
    struck.set(note.midi, note.on);
  }
}

export function recordingOf(file: MidiFile, losses: Losses): Recording {
  const events = merged(file);
  const recorder = new Recorder(file.format === 2, losses);
  const tempos: Timed<number>[] = [{ tick: 0, value: USUAL_TEMPO }];
  const [meters, keys, texts]: [Timed<Meter>[], Timed<Key>[], RawMidiEvent[]] = [[], [], []];
  for (const event of events) {
    recorder.record(event);
    const { tick, status, first: type, data } = event;
    if (status !== META || !data) continue;
    const [one = 0, two = 0] = data;
    const [tempo, fifths] = [tempoOf(event), (one << 24) >> 24];
    if (tempo) tempos.push({ tick, value: tempo });
    else if (type <= LAST_TEXT && type > 0) texts.push(event);
    else if (type === KEY && Math.abs(fifths) <= 7)
      keys.push({ tick, value: { fifths, mode: two === 1 ? "minor" : "major" } });
    else if (type === METER) {
      const value = parseMeter(`${one}/${2 ** two}`);
      if (value) meters.push({ tick, value });
      else losses.add("meters that cannot be written were left out");
    }
  }
  const takes = [...recorder.takes.values()].sort((a, b) => a.track - b.track || a.channel.number - b.channel.number);
  for (const take of takes) endHangingNotes(take, events.at(-1)?.tick ?? 0);
  const tolerance = Math.min(QUARTER_TICKS / 90, ((file.isTimecode ? 3 : 1.01) * QUARTER_TICKS) / file.division);
  return { takes, tempos: changesOf(tempos), meters, keys, texts, tolerance };
}
