// Reads the items of one voice into bars: the pitch and length of each note, and all that stands on it.
import { add, equal, fraction, multiply, ZERO, type Fraction } from "../../../music/fraction.ts";
import { FOUR_FOUR, type Meter } from "../../../music/meter.ts";
import { midiNumber, modulo, staffStep } from "../../../music/pitch/pitch.ts";
import { range } from "../../../util/lists.ts";
import { checkLimit } from "../../import/limits.ts";
import type { Losses } from "../../losses.ts";
import { bareNote, type NeutralHead, type NeutralNote, type PlacedSign } from "../../neutral/form.ts";
import { endOf } from "../../neutral/time.ts";
import { readTempo } from "./fields.ts";
import { Lyrics } from "./lyrics.ts";
import { readDecoration, readQuoted, type Sign } from "./signs.ts";
import { Slurs } from "./slurs.ts";
import { unescapeText } from "./text.ts";
import type { Line } from "./tunes.ts";
import { VoiceSetting } from "./voice-setting.ts";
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
const PLAIN_BAR_LINE: AbcBarLine = { el_type: "bar", type: "bar_thin" };

function passesOf(ending: string): number[] {
  const ranges = [...ending.matchAll(/([1-9]\d?)(?:-(\d\d?))?/g)];
  return [...new Set(ranges.flatMap(([, from, to = from]) => range(Number(from), Number(to) + 1)))].slice(0, 16);
}

export class VoiceReader {
  readonly bars: VoiceBar[] = [];
  readonly setting: VoiceSetting;
  /** The General MIDI program that it starts with. */
  program: number | undefined;

  readonly #losses: Losses;
  readonly #id: string;
  readonly #lyrics = new Lyrics();
  readonly #slurs: Slurs;

  #bar: VoiceBar = { meter: FOUR_FOUR, notes: [], signs: [] };
  #time = ZERO;
  /** Counts the `&`s of this bar, each of which starts another voice. */
  #overlay = 0;
  #accidentals = new Map<number, number>();
  #tuplets: { readonly ratio: Fraction; left: number }[] = [];
  #decorations: string[] = [];
  #graces: NeutralNote[] = [];
  /** The latest note of each overlay. */
  #previous: NeutralNote[] = [];

  constructor(items: readonly Item[], index: number, losses: Losses) {
    this.#losses = losses;
    this.#id = `${index + 1}`;
    this.#slurs = new Slurs(this.#id);
    this.setting = new VoiceSetting(index + 1, losses);
    items.forEach((item, at) => {
      // A line that ends with a full bar may lack its bar line.
      const isFull = equal(this.#time, this.setting.meter.length) && items[at + 1]?.el_type !== "overlay";
      if (item.el_type === "line" && isFull) this.#readBarLine(PLAIN_BAR_LINE);
      this.#read(item);
    });
    this.#readBarLine(PLAIN_BAR_LINE);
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

  /** Puts a sign at a note, or else where the next note will be. */
  #addSign(sign: Sign, { bar, start } = { bar: this.bars.length, start: this.#time }): void {
    (this.bars[bar] ?? this.#bar).signs.push({ ...sign, bar: 0, start, staff: 0 });
  }

  #readField(line: Line): void {
    const { field, value } = line;
    const before = this.setting.program;
    this.setting.read(line);
    const { program } = this.setting;
    if (this.bars.length === 0) this.program = program;
    else if (program !== undefined && program !== before) this.#addSign({ type: "program", program });
    if ((field === "K" || field === "V") && this.#time.n > 0) this.#addSetting();
    else if (field === "Q") this.#readTempo(value);
    else if (field === "w") this.#lyrics.addWords(value, this.#losses);
    else if (field === "s") this.#readSymbols(value);
    else if (field === "P" && value) this.#startPart(unescapeText(value));
  }

  #readSymbols(line: string): void {
    for (const [note, symbol] of this.#lyrics.symbolsOf(line, this.#losses)) {
      const name = symbol.slice(1, -1);
      if (symbol.startsWith('"')) for (const sign of readQuoted(name)) this.#addSign(sign, note);
      else this.#decorate(note, [name]);
    }
  }

  #startPart(name: string): void {
    this.#readBarLine(PLAIN_BAR_LINE);
    this.#bar.part = name;
  }

  #readTempo(value: string): void {
    const tempo = readTempo(value, this.setting.unit);
    const text = unescapeText(/"([^"]*)"/.exec(value)?.[1] ?? (tempo ? "" : value));
    if (tempo) this.#addSign({ type: "tempo", tempo, printed: true });
    if (text) this.#addSign({ type: "words", text });
  }

  /** Every bar states its own, since the order of parts may put it after any other. */
  #addSetting(): void {
    this.#addSign({ type: "key", key: this.setting.signature.key });
    this.#addSign({ type: "clef", clef: this.setting.clef });
  }

  #startTuplet(value: string): void {
    const [count = 0, time, notes] = value.split(":").map((number) => Math.min(Number(number), 99));
    const [beats = 4] = this.setting.meter.counts;
    const usual = TUPLET_TIMES[count] ?? (beats > 3 && beats % 3 === 0 ? 3 : 2);
    if (count > 1) this.#tuplets.push({ ratio: fraction(time || usual, count), left: notes || count });
  }

  #readBarLine({ type, startEnding }: AbcBarLine): void {
    const last = this.#bar.notes.at(-1);
    if (last) {
      this.#decorate(last, this.#decorations.splice(0), { bar: last.bar, start: this.#time });
      if (this.#graces.length > 0) last.gracesAfter = this.#graces.splice(0);
      checkLimit("bars", this.bars.push(this.#bar));
      this.#bar = { meter: this.setting.meter, notes: [], signs: [] };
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

  #decorate(note: NeutralNote, names: readonly string[], at: Pick<NeutralNote, "bar" | "start"> = note): void {
    const meanings = names.filter((name) => name !== "trill)").map(readDecoration);
    const lines = meanings.filter((meaning) => typeof meaning === "object" && meaning.type === "span");
    // A line lasts through the note that ends it, unless the next one starts there.
    const lineEnd = { bar: note.bar, start: lines.some(({ starts }) => starts) ? at.start : endOf(note) };
    for (const meaning of meanings) {
      const unfingered = note.heads.find(({ finger }) => finger === undefined);
      if (typeof meaning === "object") this.#addSign(meaning, meaning.type === "span" ? lineEnd : at);
      else if (typeof meaning === "string") note.marks = [...new Set([...note.marks, meaning])];
      else if (meaning !== undefined && unfingered) unfingered.finger = meaning;
      else this.#losses.add("decorations that Nifty has no sign for were left out");
    }
  }

  #headOf({ pitch: steps, accidental, startTie }: AbcPitch, owner: NeutralNote): NeutralHead[] {
    const step = modulo(steps, 7);
    const { octaves, semitones, reach, signature, clef, drums } = this.setting;
    const unpitched = clef === "percussion";
    const octave = 4 + Math.floor(steps / 7) + octaves;
    const reached = reach === "pitch" ? step : steps;
    const typed = ALTERS[accidental ?? ""];
    if (accidental && typed === undefined) this.#losses.add("quarter tones were rounded to semitones");
    if (typed !== undefined && reach !== "not") this.#accidentals.set(reached, typed);
    const tied = this.#previous[this.#overlay]?.heads.find(
      (head) => head.startsTie && staffStep(head.pitch) === staffStep({ step, octave, alter: 0 }),
    );
    const alter = typed ?? tied?.pitch.alter ?? this.#accidentals.get(reached) ?? signature.alters[step] ?? 0;
    const pitch = { step, alter, octave };
    const midi = unpitched ? drums.drumOf(pitch, midiNumber(pitch)) : midiNumber(pitch) + semitones;
    if (midi >= 12 && midi <= 127) return [{ owner, pitch, midi, startsTie: Boolean(startTie), unpitched }];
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

  #readNote(item: AbcNote): void {
    const { pitches = [], rest, gracenotes = [], decoration = [], duration } = item;
    this.setting.holdUnit();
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
    const written = multiply(fraction(Math.round(duration * 8 * UNIT_PARTS), UNIT_PARTS), this.setting.unit);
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
    this.#slurs.add(note, [item, ...pitches, ...gracenotes]);
    this.#slurs.replaceFalseTie(this.#previous[this.#overlay], note);
    this.#add(note);
  }

  #restBars(count: number): void {
    for (let bar = 0; bar < count; bar++) {
      if (bar > 0) this.#readBarLine(PLAIN_BAR_LINE);
      this.#add(this.#noteOf([], this.setting.meter.length));
    }
  }

  #add(note: NeutralNote): void {
    if (this.#bar.notes.push(note) === 1) {
      this.#bar.meter = this.setting.meter;
      this.#addSetting();
    }
    this.#decorate(note, this.#decorations.splice(0));
    this.#previous[this.#overlay] = note;
    this.#time = add(this.#time, note.length);
  }
}
