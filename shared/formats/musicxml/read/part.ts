// Walks through the measures of a part, and notes what stands where.
import { equal, fraction, max, ZERO, type Fraction } from "../../../music/fraction.ts";
import { instrumentNamed } from "../../../music/instruments/instruments.ts";
import type { Meter } from "../../../music/meter.ts";
import { LIMITS } from "../../../syntax/index.ts";
import { checkLimit } from "../../import/limits.ts";
import type { Losses } from "../../losses.ts";
import {
  bareNote,
  EVERY_STAFF,
  type NeutralNote,
  type NeutralPart,
  type NeutralSign,
  type PlacedSign,
} from "../../neutral/form.ts";
import { endOf } from "../../neutral/time.ts";
import { readFiguredBass } from "../figures.ts";
import { readClef, readKey, readMeter, readStaffDetails, readTransposition } from "./attributes.ts";
import { repeatBar } from "./bar-repeats.ts";
import { MeasureClock, noteValue } from "./clock.ts";
import { readDirection, readPlayback, sideOf } from "./directions.ts";
import { GraceNotes } from "./graces.ts";
import { readHarmony } from "./harmony.ts";
import { HeadReader } from "./heads.ts";
import { readLyrics, readNotations, putStyles } from "./notations.ts";
import type { PartListEntry } from "./part-list.ts";
import { child, children, isHidden, numberIn, numberOf, textOf, within, type Element } from "./xml.ts";

/** Reads a part as it is made, with what that says about the bars that all parts share. */
export class PartReader {
  readonly part: NeutralPart;
  /** Each meter, with the first bar that it holds for. */
  readonly meters: { bar: number; meter: Meter }[] = [];
  /** How far each bar is filled. */
  readonly filled: Fraction[] = [];
  private readonly clock = new MeasureClock();
  private bar = 0;
  private readonly heads: HeadReader;
  private readonly graces = new GraceNotes();
  /** The chord so far: a note for each length and staff in it. */
  private chord: NeutralNote[] = [];
  /** The value that its first note is printed with. */
  private chordValue = "";
  private hasSymbols = false;
  /** Bass figures wait for their note, which says what staff they stand under. */
  private readonly figures: Element[] = [];
  /** The staves whose notes are printed as slashes at this point. */
  private readonly slashed = new Set<number>();
  /** By staff: how many bars a repeat sign reaches back at this point. */
  private readonly barRepeats = new Map<number, number>();

  constructor(
    readonly measures: readonly (Element | undefined)[],
    private readonly entry: PartListEntry,
    private readonly losses: Losses,
  ) {
    const { name, program, volume, drums } = entry;
    this.heads = new HeadReader(entry, losses);
    this.part = { name, program, volume, drums, staves: [{}], notes: [], signs: [] };
    for (const [bar, measure] of measures.entries()) this.measure(measure, bar);
    this.graces.endPart(losses);
    const isSung =
      this.part.staves.length === 1 && this.part.notes.some(({ kind, lyrics }) => kind === "note" && lyrics.length > 0);
    if (isSung && !entry.hasInstrument)
      this.part = { ...this.part, program: instrumentNamed("voice")?.program ?? program };
  }

  private measure(measure: Element | undefined, bar: number): void {
    const { clock, losses } = this;
    [this.bar, this.chord] = [bar, []];
    this.filled[bar] = ZERO;
    clock.startMeasure();
    for (const element of children(measure)) {
      const { name } = element;
      if (name === "note") this.note(element);
      else if (name === "attributes") this.attributes(element);
      else if (name === "direction") this.putDirection(readDirection(element, losses), element);
      else if (name === "harmony" && !isHidden(element)) this.putDirection(readHarmony(element, losses), element);
      else if (name === "sound") this.putDirection(readPlayback(element), element);
      else if (name === "figured-bass") this.figures.push(element);
      else if (name === "backup") clock.move(-(numberOf(element, "duration") ?? 0));
      else if (name === "forward") {
        clock.move(numberOf(element, "duration") ?? 0);
        this.reach(clock.now);
      }
    }
    this.graces.endBar(bar);
    for (const staff of this.part.staves.keys()) {
      const back = this.barRepeats.get(staff) ?? this.barRepeats.get(EVERY_STAFF);
      for (const note of back ? repeatBar(this.part.notes, staff, bar, back) : [])
        if (!note.fillsBar) this.reach(endOf(note));
    }
  }

  private reach(time: Fraction): void {
    this.filled[this.bar] = max(this.filled[this.bar] ?? ZERO, time);
  }

  private staff(number: number | undefined, otherwise = 0): number {
    if (number === undefined) return otherwise;
    checkLimit("staves", number);
    const staff = within(number - 1, 0, LIMITS.staves);
    while (this.part.staves.length <= staff) this.part.staves.push({});
    return staff;
  }

  private put(signs: readonly NeutralSign[], staff: number, start = this.clock.now, side?: PlacedSign["side"]): void {
    for (const sign of signs) this.part.signs.push({ ...sign, bar: this.bar, start, staff, side });
  }

  private putDirection(signs: readonly NeutralSign[], element: Element): void {
    this.hasSymbols ||= signs.some(({ type }) => type === "chord");
    const start = this.clock.offsetBy(numberOf(element, "offset") ?? 0);
    const staff = numberOf(element, "staff");
    for (const sign of signs) {
      const otherwise = sign.type === "swing" || sign.type === "program" ? EVERY_STAFF : 0;
      this.put([sign], this.staff(staff, otherwise), start, sideOf(element));
    }
  }

  private attributes(attributes: Element): void {
    const { losses } = this;
    for (const element of children(attributes)) {
      const { name } = element;
      const staff = (otherwise: number): number => this.staff(numberIn(element.attributes.number), otherwise);
      if (name === "divisions") this.clock.setDivisions(numberOf(element));
      else if (name === "staves") this.staff(numberOf(element));
      else if (name === "clef") {
        const clef = readClef(element, losses);
        this.heads.setClef(staff(0), clef);
        this.put([{ type: "clef", clef }], staff(0));
      } else if (name === "key") this.put([{ type: "key", key: readKey(element, losses) }], staff(EVERY_STAFF));
      else if (name === "staff-details")
        this.put(readStaffDetails(element, this.part.staves[staff(0)] ?? {}), staff(0));
      else if (name === "transpose") this.heads.setTransposition(staff(EVERY_STAFF), readTransposition(element));
      else if (name === "time") {
        const meter = readMeter(element, losses);
        if (meter) this.meters.push({ bar: this.bar + Number(this.clock.now.n > 0), meter });
      } else if (name === "measure-style")
        for (const style of children(element)) this.style(style, staff(0), staff(EVERY_STAFF));
    }
  }

  private style(style: Element, staff: number, staves: number): void {
    const {
      name,
      attributes: { type },
    } = style;
    if (name === "measure-repeat") {
      const back = type === "start" ? within(numberOf(style) ?? 1, 1, 8) : 0;
      if (staves === EVERY_STAFF) this.barRepeats.clear();
      this.barRepeats.set(staves, back);
      if (back > 1) this.losses.add("signs that repeat a beat or several bars became the notes that they stand for");
    } else if (name === "slash" && type === "start") this.slashed.add(staff);
    else if (name === "slash") this.slashed.delete(staff);
    else if (type === "start")
      this.losses.add("signs that repeat a beat or several bars became the notes that they stand for");
  }

  /** Programs give a slash any pitch, so with no chord symbol before it, it may be a note or a drum. */
  private isSlash(note: Element, staff: number): boolean {
    const isUnderChord = this.hasSymbols && this.entry.kit.size === 0 && !this.entry.drums;
    if (this.slashed.has(staff) && isUnderChord) return true;
    if (textOf(note, "notehead") !== "slash") return false;
    const isNoDrum = child(note, "unpitched") !== undefined && this.entry.kit.size === 0;
    return isUnderChord || note.attributes.dynamics === "0" || isNoDrum;
  }

  private note(note: Element): void {
    const { clock, losses } = this;
    const grace = child(note, "grace") !== undefined;
    const first = child(note, "chord") && Boolean(this.chord[0]?.grace) === grace ? this.chord[0] : undefined;
    const length = this.lengthOf(note, grace, first);
    if (length.n === 0) return losses.add("notes with no length were left out");
    const staff = this.staff(numberOf(note, "staff"), first?.staff);
    const isSlash = this.isSlash(note, staff);
    const played = isSlash ? undefined : this.heads.read(note, staff);
    if (!played && (grace || first)) return;
    let target = first && this.chord.find((one) => grace || (equal(one.length, length) && one.staff === staff));
    if (!target) {
      const rest = child(note, "rest");
      const stem = textOf(note, "stem");
      target = bareNote({
        kind: isSlash ? "slash" : rest && !isHidden(note) ? "rest" : "silence",
        bar: this.bar,
        start: first?.start ?? clock.now,
        staff,
        length: grace && length.d > 128 ? fraction(1, 128) : length,
        voiceId: first?.voiceId ?? (textOf(note, "voice") || `${staff * 4 + 1}`),
        stem: stem === "up" || stem === "down" ? stem : undefined,
        fillsBar: rest !== undefined && clock.now.n === 0 && rest.attributes.measure === "yes",
        grace: grace || undefined,
      });
      this.begin(target, first === undefined);
      if (!grace && !first) clock.pass(note, length);
      if (!grace && !first) this.reach(target.fillsBar ? ZERO : clock.now);
      else if (!grace) this.reach(endOf(target));
    }
    if (isSlash) target.isTied = children(note, "tie").some(({ attributes }) => attributes.type === "stop");
    const head = played && { ...played, owner: target };
    if (head) {
      target.kind = "note";
      target.heads.push(head);
    }
    if (target.kind !== "silence") putStyles(note, target, head, losses);
    this.put(readNotations(note, target, head, losses), staff, target.start);
    for (const element of grace ? [] : this.figures.splice(0)) {
      const text = readFiguredBass(element);
      if (text) this.put([{ type: "words", text }], staff, target.start);
      else losses.add("bass figures that Nifty lacks were left out");
    }
    for (const lyric of readLyrics(note)) target.lyrics.push(lyric);
  }

  /** Some programs leave dots and tuplets out of the durations of a chord's later notes, but print them alike. */
  private lengthOf(note: Element, grace: boolean, first: NeutralNote | undefined): Fraction {
    const [type, dots] = [textOf(note, "type"), children(note, "dot").length];
    if (grace) return noteValue(type, Math.min(dots, 1)) ?? fraction(1, 8);
    const value = type && `${type} ${dots}`;
    if (!first) this.chordValue = value;
    return first && value && value === this.chordValue ? first.length : this.clock.lengthOf(note);
  }

  private begin(target: NeutralNote, startsChord: boolean): void {
    if (startsChord) this.chord = [];
    if (this.chord.push(target) > 32) this.chord.pop();
    this.graces.add(target);
    if (!target.grace) this.part.notes.push(target);
  }
}
