import {
  byTick,
  MIDI_CONTROLLERS,
  perform,
  performanceEvents,
  type ChannelControl,
  type Performance,
} from "../../perform/index.ts";
import type { Score } from "../../score/index.ts";
import { conductorTrack } from "./write/conductor-track.ts";
import { encodeMidiFile, utf8Characters, type FileEvent, type FileTrack } from "./write/encode.ts";
import { lyricEvents } from "./write/lyrics.ts";

function controlEvent({ kind, value, ...control }: ChannelControl): FileEvent["event"] {
  const channel = control.channel - 1;
  if (kind === "program") return { type: "programChange", channel, programNumber: value };
  if (kind === "bend") return { type: "pitchBend", channel, value };
  return { type: "controller", channel, controllerType: MIDI_CONTROLLERS[kind], value };
}

/** One track holds all of a channel, since a player may take events of one tick from two tracks in any order. */
function channelTrack(score: Score, performance: Performance, channel: number): FileTrack {
  const isOwn = (each: { readonly channel: number }): boolean => each.channel === channel;
  const names = new Set(score.staves.filter(isOwn).map((staff) => staff.partName || staff.name));
  const name = [...names].filter(Boolean).join(", ");
  const naming: FileEvent[] = name ? [{ tick: 0, event: { type: "trackName", text: utf8Characters(name) } }] : [];
  const lyrics = score.staves
    .map((staff, index) => (isOwn(staff) ? lyricEvents(performance.bars, index) : []))
    .find((words) => words.length > 0);
  const own = { notes: performance.notes.filter(isOwn), controls: performance.controls.filter(isOwn) };
  const events = performanceEvents(own).map((event) =>
    "note" in event ? event : { tick: event.tick, event: controlEvent(event) },
  );
  return [...naming, ...(lyrics ?? []), ...events].sort(byTick);
}

/** The score as a Standard MIDI File: a conductor track, and then a track for each part's channel. */
export function writeMidi(score: Score, silent?: readonly number[]): Uint8Array {
  const performance = perform(score, silent);
  const channels = [...new Set(score.staves.map(({ channel }) => channel))];
  const tracks = channels.map((channel) => channelTrack(score, performance, channel));
  return encodeMidiFile([conductorTrack(score, performance), ...tracks], performance.end);
}
