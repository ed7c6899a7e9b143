// Writes the music of one staff, a few bars to a line.
import { transposeChord } from "../../music/chords/chord-name.ts";
import type { Chord } from "../../music/chords/chord.ts";
import { compare, equal, subtract, tupletFactor, ZERO, type Fraction } from "../../music/fraction.ts";
import { movedFigures, readFigures } from "../../music/figures.ts";
import { tempoName } from "../../music/meter.ts";
import { intervalToConcert, transposeKey } from "../../music/pitch/key.ts";
import { lowestPitch, spellingName, type Pitch } from "../../music/pitch/pitch.ts";
import {
  chordsInWords,
  isBarRepeat,
  renameChordsIn,
  hasSpan,
  slursOf,
  type Bar,
  type Note,
  type Score,
  type SpanRef,
  type StaffBar,
  type StaffSetting,
} from "../../score/index.ts";
import { lengthText } from "../../syntax/index.ts";
import { barEndText, barOptions, barStartText, readsAsSectionName, startsNewLine } from "./bar-lines.ts";
import { chordLines, chordsText, isChordBar, isRestBar, opensWithChords } from "./chord-lines.ts";
import { noteText, type Insertion, type NoteContext } from "./notes.ts";
import { differingOptions, optionsText, settingTexts, transpositionOfBar, type OptionTexts } from "./options.ts";
import { oneLine, quoted, verseLines, wordsLine } from "./words.ts";

const MOST_BARS_TO_A_LINE = 4;
const WIDEST_LINE = 100;

/** Bars side by side, with a run of empty ones counted, and one sign where a repeat starts at a bar line. */
function joinBars(bars: readonly string[], inChords = false): string {
  const texts: string[] = [];
  for (let at = 0; at < bars.length;) {
    let run = 0;
    // On a chord line, the rests of `R*3 |` would share one bar.
    while (!inChords && bars[at + run] === "R |") run++;
    const text = run > 2 ? `R*${run} |` : (bars[at] ?? "");
    const before = texts.at(-1) ?? "";
    if (text.startsWith("||:") && / (?:\||:\|\|)$/.test(before))
      texts[texts.length - 1] = before.replace(/\|+$/, "") + text;
    else texts.push(text);
    at += run > 2 ? run : 1;
  }
  return texts.join(" ");
}

/** With a space at its end, a remark such as "A" is no chord. */
function remarkText(text: string): string {
  const words = oneLine(text).slice(0, 240);
  return quoted(/^[A-HN][^ ]*$/.test(words) && !/\p{Ll}{4}/u.test(words) ? `${words} ` : words);
}

/** The note that the figures at a time are typed before. */
const bassAt = ({ voices: [notes] }: StaffBar, time: Fraction): Pitch | undefined =>
  lowestPitch(notes?.findLast(({ start }) => compare(start, time) <= 0)?.heads.map(({ pitch }) => pitch));

export class StaffWriter {
  /** The line that is being written is a chord line. */
  private inChords: boolean;

  /** `setting` and `pitch` are what the staff's heading gives it. The top staff carries the score's signs. */
  constructor(
    private readonly score: Score,
    private readonly bars: readonly StaffBar[],
    private readonly isTop: boolean,
    private setting: StaffSetting,
    private pitch: number,
  ) {
    this.inChords = opensWithChords(bars);
  }

  /** The notes of the latest bar, which `%` may stand for. */
  private musicBefore: string | undefined;

  /** With `force`, every line of words gets its `>`. */
  lines(force: boolean): string[] {
    const lines: string[] = [];
    let [texts, notes, count]: [string[], Note[], number] = [[], [], 0];
    let isOpenEnding = false;
    const endLine = (): void => {
      const verses = verseLines(notes, force);
      if (texts.length > 0)
        lines.push(...(this.inChords ? chordLines(joinBars(texts, true), notes) : [joinBars(texts)]));
      if (verses.length > 0) lines.push(...verses, "");
      [texts, notes, count] = [[], [], 0];
    };
    this.score.bars.forEach((bar, index) => {
      const own = this.bars[index] as StaffBar;
      if (isChordBar(own) !== this.inChords && !isRestBar(own)) {
        endLine();
        this.inChords = !this.inChords;
        lines.push(optionsText({ letters: this.inChords ? "chords" : "notes" }));
      }
      const text = this.barText(bar, index);
      const isRests = !this.inChords && text === "R |" && texts.every((one) => one === text);
      const isFull = count >= MOST_BARS_TO_A_LINE || texts.join(" ").length + text.length > WIDEST_LINE;
      // The last ending must close on the line where it opens.
      const inEnding = this.isTop && bar.ending?.first === false;
      // A double bar later on its line would draw it out.
      const wouldClose = this.isTop && isOpenEnding && bar.doubleBar;
      if (!inEnding && ((isFull && !isRests) || startsNewLine(bar) || wouldClose)) endLine();
      isOpenEnding = bar.ending ? !bar.repeatTimes : isOpenEnding && texts.length > 0;
      if (this.isTop && !inEnding) lines.push(...this.linesBefore(bar));
      texts.push(text);
      notes.push(...(own.voices[0] ?? []).filter((note) => !this.inChords || note.chord));
      count += bar.pickup ? 0 : 1;
    });
    endLine();
    return lines;
  }

  private linesBefore({ section, textBefore = [] }: Bar): string[] {
    const words = textBefore.flatMap(({ text }) => (oneLine(text) ? ["", wordsLine(oneLine(text)), ""] : []));
    return section !== undefined && readsAsSectionName(section) ? [...words, "", `[${section}]`] : words;
  }

  private get context(): NoteContext {
    const { clef, key } = this.setting;
    const octave = /^(?:bass8?|tenor)$/.test(clef) ? 3 : 4;
    return { octave, drums: clef === "percussion", toTyped: intervalToConcert(key, this.pitch) };
  }

  /** In English letters, which is how a quoted chord is read. */
  private chordText(chord: Chord): string {
    const by = this.context.toTyped;
    const { name, naming, tones, quality, bass } = transposeChord(chord, by, transposeKey(this.setting.key, by));
    const [root] = tones;
    return !root || naming === "english" ? name : spellingName(root) + quality + (bass ? `/${spellingName(bass)}` : "");
  }

  /** The figures and chords of a remark are typed as they sound, like the notes under it. */
  private typedRemark(text: string, bass: Pitch | undefined): string {
    const by = this.context.toTyped;
    if (by.fifths === 0 || readFigures(text)) return movedFigures(text, bass, by.fifths);
    const chords = chordsInWords(text, { naming: "english", plusIsMajor: false });
    return renameChordsIn(text, chords, (chord) => transposeChord(chord, by, transposeKey(this.setting.key, by)));
  }

  private change(setting: StaffSetting, pitch: number): OptionTexts {
    const changed = differingOptions(settingTexts(setting, pitch), settingTexts(this.setting, this.pitch));
    [this.setting, this.pitch] = [setting, pitch];
    return changed;
  }

  private barText(bar: Bar, index: number): string {
    const own = this.bars[index] as StaffBar;
    const { isTop } = this;
    const tempos = isTop ? (bar.tempos ?? []) : [];
    const tempo = index > 0 ? tempos.find(({ start }) => start.n === 0)?.tempo : undefined;
    const options = {
      ...barOptions(this.score, index, isTop),
      ...this.change(own.setting, transpositionOfBar(own) ?? this.pitch),
      ...(tempo && { tempo: tempoName(tempo) }),
    };
    const opening = [isTop && barStartText(bar), optionsText(options)];
    // Of two symbols at one time, the later is the one that holds.
    const symbols = own.symbols
      .filter(({ start }, at) => !equal(start, own.symbols[at + 1]?.start ?? bar.length))
      .map(({ start, chord }): Insertion => ({ start, text: () => quoted(this.chordText(chord)) }));
    const isOverNote = ({ start }: Insertion): boolean =>
      own.voices[0]?.some((note) => equal(note.start, start)) ?? false;
    const named =
      isTop && bar.section !== undefined && (!readsAsSectionName(bar.section) || bar.ending?.first === false)
        ? [{ start: ZERO, text: bar.section }]
        : [];
    const insertions: Insertion[] = [
      ...own.changes.map(({ start, setting }) => ({
        start,
        text: () => optionsText(this.change(setting, this.pitch)),
      })),
      ...tempos
        .filter(({ start }) => start.n > 0)
        .map(({ start, tempo }) => ({ start, text: () => optionsText({ tempo: tempoName(tempo) }) })),
      ...[...named, ...own.remarks].map(({ start, text }) => ({
        start,
        text: () => remarkText(this.typedRemark(text, bassAt(own, start))),
      })),
    ];
    const isTiedBack = bar.repeatTimes && own.voices.some((notes) => notes.at(-1)?.heads.some(({ tie }) => tie));
    const closing = isTop || isTiedBack ? barEndText(bar) : "|";
    if (isChordBar(own)) {
      this.musicBefore = undefined;
      const chords = chordsText(own, bar, insertions, (chord) => this.chordText(chord));
      return [...opening, chords, closing].filter(Boolean).join(" ");
    }
    insertions.push(...symbols.filter(isOverNote));
    const voices = own.voices.map((_, voice) => this.voiceText(bar, index, voice, voice === 0 ? insertions : []));
    // A symbol between two notes stands over a voice that is not printed.
    const between = symbols.filter((symbol) => !isOverNote(symbol));
    const silences = [{ start: ZERO, text: () => "" }, ...between].map(({ start, text }, at) =>
      `${text()} ${lengthText(subtract(between[at]?.start ?? bar.length, start))}S`.trim(),
    );
    if (between.length > 0) voices.push(silences.join(" "));
    const written = voices
      .slice(0, voices.findLastIndex(Boolean) + 1)
      .map((text) => text || `${lengthText(bar.length)}S`);
    const music = written.join(" & ");
    const plain = music.replaceAll("!simile", "");
    const isSame = plain === this.musicBefore && own.remarks.length === 0 && isBarRepeat(own);
    this.musicBefore = plain;
    return [...opening, isSame ? "%" : music, closing].filter(Boolean).join(" ");
  }

  private voiceText(bar: Bar, index: number, voice: number, insertions: readonly Insertion[]): string {
    const all = this.bars[index]?.voices[voice] ?? [];
    const mustBeWritten = (note: Note): boolean =>
      note.kind !== "silence" || Boolean(note.marks ?? note.opens ?? note.closes);
    let count = voice === 0 ? all.length : all.findLastIndex(mustBeWritten) + 1;
    // Silence that completes a tuplet must be written.
    while (tupletFactor(all[count]?.start ?? ZERO) > 1) count++;
    const notes = all.slice(0, count);
    const others = this.bars[index]?.voices.filter((one) => one !== all).flat() ?? [];
    const brackets = bracketsIn(
      notes,
      others.flatMap(({ closes }) => slursOf(closes)),
    );
    let waiting = insertions;
    const words = notes.flatMap((note, at) => {
      let later = at + 1;
      while (notes[later]?.grace) later++;
      const after = notes[later];
      const isDue = ({ start }: Insertion): boolean => !note.grace && (!after || compare(start, after.start) < 0);
      const due = waiting.filter(isDue).map(({ text }) => text());
      waiting = waiting.filter((insertion) => !isDue(insertion));
      const following = bar.repeatTimes ? "repeat" : this.bars[index + 1]?.voices[voice]?.find(({ grace }) => !grace);
      const next = after ?? (later === all.length ? following : undefined);
      const [opening, closing] = [
        brackets.filter(({ first }) => first === at),
        brackets.filter(({ last }) => last === at),
      ];
      const bracketed = [...opening, ...closing].flatMap(({ ends }) => ends);
      const text = noteText(note, note.grace ? undefined : next, this.context, bracketed);
      const fillsBar = notes.length === 1 && !note.heads.length && equal(bar.length, bar.meter.length);
      return [
        ...due,
        fillsBar ? text.replace(/^[\d./]+(?=R)/, "") : "(".repeat(opening.length) + text + ")".repeat(closing.length),
      ];
    });
    return words.filter(Boolean).join(" ");
  }
}

/** A slur that begins and ends among some notes: their indexes, and its entries in their `opens` and `closes`. */
interface Bracket {
  readonly first: number;
  readonly last: number;
  readonly ends: readonly SpanRef[];
}

/** The slurs that round brackets can stand for. Those nest or stand apart, so they cannot cross or meet on a note. */
function bracketsIn(notes: readonly Note[], endedElsewhere: readonly SpanRef[]): Bracket[] {
  const brackets: Bracket[] = [];
  const starts = new Map<number, { first: number; start: SpanRef }>();
  notes.forEach(({ opens, closes, heads }, last) => {
    for (const slur of slursOf(closes)) {
      const { first = last, start } = starts.get(slur.id) ?? {};
      const crosses = brackets.some((other) => other.first < first && other.last >= first && other.last < last);
      if (start && !crosses && !hasSpan(opens, slur) && heads.length > 0)
        brackets.push({ first, last, ends: [start, slur] });
      starts.delete(slur.id);
    }
    for (const start of slursOf(opens))
      if (!hasSpan(closes, start) && !hasSpan(endedElsewhere, start) && heads.length > 0)
        starts.set(start.id, { first: last, start });
      else starts.delete(start.id);
  });
  return brackets;
}
