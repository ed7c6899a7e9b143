// A performance as one stream of MIDI events.
import type { ChannelControl, Performance, PlayedNote } from "./performance.ts";
import { byTick } from "./time/ticks.ts";

export interface NoteEvent {
  readonly kind: "strike" | "release";
  readonly tick: number;
  readonly note: PlayedNote;
}

export type PerformanceEvent = NoteEvent | ChannelControl;

/** The numbers of the MIDI controllers that Nifty uses. */
export const MIDI_CONTROLLERS = { vibrato: 1, volume: 7, expression: 11, pedal: 64, allNotesOff: 123 } as const;

/** Every event in the order to send it: at one tick, releases, then controls, then strikes. */
export function performanceEvents({ notes, controls }: Pick<Performance, "notes" | "controls">): PerformanceEvent[] {
  const releases = notes.map((note): NoteEvent => ({ kind: "release", tick: note.end, note }));
  const strikes = notes.map((note): NoteEvent => ({ kind: "strike", tick: note.tick, note }));
  return [...releases, ...controls, ...strikes].sort(byTick);
}

const controller = (channel: number, number: number, value: number): number[] => [0xb0 + channel - 1, number, value];

/** The MIDI message for an event. */
export function midiBytes(event: PerformanceEvent): number[] {
  switch (event.kind) {
    case "strike":
      return [0x90 + event.note.channel - 1, event.note.pitch, event.note.velocity];
    case "release":
      return [0x80 + event.note.channel - 1, event.note.pitch, 0];
    case "program":
      return [0xc0 + event.channel - 1, event.value];
    case "bend":
      return [0xe0 + event.channel - 1, (event.value + 8192) & 0x7f, (event.value + 8192) >> 7];
    default:
      return controller(event.channel, MIDI_CONTROLLERS[event.kind], event.value);
  }
}

/** The messages that silence a channel when it is not known which notes are on. */
export const silenceMessages = (channel: number): number[][] => [
  controller(channel, MIDI_CONTROLLERS.pedal, 0),
  controller(channel, MIDI_CONTROLLERS.allNotesOff, 0),
  controller(channel, MIDI_CONTROLLERS.vibrato, 0),
  controller(channel, MIDI_CONTROLLERS.expression, 127),
  midiBytes({ kind: "bend", tick: 0, channel, value: 0 }),
];
