// Walks through the measures of a part, and notes what stands where.
import { drumPlace } from "../../../engrave/index.ts";
import type { Clef } from "../../../music/clef.ts";
import { equal, fraction, max, ZERO, type Fraction } from "../../../music/fraction.ts";
import { DRUM_NAMES } from "../../../music/instruments/drums.ts";
import { instrumentNamed } from "../../../music/instruments/instruments.ts";
import type { Meter } from "../../../music/meter.ts";
import { C_MAJOR, spellInKey } from "../../../music/pitch/key.ts";
import { midiNumber, staffStep, type Pitch } from "../../../music/pitch/pitch.ts";
import { LIMITS } from "../../../syntax/index.ts";
import { checkLimit } from "../../import/limits.ts";
import type { Losses } from "../../losses.ts";
import {
  bareNote,
  EVERY_STAFF,
  type NeutralHead,
  type NeutralNote,
  type NeutralPart,
  type NeutralSign,
  type PlacedSign,
} from "../../neutral/form.ts";
import { endOf } from "../../neutral/time.ts";
import { readFiguredBass } from "../figures.ts";
import { findHeadShapes } from "../marks.ts";
import { DRUM_HEADS } from "../names.ts";
import { readClef, readKey, readMeter, readPitch, readStaffDetails, readTransposition } from "./attributes.ts";
import { repeatBar } from "./bar-repeats.ts";
import { MeasureClock, noteValue } from "./clock.ts";
import { readDirection, readPlayback, sideOf } from "./directions.ts";
import { readHarmony } from "./harmony.ts";
import { readLyrics, readNotations, putStyles } from "./notations.ts";
import type { PartListEntry } from "./part-list.ts";
import { child, children, isHidden, numberIn, numberOf, textOf, within, type Element } from "./xml.ts";

/** The drums of a kit, the commonest first. */
const KIT = [...Object.values(DRUM_NAMES), 35, 41, 45, 57];
const MIDDLE_C = 60;
const MIDDLE_LINE: Pitch = { step: 6, alter: 0, octave: 4 };

/** Reads a part as it is made, with what that says about the bars that all parts share. */
export class PartReader {
  readonly part: NeutralPart;
  /** Each meter, with the first bar that it holds for. */
  readonly meters: { bar: number; meter: Meter }[] = [];
  /** How far each bar is filled. */
  readonly filled: Fraction[] = [];
  private readonly clock = new MeasureClock();
  private bar = 0;
  /** By staff. */
  private readonly transpositions = new Map<number, number>();
  /** By voice: grace notes that wait for their note, and its latest note. */
  private readonly graces = new Map<string, NeutralNote[]>();
  private readonly latest = new Map<string, NeutralNote>();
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
  /** By staff: whether it is under a percussion clef, and is not a pitched instrument's that only passes through one. */
  private readonly drumStaves = new Map<number, boolean>();

  constructor(
    readonly measures: readonly (Element | undefined)[],
    private readonly entry: PartListEntry,
    private readonly losses: Losses,
  ) {
    const { name, program, volume, drums } = entry;
    this.part = { name, program, volume, drums, staves: [{}], notes: [], signs: [] };
    for (const [bar, measure] of measures.entries()) this.measure(measure, bar);
    this.placeLastGraces();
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
    this.keepGracesInBar();
    for (const staff of this.part.staves.keys()) {
      const back = this.barRepeats.get(staff) ?? this.barRepeats.get(EVERY_STAFF);
      for (const note of back ? repeatBar(this.part.notes, staff, bar, back) : [])
        if (!note.fillsBar) this.reach(endOf(note));
    }
  }

  /** Grace notes that end a voice's bar follow its last note. */
  private keepGracesInBar(): void {
    for (const [voice, graces] of this.graces) {
      const host = this.latest.get(voice);
      if (host?.bar !== this.bar || host.kind !== "note") continue;
      host.gracesAfter = graces;
      this.graces.delete(voice);
    }
  }

  /** Grace notes that lead to nothing go before the note that they follow. */
  private placeLastGraces(): void {
    for (const [voice, graces] of this.graces) {
      const host = this.latest.get(voice);
      if (host) host.graces = host.graces.concat(graces);
      const fate = host ? "put before its last note" : "left out";
      this.losses.add(`grace notes that end a voice were ${fate}`, graces.length);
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
      else if (name === "clef") this.clef(readClef(element, losses), staff(0));
      else if (name === "key") this.put([{ type: "key", key: readKey(element, losses) }], staff(EVERY_STAFF));
      else if (name === "staff-details")
        this.put(readStaffDetails(element, this.part.staves[staff(0)] ?? {}), staff(0));
      else if (name === "transpose") {
        if (staff(EVERY_STAFF) === EVERY_STAFF) this.transpositions.clear();
        this.transpositions.set(staff(EVERY_STAFF), readTransposition(element));
      } else if (name === "time") {
        const meter = readMeter(element, losses);
        if (meter) this.meters.push({ bar: this.bar + Number(this.clock.now.n > 0), meter });
      } else if (name === "measure-style")
        for (const style of children(element)) this.style(style, staff(0), staff(EVERY_STAFF));
    }
  }

  private clef(clef: Clef, staff: number): void {
    const isDrumStaff = this.entry.drums || this.entry.kit.size > 0 || (this.drumStaves.get(staff) ?? true);
    this.drumStaves.set(staff, clef === "percussion" && isDrumStaff);
    this.put([{ type: "clef", clef }], staff);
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

  /** Some programs leave dots and tuplets out of the durations of a chord's later notes, but print them alike. */
  private lengthOf(note: Element, grace: boolean, first: NeutralNote | undefined): Fraction {
    const [type, dots] = [textOf(note, "type"), children(note, "dot").length];
    if (grace) return noteValue(type, Math.min(dots, 1)) ?? fraction(1, 8);
    const value = type && `${type} ${dots}`;
    if (!first) this.chordValue = value;
    return first && value && value === this.chordValue ? first.length : this.clock.lengthOf(note);
  }

  private note(note: Element): void {
    const { clock, losses } = this;
    const grace = child(note, "grace") !== undefined;
    const first = child(note, "chord") && Boolean(this.chord[0]?.grace) === grace ? this.chord[0] : undefined;
    const length = this.lengthOf(note, grace, first);
    if (length.n === 0) return losses.add("notes with no length were left out");
    const staff = this.staff(numberOf(note, "staff"), first?.staff);
    const isSlash = this.isSlash(note, staff);
    const played = isSlash ? undefined : this.head(note, staff);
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

  private begin(target: NeutralNote, startsChord: boolean): void {
    if (startsChord) this.chord = [];
    if (this.chord.push(target) > 32) this.chord.pop();
    const waiting = this.graces.get(target.voiceId) ?? [];
    if (target.grace) {
      waiting.push(target);
      this.graces.set(target.voiceId, waiting);
      return;
    }
    target.graces = waiting;
    this.graces.delete(target.voiceId);
    this.latest.set(target.voiceId, target);
    this.part.notes.push(target);
  }

  private head(note: Element, staff: number): Omit<NeutralHead, "owner"> | undefined {
    const { losses, transpositions } = this;
    const [given, displayed] = [child(note, "pitch"), child(note, "unpitched")];
    let pitch = displayed ? (readPitch(displayed, "display-") ?? MIDDLE_LINE) : readPitch(given);
    // On a drum staff a pitch is a place, as in the treble clef. One far under the staff is a General MIDI drum's number.
    const isPlace = pitch && this.drumStaves.get(staff) && (midiNumber(pitch) >= MIDDLE_C || !this.entry.drums);
    const [pitched, unpitched] = isPlace ? [undefined, displayed ?? given] : [given, displayed];
    const shape = textOf(note, "notehead");
    if (!pitch) return void losses.add("notes with no pitch became silence", Number(pitched !== undefined));

    if (!Number.isInteger(numberOf(pitched, "alter") ?? 0)) losses.add("microtones were rounded to semitones");
    const { marks, isExact } = findHeadShapes(pitched && shape ? shape : "normal");
    if (pitched && shape && shape !== "normal" && !isExact)
      losses.add("note heads of other shapes became the nearest that Nifty has");
    const shift = unpitched ? 0 : (transpositions.get(staff) ?? transpositions.get(EVERY_STAFF) ?? 0);
    if (Math.abs(pitch.alter) > 2) pitch = spellInKey(midiNumber(pitch), C_MAJOR);
    let midi = midiNumber(pitch) + shift;
    const octaves = midi < 12 ? Math.ceil((12 - midi) / 12) : midi > 127 ? -Math.ceil((midi - 127) / 12) : 0;
    if (octaves !== 0) {
      losses.add("notes out of range were moved by octaves");
      [pitch, midi] = [{ ...pitch, octave: pitch.octave + octaves }, midi + 12 * octaves];
    }
    if (unpitched) midi = this.drum(note, pitch, shape);
    const ties = [...children(note, "tie"), ...children(note, "notations").flatMap((one) => children(one, "tied"))];
    const has = (type: string): boolean => ties.some(({ attributes }) => attributes.type === type);
    return {
      pitch,
      midi,
      marks: marks.length > 0 ? marks : undefined,
      unpitched: unpitched !== undefined,
      startsTie: has("start"),
      stopsTie: has("stop"),
    };
  }

  /** The drum that the file names, else the one that is usually printed in that place. */
  private drum(note: Element, place: Pitch, shape: string): number {
    const { kit } = this.entry;
    const named =
      kit.get(child(note, "instrument")?.attributes.id) ?? (kit.size === 1 ? [...kit.values()][0] : undefined);
    if (named !== undefined) return named;
    const there = KIT.filter((drum) => drumPlace(drum).step === staffStep(place) - staffStep(MIDDLE_LINE));
    const usual = there.find((drum) => DRUM_HEADS[drumPlace(drum).head] === (shape || "normal"));
    return usual ?? (shape.endsWith("x") ? DRUM_NAMES.hihat : DRUM_NAMES.snare);
  }
}
