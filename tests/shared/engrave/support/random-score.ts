// Seeded scores that use everything the model can hold, far more densely than music does.
import type { Chord } from "../../../../shared/music/chords/chord.ts";
import type { Clef } from "../../../../shared/music/clef.ts";
import { add, compare, fraction, min, subtract, ZERO, type Fraction } from "../../../../shared/music/fraction.ts";
import { JUMPS, MARKS, SPANS } from "../../../../shared/music/marks.ts";
import { parseMeter, type Meter } from "../../../../shared/music/meter.ts";
import { midiNumber } from "../../../../shared/music/pitch/pitch.ts";
import type {
  Bar,
  Head,
  Note,
  OpenSpan,
  Score,
  StaffSetting,
  Staff,
  StaffBar,
} from "../../../../shared/score/model.ts";
import { spanOf } from "../../../../shared/score/spans.ts";
import { DEFAULT_OPTIONS } from "../../../../shared/syntax/options/option-table.ts";

const WORDS = ["a", "love", "through", "Ångström", "tomorrow", "gypsy", "oh", "свет"];
const CHORDS = [
  ["C", ""],
  ["F#", "m7b5"],
  ["Bb", "maj7", "D"],
  ["E", "7(b9,#11)"],
  ["Ab", "sus4", "Eb"],
] as const;
const MIDDLES: Partial<Record<Clef, number>> = { bass: 22, alto: 28, tenor: 26, treble8: 27, tab: 27 };
const CELLS = [
  [4],
  [4],
  [2],
  [8, 8],
  [16, 16, 16, 16],
  [12, 12, 12],
  [6, 6, 6],
  [8 / 3],
  [16 / 3, 16],
  [32, 32, 16, 8],
  [20, 20, 20, 20, 20],
  [8],
  [1],
  [16 / 5],
];

export class RandomScores {
  private state: number;
  private line = 0;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 2654435761);
  }

  below(limit: number) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }

  private chance = (percent: number) => this.below(100) < percent;
  private pick = <T>(list: readonly T[]) => list[this.below(list.length)]!;
  private place = () => ({ line: ++this.line, from: 0, to: 1 });
  private words = (most: number) => Array.from({ length: 1 + this.below(most) }, () => this.pick(WORDS)).join(" ");
  private maybe = <T extends object>(percent: number, make: () => T) => (this.chance(percent) ? make() : undefined);

  private chord(): Chord {
    const [rootName, quality, bassName] = this.pick<readonly [string, string, string?]>(CHORDS);
    const name = rootName + quality + (bassName ? `/${bassName}` : "");
    return { name, rootName, quality, bassName, naming: "english", tones: [{ step: 0, alter: 0 }] };
  }

  private setting(clef?: Clef): StaffSetting {
    const key = { fifths: this.below(15) - 7, mode: "major" as const };
    clef ??= this.pick(["treble", "treble", "bass", "alto", "tenor", "treble8", "percussion", "tab"] as const);
    const program = this.below(16);
    return { clef, key, program, volume: 100, pattern: "block", swing: false, lines: [1, 3, 7][program] };
  }

  private heads(clef: Clef, lean: number): Head[] {
    let step = (MIDDLES[clef] ?? 34) + lean + this.below(13) - 8;
    const string = this.below(3);
    return Array.from({ length: this.pick([1, 1, 1, 2, 3, 4]) }, (_, index) => {
      step += 1 + this.below(3);
      const pitch = { step: step % 7, octave: Math.floor(step / 7), alter: this.pick([0, 0, 0, 0, 0, 1, -1, 2]) };
      const midi = clef === "percussion" ? 35 + this.below(25) : midiNumber(pitch);
      return {
        pitch,
        midi,
        string: string + index + 1,
        fret: this.below(20),
        ...this.maybe(4, () => ({ finger: this.below(6) })),
      };
    });
  }

  private voice(length: Fraction, clef: Clef, index: number, count: number, open: OpenSpan[], sung: boolean): Note[] {
    const notes: Note[] = [];
    const lean = count === 1 ? 0 : index % 2 === 0 ? 3 : -3;
    for (let start = ZERO; compare(start, length) < 0;) {
      for (const value of this.pick(CELLS)) {
        if (compare(start, length) >= 0) break;
        const kind = this.chance(78)
          ? "note"
          : this.pick(["rest", "rest", "rest", "silence", count > 1 ? "rest" : "slash"] as const);
        const before = notes.at(-1);
        const tied = kind === "note" && before?.kind === "note" && this.chance(8);
        if (tied) notes[notes.length - 1] = { ...before, heads: before.heads.map((head) => ({ ...head, tie: true })) };
        for (let graces = kind === "note" && !tied && this.chance(4) ? 1 + this.below(3) : 0; graces > 0; graces--) {
          notes.push({
            kind,
            start,
            length: fraction(1, 16),
            heads: this.heads(clef, lean).slice(0, 1),
            place: this.place(),
            grace: true,
          });
        }
        const closes = open.filter(({ voice }) => voice === index && this.chance(30));
        for (const one of closes) open.splice(open.indexOf(one), 1);
        const span = this.chance(6) ? this.pick(SPANS) : undefined;
        const opens = span && !open.some((one) => one.kind === span) ? [spanOf(span, index)] : undefined;
        if (opens) open.push({ ...opens[0]!, voice: index });
        const syllable = () => ({
          text: this.words(kind === "slash" ? 12 : 1),
          place: this.place(),
          ...this.maybe(30, () => ({ hyphen: true as const })),
        });
        const note: Note = {
          kind,
          start,
          length: min(fraction(15, Math.round(value * 15)), subtract(length, start)),
          heads: tied
            ? before.heads.map((head) => ({ ...head, tiedFrom: true }))
            : kind === "note"
              ? this.heads(clef, lean)
              : [],
          place: this.place(),
          opens,
          closes,
          ...this.maybe(kind === "note" ? 12 : 0, () => ({ marks: [this.pick(MARKS), this.pick(MARKS)] })),
          ...this.maybe(sung && index === 0 ? 80 : 0, () => ({ lyrics: [syllable(), this.maybe(40, syllable)] })),
        };
        notes.push(note);
        start = add(start, note.length);
      }
    }
    return notes;
  }

  staffBar(length: Fraction, setting: StaffSetting, open: OpenSpan[] = [], tab = false): StaffBar {
    const openSpans = [...open];
    const count = this.pick([1, 1, 1, 1, 2, 2, 3]);
    const sung = this.chance(25);
    const rest: Note = { kind: "rest", start: ZERO, length, heads: [], place: this.place() };
    const resting = this.chance(12);
    const voices = resting
      ? [[rest]]
      : Array.from({ length: count }, (_, index) => this.voice(length, setting.clef, index, count, open, sung));
    const starts = resting ? [] : voices[0]!.filter(({ grace }) => !grace).map(({ start }) => start);
    const changeAt = starts.length > 1 && this.chance(4) ? starts.at(-1) : undefined;
    return {
      setting,
      changes: changeAt ? [{ start: changeAt, setting: this.setting(this.pick(["treble", "alto"] as const)) }] : [],
      voices,
      symbols: starts
        .filter(() => this.chance(12))
        .map((start) => ({ start, chord: this.chord(), place: this.place() })),
      remarks: starts
        .filter(() => this.chance(2))
        .map((start) => ({ start, text: this.words(4), place: this.place() })),
      openSpans,
      tuning: tab || setting.clef === "tab" ? [64, 59, 55, 50, 45, 40] : undefined,
    };
  }

  private signs(): Partial<Bar> {
    const text = () => ({
      text: this.words(40),
      style: this.pick(["words", "grid", "heading"] as const),
      place: this.place(),
    });
    return {
      ...this.maybe(10, () => ({ section: this.words(3) })),
      ...this.maybe(4, () => ({ textBefore: [text(), { ...text(), inSection: true as const }] })),
      ...this.maybe(8, () => ({ repeatStart: true as const })),
      ...this.maybe(8, () => ({ repeatTimes: 2 + this.below(3) })),
      ...this.maybe(6, () => ({ ending: { passes: [1, 2], first: true, last: true } })),
      ...this.maybe(6, () => ({ jumps: [this.pick(JUMPS)] })),
      ...this.maybe(6, () => ({ tempos: [{ start: ZERO, tempo: { beat: fraction(3, 8), perMinute: 120 } }] })),
      ...this.maybe(3, () => ({ breakAfter: this.pick(["line", "page"] as const) })),
    };
  }

  score(barCount: number): Score {
    const options = {
      ...DEFAULT_OPTIONS,
      title: this.words(12),
      composer: this.words(3),
      copyright: this.words(8),
      font: this.pick(["bravura", "bravura", "petaluma"] as const),
      paper: this.pick(["a4", "letter", "a5"] as const),
      scale: this.pick([1, 1, 0.7, 1.6]),
      bar_numbers: this.pick(["line", "all", "none"] as const),
    };
    let part = 0;
    const staves = Array.from({ length: 1 + this.below(3) }, (_, index): Staff => {
      if (index > 0 && this.chance(60)) part++;
      const own = {
        ...options,
        staff_size: this.pick([5, 5, 5, 5, 5, 1, 4, 6]),
        chord_position: this.pick(["above", "above", "below"] as const),
      };
      return { name: this.words(2), part, partName: "", role: "lead", channel: 1, options: own };
    });
    const states = staves.map(({ options }) => ({
      setting: { ...this.setting(), lines: options.staff_size } as StaffSetting,
      open: [] as OpenSpan[],
      tab: this.chance(15),
    }));
    let meter: Meter | undefined;
    const bars = Array.from({ length: barCount }, (): Bar => {
      if (!meter || this.chance(8))
        meter = parseMeter(this.pick(["4/4", "3/4", "6/8", "C|", "5/4", "3+2/8", "12/8", "2/4"]))!;
      const { length } = meter;
      const own = states.map((state) => {
        if (this.chance(5)) state.setting = this.setting();
        const bar = this.staffBar(length, state.setting, state.open, state.tab);
        state.setting = bar.changes[0]?.setting ?? state.setting;
        return bar;
      });
      return { meter, length, staves: own, ...this.signs() };
    });
    const shapes = Array.from({ length: this.pick([0, 0, 14]) }, () => ({
      chord: this.chord(),
      frets: [-1, 0, 5, 7, 7, this.below(12)],
      place: this.place(),
    }));
    return { options, staves, bars, textAfter: [], shapes };
  }
}
