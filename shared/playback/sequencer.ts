import {
  PLAY_AS_WRITTEN,
  type Audition,
  type Moment,
  type PartMix,
  type PracticeSettings,
  type PlayerReport,
} from "./commands.ts";
import { MIDI_CONTROLLERS } from "../perform/index.ts";
import { TrackedOutput, type MidiOutput } from "./tracked-output.ts";
import { BufferReader } from "./buffer/buffer-reader.ts";
import { CLICK_LENGTH, OWNERS, packMessage, type EventBuffer } from "./buffer/event-buffer.ts";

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

/** How loud a part is to be, where 1 is as written, given everyone's mute and solo. */
function partVolume(parts: readonly PartMix[], part: number): number {
  const own = parts[part];
  return own?.mute || (!own?.solo && parts.some(({ solo }) => solo)) ? 0 : (own?.volume ?? 1);
}

/** Plays rolls on an output in real time. Every time is reckoned from one origin, so lateness never adds up. */
export class Sequencer {
  readonly #clock: Clock;
  readonly #keys: TrackedOutput;
  readonly #report: (report: PlayerReport) => void;
  #practice = PLAY_AS_WRITTEN;
  #roll: BufferReader | undefined;
  /** The roll to change to at the next bar line. */
  #nextRoll: BufferReader | undefined;
  #bar = 0;
  #hole = 0;
  /** The clock's time at the roll's time 0, at the present speed. */
  #origin = 0;
  /** Added to the roll's time to give the time of a release, which must outlast a change of roll. */
  #offset = 0;
  #pausedAt: number | undefined;
  /** The count-in's clicks that are still to come, the next one last. */
  #count: { readonly time: number; readonly message: number }[] = [];
  /** Strikes the notes that are held over the place where playing begins. */
  #entry: { readonly time: number; readonly strike: () => void } | undefined;
  #cancel: (() => void) | undefined;

  constructor(clock: Clock, output: MidiOutput, report: (report: PlayerReport) => void) {
    this.#clock = clock;
    this.#keys = new TrackedOutput(output);
    this.#report = report;
  }

  get busy(): boolean {
    return this.#roll !== undefined;
  }

  /** Plays a roll, in place of whatever is playing. With no place to start from, a loop starts at its start. */
  play(buffer: EventBuffer, practice: PracticeSettings, from?: Moment): void {
    this.#practice = practice;
    this.#nextRoll = undefined;
    this.#roll = new BufferReader(buffer);
    this.#pausedAt = undefined;
    this.seek(from ?? { bar: practice.loop?.from ?? 0, start: 0, pass: 0 }, practice.countIn);
  }

  seek(to: Moment, countIn = false): void {
    const buffer = this.#takeNextRoll();
    if (!buffer) return;
    this.#bar = buffer.findBar(to);
    const time = buffer.onsetTime(this.#bar, to.start);
    if (this.#pausedAt === undefined) return this.#start(buffer, time, countIn);
    this.#pausedAt = time;
    this.#report({ kind: "moment", moment: to });
  }

  pause(): void {
    const buffer = this.#roll;
    if (!buffer || this.#pausedAt !== undefined) return;
    const heard = Math.min(this.#now, buffer.event(this.#hole, "time"), buffer.bar(this.#bar + 1, "time"));
    this.#pausedAt = this.#entry?.time ?? heard;
    this.#hush();
    this.#report({ kind: "paused" });
  }

  resume(): void {
    const time = this.#pausedAt;
    this.#pausedAt = undefined;
    if (this.#roll && time !== undefined) this.#start(this.#roll, time, this.#practice.countIn);
  }

  /** Releases every note and the pedal. */
  stop(kind: "stopped" | "ended" = "stopped"): void {
    const wasBusy = this.busy;
    this.#roll = this.#nextRoll = this.#pausedAt = undefined;
    this.#hush();
    if (wasBusy) this.#report({ kind });
  }

  /** Goes over to another roll at the next bar line. */
  changeBuffer(buffer: EventBuffer): void {
    if (this.busy) this.#nextRoll = new BufferReader(buffer);
  }

  setPractice(practice: PracticeSettings): void {
    const now = this.#now;
    this.#practice = practice;
    if (!this.#roll || this.#pausedAt !== undefined) return;
    this.#now = now;
    this.#keys.release(({ owner }) => owner >= 0 && partVolume(practice.parts, owner) === 0);
    this.#advance();
  }

  /** Sounds some notes for a moment, unless music is playing. */
  audition({ channel, program, pitches }: Audition): void {
    if (this.#roll && this.#pausedAt === undefined) return;
    this.#hush();
    this.#keys.control(packMessage([0xc0 + channel - 1, program]));
    this.#keys.control(packMessage([0xb0 + channel - 1, MIDI_CONTROLLERS.volume, 100]));
    for (const pitch of pitches)
      this.#keys.noteOn(packMessage([0x90 + channel - 1, pitch, 80]), { until: 0, owner: 0 });
    this.#cancel = this.#clock.after(AUDITION_LENGTH, () => this.#hush());
  }

  /** The roll's time. */
  get #now(): number {
    return (this.#clock.now() - this.#origin) * this.#practice.speed;
  }

  set #now(time: number) {
    this.#origin = this.#clock.now() - time / this.#practice.speed;
  }

  #hush(): void {
    this.#cancel?.();
    this.#cancel = this.#entry = undefined;
    this.#count = [];
    this.#keys.releaseAll();
  }

  #takeNextRoll(): BufferReader | undefined {
    this.#roll = this.#nextRoll ?? this.#roll;
    this.#nextRoll = undefined;
    return this.#roll;
  }

  /** Moves to a time, and sends the program, volume and pedal that hold there. */
  #chase(buffer: BufferReader, time: number): void {
    this.#hole = buffer.firstEventFrom(time - EPSILON);
    while (buffer.event(this.#hole, "owner") === OWNERS.control && buffer.event(this.#hole, "time") < time + EPSILON)
      this.#hole++;
    for (const message of buffer.controlsBefore(this.#hole)) this.#keys.control(message);
  }

  #holdOver(buffer: BufferReader, time: number): void {
    const held = buffer.heldOver(this.#hole, time + EPSILON);
    this.#entry = { time, strike: () => held.forEach((event) => this.#play(buffer, event, time)) };
  }

  #start(buffer: BufferReader, time: number, countIn: boolean): void {
    this.#hush();
    this.#report({ kind: "playing" });
    this.#chase(buffer, time);
    this.#holdOver(buffer, time);
    if (countIn) this.#count = buffer.countIn(this.#bar, time).reverse();
    this.#now = this.#count.at(-1)?.time ?? time;
    this.#advance();
  }

  #advance(): void {
    this.#cancel?.();
    // The output may stop the deck while it is being sent to.
    for (let buffer = this.#roll; buffer && this.#pausedAt === undefined; buffer = this.#roll) {
      const [release, barLine] = [this.#keys.nextRelease - this.#offset, buffer.bar(this.#bar + 1, "time")];
      const next = this.#count.at(-1)?.time ?? this.#entry?.time ?? Math.min(barLine, buffer.event(this.#hole, "time"));
      const wait = (Math.min(release, next) - this.#now) / this.#practice.speed;
      if (wait > TIMER_TOLERANCE) {
        this.#cancel = this.#clock.after(wait, () => this.#advance());
        return;
      }
      if (wait < -MAX_LATENESS) this.#origin -= wait;
      if (release < next + EPSILON) this.#keys.release(({ until }) => until - this.#offset < release + EPSILON);
      else if (this.#entry) this.#enter(this.#entry);
      else if (barLine < next + EPSILON) this.#crossBarLine(buffer, barLine);
      else this.#play(buffer, this.#hole++);
    }
  }

  #enter({ strike }: { readonly strike: () => void }): void {
    const beat = this.#count.pop();
    if (beat)
      return this.#keys.noteOn(beat.message, { until: beat.time + CLICK_LENGTH + this.#offset, owner: OWNERS.click });
    this.#entry = undefined;
    strike();
  }

  #crossBarLine(old: BufferReader, time: number): void {
    const buffer = this.#takeNextRoll() ?? old;
    const here =
      buffer === old
        ? this.#bar
        : buffer.findBar({ bar: old.bar(this.#bar, "index"), pass: old.bar(this.#bar, "pass") });
    this.#bar = buffer.barAfter(here, this.#practice.loop);
    if (this.#bar >= buffer.barCount) return this.stop("ended");
    const jumps = this.#bar !== here + 1;
    if (buffer === old && !jumps) return;
    const start = buffer.bar(this.#bar, "time");
    this.#origin += (time - start) / this.#practice.speed;
    this.#offset += time - start;
    if (jumps) this.#keys.releaseAll();
    // The controls on the bar line itself are played one by one, so that a change of pedal is heard.
    this.#hole = buffer.firstEventFrom(start - EPSILON);
    this.#keys.restoreControls(buffer.controlsBefore(this.#hole));
    if (jumps) this.#holdOver(buffer, start);
  }

  #play(buffer: BufferReader, event: number, time = buffer.event(event, "time")): void {
    const [owner, message, length] = [
      buffer.event(event, "owner"),
      buffer.event(event, "message"),
      buffer.event(event, "length"),
    ];
    if (owner === OWNERS.control) return this.#keys.control(message);
    if (owner === OWNERS.moment) {
      const moment = { bar: buffer.bar(this.#bar, "index"), start: length, pass: buffer.bar(this.#bar, "pass") };
      return this.#report({ kind: "moment", moment });
    }
    const level = owner === OWNERS.click ? Number(this.#practice.metronome) : partVolume(this.#practice.parts, owner);
    const velocity = Math.min(127, Math.ceil((message >> 16) * level));
    const until = buffer.event(event, "time") + length + this.#offset;
    const since = time + this.#offset;
    if (velocity > 0) this.#keys.noteOn((message & 0xffff) | (velocity << 16), { since, until, owner });
  }
}
