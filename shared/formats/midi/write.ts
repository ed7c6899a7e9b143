import {
  byTick,
  inTurn,
  MIDI_CONTROLLERS,
  perform,
  performanceEvents,
  performersOf,
  type ChannelControl,
  type Performance,
  type PerformOptions,
} from "../../perform/index.ts";
import { singleSong, type BookScores, type Score } from "../../score/index.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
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
  const { names: performers, band } = performersOf(score);
  for (const { performer } of band)
    if (performance.notes.some((note) => note.performer === performer && isOwn(note)))
      names.add(performers[performer] ?? "");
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

/** The events of one piece of a book, for the first track. Its title is a marker, at the tick where it starts. */
function pieceEvents(score: Score, performance: Performance): FileEvent[] {
  const start = performance.tempos[0]?.tick ?? 0;
  return conductorTrack(score, performance).map(({ tick, event }) => ({
    tick: Math.max(tick, start),
    event: event.type === "trackName" ? { ...event, type: "marker" } : event,
  }));
}

/** The pieces in turn as a Standard MIDI File: a conductor track, and then a track for each part's channel. */
export function writeBookMidi(book: BookScores, soundOf?: (score: Score) => PerformOptions): Uint8Array {
  const scores = book.pieces.map(({ score }) => score).filter(({ bars }) => !book.head || bars.length > 0);
  const performances = inTurn(scores.map((score) => perform(score, soundOf?.(score))));
  const title = book.head?.score.options.title;
  const conductor: FileEvent[][] = [
    title ? [{ tick: 0, event: { type: "trackName", text: utf8Characters(title) } }] : [],
  ];
  const tracks = new Map<number, FileTrack[]>();
  scores.forEach((score, index) => {
    const performance = performances[index] as Performance;
    conductor.push(book.head ? pieceEvents(score, performance) : conductorTrack(score, performance));
    // The band and a count-in have channels, and no staves.
    const users = [...score.staves, ...performance.controls, ...performance.notes];
    for (const channel of new Set(users.map(({ channel }) => channel))) {
      const [before, events] = [getOrAdd(tracks, channel, () => []), channelTrack(score, performance, channel)];
      // A track has one name, which is that of its first player.
      before.push(
        before.length === 0 ? events : events.filter((one) => "note" in one || one.event.type !== "trackName"),
      );
    }
  });
  const all = [conductor, ...tracks.values()].map((pieces: readonly FileTrack[]) => pieces.flat());
  return encodeMidiFile(all, performances.at(-1)?.end ?? 0);
}

export const writeMidi = (score: Score, sound: PerformOptions = {}): Uint8Array =>
  writeBookMidi(singleSong(score), () => sound);
