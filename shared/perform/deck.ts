import { AS_WRITTEN, levelOf, type Audition, type Moment, type Practice, type Report } from "./cues.ts";
import { CONTROLLERS } from "./events.ts";
import { Keys, type Output } from "./keys.ts";
import { RollReader } from "./roll-reader.ts";
import { CLICK_LENGTH, OWNERS, packed, type Roll } from "./roll.ts";

/** A monotonic clock, in milliseconds. */
export interface Clock {
  now(): number;
  /** Calls back once, after about `delay`, and gives a function that cancels the call. */
  after(delay: number, callback: () => void): () => void;
}

/** In milliseconds. After a stall this long, the music goes on from where it was rather than rush to catch up. */
const STALL = 1000;
/** Timers count whole milliseconds, so an event this near is sent now rather than later. */
const NEAR = 0.5;
const AUDITION = 450;
/** Times that differ by less are one time. */
const HAIR = 1e-6;

/** Plays rolls on an output in real time. Every time is reckoned from one origin, so lateness never adds up. */
export class Deck {
  readonly #clock: Clock;
  readonly #keys: Keys;
  readonly #report: (report: Report) => void;
  #practice = AS_WRITTEN;
  #roll: RollReader | undefined;
  /** The roll to change to at the next bar line. */
  #nextRoll: RollReader | undefined;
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

  constructor(clock: Clock, output: Output, report: (report: Report) => void) {
    this.#clock = clock;
    this.#keys = new Keys(output);
    this.#report = report;
  }

  get busy(): boolean {
    return this.#roll !== undefined;
  }

  /** Plays a roll, in place of whatever is playing. With no place to start from, a loop starts at its start. */
  play(roll: Roll, practice: Practice, from?: Moment): void {
    this.#practice = practice;
    this.#nextRoll = undefined;
    this.#roll = new RollReader(roll);
    this.#pausedAt = undefined;
    this.seek(from ?? { bar: practice.loop?.from ?? 0, start: 0, pass: 0 }, practice.countIn);
  }

  seek(to: Moment, countIn = false): void {
    const roll = this.#takeNextRoll();
    if (!roll) return;
    this.#bar = roll.find(to);
    const time = roll.timeIn(this.#bar, to.start);
    if (this.#pausedAt === undefined) return this.#start(roll, time, countIn);
    this.#pausedAt = time;
    this.#report({ kind: "moment", moment: to });
  }

  pause(): void {
    const roll = this.#roll;
    if (!roll || this.#pausedAt !== undefined) return;
    const heard = Math.min(this.#now, roll.hole(this.#hole, "time"), roll.bar(this.#bar + 1, "time"));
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
  change(roll: Roll): void {
    if (this.busy) this.#nextRoll = new RollReader(roll);
  }

  practise(practice: Practice): void {
    const now = this.#now;
    this.#practice = practice;
    if (!this.#roll || this.#pausedAt !== undefined) return;
    this.#now = now;
    this.#keys.release(({ owner }) => owner >= 0 && levelOf(practice.parts, owner) === 0);
    this.#advance();
  }

  /** Sounds some notes for a moment, unless music is playing. */
  audition({ channel, program, pitches }: Audition): void {
    if (this.#roll && this.#pausedAt === undefined) return;
    this.#hush();
    this.#keys.control(packed([0xc0 + channel - 1, program]));
    this.#keys.control(packed([0xb0 + channel - 1, CONTROLLERS.volume, 100]));
    for (const pitch of pitches) this.#keys.strike(packed([0x90 + channel - 1, pitch, 80]), { until: 0, owner: 0 });
    this.#cancel = this.#clock.after(AUDITION, () => this.#hush());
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
    this.#keys.letGo();
  }

  #takeNextRoll(): RollReader | undefined {
    this.#roll = this.#nextRoll ?? this.#roll;
    this.#nextRoll = undefined;
    return this.#roll;
  }

  /** Moves to a time, and sends the program, volume and pedal that hold there. */
  #chase(roll: RollReader, time: number): void {
    this.#hole = roll.holeAt(time - HAIR);
    while (roll.hole(this.#hole, "owner") === OWNERS.control && roll.hole(this.#hole, "time") < time + HAIR)
      this.#hole++;
    for (const message of roll.controlsBefore(this.#hole)) this.#keys.control(message);
  }

  #holdOver(roll: RollReader, time: number): void {
    const held = roll.heldOver(this.#hole, time + HAIR);
    this.#entry = { time, strike: () => held.forEach((hole) => this.#play(roll, hole, time)) };
  }

  #start(roll: RollReader, time: number, countIn: boolean): void {
    this.#hush();
    this.#report({ kind: "playing" });
    this.#chase(roll, time);
    this.#holdOver(roll, time);
    if (countIn) this.#count = roll.countIn(this.#bar, time).reverse();
    this.#now = this.#count.at(-1)?.time ?? time;
    this.#advance();
  }

  #advance(): void {
    this.#cancel?.();
    // The output may stop the deck while it is being sent to.
    for (let roll = this.#roll; roll && this.#pausedAt === undefined; roll = this.#roll) {
      const [release, barLine] = [this.#keys.nextRelease - this.#offset, roll.bar(this.#bar + 1, "time")];
      const next = this.#count.at(-1)?.time ?? this.#entry?.time ?? Math.min(barLine, roll.hole(this.#hole, "time"));
      const wait = (Math.min(release, next) - this.#now) / this.#practice.speed;
      if (wait > NEAR) {
        this.#cancel = this.#clock.after(wait, () => this.#advance());
        return;
      }
      if (wait < -STALL) this.#origin -= wait;
      if (release < next + HAIR) this.#keys.release(({ until }) => until - this.#offset < release + HAIR);
      else if (this.#entry) this.#enter(this.#entry);
      else if (barLine < next + HAIR) this.#crossBarLine(roll, barLine);
      else this.#play(roll, this.#hole++);
    }
  }

  #enter({ strike }: { readonly strike: () => void }): void {
    const beat = this.#count.pop();
    if (beat)
      return this.#keys.strike(beat.message, { until: beat.time + CLICK_LENGTH + this.#offset, owner: OWNERS.click });
    this.#entry = undefined;
    strike();
  }

  #crossBarLine(old: RollReader, time: number): void {
    const roll = this.#takeNextRoll() ?? old;
    const here =
      roll === old ? this.#bar : roll.find({ bar: old.bar(this.#bar, "index"), pass: old.bar(this.#bar, "pass") });
    this.#bar = roll.after(here, this.#practice.loop);
    if (this.#bar >= roll.barCount) return this.stop("ended");
    const jumps = this.#bar !== here + 1;
    if (roll === old && !jumps) return;
    const start = roll.bar(this.#bar, "time");
    this.#origin += (time - start) / this.#practice.speed;
    this.#offset += time - start;
    if (jumps) this.#keys.letGo();
    // The controls on the bar line itself are played one by one, so that a change of pedal is heard.
    this.#hole = roll.holeAt(start - HAIR);
    this.#keys.settle(roll.controlsBefore(this.#hole));
    if (jumps) this.#holdOver(roll, start);
  }

  #play(roll: RollReader, hole: number, time = roll.hole(hole, "time")): void {
    const [owner, message, length] = [roll.hole(hole, "owner"), roll.hole(hole, "message"), roll.hole(hole, "length")];
    if (owner === OWNERS.control) return this.#keys.control(message);
    if (owner === OWNERS.moment) {
      const moment = { bar: roll.bar(this.#bar, "index"), start: length, pass: roll.bar(this.#bar, "pass") };
      return this.#report({ kind: "moment", moment });
    }
    const level = owner === OWNERS.click ? Number(this.#practice.metronome) : levelOf(this.#practice.parts, owner);
    const velocity = Math.min(127, Math.ceil((message >> 16) * level));
    const until = roll.hole(hole, "time") + length + this.#offset;
    const since = time + this.#offset;
    if (velocity > 0) this.#keys.strike((message & 0xffff) | (velocity << 16), { since, until, owner });
  }
}
