// Reads the items of one voice into bars: the pitch and length of each note, and all that stands on it.
import type { Clef } from "../../../music/clef.ts";
import { add, fraction, multiply, parseFraction, toNumber, ZERO, type Fraction } from "../../../music/fraction.ts";
import { FOUR_FOUR, parseMeter, type Meter } from "../../../music/meter.ts";
import { C_MAJOR } from "../../../music/pitch/key.ts";
import { midiNumber, modulo, staffStep } from "../../../music/pitch/pitch.ts";
import { range, sumOf } from "../../../util/lists.ts";
import { checkLimit } from "../../import/limits.ts";
import type { Losses } from "../../losses.ts";
import { bareNote, type NeutralHead, type NeutralNote, type PlacedSign } from "../../neutral/form.ts";
import { property, readClef, readKey, readTempo, signatureOf } from "./fields.ts";
import { Lyrics } from "./lyrics.ts";
import { readDecoration, readQuoted, type Sign } from "./signs.ts";
import { decodeText } from "./text.ts";
import type { Line } from "./tunes.ts";
import type { AbcBarLine, AbcNote, AbcPitch, Item } from "./voices.ts";

export interface VoiceBar {
  meter: Meter;
  readonly notes: NeutralNote[];
  readonly signs: PlacedSign[];
  /** The name of the part of the tune that starts here. */
  part?: string;
  repeatStart?: true;
  repeatEnd?: true;
  doubleBar?: true;
  /** The passes of an ending that starts here. */
  passes?: number[];
}

const ALTERS: Readonly<Record<string, number>> = { dblflat: -2, flat: -1, natural: 0, sharp: 1, dblsharp: 2 };
/** In the time of how many notes a tuplet is played. For the others, that depends on the meter. */
const TUPLET_TIMES: Readonly<Record<number, number>> = { 2: 3, 3: 2, 4: 3, 6: 2, 8: 3 };
/** Every length that ABC is likely to spell is a whole number of these in a unit. */
const UNIT_PARTS = 1024 * 9 * 5 * 7;

const countOf = (slurs: AbcPitch["endSlur"]): number => (typeof slurs === "number" ? slurs : (slurs?.length ?? 0));

function passesOf(ending: string): number[] {
  const ranges = [...ending.matchAll(/([1-9]\d?)(?:-(\d\d?))?/g)];
  return [...new Set(ranges.flatMap(([, from, to = from]) => range(Number(from), Number(to) + 1)))].slice(0, 16);
}

export class VoiceReader {
  readonly bars: VoiceBar[] = [];
  name = "";
  program: number | undefined;
  isDrums = false;

  readonly #losses: Losses;
  readonly #id: string;
  readonly #lyrics = new Lyrics();
  #meter = FOUR_FOUR;
  #unit: Fraction | undefined;
  #signature = signatureOf(C_MAJOR);
  #clef: Clef = "treble";
  #shift = { clef: 0, octaves: 0, semitones: 0 };
  /** How far an accidental reaches in its bar: to its letter in every `pitch`, in its own `octave`, or `not` at all. */
  #reach = "pitch";

  #bar: VoiceBar = { meter: FOUR_FOUR, notes: [], signs: [] };
  #time = ZERO;
  /** Counts the `&`s of this bar, each of which starts another voice. */
  #overlay = 0;
  #accidentals = new Map<number, number>();
  #tuplets: { readonly ratio: Fraction; left: number }[] = [];
  #openSlurs = 0;
  #decorations: string[] = [];
  #graces: NeutralNote[] = [];
  /** The latest note of each overlay. */
  #previous: NeutralNote[] = [];

  constructor(items: readonly Item[], index: number, losses: Losses) {
    this.#losses = losses;
    this.#id = `${index + 1}`;
    for (const item of items) this.#read(item);
    this.#readBarLine({ el_type: "bar", type: "bar_thin" });
    // What follows the last bar line belongs to the last bar.
    const last = this.bars.at(-1);
    const said = this.#bar.signs.filter(({ type }) => type === "words" || type === "jump");
    last?.signs.push(...said.map((sign) => ({ ...sign, start: last.notes.at(-1)?.start ?? ZERO })));
  }

  #read(item: Item): void {
    switch (item.el_type) {
      case "note":
        return this.#readNote(item);
      case "bar":
        return this.#readBarLine(item);
      case "field":
        return this.#readField(item);
      case "line":
        return this.#lyrics.startLine();
      case "quoted":
        return readQuoted(item.value).forEach((sign) => this.#addSign(sign));
      case "tuplet":
        return this.#startTuplet(item.value);
      case "decoration":
        this.#decorations.push(item.value);
        return;
      case "overlay":
        this.#overlay++;
        this.#time = ZERO;
        this.#accidentals.clear();
    }
  }

  /** With no `L:`, it follows from the meter that the tune starts in. */
  get #unitLength(): Fraction {
    return this.#unit ?? fraction(1, toNumber(this.#meter.length) < 0.75 ? 16 : 8);
  }

  #addSign(sign: Sign): void {
    this.#bar.signs.push({ ...sign, bar: 0, start: this.#time, staff: 0 });
  }

  #readField({ field, value }: Line): void {
    if (field === "K") this.#signature = readKey(value) ?? this.#signature;
    if (field === "K" || field === "V") this.#readProperties(field === "V" ? value.replace(/^\S+/, "") : value);
    else if (field === "L") this.#unit = /^0/.test(value) ? this.#unit : (parseFraction(value) ?? this.#unit);
    else if (field === "M") this.#readMeter(value);
    else if (field === "Q") this.#readTempo(value);
    else if (field === "I") this.#readDirective(value);
    else if (field === "w") this.#lyrics.addWords(value, this.#losses);
    else if (field === "P" && value) this.#startPart(decodeText(value));
    else if (field === "s" || field === "m") this.#losses.add("symbol lines and macros were left out");
  }

  #startPart(name: string): void {
    this.#readBarLine({ el_type: "bar", type: "bar_thin" });
    this.#bar.part = name;
  }

  #readMeter(value: string): void {
    const meter = parseMeter(value.replace(/[()]/g, ""));
    if (!meter) this.#losses.add("free or unknown meters became 4/4");
    this.#meter = meter ?? FOUR_FOUR;
  }

  #readTempo(value: string): void {
    const tempo = readTempo(value, this.#unitLength);
    const text = decodeText(/"([^"]*)"/.exec(value)?.[1] ?? (tempo ? "" : value));
    if (tempo) this.#addSign({ type: "tempo", tempo, printed: true });
    if (text) this.#addSign({ type: "words", text });
  }

  #readProperties(value: string): void {
    const whole = (name: string): number | undefined => {
      const number = Number(property(value, name));
      return Number.isInteger(number) ? number : undefined;
    };
    const { clef = this.#clef, octaves = this.#shift.clef } = readClef(value) ?? {};
    this.name = decodeText(property(value, "name|nm")?.replaceAll("\\n", " ") ?? "") || this.name;
    this.#clef = clef;
    this.#shift = {
      clef: octaves,
      octaves: whole("octave") ?? this.#shift.octaves,
      semitones: whole("transpose") ?? this.#shift.semitones,
    };
    if (this.#time.n > 0) this.#addSetting();
  }

  #readDirective(value: string): void {
    const program = /^MIDI[\s=]+program\s+(?:\d+\s+)?(\d+)/.exec(value)?.[1];
    if (program && this.bars.length > 0) this.#addSign({ type: "program", program: Number(program) % 128 });
    else if (program) this.program = Number(program) % 128;
    this.isDrums ||= /^MIDI[\s=]+channel\s+10\b/.test(value);
    this.#reach = /^propagate-accidentals\s+(\w+)/.exec(value)?.[1] ?? this.#reach;
  }

  /** Every bar states its own, since the order of parts may put it after any other. */
  #addSetting(): void {
    this.#addSign({ type: "key", key: this.#signature.key });
    this.#addSign({ type: "clef", clef: this.isDrums ? "percussion" : this.#clef });
  }

  #startTuplet(value: string): void {
    const [count = 0, time, notes] = value.split(":").map((number) => Math.min(Number(number), 99));
    const [beats = 4] = this.#meter.counts;
    const usual = TUPLET_TIMES[count] ?? (beats > 3 && beats % 3 === 0 ? 3 : 2);
    if (count > 1) this.#tuplets.push({ ratio: fraction(time || usual, count), left: notes || count });
  }

  #readBarLine({ type, startEnding }: AbcBarLine): void {
    const last = this.#bar.notes.at(-1);
    if (last) {
      this.#decorate(last);
      if (this.#graces.length > 0) last.gracesAfter = this.#graces.splice(0);
      checkLimit("bars", this.bars.push(this.#bar));
      this.#bar = { meter: this.#meter, notes: [], signs: [] };
    }
    [this.#time, this.#overlay] = [ZERO, 0];
    this.#accidentals.clear();
    const ended = this.bars.at(-1);
    if (ended && /right_repeat|dbl_repeat/.test(type)) ended.repeatEnd = true;
    if (ended && /thin_thin|thick/.test(type)) ended.doubleBar = true;
    if (/left_repeat|dbl_repeat/.test(type)) this.#bar.repeatStart = true;
    const passes = passesOf(startEnding ?? "");
    if (passes.length > 0) this.#bar.passes = passes;
    else if (startEnding) this.#addSign({ type: "words", text: startEnding });
  }

  #decorate(note: NeutralNote): void {
    for (const name of this.#decorations.splice(0)) {
      const meaning = readDecoration(name);
      const unfingered = note.heads.find(({ finger }) => finger === undefined);
      if (typeof meaning === "object") this.#addSign(meaning);
      else if (typeof meaning === "string") note.marks = [...new Set([...note.marks, meaning])];
      else if (meaning !== undefined && unfingered) unfingered.finger = meaning;
      else if (name !== "trill)") this.#losses.add("decorations that Nifty has no sign for were left out");
    }
  }

  #headOf({ pitch: steps, accidental, startTie }: AbcPitch, owner: NeutralNote): NeutralHead[] {
    const step = modulo(steps, 7);
    const octave = 4 + Math.floor(steps / 7) + this.#shift.clef + this.#shift.octaves;
    const reached = this.#reach === "pitch" ? step : steps;
    const typed = ALTERS[accidental ?? ""];
    if (accidental && typed === undefined) this.#losses.add("quarter tones were rounded to semitones");
    if (typed !== undefined && this.#reach !== "not") this.#accidentals.set(reached, typed);
    const tied = this.#previous[this.#overlay]?.heads.find(
      (head) => head.startsTie && staffStep(head.pitch) === staffStep({ step, octave, alter: 0 }),
    );
    const alter = typed ?? tied?.pitch.alter ?? this.#accidentals.get(reached) ?? this.#signature.alters[step] ?? 0;
    const pitch = { step, alter, octave };
    const midi = midiNumber(pitch) + this.#shift.semitones;
    if (midi >= 12 && midi <= 127)
      return [{ owner, pitch, midi, startsTie: Boolean(startTie), unpitched: this.isDrums }];
    this.#losses.add("notes too high or low to play were left out");
    return [];
  }

  #noteOf(pitches: readonly AbcPitch[], length: Fraction, grace?: true): NeutralNote {
    const voiceId = `${this.#id}.${this.#overlay}`;
    const note = bareNote({ kind: "note", bar: this.bars.length, start: this.#time, staff: 0, length, voiceId, grace });
    note.heads = pitches.flatMap((pitch) => this.#headOf(pitch, note));
    if (note.heads.length === 0) note.kind = "rest";
    return note;
  }

  #slur(note: NeutralNote, ends: readonly Pick<AbcPitch, "startSlur" | "endSlur">[]): void {
    const [starts, stops] = [
      sumOf(ends, ({ startSlur }) => countOf(startSlur)),
      sumOf(ends, ({ endSlur }) => countOf(endSlur)),
    ];
    // A note that ends one slur may start the next. A slur over one note alone is not kept.
    const closed = Math.min(stops, this.#openSlurs);
    for (let left = closed; left > 0; left--)
      note.slurs.push({ id: `${this.#id} ${this.#openSlurs--}`, starts: false });
    for (let left = starts - (stops - closed); left > 0; left--)
      note.slurs.push({ id: `${this.#id} ${++this.#openSlurs}`, starts: true });
  }

  /** Many files type a tie between two different notes, and mean a slur. */
  #slurFalseTie(note: NeutralNote): void {
    const before = this.#previous[this.#overlay];
    const tied = before?.heads.filter(({ startsTie }) => startsTie) ?? [];
    if (!before || tied.length === 0 || note.heads.length === 0) return;
    if (tied.some((from) => note.heads.some(({ midi }) => midi === from.midi))) return;
    for (const head of tied) head.startsTie = false;
    if (this.#openSlurs > 0 && !note.slurs.some(({ starts }) => starts)) return;
    if (note.slurs.some(({ starts }) => !starts)) return;
    before.slurs.push({ id: `${this.#id} tie`, starts: true });
    note.slurs.unshift({ id: `${this.#id} tie`, starts: false });
  }

  #readNote(item: AbcNote): void {
    const { pitches = [], rest, gracenotes = [], decoration = [], duration } = item;
    this.#unit ??= this.#unitLength;
    this.#decorations.push(...decoration);
    for (const grace of gracenotes) {
      const value = gracenotes.length > 1 ? 16 : 8;
      const note = this.#noteOf(
        [{ ...grace, startTie: undefined }],
        fraction(1, grace.duration > 1 / 8 ? value / 2 : value),
        true,
      );
      if (note.kind === "note") this.#graces.push(note);
    }
    if (rest?.type.includes("multimeasure")) return this.#restBars(rest.text ?? 1);
    if (rest?.type === "spacer") return;
    if (!(duration > 0 && duration < 1000))
      return this.#losses.add("notes with no length, or an endless one, were left out");
    const written = multiply(fraction(Math.round(duration * 8 * UNIT_PARTS), UNIT_PARTS), this.#unit);
    const note = this.#noteOf(
      pitches,
      this.#tuplets.reduce((length, { ratio }) => multiply(length, ratio), written),
    );
    this.#tuplets = this.#tuplets.filter((tuplet) => --tuplet.left > 0);
    if (rest?.type === "invisible") note.kind = "silence";
    if (note.kind === "note") {
      note.graces = this.#graces.splice(0);
      if (this.#overlay === 0) this.#lyrics.addNote(note);
    }
    this.#slur(note, [item, ...pitches, ...gracenotes]);
    this.#slurFalseTie(note);
    this.#add(note);
  }

  #restBars(count: number): void {
    for (let bar = 0; bar < count; bar++) {
      if (bar > 0) this.#readBarLine({ el_type: "bar", type: "bar_thin" });
      this.#add(this.#noteOf([], this.#meter.length));
    }
  }

  #add(note: NeutralNote): void {
    if (this.#bar.notes.push(note) === 1) {
      this.#bar.meter = this.#meter;
      this.#addSetting();
    }
    this.#decorate(note);
    this.#previous[this.#overlay] = note;
    this.#time = add(this.#time, note.length);
  }
}
