// The bars of one part: each staff's voices one after another, with everything else among the notes of its first.
import type { WrittenNote } from "../../../engrave/index.ts";
import { add, compare, gcd, subtract, ZERO, type Fraction } from "../../../music/fraction.ts";
import { capoOf, type Bar, type Score, type Staff, type StaffBar } from "../../../score/index.ts";
import type { Losses } from "../../losses.ts";
import { figuresMarkup } from "../figures.ts";
import { wordsMarkup } from "../words.ts";
import { AttributeWriter } from "./attributes.ts";
import { harmonyOf, type ChordDiagrams } from "./directions/harmony.ts";
import { LineWriter } from "./directions/lines.ts";
import { breakBefore, leftBarLine, rightBarLine, ScoreSignWriter } from "./directions/score-signs.ts";
import { direction, type TimedElement } from "./directions/timed-element.ts";
import { linksBetweenStaves } from "./notes/links.ts";
import { LinkNumbers } from "./notes/notations.ts";
import { StaffNoteWriter, type NoteWriter } from "./notes/notes.ts";
import { midiInstrument } from "./part-list.ts";
import { settingAt, type PrintedBar, type XmlPart } from "./parts.ts";
import { block, leaf, tag, type Markup } from "./xml.ts";

interface ScoreContext {
  readonly score: Score;
  /** It is the first part, which carries the score's signs. */
  readonly isTop: boolean;
  /** How many bars each long rest stands for, by its first. */
  readonly longRests: ReadonlyMap<number, number>;
  readonly diagrams: ChordDiagrams;
  readonly losses: Losses;
}

/** Past this, divisions are set bar by bar. */
const MOST_DIVISIONS = 16_383;
/** By custom, the second staff's voices start at 5. */
const VOICES_TO_A_STAFF = 4;

const lcm = (a: number, b: number): number => (a / gcd(a, b)) * b;

/** The fewest parts of a quarter note that measure every time in a bar. */
function divisionsOf({ staves }: XmlPart, bar: Bar, index: number): number {
  const times = staves.flatMap(({ bars }) => {
    const { values = [], source } = bars[index] ?? {};
    return source ? [...values, ...source.symbols, ...source.remarks, ...source.changes] : [];
  });
  const all = [bar.length, ...[...times, ...(bar.tempos ?? [])].map(({ start }) => start)];
  return all.reduce((divisions, { d }) => lcm(divisions, d / gcd(d, 4)), 1);
}

/** Writes a bar's elements, and moves back and forth to the time of each. */
class MeasureCursor {
  readonly elements: Markup[] = [];
  private time = ZERO;

  constructor(private readonly divisions: number) {}

  /** A voice, with the `timed` elements in order of time among its notes. */
  addVoice(values: readonly WrittenNote[], write: NoteWriter, timed: readonly TimedElement[]): void {
    let next = 0;
    for (const written of values) {
      const { start, note } = written;
      const end = note.grace ? start : add(start, written.length);
      for (let element = timed[next]; element; element = timed[++next]) {
        const order = compare(element.time, start);
        const isDuring = typeof element.markup !== "string" && compare(element.time, end) < 0;
        if (order > 0 ? !isDuring : order === 0 && note.grace && !element.early) break;
        this.addTimed(element, order > 0 ? start : element.time);
      }
      const notes = write(written, note.grace ? "" : this.count("duration", written.length));
      if (notes.length === 0) continue;
      this.moveTo(start);
      this.elements.push(...notes);
      this.time = end;
    }
    for (const element of timed.slice(next)) this.addTimed(element, element.time);
  }

  moveTo(time: Fraction): void {
    const order = compare(time, this.time);
    const distance = order < 0 ? subtract(this.time, time) : subtract(time, this.time);
    if (order !== 0) this.elements.push(tag(order < 0 ? "backup" : "forward", {}, this.count("duration", distance)));
    this.time = time;
  }

  private addTimed({ time, markup }: TimedElement, at: Fraction): void {
    if (!markup) return;
    this.moveTo(at);
    const offset = subtract(time, at);
    this.elements.push(typeof markup === "string" ? markup : markup(offset.n ? this.count("offset", offset) : ""));
  }

  private count(name: string, { n, d }: Fraction): string {
    return leaf(name, BigInt(Math.round(n * ((4 * this.divisions) / d))).toString());
  }
}

/** A staff's chord symbols and remarks. */
function wordsOf(source: StaffBar, staff: Staff, number: number | undefined, diagrams: ChordDiagrams): TimedElement[] {
  const placement = staff.options.chord_position;
  const remarks = source.remarks.map(({ start, text }) => ({
    time: start,
    markup: figuresMarkup(text, number) ?? direction("above", number, wordsMarkup(text, true)),
  }));
  const symbols = source.symbols.map(({ start, chord }) => {
    const inner = harmonyOf(chord) + diagrams.take(chord);
    const markup = (offset: string): string => tag("harmony", { placement }, inner, offset, leaf("staff", number));
    return { time: start, markup };
  });
  return [...remarks, ...symbols];
}

/** The part's capo, and the changes of its instrument or volume. */
function playbackOf(part: XmlPart, stated: AttributeWriter, { source }: PrintedBar, index: number): TimedElement[] {
  const timed: TimedElement[] = [];
  const capo = index === 0 ? capoOf(part.staff) : 0;
  if (capo > 0)
    timed.push({ time: ZERO, markup: direction("above", stated.numberOf(0), leaf("words", `Capo ${capo}`)) });
  for (const { start, setting } of [{ start: ZERO, setting: source.setting }, ...source.changes]) {
    const drums = setting.clef === "percussion" ? part.drums : [undefined];
    const sound = stated.ifChanged("sound", drums.map((drum) => midiInstrument(part, setting, drum)).join(""));
    if (sound && (index > 0 || start.n > 0)) timed.push({ time: start, markup: tag("sound", {}, sound), early: true });
  }
  return timed;
}

const countPatterns = ({ source: { setting, voices } }: PrintedBar): number =>
  setting.pattern === "block" ? 0 : voices.flat().filter(({ chord, kind }) => chord && kind === "note").length;

export function measuresOf(part: XmlPart, { score, isTop, longRests, diagrams, losses }: ScoreContext): string[] {
  const attributeWriter = new AttributeWriter(part);
  const [numbers, betweenStaves] = [new LinkNumbers(), linksBetweenStaves(part)];
  const signs = isTop ? new ScoreSignWriter(score, attributeWriter.numberOf(0)) : undefined;
  let voices = 0;
  const staves = part.staves.map((xmlStaff, at) => {
    const [staff, firstVoice] = [attributeWriter.numberOf(at), voices + 1];
    voices += xmlStaff.bars.reduce((most, bar) => Math.max(most, bar.voices.length), VOICES_TO_A_STAFF);
    const notes = new StaffNoteWriter({ part, xmlStaff, staff, firstVoice, numbers, betweenStaves, losses });
    return { xmlStaff, staff, notes, lines: new LineWriter(staff) };
  });
  const needed = score.bars.map((bar, index) => divisionsOf(part, bar, index));
  const common = needed.reduce((all, one) => (all > MOST_DIVISIONS ? all : lcm(all, one)), 1);
  const firstNumber = score.bars[0]?.pickup ? 0 : 1;

  return score.bars.map((bar, index) => {
    const divisions = common > MOST_DIVISIONS ? (needed[index] ?? 1) : common;
    const attributes = attributeWriter.atBar(index, bar.meter, divisions, longRests.get(index));
    const cursor = new MeasureCursor(divisions);
    staves.forEach(({ xmlStaff, staff, notes, lines }, at) => {
      const own = xmlStaff.bars[index];
      if (!own) return;
      const timed = own.source.changes.map(({ start }): TimedElement => ({
        time: start,
        markup: attributeWriter.inBar(xmlStaff, at, settingAt(own.source, start)),
        early: true,
      }));
      if (at === 0)
        timed.push(...(signs?.elementsOf(bar, index) ?? []), ...playbackOf(part, attributeWriter, own, index));
      if (xmlStaff.kind !== "alternate") {
        timed.push(...lines.elementsOf(own, bar.length, xmlStaff.bars[index + 1]));
        timed.push(...wordsOf(own.source, xmlStaff.staff, staff, diagrams));
        losses.add("chords that are played in a pattern were written as they are printed", countPatterns(own));
      }
      timed.sort((a, b) => compare(a.time, b.time) || Number(b.early ?? false) - Number(a.early ?? false));
      notes.writersOf(own, xmlStaff.bars[index - 1], bar).forEach((write, voice) => {
        cursor.addVoice(own.voices[voice] ?? [], write, voice === 0 ? timed : []);
      });
    });
    cursor.moveTo(bar.length);
    const number = index + firstNumber;
    return block("measure", { number, implicit: number === 0 ? "yes" : undefined }, [
      breakBefore(score, index),
      leftBarLine(bar),
      attributes,
      ...cursor.elements,
      rightBarLine(bar, index === score.bars.length - 1),
    ]);
  });
}
