// Reads the pitch of a note, or its drum, by the transposition and the clef of its staff.
import { drumPlace } from "../../../engrave/index.ts";
import type { Clef } from "../../../music/clef.ts";
import { DRUM_NAMES } from "../../../music/instruments/drums.ts";
import { C_MAJOR, spellInKey } from "../../../music/pitch/key.ts";
import { midiNumber, type Pitch } from "../../../music/pitch/pitch.ts";
import type { Losses } from "../../losses.ts";
import { drumsPrintedAt } from "../../neutral/drums.ts";
import { EVERY_STAFF, type NeutralHead } from "../../neutral/form.ts";
import { findHeadShapes } from "../marks.ts";
import { DRUM_HEADS } from "../names.ts";
import { readPitch } from "./attributes.ts";
import type { PartListEntry } from "./part-list.ts";
import { child, children, isHidden, numberOf, textOf, type Element } from "./xml.ts";

const MIDDLE_C = 60;
const MIDDLE_LINE: Pitch = { step: 6, alter: 0, octave: 4 };

/** Reads the heads of one part. Tell it of each clef and transposition as it comes. */
export class HeadReader {
  /** By staff. */
  private readonly transpositions = new Map<number, number>();
  /** By staff: whether it is under a percussion clef, and is not a pitched instrument's that only passes through one. */
  private readonly drumStaves = new Map<number, boolean>();

  constructor(
    private readonly entry: PartListEntry,
    private readonly losses: Losses,
  ) {}

  setTransposition(staff: number, semitones: number): void {
    if (staff === EVERY_STAFF) this.transpositions.clear();
    this.transpositions.set(staff, semitones);
  }

  setClef(staff: number, clef: Clef): void {
    const isDrumStaff = this.entry.drums || this.entry.kit.size > 0 || (this.drumStaves.get(staff) ?? true);
    this.drumStaves.set(staff, clef === "percussion" && isDrumStaff);
  }

  read(note: Element, staff: number): Omit<NeutralHead, "owner"> | undefined {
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
    const accidental = child(note, "accidental");
    return {
      showsAccidental: accidental !== undefined && !isHidden(accidental),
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
    const there = drumsPrintedAt(place);
    const usual = there.find((drum) => DRUM_HEADS[drumPlace(drum).head] === (shape || "normal"));
    return usual ?? (shape.endsWith("x") ? DRUM_NAMES.hihat : DRUM_NAMES.snare);
  }
}
