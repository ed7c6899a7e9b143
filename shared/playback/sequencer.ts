import {
  partVolume,
  PLAY_AS_WRITTEN,
  type Audition,
  type Loop,
  type Moment,
  type PracticeSettings,
  type PlayerReport,
} from "./commands.ts";
import { MIDI_CONTROLLERS } from "../perform/index.ts";
import { TrackedOutput, type MidiOutput } from "./tracked-output.ts";
import { BufferReader } from "./buffer/buffer-reader.ts";
import { CLICK_LENGTH, OWNERS, type EventBuffer } from "./buffer/event-buffer.ts";
import { packMessage } from "./buffer/packed-message.ts";

/** A monotonic clock, in milliseconds. */
export interface Clock {
  now(): number;
  /** Calls back once, after about `delay`, and gives a function that cancels the call. */
  after(delay: number, callback: () => void): () => void;
}

/** In milliseconds. After a stall this long, the music goes on from where it was rather than rush to catch up. */
const MAX_LATENESS = 1000;
/** Timers count whole milliseconds, so an event this near is sent now rather than later. */
const TIMER_TOLERANCE = 0.5;
const AUDITION_LENGTH = 450;
/** Times that differ by less are one time. */
const EPSILON = 1e-6;

/** Plays an event buffer on an output in real time. Every time is counted from one origin, so lateness never adds up. */
export class Sequencer {
  readonly #output: TrackedOutput;
  #practice = PLAY_AS_WRITTEN;
  #buffer: BufferReader | undefined;
  /** The buffer to change to at the next bar line. */
  #nextBuffer: BufferReader | undefined;
  /** The bar that is playing and the next event to send, as indexes in the buffer. */
  #bar = 0;
  #event = 0;
  /** The `start` of the last note or rest to have begun in that bar. */
  #onset = 0;
  /** The loop in force. One whose bars are in a buffer still to come waits for it. */
  #loop: Loop | undefined;
  /** Playing began outside the loop, and goes on until it gets there or the piece ends. */
  #leadingIn = false;
  /** The clock's time at the buffer's time 0, at the present speed. */
  #origin = 0;
  /** Added to the buffer's time to give the time of a release, which must outlast a change of buffer. */
  #offset = 0;
  #pausedAt: number | undefined;
  /** The count-in's clicks that are still to come, the next one last. */
  #countIn: { readonly time: number; readonly message: number }[] = [];
  /** Where playing begins after any count-in, and how to strike the notes that are held over that place. */
  #entry: { readonly time: number; readonly strike: () => void } | undefined;
  #cancelTimer: (() => void) | undefined;

  constructor(
    private readonly clock: Clock,
    output: MidiOutput,
    private readonly report: (report: PlayerReport) => void,
  ) {
    this.#output = new TrackedOutput(output);
  }

  get busy(): boolean {
    return this.#buffer !== undefined;
  }

  /** Plays a buffer, in place of whatever is playing. With no place to start from, a loop starts at its start. */
  play(buffer: EventBuffer, practice: PracticeSettings, from?: Moment, barIds?: readonly number[]): void {
    this.#practice = practice;
    this.#loop = practice.loop;
    this.#nextBuffer = undefined;
    this.#buffer = new BufferReader(buffer, barIds);
    this.#pausedAt = undefined;
    this.seek(from ?? { bar: practice.loop?.from ?? barIds?.[0] ?? 0, start: 0, pass: 0 }, practice.countIn);
  }

  seek(to: Moment, countIn = false): void {
    const buffer = this.#takeNextBuffer();
    if (!buffer) return;
    this.#bar = buffer.findBar(to);
    this.#onset = to.start;
    this.#leadingIn = this.#practice.loop !== undefined;
    const time = buffer.onsetTime(this.#bar, to.start);
    if (this.#pausedAt === undefined) return this.#start(buffer, time, countIn);
    this.#pausedAt = time;
    this.report({ kind: "moment", moment: to });
  }

  pause(): void {
    const buffer = this.#buffer;
    if (!buffer || this.#pausedAt !== undefined) return;
    const heard = Math.min(this.#now, buffer.event(this.#event, "time"), buffer.bar(this.#bar + 1, "time"));
    this.#pausedAt = this.#entry?.time ?? heard;
    this.#silence();
    this.report({ kind: "paused" });
  }

  /** After an edit, the note that was paused is played from its start, as it now stands. */
  resume(): void {
    const [old, pausedAt] = [this.#buffer, this.#pausedAt];
    if (!old || pausedAt === undefined) return;
    const buffer = this.#takeNextBuffer() ?? old;
    this.#pausedAt = undefined;
    if (buffer === old) return this.#start(buffer, pausedAt, this.#practice.countIn);
    const start = buffer.has(old.nameOf(this.#bar).bar) ? this.#onset : 0;
    this.#bar = buffer.findOldBar(old, this.#bar);
    this.#start(buffer, buffer.onsetTime(this.#bar, start), this.#practice.countIn);
  }

  /** Releases every note and the pedal. */
  stop(kind: "stopped" | "ended" = "stopped"): void {
    const wasBusy = this.busy;
    this.#buffer = this.#nextBuffer = this.#pausedAt = undefined;
    this.#silence();
    if (wasBusy) this.report({ kind });
  }

  /** Switches to another buffer at the next bar line, or on resuming. */
  changeBuffer(buffer: EventBuffer, barIds?: readonly number[]): void {
    if (this.busy) this.#nextBuffer = new BufferReader(buffer, barIds);
  }

  setPractice(practice: PracticeSettings): void {
    const [now, { loop }] = [this.#now, this.#practice];
    if (loop?.from !== practice.loop?.from || loop?.to !== practice.loop?.to) this.#leadingIn = false;
    this.#practice = practice;
    if (!this.#buffer || this.#pausedAt !== undefined) return;
    this.#now = now;
    this.#output.release(({ owner }) => owner >= 0 && partVolume(practice.parts, owner) === 0);
    this.#advance();
  }

  /** Sounds some notes for a moment, unless music is playing. */
  audition({ channel, program, pitches }: Audition): void {
    if (this.#buffer && this.#pausedAt === undefined) return;
    this.#silence();
    this.#output.control(packMessage([0xc0 + channel - 1, program]));
    this.#output.control(packMessage([0xb0 + channel - 1, MIDI_CONTROLLERS.volume, 100]));
    for (const pitch of pitches)
      this.#output.noteOn(packMessage([0x90 + channel - 1, pitch, 80]), { until: 0, owner: 0 });
    this.#cancelTimer = this.clock.after(AUDITION_LENGTH, () => this.#silence());
  }

  /** The buffer's time. */
  get #now(): number {
    return (this.clock.now() - this.#origin) * this.#practice.speed;
  }

  set #now(time: number) {
    this.#origin = this.clock.now() - time / this.#practice.speed;
  }

  #silence(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = this.#entry = undefined;
    this.#countIn = [];
    this.#output.releaseAll();
  }

  #takeNextBuffer(): BufferReader | undefined {
    this.#buffer = this.#nextBuffer ?? this.#buffer;
    this.#nextBuffer = undefined;
    return this.#buffer;
  }

  /** Moves to a time, and sends the program, volume and pedal that hold there. */
  #moveTo(buffer: BufferReader, time: number): void {
    this.#event = buffer.firstEventFrom(time - EPSILON);
    while (buffer.event(this.#event, "owner") === OWNERS.control && buffer.event(this.#event, "time") < time + EPSILON)
      this.#event++;
    for (const message of buffer.controlsBefore(this.#event)) this.#output.control(message);
  }

  #holdOver(buffer: BufferReader, time: number): void {
    const held = buffer.heldOver(this.#event, time + EPSILON);
    this.#entry = { time, strike: () => held.forEach((event) => this.#sendEvent(buffer, event, time)) };
  }

  #start(buffer: BufferReader, time: number, countIn: boolean): void {
    this.#silence();
    this.report({ kind: "playing" });
    this.#moveTo(buffer, time);
    this.#holdOver(buffer, time);
    if (countIn) this.#countIn = buffer.countIn(this.#bar, time).reverse();
    this.#now = this.#countIn.at(-1)?.time ?? time;
    this.#advance();
  }

  /** Sends all that is due, and sets a timer for what comes next. */
  #advance(): void {
    this.#cancelTimer?.();
    // The output may stop the sequencer while it is being sent to.
    for (let buffer = this.#buffer; buffer && this.#pausedAt === undefined; buffer = this.#buffer) {
      const [release, barLine] = [this.#output.nextRelease - this.#offset, buffer.bar(this.#bar + 1, "time")];
      const next =
        this.#countIn.at(-1)?.time ?? this.#entry?.time ?? Math.min(barLine, buffer.event(this.#event, "time"));
      const wait = (Math.min(release, next) - this.#now) / this.#practice.speed;
      if (wait > TIMER_TOLERANCE) {
        this.#cancelTimer = this.clock.after(wait, () => this.#advance());
        return;
      }
      if (wait < -MAX_LATENESS) this.#origin -= wait;
      if (release < next + EPSILON) this.#output.release(({ until }) => until - this.#offset < release + EPSILON);
      else if (this.#entry) this.#countInOrEnter(this.#entry);
      else if (barLine < next + EPSILON) this.#crossBarLine(buffer, barLine);
      else this.#sendEvent(buffer, this.#event++);
    }
  }

  /** Plays the next click of the count-in or, when none is left, the held notes. */
  #countInOrEnter({ strike }: { readonly strike: () => void }): void {
    const beat = this.#countIn.pop();
    if (beat)
      return this.#output.noteOn(beat.message, { until: beat.time + CLICK_LENGTH + this.#offset, owner: OWNERS.click });
    this.#entry = undefined;
    strike();
  }

  #barAfter(buffer: BufferReader, bar: number): number {
    const loop = [this.#practice.loop, this.#loop].find((one) => !one || (buffer.has(one.from) && buffer.has(one.to)));
    this.#loop = loop;
    this.#leadingIn &&= loop !== undefined && !buffer.inLoop(loop)(bar) && bar + 1 < buffer.barCount;
    return buffer.barAfter(bar, this.#leadingIn ? undefined : loop);
  }

  /** Moves to the next bar, which may be in a newly built buffer, or back at the start of a loop. */
  #crossBarLine(old: BufferReader, time: number): void {
    const buffer = this.#takeNextBuffer() ?? old;
    const found = buffer === old ? this.#bar : buffer.findOldBar(old, this.#bar);
    const here = buffer.has(old.nameOf(this.#bar).bar) ? found : found - 1;
    this.#bar = this.#barAfter(buffer, here);
    this.#onset = 0;
    if (this.#bar >= buffer.barCount) return this.stop("ended");
    const jumps = this.#bar !== here + 1;
    if (buffer === old && !jumps) return;
    const start = buffer.bar(this.#bar, "time");
    this.#origin += (time - start) / this.#practice.speed;
    this.#offset += time - start;
    if (jumps) this.#output.releaseAll();
    // The controls on the bar line itself are played one by one, so that a change of pedal is heard.
    this.#event = buffer.firstEventFrom(start - EPSILON);
    this.#output.restoreControls(buffer.controlsBefore(this.#event));
    if (jumps) this.#holdOver(buffer, start);
  }

  /** `time` is later than the event's own for a note that is taken up in its middle. */
  #sendEvent(buffer: BufferReader, event: number, time = buffer.event(event, "time")): void {
    const owner = buffer.event(event, "owner");
    const message = buffer.event(event, "message");
    const length = buffer.event(event, "length");
    if (owner === OWNERS.control) return this.#output.control(message);
    if (owner === OWNERS.moment) {
      const moment = { ...buffer.nameOf(this.#bar), start: (this.#onset = length) };
      return this.report({ kind: "moment", moment });
    }
    const level = owner === OWNERS.click ? Number(this.#practice.metronome) : partVolume(this.#practice.parts, owner);
    const velocity = Math.min(127, Math.ceil((message >> 16) * level));
    const until = buffer.event(event, "time") + length + this.#offset;
    const since = time + this.#offset;
    if (velocity > 0) this.#output.noteOn((message & 0xffff) | (velocity << 16), { since, until, owner });
  }
}
