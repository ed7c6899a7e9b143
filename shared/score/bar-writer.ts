import { add, compare, equal, max, min, subtract, toNumber, ZERO, type Fraction } from "../music/fraction.ts";
import type { Meter } from "../music/meter.ts";
import { error, type Place, type Problem } from "../syntax/diagnostic.ts";
import { LimitReached, LIMITS } from "../syntax/limits.ts";
import type { Options } from "../syntax/options.ts";
import { heldOver, tiedOn } from "./heads.ts";
import type { Carry, Close, Draft, Given, Laid, LaidNote, Mutable, PlacedSign, Sign, VoiceMemory } from "./laid.ts";
import { noteSize } from "./played-size.ts";
import { sealBar } from "./seal.ts";
import { sameSetting, stanceOf, type Player, type Stance } from "./stance.ts";
import { checkTuplet, dropTie, endTuplet, takeTie } from "./voice-memory.ts";

/** A point in the bars being written. It is never at the very end of a bar, but at the start of the next. */
export interface Cursor {
  readonly bar: number;
  readonly at: Fraction;
}

/** Finer positions than this could no longer be added up exactly. */
const FINEST = 2 ** 23;
const MOST_VOICES = 16;

export const later = (a: Cursor, b: Cursor): Cursor =>
  a.bar > b.bar || (a.bar === b.bar && compare(a.at, b.at) >= 0) ? a : b;

const copy = (draft: Readonly<Draft>): Draft => ({
  meter: draft.meter,
  declared: draft.declared,
  length: draft.length,
  odd: draft.odd,
  filled: draft.filled,
  close: draft.close,
  stance: draft.stance,
  chordal: draft.chordal,
  voices: draft.voices.map((voice) => voice.map((note) => Object.assign(bare(note), note))),
  changes: draft.changes.slice(),
  symbols: draft.symbols.slice(),
  remarks: draft.remarks.slice(),
  tuning: draft.tuning,
  excused: draft.excused,
});

/** Notes that are all built in this order share a shape, which keeps every loop over them quick. A spread would not. */
const bare = ({ kind, length, heads, place }: Omit<LaidNote, "start">): Mutable<LaidNote> => ({
  kind,
  start: ZERO,
  length,
  heads,
  place,
});

const holdsAnything = ({ tie, step, length, tuplet }: VoiceMemory): boolean => Boolean(tie ?? length ?? tuplet ?? step);

/** Ties a piece of a note over the bar line, and gives the next piece. `whole` is the note before it was cut. */
export function continuation(piece: Mutable<LaidNote>, whole: Pick<LaidNote, "heads" | "holds">): Mutable<LaidNote> {
  const { kind, length, place, chord } = piece;
  piece.heads = tiedOn(piece.heads);
  const heads = heldOver(whole.heads);
  const next: Mutable<LaidNote> = { kind, start: ZERO, length, heads, place };
  next.continued = true;
  return chord ? Object.assign(next, { chord, held: true, holds: whole.holds }) : next;
}

/** A span ends with a note's last piece, unless the note opens it anew. */
export function endWith(first: Mutable<LaidNote>, last: Mutable<LaidNote>): void {
  const ends = first === last ? undefined : first.closes?.filter((span) => !first.opens?.includes(span));
  if (ends?.length) [first.closes, last.closes] = [first.closes?.filter((span) => !ends.includes(span)), ends];
}

/** Writes notes into the bars of one staff, splitting and tying them at bar lines. */
export class BarWriter {
  readonly drafts: Draft[] = [];
  readonly problems: Problem[] = [];
  cursor: Cursor;
  voice = 0;
  stance: Stance;
  private readonly signs: PlacedSign[] = [];
  private readonly given: (Given | undefined)[] = [];
  private readonly memories: VoiceMemory[];
  /** Where each voice's last note ended. */
  private readonly ends: Cursor[];
  private written = 0;
  private meter: Meter;
  private nextMeter: Carry["nextMeter"];
  private nextLength: Fraction | undefined;

  constructor(
    readonly player: Player,
    private readonly carry: Carry,
    private readonly givenAt: (bar: number) => Given | undefined,
  ) {
    if (carry.open) this.drafts.push(copy(carry.open));
    this.cursor = { bar: 0, at: carry.open?.filled ?? ZERO };
    this.stance = stanceOf(player, carry.changed);
    this.memories = carry.voices.map((memory) => ({ ...memory }));
    this.ends = carry.voices.map(() => this.cursor);
    ({ meter: this.meter, nextMeter: this.nextMeter, nextLength: this.nextLength } = carry);
  }

  get memory(): VoiceMemory {
    while (this.memories.length <= this.voice) this.memories.push({});
    return this.memories[this.voice] ?? {};
  }

  /** The bar at the cursor, begun if need be. */
  get draft(): Draft {
    const { bar } = this.cursor;
    const begun = this.drafts[bar];
    if (begun) return begun;
    if (bar >= LIMITS.bars) throw new LimitReached("bars", this.drafts.at(-1)?.voices[0]?.[0]?.place);
    const given = (this.given[bar] = this.givenAt(bar));
    const meter = (this.meter = given?.meter ?? this.nextMeter?.meter ?? this.meter);
    const draft: Draft = {
      meter,
      declared: this.nextMeter,
      length: this.nextLength ?? given?.length ?? meter.length,
      odd: this.nextLength !== undefined,
      filled: ZERO,
      close: undefined,
      stance: this.stance,
      chordal: false,
      voices: [[]],
      changes: [],
      symbols: [],
      remarks: [],
      tuning: this.stance.tuning,
      excused: undefined,
    };
    this.nextMeter = this.nextLength = undefined;
    return (this.drafts[bar] = draft);
  }

  /** Writes a note at the cursor, and gives its first piece. */
  write(note: Omit<LaidNote, "start">): Mutable<LaidNote> {
    return this.put(Object.assign(bare(note), note));
  }

  /** The same for a note that is the writer's to keep: it becomes the first piece. */
  put(note: Mutable<LaidNote>): Mutable<LaidNote> {
    const { voice, cursor } = this;
    // A voice that has been written past the cursor has no room, so the next free one takes the note.
    while (later(cursor, this.ends[this.voice] ?? cursor) !== cursor) this.voice++;
    const fits = this.voice < MOST_VOICES;
    const hint = "put the others on another staff";
    if (!fits) this.problems.push(error("too-many-voices", note.place, "a staff holds 16 voices at most", hint));
    note.start = cursor.at;
    if (fits) this.writeInVoice(note);
    this.voice = voice;
    return note;
  }

  private writeInVoice(note: Mutable<LaidNote>): void {
    if (note.grace) return this.append(note);
    const { length } = note;
    if (toNumber(length) > LIMITS.bars * toNumber(max(this.draft.length, this.meter.length)))
      throw new LimitReached("bars", note.place);
    let end = add(this.cursor.at, length);
    if (end.d > FINEST) {
      this.problems.push(
        error(
          "too-fine",
          note.place,
          "the lengths in this bar are too fine to add up",
          "use fewer kinds of tuplet in one bar",
        ),
      );
      this.close({ place: note.place, checked: false, upbeat: false });
      note.start = ZERO;
      end = add(this.cursor.at, length);
    }
    const { memory, draft } = this;
    if (memory.tie && !this.isUnbroken(this.voice)) dropTie(memory, this.problems);
    takeTie(memory, note, this.problems);
    if (compare(end, draft.length) <= 0) this.advance(note, draft, end);
    else this.writeOverBarLines(note);
    this.ends[this.voice] = this.cursor;
  }

  private writeOverBarLines(first: Mutable<LaidNote>): void {
    let piece = first;
    let left = first.length;
    const whole = { heads: first.heads, holds: first.holds };
    for (;;) {
      const { draft, cursor } = this;
      piece.length = min(left, subtract(draft.length, cursor.at));
      left = subtract(left, piece.length);
      this.advance(piece, draft, add(cursor.at, piece.length));
      if (left.n === 0) break;
      if (first.chord) piece.holds = true;
      piece = continuation(piece, whole);
    }
    endWith(first, piece);
  }

  /** Adds a piece that fits in its bar, and moves the cursor to its end. */
  private advance(piece: Mutable<LaidNote>, draft: Draft, end: Fraction): void {
    this.append(piece);
    draft.filled = max(draft.filled, end);
    const { bar } = this.cursor;
    this.cursor = equal(end, draft.length) ? { bar: bar + 1, at: ZERO } : { bar, at: end };
  }

  /** Warns of a tuplet that a typed length leaves incomplete. */
  countTuplet(length: Fraction, place: Place): void {
    if (checkTuplet(this.memory, length, place, this.problems)) this.draft.excused = true;
  }

  /** Ends the bar at the cursor, unless one has just ended. */
  close(close: Close): void {
    let broken = false;
    for (const memory of this.memories) broken = endTuplet(memory, this.problems) || broken;
    if (this.cursor.at.n === 0) return;
    const { draft } = this;
    draft.close ??= broken || draft.excused ? { ...close, checked: false } : close;
    const { bar, at } = this.cursor;
    this.cursor = { bar: bar + 1, at: ZERO };
    if (close.upbeat) this.carryGraces(draft, at);
  }

  /** Puts a sign on the bar at the cursor, or with `ended`, on the bar that has just ended there. */
  sign(sign: Sign, ended = false): void {
    this.signs.push({ bar: this.cursor.bar - Number(ended && this.cursor.at.n === 0), sign });
  }

  change(options: Partial<Options>, place: Place): void {
    const { time_signature: meter, bar_length, tempo, ...others } = options;
    const { at, bar } = this.cursor;
    if (meter) this.nextMeter = { meter, place };
    if (tempo) this.sign({ type: "tempo", start: at, tempo });
    const begun = this.drafts[bar];
    if (bar_length && begun && compare(bar_length, begun.filled) > 0)
      Object.assign(begun, { length: bar_length, odd: true });
    else if (bar_length) this.nextLength = bar_length;
    if (Object.keys(others).length === 0) return;
    const before = this.stance.setting;
    const { setting } = (this.stance = stanceOf(this.player, { ...this.stance.changed, ...others }));
    if (!begun) return;
    begun.tuning ??= this.stance.tuning;
    if (at.n === 0) begun.stance = this.stance;
    else if (!sameSetting(before, setting))
      begun.changes = [...begun.changes.filter(({ start }) => !equal(start, at)), { start: at, setting }];
  }

  finish(): Laid {
    this.memories.forEach((memory, voice) => this.isUnbroken(voice) || dropTie(memory, this.problems));
    const open = this.drafts[this.cursor.bar];
    const spans = this.carry.spans.slice();
    const bars = this.drafts.slice(0, this.cursor.bar).map((draft) => {
      const { meter, declared, length, odd, filled, close, stance, chordal } = draft;
      const bar = sealBar(draft, stance.setting, spans, this.problems);
      return { meter, declared, length, odd, filled, close, stance, chordal, bar };
    });
    const voices = this.memories.slice(0, this.memories.findLastIndex(holdsAnything) + 1);
    const { meter, nextMeter, nextLength } = this;
    const { changed } = this.stance;
    const carry = { open, changed, meter, nextMeter, nextLength, voices, spans };
    return {
      size: this.written,
      bars,
      signs: this.signs,
      problems: this.problems,
      from: this.carry,
      carry,
      given: this.given,
    };
  }

  private append(note: Mutable<LaidNote>): void {
    if ((this.written += noteSize(note)) > LIMITS.notes) throw new LimitReached("notes", note.place);
    const { draft } = this;
    while (draft.voices.length <= this.voice) draft.voices.push([]);
    draft.voices[this.voice]?.push(note);
    draft.chordal ||= note.chord !== undefined;
  }

  /** Grace notes just before a bar line belong to the note after it. */
  private carryGraces(closed: Draft, end: Fraction): void {
    const { voice } = this;
    closed.voices.forEach((notes, index) => {
      this.voice = index;
      const from = notes.findLastIndex(({ start }) => compare(start, end) < 0) + 1;
      for (const grace of notes.at(-1)?.grace ? notes.splice(from) : [])
        this.append(Object.assign(grace, { start: ZERO }));
    });
    this.voice = voice;
  }

  /** Whether a voice's last note reaches the cursor, the unplayed part of a short bar aside. */
  private isUnbroken(voice: number): boolean {
    const { cursor } = this;
    const end = this.ends[voice];
    if (!end || end.bar === cursor.bar) return !end || equal(end.at, cursor.at);
    const draft = this.drafts[end.bar];
    return cursor.at.n === 0 && end.bar === cursor.bar - 1 && equal(end.at, draft?.filled ?? ZERO);
  }
}
