import { MIDI_CONTROLLERS } from "../perform/index.ts";
import { controlOf, packMessage, unpackMessage } from "./buffer/packed-message.ts";

/** Where MIDI messages go: a port or a synth. */
export interface MidiOutput {
  send(bytes: readonly number[]): void;
}

interface HeldNote {
  /** When it was struck. Two performers who strike one pitch at one time sound it once. */
  readonly since?: number;
  readonly until: number;
  /** As in the event buffer: a performer, or the metronome. */
  readonly owner: number;
}

const BEND_CENTRE = 0x40;

/** An output that remembers what it has sent, so that every note and pedal can be released at any moment. */
export class TrackedOutput {
  /** By the first two bytes of the note-on: its channel and pitch. */
  readonly #held = new Map<number, HeldNote>();
  /** The message that resets each pedal, swell, vibrato and bend that has been sent. */
  readonly #resets = new Set<number>();
  /** The last message for each control. */
  readonly #controls = new Map<number, number>();

  constructor(private readonly output: MidiOutput) {}

  /** When the next note is to be released. */
  get nextRelease(): number {
    let soonest = Infinity;
    for (const { until } of this.#held.values()) soonest = Math.min(soonest, until);
    return soonest;
  }

  /** A key that is down already is held for the longer of the two, and struck again unless both began together. */
  noteOn(message: number, held: HeldNote): void {
    const key = message & 0xffff;
    const down = this.#held.get(key);
    const isUnison = held.since !== undefined && held.since === down?.since;
    if (down && !isUnison) this.#noteOff(key);
    this.#held.set(key, { ...held, until: Math.max(held.until, down?.until ?? -Infinity) });
    if (!isUnison) this.output.send(unpackMessage(message));
  }

  control(message: number): void {
    const [status = 0, number, value] = unpackMessage(message);
    const needsReset =
      (status & 0xf0) === 0xb0 && (number === MIDI_CONTROLLERS.pedal || number === MIDI_CONTROLLERS.vibrato);
    if (needsReset && (value !== 0 || number === MIDI_CONTROLLERS.pedal)) this.#resets.add(message & 0xffff);
    if ((status & 0xf0) === 0xb0 && number === MIDI_CONTROLLERS.expression)
      this.#resets.add(packMessage([status, number, 127]));
    if ((status & 0xf0) === 0xe0) this.#resets.add(packMessage([status, 0, BEND_CENTRE]));
    this.#sendControl(message);
  }

  /** Brings the controls to a state, and sends only what differs: a program sent again makes some devices stumble. */
  restoreControls(state: readonly number[]): void {
    const wanted = new Map([...this.#resets, ...state].map((message) => [controlOf(message), message]));
    for (const [control, message] of wanted) if (this.#controls.get(control) !== message) this.control(message);
  }

  release(chosen: (held: HeldNote) => boolean): void {
    for (const [key, held] of this.#held) if (chosen(held)) this.#noteOff(key);
  }

  /** Releases every note, lifts the pedal, and undoes swells, bends and vibrato. */
  releaseAll(): void {
    this.release(() => true);
    const resets = [...this.#resets];
    this.#resets.clear();
    for (const message of resets) this.#sendControl(message);
  }

  #sendControl(message: number): void {
    this.#controls.set(controlOf(message), message);
    this.output.send(unpackMessage(message));
  }

  #noteOff(key: number): void {
    this.#held.delete(key);
    this.output.send(unpackMessage(key - 0x10));
  }
}
