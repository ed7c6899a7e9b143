// Writes one voice of a staff, a line of bars at a time.
import type { Clef } from "../../../music/clef.ts";
import { add, compare, equal, formatFraction, subtract, ZERO, type Fraction } from "../../../music/fraction.ts";
import type { Jump } from "../../../music/marks.ts";
import type { Tempo } from "../../../music/meter.ts";
import { C_MAJOR, keyName, signatureAlter, spellInKey, type Key } from "../../../music/pitch/key.ts";
import { NOTE_LETTERS, staffStep } from "../../../music/pitch/pitch.ts";
import type { Head, Note, SpanRef, StaffBar, StaffSetting } from "../../../score/index.ts";
import { NOWHERE } from "../../../syntax/index.ts";
import { maxOf, range } from "../../../util/lists.ts";
import type { Losses } from "../../losses.ts";
import { standsAtStart } from "../../nft/bar-lines.ts";
import { transpositionOfBar } from "../../nft/options.ts";
import { JUMP_NAMES, LINE_NAMES, MARK_NAMES, SYMBOLS } from "../decorations.ts";
import type { BarFrame } from "./bar-lines.ts";
import type { ChordSymbols } from "./chords.ts";
import { lengthText, valuesOf, type Value } from "./rhythm.ts";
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
const SHORT_FORMS = new Map([
  ["!staccato!", "."],
  ...["H", "T", "u", "v"].map((letter) => [SYMBOLS[letter], letter] as const),
]);

const keyOfSetting = ({ key, clef }: StaffSetting): Key => (clef === "percussion" ? C_MAJOR : key);
export const keyText = (setting: StaffSetting): string => keyName(keyOfSetting(setting)).replace(/ (...).*/, "$1");
export const tempoText = ({ beat, perMinute }: Tempo): string => `${beat.n}/${beat.d}=${Math.round(perMinute)}`;
const jumpText = (jump: Jump): string => (jump === "tocoda" ? annotation("To Coda") : `!${JUMP_NAMES[jump][0]}!`);

export interface VoicePlace {
  readonly staff: number;
  readonly voice: number;
  readonly bars: readonly StaffBar[];
  readonly setting: StaffSetting;
}

export class VoiceWriter {
  readonly #sings: boolean;
  #setting: StaffSetting;
  #meter: string | undefined;
  /** What this bar has said so far of each letter in each octave, and in any: programs differ over which holds. */
  #inOctave = new Map<number, number>();
  #inAny = new Map<number, number>();
  #openSlurs = new Set<number>();
  /** The notes of this line that take a syllable or a sign for none. */
  #sung: Value[] = [];

  constructor(
    readonly place: VoicePlace,
    private readonly chords: ChordSymbols,
    private readonly losses: Losses,
  ) {
    this.#setting = place.setting;
    this.#sings = place.bars.some(({ voices }) => voices[place.voice]?.some(({ lyrics }) => lyrics?.length));
  }

  /** What its `V:` or `K:` field says besides its name or key. */
  get properties(): string {
    const { bars, setting } = this.place;
    const semitones = bars.map(transpositionOfBar).find((one) => one !== undefined);
    return `${setting.clef === "treble" ? "" : ` clef=${CLEFS[setting.clef]}`}${semitones ? ` transpose=${semitones}` : ""}`;
  }

  /** A line of music and its lines of words. `from` is the index of its first bar. */
  lines(frames: readonly BarFrame[], from: number): string[] {
    this.#sung = [];
    const music = frames.map((frame, at) => this.#barText(frame, from + at)).join(" ");
    // A voice that sings anywhere says so of a line with no words too.
    const least = Number(this.#sings && this.#sung.length > 0);
    const verses = range(
      0,
      Math.max(
        least,
        maxOf(this.#sung, ({ note }) => note.lyrics?.length ?? 0),
      ),
    );
    return [music, ...verses.map((verse) => `w:${this.#verseText(verse)}`)];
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
    const clef = CLEFS[setting.clef] === CLEFS[before.clef] ? "" : ` clef=${CLEFS[setting.clef]}`;
    const program = setting.program === before.program ? "" : `[I:MIDI=program ${setting.program}]`;
    return clef || keyText(setting) !== keyText(before) ? `[K:${keyText(setting)}${clef}]${program}` : program;
  }

  /** All that stands before a note of this bar, apart from the note's own marks. */
  #signsOf({ bar }: BarFrame, own: StaffBar, index: number): { start: Fraction; text: string }[] {
    const { staff, voice } = this.place;
    if (voice > 0) return [];
    const words = [
      ...own.symbols.map(({ start, chord }) => ({ start, text: this.chords.textOf(chord) })),
      ...own.remarks.map(({ start, text }) => ({ start, text: annotation(text) })),
    ];
    if (staff > 0) return words;
    const tempos = (bar.tempos ?? []).filter(({ start }) => index > 0 || start.n > 0);
    const opening = [
      ...(bar.section ? [annotation(bar.section)] : []),
      ...(bar.jumps ?? []).filter(standsAtStart).map(jumpText),
    ];
    return [
      ...tempos.map(({ start, tempo }) => ({ start, text: `[Q:${tempoText(tempo)}]` })),
      ...opening.map((text) => ({ start: ZERO, text })),
      ...words,
    ];
  }

  #barText(frame: BarFrame, index: number): string {
    const { bar, opening, closing, meter } = frame;
    const { staff, voice, bars } = this.place;
    const own = bars[index] as StaffBar;
    const silence: Note = { kind: "silence", start: ZERO, length: bar.length, heads: [], place: NOWHERE };
    let signs = this.#signsOf(frame, own, index);
    const cuts = [...new Map(signs.map(({ start }) => [formatFraction(start), start])).values()].sort(compare);
    const values = valuesOf(own.voices[voice] ?? [silence], cuts);
    const changes = [{ start: ZERO, setting: own.setting }, ...own.changes];
    let text = opening + (meter === (this.#meter ?? meter) ? "" : `[M:${meter}]`);
    this.#meter = meter;
    this.#inOctave.clear();
    this.#inAny.clear();
    const beamEnds = beamEndsOf(frame);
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
      text += `${value.tuplet ?? ""}${graces && `{${graces}}`}${due.map((sign) => sign.text).join("")}${this.#noteText(value)}`;
      graces = "";
    }
    if (graces) this.losses.add("grace notes at the end of a bar were left out");
    const isTop = staff === 0 && voice === 0;
    const jumps = (bar.jumps ?? []).filter((jump) => isTop && !standsAtStart(jump)).map(jumpText);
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

  #marksText({ marks = [], heads }: Note): string {
    const names = [...marks, ...heads.flatMap((head) => head.marks ?? [])].map((mark) => MARK_NAMES[mark][0]);
    this.losses.add("marks that ABC has no sign for were left out", names.filter((name) => !name).length);
    const fingers = heads.map(({ finger }) => finger?.toString());
    return [...names, ...fingers]
      .flatMap((name) => (name ? (SHORT_FORMS.get(`!${name}!`) ?? `!${name}!`) : []))
      .join("");
  }

  #hairpinsText(spans: readonly SpanRef[], bracket: string): string {
    return spans
      .map(({ kind }) => (kind === "cresc" || kind === "dim" ? `!${LINE_NAMES[kind][0]}${bracket}!` : ""))
      .join("");
  }

  #noteText(value: Value): string {
    const { note, length, isFirst, isLast } = value;
    const [opens, closes] = [(isFirst && note.opens) || [], (isLast && note.closes) || []];
    const marks =
      this.#hairpinsText(closes, ")") + this.#hairpinsText(opens, "(") + (isFirst ? this.#marksText(note) : "");
    const unwritten = opens.filter(({ kind }) => kind === "pedal" || kind === "8va" || kind === "8vb");
    this.losses.add("pedal and octave lines were left out", unwritten.length);
    const ended = closes.filter(({ kind, id }) => kind === "slur" && this.#openSlurs.delete(id));
    const begun = opens.filter(({ kind, id }) => kind === "slur" && this.#openSlurs.add(id));
    const heads = note.heads.map((head) => this.#pitchText(head));
    const ties = note.heads.map(({ tie }) => (tie || !isLast ? "-" : ""));
    const size = lengthText(length);
    let body = `${note.kind === "silence" ? "x" : "z"}${size}`;
    if (heads.length > 1) body = `[${heads.map((head, at) => `${head}${size}${ties[at]}`).join("")}]`;
    if (heads.length === 1) body = `${heads[0]}${size}${ties[0]}`;
    if (heads.length > 0) this.#sung.push(value);
    else if (isFirst && note.lyrics?.some((syllable) => syllable?.text))
      this.losses.add("words under a chord with no notes were left out");
    return `${"(".repeat(begun.length)}${marks}${body}${")".repeat(ended.length)}`;
  }
}

/** Where a space ends a beam: at each beat, or at each half of a bar of four. A pickup counts back from its end. */
function beamEndsOf({ bar: { meter, length, pickup } }: BarFrame): Fraction[] {
  let time = pickup ? subtract(length, meter.length) : ZERO;
  const ends = meter.beats.map((beat) => (time = add(time, beat)));
  return ends.filter((_, at) => meter.unit !== 4 || ends.length !== 4 || at === 1);
}
