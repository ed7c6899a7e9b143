import { bytesOf, type PerformanceEvent } from "./events.ts";
import type { Control, PlayedNote } from "./performance.ts";

/** Where MIDI messages go: a port or a synth. */
export interface Output {
  send(bytes: readonly number[]): void;
}

/** An output that remembers what it has been told, so that everything can be let go at any moment. */
export class Instrument {
  readonly #output: Output;
  readonly #sounding = new Set<PlayedNote>();
  /** The last pedal, bend and vibrato of each channel. */
  readonly #gestures = new Map<string, Control>();

  constructor(output: Output) {
    this.#output = output;
  }

  /** Sends an event. The release of a note that was never struck is dropped. */
  play(event: PerformanceEvent): void {
    if ("note" in event) {
      if (event.kind === "strike") this.#sounding.add(event.note);
      else if (!this.#sounding.delete(event.note)) return;
    } else if (event.kind !== "program" && event.kind !== "volume") {
      this.#gestures.set(`${event.kind} ${event.channel}`, event);
    }
    this.#output.send(bytesOf(event));
  }

  /** Releases every note, lifts the pedal, and undoes bends and vibrato. */
  letGo(): void {
    for (const note of this.#sounding) this.play({ kind: "release", tick: note.end, note });
    for (const gesture of this.#gestures.values()) {
      if (gesture.value !== 0 || gesture.kind === "pedal") this.play({ ...gesture, value: 0 });
    }
    this.#gestures.clear();
  }
}
