import { eventsOf, type PerformanceEvent } from "./events.ts";
import { Instrument, type Output } from "./instrument.ts";
import { DRUM_CHANNEL, type Control, type Performance } from "./performance.ts";
import { countWhile, secondsAt, tickAt } from "./time.ts";

/** A monotonic clock, in milliseconds. */
export interface Clock {
  now(): number;
  /** Calls back once, after about `delay`, and gives a function that cancels the call. */
  after(delay: number, callback: () => void): () => void;
}

/** After a stall this long, in milliseconds, the music goes on from where it was rather than rush to catch up. */
const STALL = 1000;
/** Timers count whole milliseconds, so an event this near is sent now rather than later. */
const NEAR = 0.5;

/** One unbroken stretch of playing. Every time is reckoned from `origin`, so lateness never adds up. */
interface Run {
  readonly performance: Performance;
  readonly events: readonly PerformanceEvent[];
  /** The clock's time at tick 0. */
  origin: number;
  next: number;
  cancel?: () => void;
}

/** What must be sent to start at `tick`: each channel's program, volume and pedal, then the notes held over it. */
function chase({ controls, notes }: Performance, tick: number): PerformanceEvent[] {
  const state = new Map<string, Control>();
  const set = (control: Control): unknown => state.set(`${control.kind} ${control.channel}`, control);
  for (const control of controls) {
    if (control.tick > tick) break;
    set(control);
    if (control.kind === "volume" && control.tick === 0) set({ ...control, kind: "pedal", value: 0 });
  }
  const held = notes.filter((note) => note.tick < tick && note.end > tick && note.channel !== DRUM_CHANNEL);
  return [...state.values(), ...held.map((note) => ({ kind: "strike" as const, tick, note }))];
}

/** Plays performances on an output in real time. Pausing is `stop`, and then `play` from the tick that it gave. */
export class Transport {
  readonly #clock: Clock;
  readonly #instrument: Instrument;
  readonly #onEnd: () => void;
  #run: Run | undefined;

  /** `onEnd` is called when a performance has played to its end, but not when it is stopped. */
  constructor(clock: Clock, output: Output, onEnd: () => void) {
    this.#clock = clock;
    this.#instrument = new Instrument(output);
    this.#onEnd = onEnd;
  }

  /** Plays from `tick`, in place of whatever is playing. */
  play(performance: Performance, tick = 0): void {
    const events = eventsOf(performance);
    this.stop();
    for (const event of chase(performance, tick)) this.#instrument.play(event);
    const next = countWhile(events, (event) => event.tick < tick || (event.tick === tick && event.kind !== "strike"));
    const origin = this.#clock.now() - secondsAt(performance.tempos, tick) * 1000;
    this.#run = { performance, events, origin, next };
    this.#advance(this.#run);
  }

  /** Releases every note and the pedal. Gives the tick that was reached, if something was playing. */
  stop(): number | undefined {
    const run = this.#run;
    if (!run) return undefined;
    const { tempos, end } = run.performance;
    this.#run = undefined;
    run.cancel?.();
    this.#instrument.letGo();
    return Math.min(end, tickAt(tempos, (this.#clock.now() - run.origin) / 1000));
  }

  #advance(run: Run): void {
    const { events, performance } = run;
    // The output may stop the transport while it is being sent to.
    while (this.#run === run) {
      const event = events[run.next];
      const due = run.origin + secondsAt(performance.tempos, event?.tick ?? performance.end) * 1000;
      const wait = due - this.#clock.now();
      if (wait > NEAR) {
        run.cancel = this.#clock.after(wait, () => this.#advance(run));
        return;
      }
      if (wait < -STALL) run.origin -= wait;
      if (event) {
        run.next++;
        this.#instrument.play(event);
      } else {
        this.stop();
        this.#onEnd();
      }
    }
  }
}
