import { toNumber } from "../../music/fraction.ts";
import type { Meter } from "../../music/meter.ts";
import {
  midiBytes,
  perform,
  ticksBeforePickup,
  secondsAt,
  swings,
  swingTick,
  ticksOf,
  type PlayedBar,
} from "../../perform/index.ts";
import { BookReader, type Score } from "../../score/index.ts";
import { CLICK_LENGTH, clickMessage, EVENT_FIELDS, OWNERS, type EventBuffer } from "./event-buffer.ts";
import { packMessage } from "./packed-message.ts";

type EventRow = readonly [time: number, length: number, message: number, owner: number];

const beatStarts = ({ beats, length }: Meter): number[] =>
  beats.map((_, count) => beats.slice(0, count).reduce((sum, beat) => sum + toNumber(beat), 0) / toNumber(length));

function addClicksAndMoments(played: PlayedBar, timeAt: (tick: number) => number, events: EventRow[]): void {
  const { bar, tick, end } = played;
  for (let [beat, count] = [tick - ticksBeforePickup(bar), 0]; beat < end; count++) {
    const { beats, length } = bar.meter;
    if (beat >= tick) events.push([timeAt(beat), CLICK_LENGTH, clickMessage(count % beats.length === 0), OWNERS.click]);
    beat += ticksOf(beats[count % beats.length] ?? length);
  }
  const starts = new Map<number, number>();
  for (const { voices, setting } of bar.staves)
    for (const notes of voices)
      for (const { start } of notes) {
        const straight = tick + ticksOf(start);
        if (straight < end)
          starts.set(toNumber(start), swings(played, setting) ? swingTick(played, straight) : straight);
      }
  for (const [start, heard] of starts) events.push([timeAt(heard), start, 0, OWNERS.moment]);
}

/** Performs a score, and adds the clicks of the metronome and the moments to report. `levels` are as for `perform`. */
export function toEventBuffer(score: Score, levels?: readonly number[]): EventBuffer {
  const { bars, notes, controls, tempos, end } = perform(score, { levels, keepApart: true });
  const timeAt = (tick: number): number => 1000 * secondsAt(tempos, tick);
  const events: EventRow[] = [];
  for (const each of controls) events.push([timeAt(each.tick), 0, packMessage(midiBytes(each)), OWNERS.control]);
  for (const note of notes) {
    const message = packMessage(midiBytes({ kind: "strike", tick: note.tick, note }));
    events.push([timeAt(note.tick), timeAt(note.end) - timeAt(note.tick), message, note.performer]);
  }
  for (const played of bars) addClicksAndMoments(played, timeAt, events);
  events.sort((a, b) => a[0] - b[0] || Math.min(0, a[3]) - Math.min(0, b[3]));
  const meters = new Map<Meter, number>();
  const rows = bars.flatMap(({ bar, index, pass, tick }) => {
    const perTick = timeAt(tick + 1) - timeAt(tick);
    if (!meters.has(bar.meter)) meters.set(bar.meter, meters.size);
    const [length, lead] = [perTick * ticksOf(bar.meter.length), perTick * ticksBeforePickup(bar)];
    return [timeAt(tick), index, pass, meters.get(bar.meter) ?? 0, length, lead];
  });
  const flat = new Float64Array(events.length * EVENT_FIELDS.size);
  events.forEach((event, index) => flat.set(event, index * EVENT_FIELDS.size));
  return { events: flat, bars: Float64Array.from(rows), meters: [...meters.keys()].map(beatStarts), end: timeAt(end) };
}

/** Builds the buffers of one text as it is edited, reading again only what has changed. Of a book, it plays the first piece. */
export class BufferBuilder {
  readonly #reader = new BookReader();

  /** Throws an error for the user if there is nothing to play. */
  build(text: string): EventBuffer {
    const { score, diagnostics } = this.#reader.read(text).pieces[0];
    if (score.bars.length > 0) return toEventBuffer(score);
    const error = diagnostics.find(({ severity }) => severity === "error");
    throw new Error(error?.message ?? "There is no music to play yet.");
  }
}
