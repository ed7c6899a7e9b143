import { add, compare, equal, max, min, subtract, toNumber, ZERO, type Fraction } from "../../music/fraction.ts";
import { isStyle } from "../../music/marks.ts";
import type { Meter } from "../../music/meter.ts";
import { error, LimitReached, LIMITS, type Options, type Place, type Problem } from "../../syntax/index.ts";
import { noteSize } from "../checks/played-size.ts";
import { MOST_VOICES } from "../spans.ts";
import { sameSetting, staffStateOf, stateAfter, type StaffSetup, type StaffState } from "../structure/staff-state.ts";
import type {
  BarClose,
  BarConstraint,
  BarDraft,
  Carryover,
  ConstraintAt,
  Mutable,
  PassageBars,
  ScoreSign,
  SignAtBar,
  UnfinishedNote,
  VoiceMemory,
} from "./bar-draft.ts";
import { finishBar } from "./finish-bar.ts";
import { asTiedFrom, withTies } from "./heads.ts";
import { checkTuplet, dropTie, endTuplet, takeTie, tieIntoEnding } from "./voice-memory.ts";

/** A point in the bars being written. It is never at the very end of a bar, but at the start of the next. */
export interface WritePosition {
  readonly bar: number;
  readonly at: Fraction;
}

/** Finer positions than this could no longer be added up exactly. */
const FINEST = 2 ** 23;

export const tooManyVoices = (place: Place): Problem =>
  error("too-many-voices", place, `a staff holds ${MOST_VOICES} voices at most`, "put the others on another staff");

export const laterPosition = (a: WritePosition, b: WritePosition): WritePosition =>
  a.bar > b.bar || (a.bar === b.bar && compare(a.at, b.at) >= 0) ? a : b;

/** Field by field, so that the copy has the shape of every other draft. A spread would not. */
const copyDraft = (draft: Readonly<BarDraft>): BarDraft => ({
  meter: draft.meter,
  meterChange: draft.meterChange,
  length: draft.length,
  hasOwnLength: draft.hasOwnLength,
  filled: draft.filled,
  close: draft.close,
  state: draft.state,
  chordal: draft.chordal,
  voices: draft.voices.map((voice) => voice.map((note) => Object.assign(bareNote(note), note))),
  changes: draft.changes.slice(),
  symbols: draft.symbols.slice(),
  remarks: draft.remarks.slice(),
  tuning: draft.tuning,
  hasReportedMistake: draft.hasReportedMistake,
});

/** Notes that are all built in this order share a shape, which keeps every loop over them quick. A spread would not. */
const bareNote = ({ kind, length, heads, place }: Omit<UnfinishedNote, "start">): Mutable<UnfinishedNote> => ({
  kind,
  start: ZERO,
  length,
  heads,
  place,
});

const holdsAnything = ({ tie, tiedIntoEnding, step, length, tuplet }: VoiceMemory): boolean =>
  Boolean(tie ?? tiedIntoEnding ?? length ?? tuplet ?? step);

/** Ties a piece of a note over the bar line, and gives the next piece. `whole` is the note before it was cut. */
export function tieOverBarLine(
  piece: Mutable<UnfinishedNote>,
  whole: Pick<UnfinishedNote, "heads" | "chordTie">,
): Mutable<UnfinishedNote> {
  const { kind, length, place, chord } = piece;
  piece.heads = withTies(piece.heads);
  const next: Mutable<UnfinishedNote> = { kind, start: ZERO, length, heads: asTiedFrom(whole.heads), place };
  next.continued = true;
  if (piece.marks?.some(isStyle)) next.marks = piece.marks.filter(isStyle);
  if (chord) [next.chord, next.chordTiedFrom, next.chordTie] = [chord, true, whole.chordTie];
  return next;
}

/** A span ends with a note's last piece, unless the note opens it anew. */
export function moveSpanEnds(first: Mutable<UnfinishedNote>, last: Mutable<UnfinishedNote>): void {
  const ends = first === last ? undefined : first.typedCloses?.filter((span) => !first.typedOpens?.includes(span));
  if (ends?.length)
    [first.typedCloses, last.typedCloses] = [first.typedCloses?.filter((span) => !ends.includes(span)), ends];
}

/** Writes notes into the bars of one staff, splitting and tying them at bar lines. */
export class BarWriter {
  readonly drafts: BarDraft[] = [];
  readonly problems: Problem[] = [];
  cursor: WritePosition;
  voice = 0;
  state: StaffState;
  private readonly signs: SignAtBar[] = [];
  private readonly constraints: (BarConstraint | undefined)[] = [];
  private readonly memories: VoiceMemory[];
  /** Where each voice's last note ended. */
  private readonly ends: WritePosition[];
  private written = 0;
  /** The bar that follows the latest bar line. */
  private afterBarLine = 0;
  private meter: Meter;
  private nextMeter: Carryover["nextMeter"];
  private nextLength: Fraction | undefined;

  constructor(
    readonly setup: StaffSetup,
    private readonly carryover: Carryover,
    private readonly constraintAt: ConstraintAt,
  ) {
    if (carryover.open) this.drafts.push(copyDraft(carryover.open));
    this.cursor = { bar: 0, at: carryover.open?.filled ?? ZERO };
    this.state = staffStateOf(setup, carryover.changed);
    this.memories = carryover.voices.map((memory) => ({ ...memory }));
    this.ends = carryover.voices.map(() => this.cursor);
    ({ meter: this.meter, nextMeter: this.nextMeter, nextLength: this.nextLength } = carryover);
  }

  get memory(): VoiceMemory {
    while (this.memories.length <= this.voice) this.memories.push({});
    return this.memories[this.voice] ?? {};
  }

  /** The bar at the cursor, begun if need be. */
  get draft(): BarDraft {
    const { bar } = this.cursor;
    const begun = this.drafts[bar];
    if (begun) return begun;
    if (bar >= LIMITS.bars) throw new LimitReached("bars", this.drafts.at(-1)?.voices[0]?.[0]?.place);
    const constraint = (this.constraints[bar] = this.constraintAt(bar));
    const meter = (this.meter = constraint?.meter ?? this.nextMeter?.meter ?? this.meter);
    const draft: BarDraft = {
      meter,
      meterChange: this.nextMeter,
      length: this.nextLength ?? constraint?.length ?? meter.length,
      hasOwnLength: this.nextLength !== undefined,
      filled: ZERO,
      close: undefined,
      state: this.state,
      chordal: false,
      voices: [[]],
      changes: [],
      symbols: [],
      remarks: [],
      tuning: this.state.tuning,
      hasReportedMistake: undefined,
    };
    this.nextMeter = this.nextLength = undefined;
    return (this.drafts[bar] = draft);
  }

  /** Writes a note at the cursor, and gives its first piece. */
  write(note: Omit<UnfinishedNote, "start">): Mutable<UnfinishedNote> {
    return this.put(Object.assign(bareNote(note), note));
  }

  /** The same without a copy: `note` itself becomes the first piece. */
  put(note: Mutable<UnfinishedNote>): Mutable<UnfinishedNote> {
    const { voice, cursor } = this;
    // A voice that has been written past the cursor has no room, so the next free one takes the note.
    while (laterPosition(cursor, this.ends[this.voice] ?? cursor) !== cursor) this.voice++;
    const fits = this.voice < MOST_VOICES;
    if (!fits) this.problems.push(tooManyVoices(note.place));
    note.start = cursor.at;
    if (fits) this.writeInVoice(note);
    this.voice = voice;
    return note;
  }

  private writeInVoice(note: Mutable<UnfinishedNote>): void {
    if (note.grace) return this.append(note);
    const { length } = note;
    if (toNumber(length) > LIMITS.bars * toNumber(max(this.draft.length, this.meter.length)))
      throw new LimitReached("bars", note.place);
    let end = add(this.cursor.at, length);
    if (end.d > FINEST) {
      const message = "the lengths in this bar are too fine to add up";
      this.problems.push(error("too-fine", note.place, message, "use fewer kinds of tuplet in one bar"));
      this.endBar(note.place);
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

  private writeOverBarLines(first: Mutable<UnfinishedNote>): void {
    let piece = first;
    let left = first.length;
    const whole = { heads: first.heads, chordTie: first.chordTie };
    for (;;) {
      const { draft, cursor } = this;
      piece.length = min(left, subtract(draft.length, cursor.at));
      left = subtract(left, piece.length);
      this.advance(piece, draft, add(cursor.at, piece.length));
      if (left.n === 0) break;
      if (first.chord) piece.chordTie = true;
      piece = tieOverBarLine(piece, whole);
    }
    moveSpanEnds(first, piece);
  }

  /** Adds a piece that fits in its bar, and moves the cursor to its end. */
  private advance(piece: Mutable<UnfinishedNote>, draft: BarDraft, end: Fraction): void {
    this.append(piece);
    draft.filled = max(draft.filled, end);
    const { bar } = this.cursor;
    this.cursor = equal(end, draft.length) ? { bar: bar + 1, at: ZERO } : { bar, at: end };
  }

  /** Warns of a tuplet that a typed length leaves incomplete. */
  countTuplet(length: Fraction, place: Place): void {
    if (checkTuplet(this.memory, length, place, this.problems)) this.draft.hasReportedMistake = true;
  }

  /** Ends the bar at the cursor, unless one has just ended. */
  close(close: BarClose): void {
    let broken = false;
    for (const memory of this.memories) broken = endTuplet(memory, this.problems) || broken;
    if (this.cursor.at.n === 0) return this.keepGracesInBar();
    const { draft } = this;
    draft.close ??= broken || draft.hasReportedMistake ? { ...close, checked: false } : close;
    this.cursor = { bar: (this.afterBarLine = this.cursor.bar + 1), at: ZERO };
  }

  /** The same, with no count of its beats and no pickup. */
  endBar(place: Place): void {
    this.close({ place, checked: false, upbeat: false });
  }

  /** Puts a sign on the bar at the cursor, or with `ended`, on the bar that has just ended there. */
  sign(sign: ScoreSign, ended = false): void {
    if (sign.type === "repeatEnd") for (const memory of this.memories) memory.tie &&= { ...memory.tie, optional: true };
    this.signs.push({ bar: this.cursor.bar - Number(ended && this.cursor.at.n === 0), sign });
  }

  startEnding(passes: readonly number[], place: Place): void {
    this.sign({ type: "ending", passes });
    for (const memory of this.memories) tieIntoEnding(memory, passes, place);
  }

  /** Applies options that are typed inside the music, from the cursor on. */
  change(options: Partial<Options>, place: Place): void {
    const { time_signature: meter, bar_length, tempo, ...others } = options;
    const { at, bar } = this.cursor;
    if (meter) this.nextMeter = { meter, place };
    if (tempo) this.sign({ type: "tempo", start: at, tempo });
    const begun = this.drafts[bar];
    if (bar_length && begun && compare(bar_length, begun.filled) > 0)
      [begun.length, begun.hasOwnLength] = [bar_length, true];
    else if (bar_length) this.nextLength = bar_length;
    if (Object.keys(others).length === 0) return;
    const before = this.state.setting;
    const { setting } = (this.state = stateAfter(this.setup, this.state, others));
    if (!begun) return;
    begun.tuning ??= this.state.tuning;
    if (at.n === 0) begun.state = this.state;
    else if (!sameSetting(before, setting))
      begun.changes = [...begun.changes.filter(({ start }) => !equal(start, at)), { start: at, setting }];
  }

  /** Finishes the bars before the cursor. One that is still open goes into the carryover. */
  finish(): PassageBars {
    this.memories.forEach((memory, voice) => this.isUnbroken(voice) || dropTie(memory, this.problems));
    const open = this.drafts[this.cursor.bar];
    const spans = this.carryover.spans.slice();
    const bars = this.drafts.slice(0, this.cursor.bar).map((draft) => {
      const { meter, meterChange, length, hasOwnLength, filled, close, state, chordal } = draft;
      const bar = finishBar(draft, state.setting, spans, this.problems);
      return { meter, meterChange, length, hasOwnLength, filled, close, state, chordal, bar };
    });
    const voices = this.memories.slice(0, this.memories.findLastIndex(holdsAnything) + 1);
    const { meter, nextMeter, nextLength, signs, problems, constraints } = this;
    const { changed } = this.state;
    const carryover = { open, changed, meter, nextMeter, nextLength, voices, spans };
    return { size: this.written, bars, signs, problems, from: this.carryover, carryover, constraints };
  }

  private append(note: Mutable<UnfinishedNote>): void {
    if ((this.written += noteSize(note)) > LIMITS.notes) throw new LimitReached("notes", note.place);
    const { draft } = this;
    while (draft.voices.length <= this.voice) draft.voices.push([]);
    draft.voices[this.voice]?.push(note);
    draft.chordal ||= note.chord !== undefined;
  }

  /** Grace notes between a full bar and its bar line have begun the next bar, and are taken back. */
  private keepGracesInBar(): void {
    const { bar } = this.cursor;
    const [full, begun] = [this.drafts[bar - 1], this.drafts[bar]];
    const isSecondLine = this.afterBarLine === bar;
    this.afterBarLine = bar;
    if (!full || !begun || isSecondLine || begun.filled.n > 0 || begun.voices.flat().length === 0) return;
    begun.voices.forEach((graces, voice) => {
      while (full.voices.length <= voice) full.voices.push([]);
      for (const grace of graces.splice(0)) full.voices[voice]?.push(Object.assign(grace, { start: full.filled }));
    });
    if (begun.symbols.length + begun.remarks.length > 0) return;
    this.drafts.length = bar;
    this.nextMeter ??= begun.meterChange;
    if (begun.hasOwnLength) this.nextLength ??= begun.length;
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
