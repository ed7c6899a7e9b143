import { movedFigures, readFigures } from "../../music/figures.ts";
import { fifthsOf, fromFifths, lowestPitch } from "../../music/pitch/pitch.ts";
import { add, compare, fraction, multiply, subtract, WHOLE_NOTE, ZERO, type Fraction } from "../../music/fraction.ts";
import { hasMark } from "../../music/marked-note.ts";
import { isOfOneHead } from "../../music/marks.ts";
import {
  error,
  isSound,
  joinMarkings,
  warning,
  type ColumnRange,
  type Marking,
  type Place,
  type TypedBarLine,
  type TypedHead,
  type TypedSound,
} from "../../syntax/index.ts";
import { checkForgottenLength } from "../checks/forgotten-length.ts";
import type { ChordSymbol, Remark } from "../model.ts";
import { MOST_VOICES } from "../spans.ts";
import { printedChord } from "../structure/staff-state.ts";
import type { BarDraft, FinishedBar, Mutable, UnfinishedNote } from "./bar-draft.ts";
import { laterPosition, tooManyVoices, type BarWriter, type WritePosition } from "./bar-writer.ts";
import { checkMarks } from "./check-marks.ts";
import { chordsInWords, renameChordsIn } from "./chords/chords-in-words.ts";
import { EMPTY } from "./filler-rests.ts";
import type { FlatItem } from "./groups.ts";
import { headsOf, printedMarks } from "./heads.ts";
import { chordStyleOf, quotedChord } from "./chords/quoted-chord.ts";

/** A note that has been written, and the columns of text that it was typed in. */
export interface TextAnchor extends ColumnRange {
  readonly draft: BarDraft;
  readonly note: Mutable<UnfinishedNote>;
}

/** A chord symbol that waits for the note that it stands over. */
export type PendingSymbol = Omit<ChordSymbol, "start">;

/** A remark as its staff prints it: the chords that it names move with the others. */
export function printedRemark(text: string, writer: Pick<BarWriter, "state" | "setup">): string {
  if (writer.state.chordInterval.fifths === 0 || readFigures(text)) return text;
  const chords = chordsInWords(text, chordStyleOf(writer.state, writer.setup));
  return renameChordsIn(text, chords, (chord) => printedChord(chord, writer));
}

/** Puts symbols over a note. Several share its length. */
export function putSymbols({ draft, note }: TextAnchor, symbols: readonly PendingSymbol[]): void {
  symbols.forEach(({ chord, place }, index) => {
    const start = note.grace ? note.start : add(note.start, multiply(note.length, fraction(index, symbols.length)));
    draft.symbols.push({ start, chord, place });
  });
}

const HIGHEST_VOICE = MOST_VOICES - 1;

const isDrum = (head: TypedHead): boolean => head.drum !== undefined;
const withOwnMarking = (all: Marking | undefined, head: TypedHead): Marking | undefined =>
  joinMarkings(
    all,
    head.marking && { ...head.marking, marks: head.marking.marks?.filter((mark) => !isOfOneHead(mark)) },
  );

/** Writes the items of a line in turn: notes, bar lines, options, jumps and quoted words. */
export class ItemWriter {
  /** The notes of the line's first voice. */
  readonly anchors: TextAnchor[] = [];
  /** The highest voice that has been written. */
  voices = 0;
  /** Where `&` goes back to, and the furthest that a voice has got since then. */
  private voicesStart: WritePosition;
  private furthest: WritePosition;
  private inEnding = false;
  private strayDrum = false;
  private symbols: PendingSymbol[] = [];
  private remarks: Omit<Remark, "start">[] = [];
  private last: TextAnchor | undefined;
  /** The name of the line's latest chord, which a hit does not repeat. */
  private lastChord: string | undefined;
  /** What has been typed since the last bar line or `&`. */
  private sounds: TypedSound[] = [];

  constructor(
    private readonly writer: BarWriter,
    private readonly previous: FinishedBar | undefined,
    private readonly firstVoice = 0,
  ) {
    this.voicesStart = this.furthest = writer.cursor;
    writer.voice = this.voices = Math.min(firstVoice, HIGHEST_VOICE);
  }

  write(item: FlatItem): void {
    const { writer } = this;
    if (isSound(item)) this.sound(item);
    else if (item.type === "barline") this.barLine(item);
    else if (item.type === "options") writer.change(item.options, item.place);
    else if (item.type === "jump")
      writer.sign({ type: "jump", jump: item.jump }, item.jump !== "segno" && item.jump !== "coda");
    else if (item.type === "break") writer.sign({ type: item.page ? "page" : "line" }, true);
    else if (item.type === "quoted" || item.type === "remark")
      this.words(item.text, item.place, item.type === "quoted");
    else if (item.type === "voice") this.nextVoice(item.place);
    else if (item.type === "same-bar") this.sameBar(item.place);
    else if (item.type === "ending") {
      this.endBar(item.place);
      writer.startEnding(item.passes, item.place);
      this.inEnding = true;
    }
  }

  /** `share` is its length, on a line where chords share bars. */
  sound(sound: TypedSound, share?: Fraction): void {
    const { writer } = this;
    const { place, column, endColumn } = sound;
    const { options } = writer.state;
    if (sound.lowerCase && options.length === undefined && options.letters === "auto") {
      const hint = "use a capital, or put a length in front, as in 4c";
      const name = "CDEFGAB".charAt(sound.heads[0]?.step ?? 0);
      const message = "a note with no length needs a capital letter";
      writer.problems.push(error("lower-case-note", { ...place, to: place.from + 1 }, message, hint, name));
    }
    this.sounds.push(sound);
    const chord = sound.chord && printedChord(sound.chord, writer);
    const kind =
      sound.type === "notes" ? "note" : sound.type !== "chord" ? sound.type : chord?.tones.length ? "slash" : "rest";
    const heads = sound.heads.length ? headsOf(sound, writer.state, writer.memory, writer.problems) : EMPTY;
    if (!writer.state.drums && !this.strayDrum && sound.heads.some(isDrum)) {
      this.strayDrum = true;
      const message = "this is a drum, but the part does not play drums";
      writer.problems.push(error("drum-outside-drums", place, message, "put this line under a heading # Drums"));
    }
    const note: Mutable<UnfinishedNote> = { kind, start: ZERO, length: share ?? this.lengthOf(sound), heads, place };
    const marking = sound.heads.reduce(withOwnMarking, sound.marking);
    if (marking?.marks?.length) note.marks = printedMarks(marking.marks, heads, writer.state);
    if (note.marks) checkMarks(note, writer.setup.crossesTo, writer.problems);
    if (marking?.opens?.length) note.typedOpens = marking.opens;
    if (marking?.closes?.length) note.typedCloses = marking.closes;
    if (marking?.grace && kind === "note") [note.grace, note.length] = [true, sound.length ?? fraction(1, 8)];
    else if (!share) writer.countTuplet(note.length, place);
    if (chord) {
      note.chord = chord;
      if (sound.tie) note.chordTie = true;
      if (!hasMark(note, "hit") || chord.name !== this.lastChord) this.symbols.push({ chord, place });
      this.lastChord = chord.name;
    }
    this.anchor({ column, endColumn, draft: writer.draft, note: writer.put(note) });
  }

  /** Ends the bar in every voice, with no count of its beats. */
  endBar(place: Place): void {
    this.joinVoices();
    this.writer.endBar(place);
    this.voicesStart = this.furthest = this.writer.cursor;
  }

  finish(): void {
    this.joinVoices();
    if (this.last) return this.attach(this.last);
    const loose = this.symbols[0] ?? this.remarks[0];
    const message = "these words have no note to stand over";
    if (loose)
      this.writer.problems.push(warning("loose-words", loose.place, message, "put them on the line of their note"));
  }

  private anchor(anchor: TextAnchor): void {
    if (this.writer.voice === 0) this.anchors.push(anchor);
    // A grace note may yet move to the bar before.
    if (!anchor.note.grace || !this.last) this.last = anchor;
    this.attach(anchor);
  }

  private attach(anchor: TextAnchor): void {
    if (this.symbols.length + this.remarks.length === 0) return;
    putSymbols(anchor, this.symbols);
    const { draft, note } = anchor;
    // Several figures, or several numerals, share their note as chord symbols do.
    const kindOf = ({ text }: Pick<Remark, "text">): boolean | undefined => {
      const figures = readFigures(text);
      return figures && !figures.numeral;
    };
    const [bass, { fifths }] = [lowestPitch(note.heads.map(({ pitch }) => pitch)), this.writer.state.printInterval];
    for (const remark of this.remarks) {
      const alike =
        kindOf(remark) === undefined || note.grace
          ? [remark]
          : this.remarks.filter((one) => kindOf(one) === kindOf(remark));
      draft.remarks.push({
        start: add(note.start, multiply(note.length, fraction(alike.indexOf(remark), alike.length))),
        ...remark,
        text: movedFigures(remark.text, bass && fromFifths(fifthsOf(bass) - fifths), fifths),
      });
    }
    [this.symbols, this.remarks] = [[], []];
  }

  private words(text: string, place: Place, quoted: boolean): void {
    const { writer } = this;
    const chord = quoted ? quotedChord(text, writer.state, writer.setup) : undefined;
    if (chord) this.symbols.push({ chord: printedChord(chord, writer), place });
    else if (text.trim()) this.remarks.push({ text: printedRemark(text.trim(), writer), place });
  }

  private lengthOf({ type, length, doublings, isDots }: TypedSound): Fraction {
    const { writer } = this;
    const { memory, cursor } = writer;
    const { length: usual, chord_length } = writer.state.options;
    if (length) {
      if (usual === "previous") memory.length = length;
      return length;
    }
    // A single dot is a whole rest whatever the staff's length.
    const staff = isDots ? undefined : usual === "previous" ? memory.length : usual;
    const isRest = type === "rest" || type === "silence";
    const fillsBar = type === "chord" ? !chord_length : isRest && !staff && doublings === 0 && cursor.at.n === 0;
    const base = fillsBar ? writer.draft.length : ((type === "chord" ? chord_length : staff) ?? WHOLE_NOTE);
    if (doublings === 0) return base;
    return multiply(base, doublings > 0 ? fraction(2 ** doublings) : fraction(1, 2 ** -doublings));
  }

  /** Warns of a note that overfills the bar being ended because it has no length, and says whether there is one. */
  private reportForgottenLength(): boolean {
    const { writer, voicesStart } = this;
    const draft = writer.drafts[voicesStart.bar];
    if (!draft || writer.state.options.length !== undefined) return false;
    const problem = checkForgottenLength(this.sounds, subtract(draft.length, voicesStart.at));
    if (problem) writer.problems.push(problem);
    return problem !== undefined;
  }

  private joinVoices(): void {
    this.sounds = [];
    this.writer.cursor = laterPosition(this.writer.cursor, this.furthest);
    this.writer.voice = Math.min(this.firstVoice, HIGHEST_VOICE);
  }

  private nextVoice(place: Place): void {
    const { writer } = this;
    if (writer.voice >= HIGHEST_VOICE) {
      writer.problems.push(tooManyVoices(place));
      return;
    }
    this.furthest = laterPosition(this.furthest, writer.cursor);
    writer.cursor = this.voicesStart;
    this.sounds = [];
    this.voices = Math.max(this.voices, ++writer.voice);
  }

  private barLine({ place, style, repeatStart, repeatTimes, uncounted }: TypedBarLine): void {
    const { writer } = this;
    const voice = writer.voice;
    const checked = style === "plain" && !uncounted && !this.reportForgottenLength();
    this.joinVoices();
    const { bar, at } = writer.cursor;
    const begun = writer.drafts[bar];
    const ranOver = begun && bar === this.voicesStart.bar + 1 && at.n * 2 * begun.length.d <= begun.length.n * at.d;
    const overflow = ranOver ? (begun.voices[0]?.[0] ?? begun.voices[voice]?.[0])?.place : undefined;
    const upbeat = style === "plain" || (repeatStart === true && !repeatTimes);
    writer.close({ place, checked, upbeat, overflow });
    if (repeatTimes) writer.sign({ type: "repeatEnd", times: repeatTimes }, true);
    if (repeatStart) writer.sign({ type: "repeatStart" });
    if (style === "double") writer.sign({ type: "double" }, true);
    if (style === "double" && this.inEnding) writer.sign({ type: "endingStop" }, true);
    this.inEnding &&= style === "plain";
    this.voicesStart = this.furthest = writer.cursor;
  }

  private sameBar(place: Place): void {
    const { writer } = this;
    this.endBar(place);
    const before = writer.drafts[writer.cursor.bar - 1] ?? this.previous?.bar;
    if (!before) {
      const message = "% repeats the bar before it, but there is none";
      writer.problems.push(warning("nothing-to-repeat", place, message, "type the bar out"));
      return;
    }
    const start = writer.cursor;
    const { draft } = writer;
    for (const symbol of before.symbols)
      if (compare(symbol.start, draft.length) < 0) draft.symbols.push({ ...symbol, place });
    before.voices.forEach((notes, voice) => {
      [writer.voice, writer.cursor] = [voice, start];
      for (const { kind, length, heads, chord, marks: own = [], grace } of notes) {
        const marks = own.includes("simile") ? own : [...own, "simile" as const];
        const struck = heads.map((head) => ({ ...head, tie: undefined, tiedFrom: undefined }));
        const note = { kind, length, heads: struck, place, chord, marks, grace };
        const anchor = { column: 0, endColumn: 0, draft: writer.draft, note: writer.write(note) };
        if (!chord) this.anchor(anchor);
        this.last = anchor;
      }
      this.furthest = laterPosition(this.furthest, writer.cursor);
    });
    this.endBar(place);
  }
}
