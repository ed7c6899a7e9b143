import { CONTROLLERS } from "./events.ts";
import { controlOf, packed, unpacked } from "./roll.ts";

/** Where MIDI messages go: a port or a synth. */
export interface Output {
  send(bytes: readonly number[]): void;
}

interface Held {
  /** When it was struck, where another player may meet it. */
  readonly since?: number;
  readonly until: number;
  readonly owner: number;
}

const UNBENT = 0x40;

/** An output that remembers what it has been told, so that everything can be let go at any moment. */
export class Keys {
  readonly #output: Output;
  /** By a strike's first two bytes. */
  readonly #held = new Map<number, Held>();
  /** What undoes each pedal, vibrato and bend that has been sent. */
  readonly #undoing = new Set<number>();
  /** The last message for each control. */
  readonly #controls = new Map<number, number>();

  constructor(output: Output) {
    this.#output = output;
  }

  /** When the next note is to be released. */
  get nextRelease(): number {
    let soonest = Infinity;
    for (const { until } of this.#held.values()) soonest = Math.min(soonest, until);
    return soonest;
  }

  /** A key that is down already is held for the longer of the two, and struck again unless both began together. */
  strike(message: number, held: Held): void {
    const key = message & 0xffff;
    const down = this.#held.get(key);
    const isUnison = held.since !== undefined && held.since === down?.since;
    if (down && !isUnison) this.#lift(key);
    this.#held.set(key, { ...held, until: Math.max(held.until, down?.until ?? -Infinity) });
    if (!isUnison) this.#output.send(unpacked(message));
  }

  control(message: number): void {
    const [status = 0, number, value] = unpacked(message);
    const isGesture = (status & 0xf0) === 0xb0 && (number === CONTROLLERS.pedal || number === CONTROLLERS.vibrato);
    if (isGesture && (value !== 0 || number === CONTROLLERS.pedal)) this.#undoing.add(message & 0xffff);
    if ((status & 0xf0) === 0xe0) this.#undoing.add(packed([status, 0, UNBENT]));
    this.#set(message);
  }

  /** Brings the controls to a state, and sends only what differs: a program sent again makes some devices stumble. */
  settle(state: readonly number[]): void {
    const wanted = new Map([...this.#undoing, ...state].map((message) => [controlOf(message), message]));
    for (const [control, message] of wanted) if (this.#controls.get(control) !== message) this.control(message);
  }

  release(chosen: (held: Held) => boolean): void {
    for (const [key, held] of this.#held) if (chosen(held)) this.#lift(key);
  }

  /** Releases every note, lifts the pedal, and undoes bends and vibrato. */
  letGo(): void {
    this.release(() => true);
    const undoing = [...this.#undoing];
    this.#undoing.clear();
    for (const message of undoing) this.#set(message);
  }

  #set(message: number): void {
    this.#controls.set(controlOf(message), message);
    this.#output.send(unpacked(message));
  }

  #lift(key: number): void {
    this.#held.delete(key);
    this.#output.send(unpacked(key - 0x10));
  }
}
