// Writes one voice of a staff, a line of bars at a time.
import type { Clef } from "../../../music/clef.ts";
import { add, compare, equal, formatFraction, subtract, ZERO, type Fraction } from "../../../music/fraction.ts";
import { standsAtStart } from "../../../music/marks.ts";
import type { Tempo } from "../../../music/meter.ts";
import { C_MAJOR, keyName, signatureAlter, spellInKey, type Key } from "../../../music/pitch/key.ts";
import { NOTE_LETTERS, staffStep } from "../../../music/pitch/pitch.ts";
import { slursOf, type Head, type Note, type SpanRef, type StaffBar, type StaffSetting } from "../../../score/index.ts";
import { NOWHERE } from "../../../syntax/index.ts";
import { maxOf, range } from "../../../util/lists.ts";
import type { Losses } from "../../losses.ts";
import { transpositionOfBar } from "../../nft/options.ts";
import { LINE_NAMES } from "../decorations.ts";
import type { BarFrame } from "./bar-lines.ts";
import type { ChordSymbols } from "./chords.ts";
import { fitVoice } from "./fit-voice.ts";
import { sungLineStarts } from "./lines.ts";
import { JUMP_TEXTS, marksOf, symbolLines } from "./marks.ts";
import { lengthInEighths, valuesOf, type Value } from "./rhythm.ts";
import { annotation, syllableText } from "./text.ts";

const CLEFS: Readonly<Record<Clef, string>> = {
  treble: "treble",
  bass: "bass",
  alto: "alto",
  tenor: "tenor",
  treble8: "treble-8",
  bass8: "bass-8",
  tab: "treble-8",
  percussion: "perc",
};
const ACCIDENTALS = ["__", "_", "=", "^", "^^"];

const keyOfSetting = ({ key, clef }: StaffSetting): Key => (clef === "percussion" ? C_MAJOR : key);
export const keyText = (setting: StaffSetting): string => keyName(keyOfSetting(setting)).replace(/ (...).*/, "$1");
export const tempoText = ({ beat, perMinute }: Tempo): string => `${beat.n}/${beat.d}=${Math.round(perMinute)}`;

export interface VoicePlace {
  readonly staff: number;
  readonly voice: number;
  readonly frames: readonly BarFrame[];
  readonly bars: readonly StaffBar[];
  readonly setting: StaffSetting;
  readonly capo: number;
}

export class VoiceWriter {
  readonly #notes: readonly Note[][];
  readonly #sings: boolean;
  #setting: StaffSetting;
  /** What this bar has said so far of each letter in each octave, and in any: programs differ over which holds. */
  #inOctave = new Map<number, number>();
  #inAny = new Map<number, number>();
  /** The notes of this line that take a syllable or a sign for none. */
  #sung: Value[] = [];
  #symbols: (readonly string[])[] = [];

  constructor(
    readonly place: VoicePlace,
    private readonly chords: ChordSymbols,
    private readonly losses: Losses,
  ) {
    const notes = place.frames.map(({ bar: { length } }, at): readonly Note[] => {
      const own = place.bars[at]?.voices[place.voice] ?? [];
      const start = own.reduce((time, note) => (note.grace ? time : add(note.start, note.length)), ZERO);
      const silence: Note = { kind: "silence", start, length: subtract(length, start), heads: [], place: NOWHERE };
      return silence.length.n > 0 ? [...own, silence] : own;
    });
    this.#notes = fitVoice(notes, losses);
    this.#setting = place.setting;
    this.#sings = this.#notes.flat().some(({ lyrics, heads }) => heads.length > 0 && lyrics?.length);
  }

  /** What its `V:` or `K:` field says besides its name or key. */
  get properties(): string {
    const { bars, setting } = this.place;
    const semitones = bars.map(transpositionOfBar).find((one) => one !== undefined);
    return ` clef=${CLEFS[setting.clef]}${semitones ? ` transpose=${semitones}` : ""}`;
  }

  /** Its lines by their first bars, which are among `starts`. */
  linesFrom(starts: readonly number[]): Map<number, string[]> {
    const own = this.#sings ? sungLineStarts(starts, this.place.frames, this.#notes) : starts;
    return new Map(own.map((from, at) => [from, this.#lines(from, own[at + 1])]));
  }

  /** A line of music, and its lines of symbols and words. */
  #lines(from: number, to: number | undefined): string[] {
    [this.#sung, this.#symbols] = [[], []];
    const music = this.place.frames
      .slice(from, to)
      .map((frame, at) => this.#barText(frame, from + at))
      .join(" ");
    // A voice that sings anywhere says so of a line with no words too.
    const least = Number(this.#sings);
    const verses = range(
      0,
      Math.max(
        least,
        maxOf(this.#sung, ({ note }) => note.lyrics?.length ?? 0),
      ),
    );
    return [music, ...symbolLines(this.#symbols), ...verses.map((verse) => `w:${this.#verseText(verse)}`)];
  }

  #verseText(verse: number): string {
    let isHeld = false;
    const tokens = this.#sung.map(({ note, isFirst }) => {
      const syllable = note.lyrics?.[verse];
      const text = syllable && isFirst ? syllableText(syllable.text) : "";
      if (!text) return isHeld && syllable ? "_" : "*";
      isHeld = !syllable?.hyphen;
      return isHeld ? text : `${text}-`;
    });
    return tokens.join(" ");
  }

  #settingText(setting: StaffSetting): string {
    const before = this.#setting;
    this.#setting = setting;
    const [from, to] = [CLEFS[before.clef], CLEFS[setting.clef]];
    // The first voice sets the clef of the staff, but one with an 8 moves the notes of each.
    const clef = from !== to && (this.place.voice === 0 || `${from}${to}`.includes("8")) ? ` clef=${to}` : "";
    const program = setting.program === before.program ? "" : `[I:MIDI=program ${setting.program}]`;
    return clef || keyText(setting) !== keyText(before) ? `[K:${keyText(setting)}${clef}]${program}` : program;
  }

  /** All that stands before a note of this bar, apart from the note's own marks. */
  #signsOf({ bar, label }: BarFrame, own: StaffBar, index: number): { start: Fraction; text: string }[] {
    const { staff, voice, capo } = this.place;
    if (voice > 0) return [];
    const words = [
      ...(index === 0 && capo > 0 ? [{ start: ZERO, text: annotation(`Capo ${capo}`) }] : []),
      ...own.symbols.map(({ start, chord }) => ({ start, text: this.chords.textOf(chord) })),
      ...own.remarks.map(({ start, text }) => ({ start, text: annotation(text) })),
    ];
    if (staff > 0) return words;
    const tempos = (bar.tempos ?? []).filter(({ start }) => index > 0 || start.n > 0);
    const opening = [...[bar.section, label].flatMap((text) => (text ? annotation(text) : []))];
    return [
      ...tempos.map(({ start, tempo }) => ({ start, text: `[Q:${tempoText(tempo)}]` })),
      ...opening.map((text) => ({ start: ZERO, text })),
      ...words,
    ];
  }

  #barText(frame: BarFrame, index: number): string {
    const { bar, opening, closing } = frame;
    const { staff, voice, bars } = this.place;
    const own = bars[index] as StaffBar;
    let signs = this.#signsOf(frame, own, index);
    const cuts = [...new Map(signs.map(({ start }) => [formatFraction(start), start])).values()].sort(compare);
    const values = valuesOf(this.#notes[index] ?? [], cuts);
    const changes = [{ start: ZERO, setting: own.setting }, ...own.changes];
    let text = opening;
    this.#inOctave.clear();
    this.#inAny.clear();
    const beamEnds = beamEndsOf(frame);
    const isTop = staff === 0 && voice === 0;
    const targets = (bar.jumps ?? []).filter((jump) => isTop && standsAtStart(jump)).map((jump) => JUMP_TEXTS[jump]);
    let graces = "";
    const last = values.findLast(({ note }) => !note.grace);
    for (const value of values) {
      const { note, start } = value;
      const isAfterGrace = graces !== "";
      if (!isAfterGrace && start.n > 0 && (value.tuplet ?? beamEnds.some((end) => equal(end, start)))) text += " ";
      text += this.#settingText(
        changes.findLast((change) => compare(change.start, start) <= 0)?.setting ?? own.setting,
      );
      if (note.grace) {
        graces += note.heads
          .slice(-1)
          .map((head) => this.#pitchText(head))
          .join("");
        continue;
      }
      const due = signs.filter((sign) => value === last || compare(sign.start, start) <= 0);
      signs = signs.filter((sign) => !due.includes(sign));
      text += `${graces && `{${graces}}`}${value.tuplet ?? ""}${this.#noteText(value, due.map((sign) => sign.text).join(""), targets.splice(0).join(""))}`;
      graces = "";
    }
    if (graces) this.losses.add("grace notes at the end of a bar were left out");
    const jumps = (bar.jumps ?? []).filter((jump) => isTop && !standsAtStart(jump)).map((jump) => JUMP_TEXTS[jump]);
    const times = isTop && !bar.ending && (bar.repeatTimes ?? 0) > 2 ? annotation(`x${bar.repeatTimes}`) : "";
    if (times) this.losses.add("counts of repeats became words, and are played twice");
    return `${text} ${jumps.join("")}${times}${closing}`;
  }

  #pitchText(head: Head): string {
    const { clef } = this.#setting;
    const pitch = clef === "percussion" ? spellInKey(head.midi, C_MAJOR) : head.pitch;
    const { step, alter } = pitch;
    const usual = signatureAlter(keyOfSetting(this.#setting), step);
    const isImplied =
      alter === (this.#inOctave.get(staffStep(pitch)) ?? usual) && alter === (this.#inAny.get(step) ?? usual);
    if (!isImplied) {
      this.#inOctave.set(staffStep(pitch), alter);
      this.#inAny.set(step, alter);
    }
    const octave = pitch.octave + (CLEFS[clef].endsWith("-8") ? 1 : 0);
    const letter = NOTE_LETTERS.charAt(step);
    const name = octave > 4 ? letter.toLowerCase() + "'".repeat(octave - 5) : letter + ",".repeat(4 - octave);
    return (isImplied ? "" : (ACCIDENTALS[alter + 2] ?? "")) + name;
  }

  #hairpinsText(spans: readonly SpanRef[], bracket: string): string {
    return spans
      .map(({ kind }) => (kind === "cresc" || kind === "dim" ? `!${LINE_NAMES[kind][0]}${bracket}!` : ""))
      .join("");
  }

  /** `targets` are the letters for a segno and a coda, which a player takes only just before the note. */
  #noteText(value: Value, signs: string, targets: string): string {
    const { note, length, isFirst, isLast } = value;
    const [opens, closes] = [(isFirst && note.opens) || [], (isLast && note.closes) || []];
    const { text = "", symbols = [] } = isFirst ? marksOf(note, !isLast, this.losses) : {};
    const marks = this.#hairpinsText(closes, ")") + this.#hairpinsText(opens, "(") + text;
    const unwritten = opens.filter(({ kind }) => kind === "pedal" || kind === "8va" || kind === "8vb");
    this.losses.add("pedal and octave lines were left out", unwritten.length);
    const heads = note.heads.map((head) => this.#pitchText(head));
    const ties = note.heads.map(({ tie }) => (tie || !isLast ? "-" : ""));
    const size = lengthInEighths(length);
    let body = `${note.kind === "silence" ? "x" : "z"}${size}`;
    if (heads.length > 1) body = `[${heads.map((head, at) => `${head}${size}${ties[at]}`).join("")}]`;
    if (heads.length === 1) body = `${heads[0]}${size}${ties[0]}`;
    if (heads.length > 0) {
      this.#sung.push(value);
      this.#symbols.push(symbols);
    } else if (isFirst && note.lyrics?.some((syllable) => syllable?.text))
      this.losses.add("words under a chord with no notes were left out");
    return `${"(".repeat(slursOf(opens).length)}${signs}${marks}${targets}${body}${")".repeat(slursOf(closes).length)}`;
  }
}

/** Where a space ends a beam: at each beat, or at each half of a bar of four. A pickup counts back from its end. */
function beamEndsOf({ bar: { meter, length, pickup } }: BarFrame): Fraction[] {
  let time = pickup ? subtract(length, meter.length) : ZERO;
  const ends = meter.beats.map((beat) => (time = add(time, beat)));
  return ends.filter((_, at) => meter.unit !== 4 || ends.length !== 4 || at === 1);
}
